import { basename, dirname, isAbsolute, join } from "node:path";
import type { Node, NodeOf } from "@nectar/syntax";
import { memo, memoBy } from "../model/memo.js";
import type { Program } from "../model/queries.js";
import { append, type NectarSymbol, sameSymbol } from "../model/symbols.js";
import type { Type } from "../model/types.js";
import type { Packages } from "../sources/packages.js";
import { EXTENSION, type Sources } from "../sources/sources.js";
import type { Impl } from "./impls.js";
import { Module } from "./module.js";
import { childrenOfKind, itemsWithin, segmentsOf } from "./nodes.js";
import type { Site } from "./site.js";

export interface ProgramHost {
  readonly sources: Sources;
  readonly packages: Packages;
  programAt(root: string): LoadedProgram;
  /** The program that really loads the file, never one that has it as a guest. */
  programOf(path: string): LoadedProgram;
  /** The program in which a file that nothing loads seems to belong. */
  homeOf(path: string): LoadedProgram | undefined;
  programsWith(path: string): LoadedProgram[];
  inferInitializer(value: Node, site: Site): Type;
}

/** What came of one `mod` item. */
export interface ModuleLink {
  readonly module: Module;
  /** The files that it could mean, in order. Empty for an inline module. */
  readonly paths: readonly string[];
  readonly problem?: "missing" | "unreadable" | "repeated" | "ambiguous";
}

/**
 * The module tree under one root, which lives until a `mod` line, a sibling's `use` or the set of
 * files changes. Only the files that shape the tree are parsed at once; any other
 * is parsed when its text suggests that it declares a name being looked up.
 */
export class LoadedProgram implements Program {
  readonly files = new Map<string, Module>();
  readonly rootModule: Module;
  private readonly modulesByName = new Map<string, Module[]>();
  private readonly links = new Map<Node, ModuleLink>();
  /** For each file, the file that heads its `mod` tree: the root, or a sibling named by `use`. */
  private readonly heads = new Map<string, string>();
  private readonly unvisited: Module[] = [];
  private lacksFiles = false;

  constructor(
    readonly root: string,
    readonly host: ProgramHost,
    /** A file that nothing loads, taken in as if the `mod` line for it were there. */
    readonly guest?: string,
  ) {
    this.rootModule = this.loadTree(root, undefined);
    if (guest !== undefined) {
      const around = this.files.get(join(dirname(guest), `mod${EXTENSION}`));
      this.loadTree(guest, around ?? this.rootModule);
    }
    for (const file of this.files.values()) this.loadSiblingsOf(file);
  }

  get paths(): string[] {
    return [...this.files.keys()];
  }

  get items(): NectarSymbol[] {
    return [...this.files.values()].flatMap((file) => file.itemsWithin());
  }

  get isIncomplete(): boolean {
    return this.lacksFiles;
  }

  linkOf(item: Node): ModuleLink | undefined {
    return this.links.get(item);
  }

  modulesNamed(name: string): readonly Module[] {
    return this.modulesByName.get(name) ?? [];
  }

  moduleNames(): Iterable<string> {
    return this.modulesByName.keys();
  }

  /** The flat namespace: every item of this name, in any module. */
  readonly itemsNamed = memoBy((name: string): readonly NectarSymbol[] => [
    ...this.filesHinting(this.declarers(), name).flatMap((file) => file.itemsWithinNamed(name)),
    ...this.modulesNamed(name).map(({ symbol }) => symbol),
  ]);

  /** At least the names of all items, without parsing for them. */
  likelyItemNames(): string[] {
    const own = this.rootModule.itemsWithin().map(({ name }) => name);
    return [...own, ...this.declarers().keys(), ...this.moduleNames()];
  }

  /** The `impl` blocks for a type, or of a trait. */
  readonly implsOf = memoBy(
    (symbol: NectarSymbol): readonly Impl[] =>
      this.filesHinting(this.implementers(), symbol.name)
        .flatMap((file) => file.implsWithinNaming(symbol.name))
        .filter(({ target, trait }) => [target(), trait()].some((s) => s && sameSymbol(s, symbol))),
    new WeakMap(),
  );

  /** The other programs that load this file, unless the manifest says that this one is meant. */
  otherProgramsWith(path: string): LoadedProgram[] {
    if (this.host.packages.manifestFor(path)?.entry === this.root) return [];
    const { identities } = this.host.sources;
    const loads = ({ files }: LoadedProgram): boolean =>
      files.has(path) || identities.twinsOf(path).some((twin) => files.has(twin));
    return this.host.programsWith(path).filter((other) => other !== this && loads(other));
  }

  /** A component that the package declares in a file which this program does not load. */
  packageItemsNamed(name: string): NectarSymbol[] {
    return this.host.packages
      .mayDeclare(this.root, name)
      .filter((path) => !this.files.has(path))
      .slice(0, MAX_NAMESAKES)
      .flatMap((path) => this.host.programOf(path).files.get(path)?.itemsWithinNamed(name) ?? []);
  }

