import { allBuiltins, builtinsNamed, underscoredBuiltin } from "../builtins/catalog.js";
import { isSingleton, type NectarSymbol } from "../model/symbols.js";
import { globsOffering, MAX_GLOBBED_MODULES } from "./globs.js";
import { Module } from "./module.js";
import type { Resolution } from "./site.js";
import { DATA_TYPE, QUALIFIER, TYPE, VIEW, type Wanted } from "./wanted.js";

function choose(
  candidates: readonly NectarSymbol[] | undefined,
  wanted: Wanted,
): Resolution | undefined {
  const symbol = candidates?.find(wanted);
  if (!symbol || !candidates) return undefined;
  if (candidates.length === 1) return { symbol };
  return { symbol, isDoubtful: candidates.findLast(wanted) !== symbol };
}

/** Among a module's own items and imports. An import that does not resolve fits every role. */
export function lookUpIn(
  module: Module,
  name: string,
  wanted: Wanted,
  visited?: Set<Module>,
): Resolution | undefined {
  const item = choose(module.itemsNamed(name), wanted);
  if (item) return item;
  for (const via of module.importsNamed(name)) {
    const { target } = via;
    if (!target) return { symbol: via };
    if (wanted(target)) return { symbol: target, via };
    // One `use` brings in all that has the name, such as a struct and a component.
    const home = target.owner && Module.of(target.owner);
    const namesakes = home?.itemsNamed(target.name);
    const symbol = (target.isBuiltin ? builtinsNamed(target.name) : namesakes)?.find(wanted);
    if (symbol) return { symbol, via };
  }
  for (const glob of globsOffering(module, name)) {
    const found = lookUpInGlob(glob(), name, wanted, (visited ??= new Set([module])));
    if (found) return found;
  }
  return undefined;
}

function lookUpInGlob(
  opened: NectarSymbol | undefined,
  name: string,
  wanted: Wanted,
  visited: Set<Module>,
): Resolution | undefined {
  const module = opened && Module.of(opened);
  if (!module) return choose(opened?.membersNamed(name), wanted);
  if (visited.has(module) || visited.size > MAX_GLOBBED_MODULES) return undefined;
  const isVisible: Wanted = (symbol) => wanted(symbol) && isGlobbed(symbol);
  return lookUpIn(module, name, isVisible, visited.add(module));
}

/** Only the items of a module can be private: not variants, nor built-ins. */
function isGlobbed({ isPublic, owner }: NectarSymbol): boolean {
  return isPublic || owner?.kind !== "module";
}

function lookUpInScope(name: string, module: Module, wanted: Wanted): Resolution | undefined {
  for (const each of module.chain()) {
    const found = lookUpIn(each, name, wanted);
    if (found) return found;
  }
  return undefined;
}

function lookUpDeclared(name: string, module: Module, wanted: Wanted): Resolution | undefined {
  const scoped = lookUpInScope(name, module, wanted);
  if (scoped) return scoped;
  const everywhere = module.program.itemsNamed(name);
  if (everywhere.length === 0) return undefined;
  const found =
    choose(everywhere, (symbol) => symbol.isPublic && wanted(symbol)) ?? choose(everywhere, wanted);
  return found && { ...found, isOutOfScope: true };
}

function lookUpBuiltin(name: string, wanted: Wanted): Resolution | undefined {
  const symbol = builtinsNamed(name).find(wanted) ?? underscoredBuiltin(name);
  return symbol && wanted(symbol) ? { symbol } : undefined;
}

/** A bare name that is no local and no member: in scope, in the flat namespace, or built in. */
export function lookUp(name: string, module: Module, wanted: Wanted): Resolution | undefined {
  return lookUpDeclared(name, module, wanted) ?? lookUpBuiltin(name, wanted);
}

/** A struct is preferred to a nearer component of its name, which is seldom meant as a type. */
export function lookUpType(name: string, module: Module): Resolution | undefined {
  return (
    lookUpDeclared(name, module, DATA_TYPE) ??
    lookUpDeclared(name, module, TYPE) ??
    lookUpBuiltin(name, TYPE)
  );
}

/** Tags and routes also reach the files of the package that nothing loads. */
export function lookUpView(name: string, module: Module): Resolution | undefined {
  const { program } = module;
  return (
    lookUpDeclared(name, module, VIEW) ??
    lookUpInScope(name, module, isSingleton) ??
    choose(program.packageItemsNamed(name), VIEW) ??
    lookUpDeclared(name, module, (symbol) => !symbol.isDataType && QUALIFIER(symbol)) ??
    choose(program.packageItemsNamed(name), ({ kind }) => kind === "router")
  );
}

/** The items and imports of a module and of those around it, nearest first. */
export function symbolsInScope(module: Module): NectarSymbol[] {
  return module.chain().flatMap(({ outline }) => {
    const { items, imports, globs } = outline();
    const globbed = globs.flatMap((glob) => glob()?.members ?? []);
    return [...items, ...imports, ...globbed.filter(isGlobbed)];
  });
}

/** Names to offer in place of a misspelt one. */
export function namesLike(name: string, module: Module, wanted: Wanted): string[] {
  const isNear = (other: string): boolean =>
    Math.abs(other.length - name.length) <= name.length / 3 &&
    other[0]?.toLowerCase() === name[0]?.toLowerCase();
  const elsewhere = module.program.likelyItemNames().filter(isNear);
  return [
    ...symbolsInScope(module).filter((symbol) => wanted(symbol.target ?? symbol)),
    ...elsewhere.flatMap((other) => module.program.itemsNamed(other).filter(wanted)),
    ...allBuiltins().filter(wanted),
  ].map((symbol) => symbol.name);
}
