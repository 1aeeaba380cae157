import { readdirSync, type Dirent } from "node:fs";
import { join } from "node:path";
import { MANIFEST_NAMES } from "@nectar/manifest/find";
import { diskFileSystem } from "./disk.js";
import { asFileError, type FileError } from "./errors.js";
import { listedByGit, repositoryOf } from "./git.js";
import { Gitignores } from "./gitignore.js";
import { Manifests } from "./manifests.js";

export type Found =
  | { readonly kind: "folder" | "source" | "manifest"; readonly path: string }
  | { readonly kind: "error"; readonly error: FileError };

const NEVER_ENTERED = ["node_modules", ".git"];

export function kindOfFile(name: string): "source" | "manifest" | undefined {
  if (name.toLowerCase().endsWith(".nectar")) return "source";
  return MANIFEST_NAMES.some((manifest) => manifest === name) ? "manifest" : undefined;
}

interface Scope {
  readonly manifests: Manifests;
  readonly gitignores: Gitignores;
  readonly isInRepository: boolean;
  /** Git's own word, which also knows tracked files and the user's settings. */
  readonly isListed: ((path: string) => boolean) | undefined;
}

/**
 * The folders, sources and manifests under an absolute path, in name order. It leaves out what git
 * ignores, submodules and what `[files] exclude` covers, and does not enter links to folders.
 */
export async function* walkFolder(
  root: string,
  manifests = new Manifests(),
): AsyncGenerator<Found> {
  const repository = repositoryOf(root);
  yield* walk(root, {
    manifests,
    gitignores: await Gitignores.of(root, repository ?? root),
    isInRepository: repository !== undefined,
    isListed: repository === undefined ? undefined : await listedByGit(root),
  });
}

async function* walk(directory: string, outer: Scope, isRoot = true): AsyncGenerator<Found> {
  let entries: Dirent[];
  try {
    entries = readdirSync(directory, { withFileTypes: true });
  } catch (error) {
    yield { kind: "error", error: asFileError(directory, "read", error) };
    return;
  }
  const holds = (wanted: string): boolean => entries.some(({ name }) => name === wanted);
  if (!isRoot && holds(".git") && !outer.isListed?.(directory)) {
    if (!outer.isInRepository) yield* walkFolder(directory, outer.manifests);
    return;
  }
  yield { kind: "folder", path: directory };

  const { manifests, isListed } = outer;
  const gitignores = isRoot
    ? outer.gitignores
    : await outer.gitignores.inside(directory, holds(".gitignore"));
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(directory, entry.name);
    const kind = kindOfEntry(entry, path);
    if (kind === undefined) continue;
    const isFolder = kind === "folder";
    // Git lists no folder that has no source yet, but a watcher needs to hear of it.
    const isTaken =
      isListed?.(path) || ((isFolder || !isListed) && !gitignores.skip(path, isFolder));
    if (!isTaken || (await manifests.excluded(path, isFolder))) continue;
    if (isFolder) yield* walk(path, { ...outer, gitignores }, false);
    else yield { kind, path };
  }
}

function kindOfEntry(entry: Dirent, path: string): "folder" | "source" | "manifest" | undefined {
  if (entry.isDirectory()) return NEVER_ENTERED.includes(entry.name) ? undefined : "folder";
  // macOS leaves a binary `._name` beside each file on foreign disks and in archives.
  const kind = entry.name.startsWith("._") ? undefined : kindOfFile(entry.name);
  // A dangling link is usually an editor's lock.
  return kind && (entry.isFile() || diskFileSystem.isFile(path)) ? kind : undefined;
}
