import { dirname, join } from "node:path";
import { spanOf } from "@nectar/syntax";
import { isEqual } from "../model/memo.js";
import { itemsWithin } from "../names/nodes.js";
import { importRootsIn } from "../names/program.js";
import { EXTENSION, type Source, type Sources } from "../sources/sources.js";

/** All that a file has to say about which files make up a program. */
export interface Layout {
  /** The nodes of its `mod` items, on which modules are built, and whether each is broken. */
  readonly modules: readonly unknown[];
  /** The first segments of its `use` paths, any of which may load a file beside it. */
  readonly importRoots: readonly string[];
}

const EMPTY: Layout = { modules: [], importRoots: [] };

function siblingsAmong(names: Iterable<string>, path: string, sources: Sources): string[] {
  return [...names].filter((name) => sources.isFile(join(dirname(path), name + EXTENSION)));
}

/** Nothing for a file that cannot be read. A closed file is parsed only if it may load another. */
export function layoutOf(source: Source | undefined, sources: Sources): Layout | undefined {
  if (source?.text === undefined) return undefined;
  if (!source.isLive) {
    const { hints, path } = source;
    const mayLoad = hints.modules().size + siblingsAmong(hints.imports(), path, sources).length > 0;
    if (!mayLoad) return EMPTY;
  }
  const root = source.tree?.root;
  const modules = [...(root ? itemsWithin(root) : [])].flatMap((item) =>
    item.kind === "mod_item"
      ? [item, item.name, item.body, item.tree.hasErrorIn(spanOf(item, item.name ?? item))]
      : [],
  );
  return { modules, importRoots: [...importRootsIn(root)] };
}

/** Whether the programs that were loaded with one layout of a file still stand with the other. */
export function loadsTheSame(
  before: Layout | undefined,
  after: Layout | undefined,
  path: string,
  sources: Sources,
): boolean {
  if (!before || !after || !isEqual(before.modules, after.modules)) return false;
  const [old, current] = [before.importRoots, after.importRoots];
  return (
    isEqual(old, current) ||
    isEqual(siblingsAmong(old, path, sources), siblingsAmong(current, path, sources))
  );
}
