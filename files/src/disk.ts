import { readdirSync, realpathSync, statSync, type Stats } from "node:fs";
import { decodeLeniently } from "./encoding.js";
import { readBytes } from "./read.js";

function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function statOf(path: string): Stats | undefined {
  return orNothing(() => statSync(path, { throwIfNoEntry: false }));
}

/** With links resolved. A file that has just gone keeps its path, for whoever reads it to report. */
export function realPathOf(path: string): string {
  return orNothing(() => realpathSync.native(path)) ?? path;
}

/**
 * The disk as the analysis sees it. It never throws: what cannot be read is absent, and a stray
 * byte in a module does not hide that module's names from the rest of the program.
 */
export const diskFileSystem = {
  readFile(path: string): string | undefined {
    const stats = statOf(path);
    return stats && orNothing(() => decodeLeniently(readBytes(path, stats)).text);
  },
  realPath: realPathOf,
  isFile: (path: string): boolean => statOf(path)?.isFile() ?? false,
  isDirectory: (path: string): boolean => statOf(path)?.isDirectory() ?? false,
  readDirectory: (path: string): string[] => orNothing(() => readdirSync(path)) ?? [],
};
