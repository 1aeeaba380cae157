import { dirname, join } from "node:path";

/** What this folder needs of the analysis's `FileSystem`. */
export interface ManifestFiles {
  readFile(path: string): string | undefined;
  isFile(path: string): boolean;
  isDirectory(path: string): boolean;
}

/** The first is the one that `nectar init` writes, and wins where both exist. */
export const MANIFEST_NAMES = ["Nectar.toml", "nectar.toml"] as const;
export const LOCKFILE_NAME = "Nectar.lock";

export function manifestIn(files: ManifestFiles, directory: string): string | undefined {
  return MANIFEST_NAMES.map((name) => join(directory, name)).find((path) => files.isFile(path));
}

/** The path of the manifest in this folder or the nearest one above it. */
export function findManifest(files: ManifestFiles, directory: string): string | undefined {
  for (let current = directory; ; current = dirname(current)) {
    const path = manifestIn(files, current);
    if (path !== undefined || dirname(current) === current) return path;
  }
}
