import { basename, dirname } from "node:path";
import type { Node } from "@nectar/syntax";
import { builtinNamed, builtinsNamed, qualifiedBuiltin } from "../builtins/catalog.js";
import { error, namesOf, notFound, privacyOf, warning } from "../model/findings.js";
import type { Role } from "../model/queries.js";
import type { NectarSymbol } from "../model/symbols.js";
import { EXTENSION, sourcesIn } from "../sources/sources.js";
import { hasOpenGlob, isOpenScope } from "./globs.js";
import { lookUp, lookUpIn, namesLike } from "./lookup.js";
import { ANYTHING, FUNCTION, MODULE, QUALIFIER, type Wanted } from "./wanted.js";
import { findMember, isClosed, isMostlyClosed, type MemberUse, noSuchMember } from "./members.js";
import { Module } from "./module.js";
import type { Observer, Resolution, Site } from "./site.js";

export interface PathUse extends MemberUse {
  readonly role: Role;
  readonly wanted?: Wanted;
}

export const AS_VALUE: PathUse = { role: "read", isCall: false, isStatic: true };
export const AS_CALLEE: PathUse = { role: "call", isCall: true, isStatic: true, wanted: FUNCTION };
export const AS_PREFIX: PathUse = { ...AS_VALUE, wanted: QUALIFIER };
const AS_IMPORT: PathUse = { ...AS_VALUE, role: "import" };
const AS_REEXPORT: PathUse = { ...AS_IMPORT, wanted: ({ kind }) => kind !== "module" };

function relativeModule(name: string, module: Module): NectarSymbol | undefined {
  if (name === "crate") return module.program.rootModule.symbol;
  return name === "super" ? (module.parent ?? unknownModule(name, module)).symbol : undefined;
}

function unknownModule(name: string, { program }: Module): Module {
  return new Module(program, name, undefined, undefined);
}

function dependencyNamed(name: string, module: Module): NectarSymbol | undefined {
  const { host } = module.program;
  const location = host.packages.dependencyOf(module.path, name);
  if (!location) return undefined;
  if (location.status !== "found") return unknownModule(name, module).symbol;
  return host.programAt(location.entry).rootModule.symbol;
}

/** What the first segment of a `use` means. */
export function importRootNamed(name: string, module: Module): NectarSymbol | undefined {
  const { program } = module;
  const inScope = (wanted: Wanted): NectarSymbol | undefined =>
    module
      .chain()
      .flatMap((each) => each.itemsNamed(name))
      .find(wanted);
  const inTree = program.modulesNamed(name).filter((each) => !program.isSibling(each));
  const beside = program.files.get(module.siblingPath(name));
  const sibling = beside?.path === module.path ? undefined : beside;
  return (
    relativeModule(name, module) ??
    inScope(MODULE) ??
    (sibling ?? inTree[0])?.symbol ??
    dependencyNamed(name, module) ??
    inScope(({ kind }) => kind === "enum") ??
    builtinsNamed(name).find(QUALIFIER)
  );
}

export function importRootsOf(module: Module): string[] {
  const { host } = module.program;
  const siblings = sourcesIn(host.sources, dirname(module.path))
    .filter(({ path }) => path !== module.path)
    .map(({ path }) => basename(path, EXTENSION));
  const dependencies = host.packages.manifestFor(module.path)?.dependencies ?? [];
  const names = [
    ...module.program.moduleNames(),
    ...siblings.filter((name) => name !== "mod" && /^[A-Za-z_]\w*$/.test(name)),
    ...dependencies.map(({ name }) => name.replaceAll("-", "_")),
    "std",
  ];
  return [...new Set(names)];
}

export function resolveImportPath(
  [first, ...rest]: readonly Node[],
  module: Module,
  observer: Observer,
): NectarSymbol | undefined {
  if (!first?.text) return undefined;
  const name = first.text;
  let symbol = importRootNamed(name, module);
  if (!symbol) {
    const message = `no module, file or dependency is named \`${name}\``;
    const hint = "the names that this imports are not checked";
    const candidates = (): string[] => importRootsOf(module);
    observer.report(notFound(first, { code: "unresolved-import", message, hint, candidates }));
    return undefined;
  }
  if (symbol.isBuiltin && symbol.kind === "module") {
    const location = module.program.host.packages.dependencyOf(module.path, name);
    if (location?.status === "ambiguous")
      observer.report(() => error("name", first, location.message));
  }
  if (!relativeModule(name, module)) observer.refer(first, { symbol }, "import");
  for (const segment of rest) symbol &&= importStep(symbol, segment, module, observer, AS_IMPORT);
  return symbol;
}

/** The name that a `use` ends in. Beside `mod f; pub use f::f;` it is the function that is meant. */
export function importMember(
  qualifier: NectarSymbol,
  name: Node,
  module: Module,
  observer: Observer,
): NectarSymbol | undefined {
  const offered = Module.of(qualifier)?.importsNamed(name.text) ?? [];
  const use = offered.some(({ isPublic }) => isPublic) ? AS_REEXPORT : AS_IMPORT;
  return importStep(qualifier, name, module, observer, use);
}

function importStep(
  qualifier: NectarSymbol,
  name: Node,
  module: Module,
  observer: Observer,
  use: PathUse,
): NectarSymbol | undefined {
  const symbol = resolveMember({ symbol: qualifier }, name, module, observer, use)?.symbol;
  return symbol?.kind === "import" ? undefined : symbol;
}

