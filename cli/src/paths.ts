import { isAbsolute, relative, sep } from "node:path";

/** A path as the user would type it from the current folder. */
export function displayPath(path: string): string {
  if (!isAbsolute(path)) return path;
  return relative(process.cwd(), path) || ".";
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}
