import { readdirSync, type Dirent } from "node:fs";
import { dirname, join } from "node:path";
import { MANIFEST_NAMES } from "@nectar/manifest/find";
import { diskFileSystem, statOf } from "./disk.js";
import { asFileError, type FileError } from "./errors.js";
import { Manifests } from "./manifests.js";
import { compilePatterns, isSkipped, type Patterns } from "./patterns.js";

export type Found =
  | { readonly kind: "folder" | "source" | "manifest"; readonly path: string }
  | { readonly kind: "error"; readonly error: FileError };

const NEVER_ENTERED = ["node_modules", ".git"];

export function kindOfFile(name: string): "source" | "manifest" | undefined {
  if (name.toLowerCase().endsWith(".nectar")) return "source";
  return MANIFEST_NAMES.some((manifest) => manifest === name) ? "manifest" : undefined;
}

/**
 * The folders, sources and manifests under an absolute path, in name order. It leaves out what
 * `.gitignore` or `[files] exclude` covers, and does not enter links to folders.
 */
export async function* walkFolder(
  root: string,
  manifests = new Manifests(),
): AsyncGenerator<Found> {
  // A folder that was asked for by name is walked even if git ignores it.
  const inherited = (await gitignoresAbove(root)).filter((layer) => layer(root, true) !== true);
  yield* walk(root, inherited, manifests);
}

async function* walk(
  directory: string,
  inherited: readonly Patterns[],
  manifests: Manifests,
): AsyncGenerator<Found> {
  let entries: Dirent[];
  try {
    entries = readdirSync(directory, { withFileTypes: true });
  } catch (error) {
    yield { kind: "error", error: asFileError(directory, "read", error) };
    return;
  }
  yield { kind: "folder", path: directory };

  const holds = (wanted: string): boolean => entries.some(({ name }) => name === wanted);
  const own = holds(".gitignore") || holds(".git") ? await gitignoresIn(directory) : [];
  const gitignores = holds(".git") ? own : [...inherited, ...own];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(directory, entry.name);
    const kind = kindOfEntry(entry, path);
    if (kind === undefined || isSkipped(gitignores, path, kind === "folder")) continue;
    if (await manifests.excluded(path, kind === "folder")) continue;
    if (kind === "folder") yield* walk(path, gitignores, manifests);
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

/** Up to the root of the repository, or of the disk outside one. */
async function gitignoresAbove(directory: string): Promise<Patterns[]> {
  const parent = dirname(directory);
  if (parent === directory || statOf(join(directory, ".git"))) return [];
  return [...(await gitignoresAbove(parent)), ...(await gitignoresIn(parent))];
}

async function gitignoresIn(directory: string): Promise<Patterns[]> {
  const lines = [".git/info/exclude", ".gitignore"]
    .flatMap((name) => diskFileSystem.readFile(join(directory, name))?.split(/\r?\n/) ?? [])
    .filter((line) => line !== "" && !line.startsWith("#"));
  return lines.length === 0 ? [] : [await compilePatterns(directory, lines)];
}
