import { existsSync, readdirSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import { diskFileSystem } from "@nectar/files";
import { CommandError } from "../errors.js";
import { isThisTool, onPath } from "../programs.js";

export const onWindows = (): boolean => process.platform === "win32";

/** The folder that a variable names, if it is set to an absolute path, or else one in the home. */
export function folderFrom(variable: string, inHome: string): string {
  const value = process.env[variable] ?? "";
  return isAbsolute(value) ? value : join(homedir(), inHome);
}

export const configHome = (): string => folderFrom("XDG_CONFIG_HOME", ".config");

/** A path in the npm package, or in the clone. */
export function packagePath(path: string): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "editors", "helix"))) {
    if (folder === dirname(folder)) {
      throw new CommandError("this copy of nectar lacks the editors' files; use the npm package");
    }
    folder = dirname(folder);
  }
  return join(folder, path);
}

/** Relative to the folder, and in order. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => diskFileSystem.isFile(join(folder, path)))
    .sort();
}

/**
 * The short command outlasts upgrades of Node. It will not do where it names the compiler, or is
 * on PATH only while npm runs a script.
 */
export function serverCommand(): [program: string, ...args: string[]] {
  const [first] = onPath("nectar");
  if (first && isThisTool(first) && basename(dirname(first)) !== ".bin") return ["nectar", "lsp"];
  return [process.execPath, realpathSync(process.argv[1] ?? ""), "lsp"];
}
