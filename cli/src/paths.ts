import { isAbsolute, relative, resolve, sep } from "node:path";
import { repositoryOf } from "@nectar/files";

/** A path as the user would type it from the current folder. */
export function displayPath(path: string): string {
  if (!isAbsolute(path)) return path;
  return relative(process.cwd(), path) || ".";
}

/** The folder from which a code host reads the paths of a report. */
export function sourceRoot(): string {
  const here = process.cwd();
  // Without git, GitHub's checkout step unpacks an archive.
  const workspace = resolve(process.env.GITHUB_WORKSPACE ?? here);
  return repositoryOf(here) ?? (here.startsWith(workspace + sep) ? workspace : here);
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}
