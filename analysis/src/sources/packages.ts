import { dirname, isAbsolute, join } from "node:path";
import {
  type DependencyLocation,
  type DependencyOptions,
  findManifest,
  locateDependency,
  type Manifest,
  manifestIn,
  readManifest,
} from "@nectar/manifest";
import { memo, poll } from "../model/memo.js";
import { append } from "../model/symbols.js";
import { remembered, type Source, type Sources, sourcesIn } from "./sources.js";

const BUILD_FOLDERS = ["node_modules", "target", "dist"];

/** Links can make a walk endless, and a file with no manifest may lie in anyone's home folder. */
const MAX_FOLDERS = { withManifest: 5000, without: 100 };

/** Manifests, dependencies, and the files that make up a package. */
export class Packages {
  private readonly manifestsByFolder = new Map<string, Manifest | undefined>();
  private readonly manifests = new Map<string, Manifest | undefined>();
  private readonly locations = new Map<string, DependencyLocation | undefined>();
  private readonly files = new Map<string, string[]>();
  private readonly declarers = new Map<string, () => Map<string, string[]>>();
  /** For a dependency's manifest, that of the project which led to it and whose lockfile holds. */
  private readonly dependents = new Map<Manifest | undefined, Manifest | undefined>();

  constructor(
    private readonly sources: Sources,
    private readonly options: DependencyOptions,
  ) {}

  forget(manifestsToo: boolean): void {
    this.locations.clear();
    this.files.clear();
    this.declarers.clear();
    if (!manifestsToo) return;
    this.manifestsByFolder.clear();
    this.manifests.clear();
    this.dependents.clear();
  }

  manifestFor(path: string): Manifest | undefined {
    if (!isAbsolute(path)) return undefined;
    return remembered(this.manifestsByFolder, dirname(path), () => {
      const found = findManifest(this.sources, dirname(path));
      if (found === undefined) return undefined;
      return remembered(this.manifests, found, () => readManifest(this.sources, found));
    });
  }

  dependencyOf(path: string, name: string): DependencyLocation | undefined {
    const manifest = this.manifestFor(path);
    return remembered(this.locations, `${name} ${manifest?.path ?? ""}`, () => {
      const project = this.dependents.get(manifest) ?? manifest;
      const location = locateDependency(this.sources, manifest, name, this.options, project);
      const theirs = location?.status === "found" ? this.manifestFor(location.entry) : undefined;
      if (theirs && theirs !== project) this.dependents.set(theirs, project);
      return location;
    });
  }

  /** The folder of the package that a program's root is in. */
  directoryOf(root: string): string {
    return this.manifestFor(root)?.directory ?? dirname(root);
  }

  filesOf(root: string): readonly Source[] {
    return this.pathsOf(root).flatMap((path) => this.sources.watched(path) ?? []);
  }

  private pathsOf(root: string): readonly string[] {
    if (!isAbsolute(root)) return [];
    return remembered(this.files, this.directoryOf(root), () => {
      const limit = this.manifestFor(root) ? MAX_FOLDERS.withManifest : MAX_FOLDERS.without;
      const folders = [this.directoryOf(root)];
      for (const folder of folders) {
        for (const name of this.sources.readDirectory(folder)) {
          if (name.includes(".") || BUILD_FOLDERS.includes(name)) continue;
          const path = join(folder, name);
          if (folders.length < limit && this.isPlainFolder(path)) folders.push(path);
        }
      }
      return folders.flatMap((folder) => sourcesIn(this.sources, folder)).map(({ path }) => path);
    });
  }

  /** The files of the package that may declare an item of this name. */
  mayDeclare(root: string, name: string): readonly string[] {
    if (!isAbsolute(root)) return [];
    const index = remembered(this.declarers, this.directoryOf(root), () =>
      memo(() => {
        const byName = new Map<string, string[]>();
        for (const path of this.pathsOf(root)) {
          for (const item of this.sources.itemNamesIn(path)) append(byName, item, path);
        }
        return byName;
      }),
    );
    return poll(() => index().get(name)) ?? [];
  }

  private isPlainFolder(path: string): boolean {
    return this.sources.isDirectory(path) && manifestIn(this.sources, path) === undefined;
  }
}
