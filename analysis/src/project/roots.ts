import { basename, dirname, extname } from "node:path";
import { append } from "../model/symbols.js";
import { itemsWithin, segmentsOf } from "../names/nodes.js";
import { EXTENSION, remembered, type Source, type Sources, sourcesIn } from "../sources/sources.js";

export const ROOT_NAMES = ["main", "app", "lib"].map((name) => name + EXTENSION);
const USUAL_ROOTS = [...ROOT_NAMES, `mod${EXTENSION}`];

/** For each name, the files of one folder that may hold `mod name;` or `use name…`. */
interface FolderIndex {
  readonly mod: Map<string, Source[]>;
  readonly use: Map<string, Source[]>;
}

function byLikelihoodAsRoot(a: string, b: string): number {
  const rank = (path: string): number => {
    const index = USUAL_ROOTS.indexOf(basename(path));
    return index < 0 ? USUAL_ROOTS.length : index;
  };
  return rank(a) - rank(b) || (a < b ? -1 : 1);
}

/** Climbs from a file to the one that loads it, and on to a file that nothing loads. */
export class RootFinder {
  private readonly indexes = new Map<string, FolderIndex>();
  private readonly roots = new Map<string, string>();
  private readonly loaders = new Map<string, readonly string[]>();

  constructor(private readonly sources: Sources) {}

  /** Without a path, anything may have changed. */
  forget(path?: string): void {
    this.roots.clear();
    this.loaders.clear();
    if (path === undefined) this.indexes.clear();
    else this.indexes.delete(dirname(path));
  }

  rootOf(path: string): string {
    const chain = new Set<string>();
    let file = path;
    let root = this.roots.get(file);
    while (root === undefined) {
      chain.add(file);
      const [loader] = this.loadersOf(file);
      if (loader === undefined) root = file;
      else if (chain.has(loader)) root = this.rootAboveCycle([...chain], loader);
      else root = this.roots.get((file = loader));
    }
    for (const each of chain) this.roots.set(each, root);
    return root;
  }

  allLoadersOf(path: string): readonly string[] {
    return remembered(this.loaders, path, () => [...this.loadersOf(path)]);
  }

  /** The files that load this one: by `mod` first, then as a sibling by `use`. */
  *loadersOf(path: string, ways: readonly ("mod" | "use")[] = ["mod", "use"]): Generator<string> {
    if (extname(path) !== EXTENSION) return;
    const isFolderModule = basename(path) === `mod${EXTENSION}`;
    const named = isFolderModule ? dirname(path) : path.slice(0, -EXTENSION.length);
    const name = basename(named);
    for (const way of ways) {
      if (isFolderModule && (way === "use" || this.sources.isFile(named + EXTENSION))) continue;
      for (const source of this.indexOf(dirname(named))[way].get(name) ?? []) {
        if (source.path !== path && loads(source, way, name)) yield source.path;
      }
    }
  }

  private rootAboveCycle(chain: readonly string[], first: string): string {
    const cycle = chain.slice(chain.indexOf(first)).sort(byLikelihoodAsRoot);
    const seen = new Set(cycle);
    for (const file of seen) {
      const loaders = [...this.loadersOf(file)];
      if (loaders.length === 0) return file;
      for (const loader of loaders) seen.add(loader);
    }
    return [...seen].find((file) => this.loadersOf(file, ["mod"]).next().done) ?? cycle[0] ?? first;
  }

  private indexOf(directory: string): FolderIndex {
    return remembered(this.indexes, directory, () => {
      const index: FolderIndex = { mod: new Map(), use: new Map() };
      for (const source of sourcesIn(this.sources, directory)) {
        for (const name of source.hints.modules()) append(index.mod, name, source);
        for (const name of source.hints.imports()) append(index.use, name, source);
      }
      for (const group of [...index.mod.values(), ...index.use.values()]) {
        group.sort((a, b) => byLikelihoodAsRoot(a.path, b.path));
      }
      return index;
    });
  }
}

const loadedNames = new WeakMap<Source, { revision: number; names: Set<string> }>();

function loads(source: Source, way: "mod" | "use", name: string): boolean {
  const { tree } = source;
  if (!tree) return false;
  let known = loadedNames.get(source);
  if (known?.revision !== tree.outlineRevision) {
    known = { revision: tree.outlineRevision, names: new Set() };
    for (const item of itemsWithin(tree.root)) {
      if (item.kind === "mod_item" && !item.body) known.names.add(`mod ${item.name?.text ?? ""}`);
      if (item.kind === "use_item") known.names.add(`use ${segmentsOf(item.path)[0]?.text ?? ""}`);
    }
    loadedNames.set(source, known);
  }
  return known.names.has(`${way} ${name}`);
}
