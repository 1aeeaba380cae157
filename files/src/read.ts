import { readFileSync, statSync, type Stats } from "node:fs";
import { decode, type DecodedText } from "./encoding.js";
import { asFileError, FileError } from "./errors.js";

const MEGABYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 8 * MEGABYTE;

export function requireWithinLimit(path: string, size: number): void {
  if (size <= MAX_FILE_BYTES) return;
  const limit = `${MAX_FILE_BYTES / MEGABYTE} MB`;
  throw new FileError(path, `larger than the limit of ${limit}; split it or exclude it`);
}

export function readBytes(path: string, known?: Stats): Buffer {
  try {
    const stats = known ?? statSync(path);
    // Reading a pipe or a device could wait for ever.
    if (!stats.isFile() && !stats.isDirectory()) throw new FileError(path, "not a regular file");
    requireWithinLimit(path, stats.size);
    return readFileSync(path);
  } catch (error) {
    throw asFileError(path, "read", error);
  }
}

/** Throws a `FileError` if the file is unreadable, too large or not text. */
export function readTextFile(path: string): DecodedText {
  return decode(path, readBytes(path));
}