  /** The dependencies that its `use` lines may name, with their own: each entry by its folder. */
  readonly dependencies = memo(() => {
    const entries = new Map<string, LoadedProgram>();
    const programs = new Set<LoadedProgram>([this]);
    for (const { files } of programs) {
      for (const path of files.keys()) {
        for (const name of this.host.sources.importRootsIn(path)) {
          const location = this.host.packages.dependencyOf(path, name);
          if (location?.status !== "found") continue;
          const program = this.host.programAt(location.entry);
          entries.set(location.directory, program);
          programs.add(program);
        }
      }
    }
    return entries;
  });

  private readonly declarers = memo(() => this.indexBy(this.host.sources.itemNamesIn));
  private readonly implementers = memo(() => this.indexBy(this.host.sources.implementedIn));

  private indexBy(namesIn: (path: string) => Iterable<string>): Map<string, Module[]> {
    const index = new Map<string, Module[]>();
    for (const [path, file] of this.files) {
      if (file !== this.rootModule) for (const name of namesIn(path)) append(index, name, file);
    }
    return index;
  }

  /** The root is parsed anyway, so it needs no hints. */
  private filesHinting(index: Map<string, Module[]>, name: string): Module[] {
    return [this.rootModule, ...(index.get(name) ?? [])];
  }

  private loadTree(head: string, parent: Module | undefined): Module {
    const stem = basename(head, EXTENSION);
    const name = stem === "mod" ? basename(dirname(head)) : stem;
    const top = this.addFile(new Module(this, name, head, parent), head);
    for (const file of this.unvisited) {
      if (file.path === this.root || this.host.sources.get(file.path)?.hints.modules().size) {
        this.linkModulesIn(file, head);
      }
    }
    this.unvisited.length = 0;
    return top;
  }

  private addFile(file: Module, head: string): Module {
    this.files.set(file.path, file);
    this.heads.set(file.path, head);
    this.unvisited.push(file);
    if (file.parent) append(this.modulesByName, file.symbol.name, file);
    return file;
  }

  private linkModulesIn(parent: Module, head: string): void {
    for (const item of childrenOfKind(parent.container, "mod_item")) {
      const name = item.name?.text;
      if (!name) continue;
      if (item.body) {
        const module = new Module(this, name, parent.path, parent, item);
        append(this.modulesByName, name, module);
        this.links.set(item, { module, paths: [] });
        this.linkModulesIn(module, head);
      } else {
        this.links.set(item, this.linkFile(item, name, parent, head));
      }
    }
  }

  private linkFile(
    item: NodeOf<"mod_item">,
    name: string,
    parent: Module,
    head: string,
  ): ModuleLink {
    const { sources } = this.host;
    const stem = join(dirname(parent.path), name);
    const paths = [stem + EXTENSION, join(stem, `mod${EXTENSION}`)];
    const [path, shadowed] = paths.filter((each) => sources.isFile(each));
    if (path === undefined || sources.readFile(path) === undefined) {
      this.lacksFiles = true;
      const module = new Module(this, name, undefined, parent, item);
      append(this.modulesByName, name, module);
      // Text that is not saved yet has no folder in which a file could be missed.
      if (!isAbsolute(parent.path)) return { module, paths };
      return { module, paths, problem: path === undefined ? "missing" : "unreadable" };
    }
    const loaded = this.files.get(path);
    if (loaded) {
      return {
        module: loaded,
        paths,
        ...(this.heads.get(path) === head && { problem: "repeated" }),
      };
    }
    const module = this.addFile(new Module(this, name, path, parent, item), head);
    return { module, paths, ...(shadowed !== undefined && { problem: "ambiguous" }) };
  }

  private loadSiblingsOf(file: Module): void {
    const { sources } = this.host;
    const isBeside = (name: string): boolean => sources.isFile(file.siblingPath(name));
    const hinted = file === this.rootModule ? undefined : sources.importRootsIn(file.path);
    if (hinted && ![...hinted].some(isBeside)) return;
    for (const name of importRootsIn(file.container)) {
      if (this.modulesNamed(name).some((module) => !this.isSibling(module))) continue;
      const path = file.siblingPath(name);
      if (!this.files.has(path) && isBeside(name)) this.loadTree(path, this.rootModule);
    }
  }

  /** Whether only a `use` loads this module, so that it is no part of the tree. */
  isSibling({ symbol }: Module): boolean {
    const path = symbol.modulePath;
    return path !== undefined && path !== this.root && this.heads.get(path) === path;
  }
}

/** A folder of unrelated programs may hold any number of components of one name. */
const MAX_NAMESAKES = 8;

/** The first segments of the `use` paths, in order. */
export function importRootsIn(container: Node | undefined): Set<string> {
  const names = new Set<string>();
  for (const item of container ? itemsWithin(container) : []) {
    const first = item.kind === "use_item" ? segmentsOf(item.path)[0] : undefined;
    if (first) names.add(first.text);
  }
  return names;
}
