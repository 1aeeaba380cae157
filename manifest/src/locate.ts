import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { LOCKFILE_NAME, manifestIn, type ManifestFiles } from "./find.js";
import { parseLockfile } from "./lockfile.js";
import { readManifest, type Dependency, type Manifest } from "./manifest.js";
import { isVersion } from "./versions.js";

/** Where to look for the sources of dependencies. All paths are absolute. */
export interface DependencyOptions {
  /** `--dep NAME=PATH`: a package's folder or its entry file. Wins over everything else. */
  readonly paths?: Readonly<Record<string, string>>;
  /** `--dep-root DIR`: folders that hold a folder per package. */
  readonly roots?: readonly string[];
  /** In place of `~/.nectar/cache`. */
  readonly cache?: string;
}

export type DependencyLocation =
  | { readonly status: "found"; readonly directory: string; readonly entry: string }
  /** The dependency exists but its source does not, so its names are unknown. */
  | { readonly status: "unavailable" }
  | { readonly status: "ambiguous"; readonly message: string };

const USUAL_ENTRIES = ["src/lib.nectar", "lib.nectar", "src/main.nectar", "mod.nectar"];
const UNAVAILABLE: DependencyLocation = { status: "unavailable" };

export function defaultCacheDirectory(): string {
  return join(homedir(), ".nectar", "cache");
}

/** `use` spells a package's hyphens as underscores. */
const asIdentifier = (name: string): string => name.replaceAll("-", "_");

/** The entry that `use name::…` would mean. */
export function dependencyNamed(manifest: Manifest, name: string): Dependency | undefined {
  const { dependencies } = manifest;
  return (
    dependencies.find((entry) => entry.name === name) ??
    dependencies.find((entry) => asIdentifier(entry.name) === asIdentifier(name))
  );
}

export function givenPath(name: string, options: DependencyOptions): string | undefined {
  const given = Object.entries(options.paths ?? {});
  return given.find(([key]) => asIdentifier(key) === asIdentifier(name))?.[1];
}

/**
 * Finds the package that `use name::…` means under `manifest`: by `--dep`, the manifest's `path`,
 * the dependency roots, and last the lockfile. Returns nothing if there is no such dependency.
 *
 * When `manifest` is itself a dependency's, `project` is the one whose lockfile holds.
 */
export function locateDependency(
  files: ManifestFiles,
  manifest: Manifest | undefined,
  name: string,
  options: DependencyOptions = {},
  project: Manifest | undefined = manifest,
): DependencyLocation | undefined {
  const given = givenPath(name, options);
  if (given !== undefined) return packageAt(files, given);

  const declared = manifest && dependencyNamed(manifest, name);
  if (manifest && declared?.path) {
    const directory = resolve(manifest.directory, declared.path.value);
    if (files.isDirectory(directory)) return packageAt(files, directory);
  }

  const [first, second] = underRoots(files, declared?.name ?? name, options.roots ?? []);
  if (first !== undefined && second !== undefined) {
    const shown = declared?.name ?? name;
    const message = `package \`${shown}\` is in both \`${first}\` and \`${second}\`; choose one with \`--dep ${shown}=PATH\``;
    return { status: "ambiguous", message };
  }
  if (first !== undefined) return packageAt(files, first);

  if (!declared) return undefined;
  const cached = project && !declared.path && inCache(files, project, declared, options);
  return cached ? packageAt(files, cached) : UNAVAILABLE;
}

function underRoots(files: ManifestFiles, name: string, roots: readonly string[]): string[] {
  const spellings = [name, name.replaceAll("_", "-"), asIdentifier(name)];
  const isPackage = (directory: string): boolean =>
    manifestIn(files, directory) !== undefined || entryOf(files, directory) !== undefined;
  return [...new Set(roots)].flatMap(
    (root) => spellings.map((spelling) => join(root, spelling)).find(isPackage) ?? [],
  );
}

function inCache(
  files: ManifestFiles,
  project: Manifest,
  { name }: Dependency,
  { cache = defaultCacheDirectory() }: DependencyOptions,
): string | undefined {
  const text = files.readFile(join(project.directory, LOCKFILE_NAME)) ?? "";
  const locked = parseLockfile(text).packages.find((entry) => entry.name === name);
  if (locked?.source?.startsWith("path+")) {
    return resolve(project.directory, locked.source.slice("path+".length));
  }
  return locked && isVersion(locked.version) ? join(cache, name, locked.version) : undefined;
}

function packageAt(files: ManifestFiles, path: string): DependencyLocation {
  if (files.isFile(path)) return { status: "found", directory: dirname(path), entry: path };
  const entry = entryOf(files, path);
  return entry === undefined ? UNAVAILABLE : { status: "found", directory: path, entry };
}

/** The root file of the package in this folder. */
export function entryOf(files: ManifestFiles, directory: string): string | undefined {
  const manifestPath = manifestIn(files, directory);
  const declared =
    manifestPath === undefined ? undefined : readManifest(files, manifestPath)?.entry;
  const usual = USUAL_ENTRIES.map((entry) => join(directory, entry));
  return [declared, ...usual].find((path) => path !== undefined && files.isFile(path));
}