/** What can stand before `::`. */
export function qualifierNamed(name: string, site: Site): Resolution | undefined {
  const { module, selfType, typeParameters } = site;
  const self = name === "Self" && selfType && "symbol" in selfType ? selfType.symbol : undefined;
  const near = self ?? typeParameters.find((each) => each.name === name);
  if (near) return { symbol: near };
  const found = lookUp(name, module, QUALIFIER);
  if (found && !found.symbol.isBuiltin) return found;
  const symbol = relativeModule(name, module) ?? found?.symbol ?? dependencyNamed(name, module);
  return symbol && { symbol, via: found?.via };
}

/** A path of two or more segments in an expression, a type or a pattern. */
export function resolvePath(
  segments: readonly Node[],
  site: Site,
  observer: Observer,
  use: PathUse,
): Resolution | undefined {
  const [first, ...rest] = segments;
  if (!first) return undefined;
  const { module } = site;
  let found = qualifierNamed(first.text, site);
  if (!found) {
    const symbol = qualifiedBuiltin(first.text, rest[0]?.text ?? "");
    if (symbol && rest[0]) observer.refer(rest[0], { symbol }, use.role);
    else reportUndeclared(first, "module, type or namespace", module, observer, QUALIFIER);
    return symbol && { symbol };
  }
  if (first.text !== "Self" && !relativeModule(first.text, module)) {
    observer.refer(first, found, "read");
  }
  for (const [index, segment] of rest.entries()) {
    const isLast = index === rest.length - 1;
    found &&= resolveMember(found, segment, module, observer, isLast ? use : AS_PREFIX);
  }
  return found;
}

/** Whether a name that is not found may yet be an item of source that we cannot see. */
export function mayBeUnseenItem(module: Module): boolean {
  return module.program.isIncomplete || isOpenScope(module);
}

export function reportUndeclared(
  name: Node,
  noun: string,
  module: Module,
  observer: Observer,
  wanted: Wanted,
  nearer: readonly NectarSymbol[] = [],
): void {
  if (name.text === "" || mayBeUnseenItem(module)) return;
  const candidates = (): string[] => [...namesOf(nearer), ...namesLike(name.text, module, wanted)];
  observer.report(notFound(name, { message: `cannot find ${noun} \`${name.text}\``, candidates }));
}

/** One step along a path: `name` within a module, an item, a namespace or a built-in type. */
export function resolveMember(
  qualifier: Resolution,
  name: Node,
  from: Module,
  observer: Observer,
  use: PathUse,
): Resolution | undefined {
  if (name.text === "") return undefined;
  const owner = qualifier.symbol;
  const found = memberNamed(owner, name.text, from, use);
  if (!found) {
    if (!qualifier.isDoubtful) reportMissingMember(owner, name, from, observer, use);
    return undefined;
  }
  if (name.text !== "super") observer.refer(name, found, use.role);
  const module = Module.of(owner);
  const { symbol, via } = found;
  if (module && !via && symbol.owner === owner && !symbol.isPublic && !from.isWithin(module)) {
    if (symbol.kind !== "import") reportPrivate(symbol, name, observer, use);
  }
  return qualifier.isDoubtful ? { ...found, isDoubtful: true } : found;
}

export function memberNamed(
  owner: NectarSymbol,
  name: string,
  from: Module,
  { isCall, wanted = ANYTHING }: PathUse,
): Resolution | undefined {
  const { program } = from;
  const module = Module.of(owner);
  let symbol: NectarSymbol | undefined;
  if (module) {
    const found = lookUpIn(module, name, wanted) ?? lookUpIn(module, name, ANYTHING);
    if (found) return found;
    // A module may share its name with a namespace, as `mod auth;` does.
    symbol = name === "super" ? relativeModule(name, module) : qualifiedBuiltin(owner.name, name);
  } else if (owner === builtinNamed("std")) {
    // Rust's `std::cmp::max` is our `std::max`.
    symbol = name === "cmp" ? owner : (builtinsNamed(name).find(wanted) ?? builtinsNamed(name)[0]);
  } else {
    const found = findMember(owner, name, isCall, program);
    if (found) return found;
    if (owner.isBuiltin) symbol = qualifiedBuiltin(owner.name, name) ?? collectionType(owner, name);
    else symbol = program.itemsNamed(owner.name).flatMap((twin) => twin.membersNamed(name))[0];
  }
  return symbol && { symbol };
}

/** Rust's habit: `std::collections::HashMap`. */
function collectionType(owner: NectarSymbol, name: string): NectarSymbol | undefined {
  return owner.name === "collections" ? builtinNamed(name, "builtin-type") : undefined;
}

function reportPrivate(symbol: NectarSymbol, name: Node, observer: Observer, use: PathUse): void {
  observer.report(() => {
    const { message, details } = privacyOf(symbol);
    return use.role === "import"
      ? warning("private-item", name, message, details)
      : error("name", name, message, details);
  });
}

function reportMissingMember(
  owner: NectarSymbol,
  name: Node,
  from: Module,
  observer: Observer,
  use: PathUse,
): void {
  const module = Module.of(owner);
  const candidates = (): string[] => namesOf(owner.members);
  if (module) {
    if (!module.hasSource || hasOpenGlob(module)) return;
    const message = `no \`${name.text}\` in module \`${owner.name}\``;
    observer.report(notFound(name, { message, candidates, owner }));
  } else if (owner.kind === "namespace" || owner.kind === "builtin-type") {
    const isUnknownType = owner.kind === "builtin-type" && owner.type.kind === "unknown";
    if (!use.isCall || owner.name === "std" || (isUnknownType && owner.members.length === 0))
      return;
    const message = `\`${owner.name}\` is not known to have a function \`${name.text}\``;
    observer.report(notFound(name, { code: "unknown-builtin", message, candidates }));
  } else if (isClosed(owner, from.program) || isMostlyClosed(owner)) {
    observer.report(noSuchMember(owner, name, use));
  }
}
