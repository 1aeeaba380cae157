import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isVersion } from "@nectar/manifest";
import { asFileError, diskFileSystem, readTextFile } from "@nectar/files";
import compareDescending from "semver/functions/rcompare.js";
import validVersion from "semver/functions/valid.js";

/** The versions that `CACHE/NAME/index` lists, highest first; nothing if there is no such file. */
export function cachedVersions(cache: string, name: string): string[] | undefined {
  const index = join(cache, name, "index");
  if (!diskFileSystem.isFile(index)) return undefined;
  const lines = readTextFile(index).text.split("\n");
  const versions = lines.map((line) => line.trim()).filter((v) => isVersion(v) && validVersion(v));
  return [...new Set(versions)].sort(compareDescending);
}

export const CHECKSUM_PREFIX = "sha256:";

/** Covers the names and bytes of a package's files. */
export function checksumOf(directory: string): string {
  const hash = createHash("sha256");
  try {
    for (const name of filesUnder(directory, "").sort()) {
      const bytes = readFileSync(join(directory, name));
      hash.update(`${name}\0${bytes.length}\0`).update(bytes);
    }
  } catch (error) {
    throw asFileError(directory, "read", error);
  }
  return CHECKSUM_PREFIX + hash.digest("hex");
}

/** Hidden files differ between machines, and are no part of a package. */
function filesUnder(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith(".")) return [];
    if (entry.isDirectory()) return filesUnder(root, `${folder}${entry.name}/`);
    return entry.isFile() ? [folder + entry.name] : [];
  });
}
