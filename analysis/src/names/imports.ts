import type { NodeOf } from "@nectar/syntax";
import { dependOnAnyEdit, Memo } from "../model/memo.js";
import type { NectarSymbol } from "../model/symbols.js";
import type { Module } from "./module.js";
import { childrenOfKind, type Identifier, segmentsOf } from "./nodes.js";
import { importMember, resolveImportPath } from "./paths.js";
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

/** What one `use` brings in. */
export interface Imports {
  readonly names: readonly NectarSymbol[];
  readonly glob: Glob | undefined;
}

export function declareImports(use: NodeOf<"use_item">, module: Module): Imports {
  const { prefix, names } = readUse(use);
  const resolving = (name?: Identifier): Glob =>
    guarded(() => {
      if (name && prefix.length === 0) return resolveImportPath([name], module, SILENT);
      const qualifier = resolveImportPath(prefix, module, SILENT);
      return name ? qualifier && importMember(qualifier, name, module, SILENT) : qualifier;
    });
  const isPublic = use.token("pub") !== undefined;
  return {
    glob: use.path?.glob && resolving(),
    names: names.flatMap(({ node, name, alias }) => {
      const bound = alias ?? name;
      const parts = { owner: module.symbol, isPublic, target: resolving(name) };
      return bound.text === "" ? [] : module.declare("import", node, bound, parts);
    }),
  };
}

const MAX_IMPORT_DEPTH = 100;
let importDepth = 0;

export function isResolvingImport(): boolean {
  return importDepth > 0;
}

/** Imports can lead through each other in a circle, which then resolves to nothing. */
function guarded(resolve: Glob): Glob {
  const target = new Memo(() => {
    importDepth++;
    try {
      return resolve();
    } finally {
      importDepth--;
    }
  });
  return () => {
    const isTooDeep = importDepth >= MAX_IMPORT_DEPTH && !target.isCurrent;
    if (!target.isComputing && !isTooDeep) return target.get();
    dependOnAnyEdit();
    return undefined;
  };
}
