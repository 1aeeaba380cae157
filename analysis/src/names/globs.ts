import { SideTable } from "@nectar/syntax";
import { namesOf } from "../model/findings.js";
import { memoBy, poll } from "../model/memo.js";
import { append } from "../model/symbols.js";
import { type Glob, isResolvingImport } from "./imports.js";
import { Module } from "./module.js";

/** Beyond this the flat namespace finds the same items, without a deep recursion. */
export const MAX_GLOBBED_MODULES = 500;

/** With more globs than this in one module, listing their names is cheaper than asking each. */
const GLOBS_BEFORE_INDEXING = 8;

const indexOf = memoBy(globsByName, new SideTable());

/** The globs to ask for a name, in order: a module's own, or those that they lead to. */
export function globsOffering(module: Module, name: string): readonly Glob[] {
  const globs = module.globs();
  // A glob that is being resolved opens nothing yet, and would be left out of the index for good.
  if (globs.length <= GLOBS_BEFORE_INDEXING || isResolvingImport()) return globs;
  return poll(() => indexOf(module).get(name)) ?? [];
}

function globsByName(module: Module): Map<string, Glob[]> {
  const index = new Map<string, Glob[]>();
  const visited = new Set([module.symbol]);
  const add = (glob: Glob): void => {
    const opened = glob();
    if (!opened || visited.has(opened)) return;
    visited.add(opened);
    const inner = Module.of(opened);
    for (const name of namesOf(opened.members)) append(index, name, glob);
    for (const name of namesOf(inner?.imports() ?? [])) append(index, name, glob);
    if (visited.size <= MAX_GLOBBED_MODULES) inner?.globs().forEach(add);
  };
  module.globs().forEach(add);
  return index;
}

/** Whether a glob that we cannot see into may have brought in any name at all. */
export function hasOpenGlob(module: Module, visited = new Set<Module>()): boolean {
  if (visited.has(module) || visited.size > MAX_GLOBBED_MODULES) return false;
  visited.add(module);
  return module.globs().some((glob) => {
    const opened = glob();
    const inner = opened && Module.of(opened);
    if (inner) return !inner.hasSource || hasOpenGlob(inner, visited);
    return !opened || opened.kind === "namespace" || (opened.isBuiltin && !opened.members[0]);
  });
}

const isOpenFile = memoBy(
  (file: Module) => [...file.modulesWithin(), ...file.chain()].some((each) => hasOpenGlob(each)),
  new SideTable(),
);

/** Such a glob anywhere in a file, or in a module around it, opens the whole file. */
export function isOpenScope(module: Module): boolean {
  return isOpenFile(module.program.files.get(module.path) ?? module);
}
