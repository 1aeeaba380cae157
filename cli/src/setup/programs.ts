import { accessSync, closeSync, constants, openSync, readSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { diskFileSystem } from "@nectar/files";

/** scripts/build.js puts this line at the top of the entry point, so that any copy can be told. */
const OUR_SIGNATURE = "\n// The nectar command of nectar-toolchain.";

export function onPath(name: string): string[] {
  const file = process.platform === "win32" && !name.endsWith(".exe") ? `${name}.exe` : name;
  return (process.env.PATH ?? "")
    .split(delimiter)
    .filter((directory) => directory !== "")
    .map((directory) => resolve(directory, file))
    .filter(isProgram);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return diskFileSystem.isFile(path);
  } catch {
    return false;
  }
}

export function isThisTool(path: string): boolean {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const head = Buffer.alloc(256);
    readSync(descriptor, head);
    return head.includes(OUR_SIGNATURE);
  } catch {
    // Our script could not run without being readable.
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
