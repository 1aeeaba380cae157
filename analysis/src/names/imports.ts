import type { NodeOf } from "@nectar/syntax";
import type { NectarSymbol } from "../model/symbols.js";
import type { Module } from "./module.js";
import { childrenOfKind, type Identifier, segmentsOf } from "./nodes.js";
import { resolveImportPath } from "./paths.js";
import { SILENT } from "./site.js";

/** Gives what `use path::*` opens, or nothing if that does not resolve. */
export type Glob = () => NectarSymbol | undefined;

export interface ImportedName {
  readonly node: NodeOf<"use_item" | "use_name">;
  /** The last segment, as the other module spells it. */
  readonly name: Identifier;
  readonly alias: Identifier | undefined;
}

/** The path up to the imported names, and those names. */
export function readUse(node: NodeOf<"use_item">): { prefix: Identifier[]; names: ImportedName[] } {
  const segments = segmentsOf(node.path);
  if (node.path?.glob) return { prefix: segments, names: [] };
  if (node.path?.group) {
    const names = childrenOfKind(node.path.group, "use_name").flatMap((member) =>
      member.name ? { node: member, name: member.name, alias: member.alias } : [],
    );
    return { prefix: segments, names };
  }
  const name = segments.pop();
  return { prefix: segments, names: name ? [{ node, name, alias: node.alias }] : [] };
}

export function declareImports(
  use: NodeOf<"use_item">,
  module: Module,
  imports: NectarSymbol[],
  globs: Glob[],
): void {
  const { prefix, names } = readUse(use);
  const resolving = (path: readonly Identifier[]): Glob =>
    guarded(() => resolveImportPath(path, module, SILENT));
  if (use.path?.glob) globs.push(resolving(prefix));
  for (const { node, name, alias } of names) {
    const bound = alias ?? name;
    if (bound.text === "") continue;
    const isPublic = use.token("pub") !== undefined;
    const parts = { owner: module.symbol, isPublic, target: resolving([...prefix, name]) };
    imports.push(module.declare("import", node, bound, parts));
  }
}

const MAX_IMPORT_DEPTH = 100;
let importDepth = 0;

export function isResolvingImport(): boolean {
  return importDepth > 0;
}

/** Imports can lead through each other in a circle, which then resolves to nothing. */
function guarded(resolve: Glob): Glob {
  let state: "new" | "resolving" | "done" = "new";
  let target: NectarSymbol | undefined;
  return () => {
    if (state !== "new" || importDepth === MAX_IMPORT_DEPTH) return target;
    state = "resolving";
    importDepth++;
    try {
      target = resolve();
    } finally {
      importDepth--;
      state = "done";
    }
    return target;
  };
}
