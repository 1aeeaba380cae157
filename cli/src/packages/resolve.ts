import { realpathSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { rangeOfRequirement, type Manifest } from "@nectar/manifest";
import { diskFileSystem, FileError } from "@nectar/files";
import satisfies from "semver/functions/satisfies.js";
import { CommandError } from "../errors.js";
import { describeFailure } from "../output/wording.js";
import { displayPath } from "../paths.js";
import { cachedVersions } from "./cache.js";
import { describeNeed, findCycle, needsOf, type Need, type Package } from "./graph.js";
import { openManifest, requireNoError } from "./manifest-file.js";

/** Needs for one name that the choices so far cannot all meet. */
interface Conflict {
  readonly name: string;
  readonly needs: readonly Need[];
  /** The packages for which another version might help. */
  readonly culprits: ReadonlySet<string>;
  /** Whether no version of `name` itself would do, which makes it the one to report. */
  readonly definite: boolean;
}

type Choices = ReadonlyMap<string, { readonly package: Package; readonly needs: readonly Need[] }>;
type Outcome = { readonly choices: Choices } | { readonly conflict: Conflict };

/** Picking versions is exponential at worst; no real graph comes near this. */
const MOST_ATTEMPTS = 20_000;

/** Picks one version of every package that the project needs. Throws a `CommandError` otherwise. */
export function resolveDependencies(
  manifest: Manifest,
  cache: string,
  locked: ReadonlyMap<string, string>,
): Package[] {
  const project: Package = {
    name: manifest.name ?? basename(manifest.directory),
    version: manifest.version,
    origin: "project",
    directory: realpathSync(manifest.directory),
    dependencies: manifest.dependencies,
  };
  const resolver = new Resolver(project, cache, locked);
  const outcome = resolver.solve(needsOf(project, []), new Map());
  if ("conflict" in outcome) throw resolver.explain(outcome.conflict);

  const chosen = new Map([...outcome.choices].map(([name, choice]) => [name, choice.package]));
  const cycle = findCycle(project, chosen);
  if (cycle !== undefined) throw new CommandError("the dependencies form a cycle", [cycle]);
  return [...chosen.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

function allows({ dependency }: Need, version: string | undefined): boolean {
  if (!dependency.requirement && dependency.path) return true;
  const range = rangeOfRequirement(dependency.requirement?.value ?? "*");
  return version === undefined || satisfies(version, range ?? "*");
}

class Resolver {
  private readonly packages = new Map<string, Package>();
  private attempts = 0;

  constructor(
    private readonly project: Package,
    private readonly cache: string,
    private readonly locked: ReadonlyMap<string, string>,
  ) {}

  /** A depth-first search that goes back only to a choice which took part in the conflict. */
  solve(pending: readonly Need[], before: Choices): Outcome {
    const choices = new Map(before);
    const open: Need[] = [];
    for (const need of pending) {
      const { name } = need.dependency;
      const choice = choices.get(name);
      if (!choice) {
        open.push(need);
        continue;
      }
      const needs = [...choice.needs, need];
      if (!this.meets(choice.package, need)) return { conflict: this.conflictOf(name, needs) };
      choices.set(name, { ...choice, needs });
    }

    // Folders first: a package that is on disk also serves those who ask for it by version.
    const need = open.find(({ dependency }) => dependency.path) ?? open[0];
    if (!need) return { choices };
    const { name } = need.dependency;
    const others = open.filter((other) => other !== need);

    let reported: Conflict | undefined;
    const culprits = new Set(need.chain.map((link) => link.name));
    for (const candidate of this.candidates(need)) {
      const added = candidate === this.project ? [] : needsOf(candidate, need.chain);
      const next = new Map(choices).set(name, { package: candidate, needs: [need] });
      const outcome = this.solve([...others, ...added], next);
      if (!("conflict" in outcome) || !outcome.conflict.culprits.has(name)) return outcome;
      if (++this.attempts > MOST_ATTEMPTS) throw this.explain(reported ?? outcome.conflict);
      if (!reported?.definite) reported = outcome.conflict;
      for (const culprit of outcome.conflict.culprits) culprits.add(culprit);
    }
    return { conflict: reported ? { ...reported, culprits } : this.conflictOf(name, [need]) };
  }

  explain({ name, needs }: Conflict): CommandError {
    const local = needs.find(({ dependency }) => dependency.path);
    const known = local
      ? `the folder \`${local.dependency.path?.value}\` holds v${this.atPath(local).version ?? "0.0.0"}`
      : `the cache has ${cachedVersions(this.cache, name)?.toReversed().join(", ") || "no version"}`;
    const message =
      needs.length === 1
        ? `no version of \`${name}\` meets the requirement`
        : `conflicting requirements for \`${name}\``;
    return new CommandError(message, [...needs.map(describeNeed), known]);
  }

  private conflictOf(name: string, needs: readonly Need[]): Conflict {
    const culprits = new Set([name, ...needs.flatMap(({ chain }) => chain.map((p) => p.name))]);
    const versions = cachedVersions(this.cache, name) ?? [];
    const definite = !versions.some((version) => needs.every((need) => allows(need, version)));
    return { name, needs, culprits, definite };
  }

  private meets(chosen: Package, need: Need): boolean {
    if (need.dependency.path && this.atPath(need).directory !== chosen.directory) return false;
    return allows(need, chosen.version);
  }

  /** Best first: the locked version, then from the highest down. */
  private *candidates(need: Need): Generator<Package> {
    const { name, path } = need.dependency;
    if (path) {
      const local = this.atPath(need);
      if (allows(need, local.version)) yield local;
      return;
    }
    const versions = cachedVersions(this.cache, name);
    if (!versions && name === this.project.name) {
      yield this.project;
      return;
    }
    if (!versions) {
      throw new CommandError(`package \`${name}\` is not in the cache`, [
        describeNeed(need),
        `${join(this.cache, name, "index")} does not exist, and Nectar has no remote registry`,
        `point at its folder with \`nectar add ${name} --path DIR\``,
      ]);
    }
    const isLocked = (version: string): number => Number(version === this.locked.get(name));
    for (const version of versions.sort((a, b) => isLocked(b) - isLocked(a))) {
      if (allows(need, version)) yield this.load(need, join(this.cache, name, version), version);
    }
  }

  private atPath(need: Need): Package {
    const owner = need.chain.at(-1) ?? this.project;
    return this.load(need, resolve(owner.directory, need.dependency.path?.value ?? "."));
  }

  private load(need: Need, folder: string, cachedVersion?: string): Package {
    const { name } = need.dependency;
    if (!diskFileSystem.isDirectory(folder)) {
      const shown = cachedVersion === undefined ? displayPath(folder) : folder;
      throw new CommandError(`the folder \`${shown}\` of \`${name}\` does not exist`, [
        describeNeed(need),
      ]);
    }
    const directory = realpathSync(folder);
    if (directory === this.project.directory) return this.project;
    const key = `${name} ${directory}`;
    let found = this.packages.get(key);
    if (!found) {
      const manifest = this.manifestOf(need, directory);
      const origin = cachedVersion === undefined ? "path" : "cache";
      const version = cachedVersion ?? manifest?.version;
      const dependencies = manifest?.dependencies.filter(({ isDev }) => !isDev) ?? [];
      found = { name, version, origin, directory, dependencies };
      this.packages.set(key, found);
    }
    return found;
  }

  private manifestOf(need: Need, directory: string): Manifest | undefined {
    try {
      const manifest = openManifest(directory)?.manifest;
      if (manifest) requireNoError(manifest.path, manifest.text, manifest.packageProblems);
      return manifest;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      throw new CommandError(describeFailure(displayPath(error.path), error), [describeNeed(need)]);
    }
  }
}
