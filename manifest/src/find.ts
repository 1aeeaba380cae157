import { basename, dirname, join } from "node:path";

/** What this folder needs of the analysis's `FileSystem`. */
export interface ManifestFiles {
  readFile(path: string): string | undefined;
  isFile(path: string): boolean;
  isDirectory(path: string): boolean;
  realPath?(path: string): string;
}

/** The first is the one that `nectar init` writes, and wins where both exist. */
export const MANIFEST_NAMES = ["Nectar.toml", "nectar.toml"] as const;
export const LOCKFILE_NAME = "Nectar.lock";

export function manifestIn(files: ManifestFiles, directory: string): string | undefined {
  const paths = MANIFEST_NAMES.map((name) => join(directory, name));
  const found = paths.find((path) => files.isFile(path));
  if (found === undefined) return undefined;
  // A disk that ignores case has the file under both names, and its own is the one to report.
  const own = basename(files.realPath?.(found) ?? found);
  return paths.find((path) => basename(path) === own && files.isFile(path)) ?? found;
}

/** The path of the manifest in this folder or the nearest one above it. */
export function findManifest(files: ManifestFiles, directory: string): string | undefined {
  for (let current = directory; ; current = dirname(current)) {
    const path = manifestIn(files, current);
    if (path !== undefined || dirname(current) === current) return path;
  }
}
