import { allBuiltins, builtinTags, universalMethods } from "../builtins/catalog.js";
import { Instance } from "../check/generics.js";
import type { Member } from "../model/queries.js";
import { isFunctionLike, isSingleton, type NectarSymbol } from "../model/symbols.js";
import { dereferenced, mapSignature, resolveFully, type Type } from "../model/types.js";
import { symbolsInScope } from "../names/lookup.js";
import { VIEW } from "../names/wanted.js";
import { allMembers, ownerOf, typeOfMember } from "../names/members.js";
import { Module } from "../names/module.js";
import { AS_PREFIX, importRootNamed, memberNamed, qualifierNamed } from "../names/paths.js";
import type { LoadedProgram } from "../names/program.js";
import type { Site } from "../names/site.js";

/** A function and a type of one name do not hide each other. */
function withoutHidden(symbols: readonly NectarSymbol[]): NectarSymbol[] {
  const values = new Set<string>();
  const items = new Set<string>();
  return symbols.filter((symbol) => {
    const meant = symbol.kind === "import" ? (symbol.target ?? symbol) : symbol;
    const isValue = isFunctionLike(meant) || meant.isLocal || meant.owner?.kind !== "module";
    const isContainer = meant.kind === "namespace" || meant.isDataType || meant.kind === "module";
    const seen = isValue && !isContainer ? values : items;
    return !seen.has(symbol.name) && seen.add(symbol.name);
  });
}

export function visibleNames(locals: readonly NectarSymbol[], site: Site): NectarSymbol[] {
  const { module, owner, typeParameters } = site;
  const members = owner?.members.filter(
    (member) => !member.isBuiltin && (isSingleton(owner) || isFunctionLike(member)),
  );
  return withoutHidden([
    ...locals,
    ...typeParameters,
    ...(members ?? []),
    ...symbolsInScope(module),
    ...module.program.items.filter(({ kind, isPublic }) => isPublic || kind !== "function"),
    ...allBuiltins(),
  ]);
}

export function membersOfType(given: Type, program: LoadedProgram): Member[] {
  const receiver = dereferenced(given);
  const owner = ownerOf(receiver);
  const isForValues = ({ kind, signature, isBuiltin }: NectarSymbol): boolean => {
    if (!owner?.isDataType) return true;
    return (
      kind === "field" || (kind === "method" && (signature?.receiver !== undefined || !isBuiltin))
    );
  };
  const own = owner ? allMembers(owner, program).filter(isForValues) : [];
  const names = new Set(own.map(({ name }) => name));
  // `send` and `recv` are accepted on anything, but mean something only on a channel.
  const isOffered = ({ name }: NectarSymbol): boolean =>
    !names.has(name) && (receiver.kind === "unknown" || (name !== "send" && name !== "recv"));
  const universal = owner && isSingleton(owner) ? [] : [...universalMethods().values()];
  return [...own, ...universal.filter(isOffered)].map((symbol) => {
    const declared = symbol.signature;
    const signature =
      declared && mapSignature(new Instance(symbol, receiver).signature(declared), resolveFully);
    return { symbol, signature, type: signature?.returns ?? typeOfMember(symbol, receiver) };
  });
}

export function pathMembers(given: NectarSymbol, from: Module): NectarSymbol[] {
  const qualifier = given.kind === "import" ? (given.target ?? given) : given;
  const module = Module.of(qualifier);
  if (module) {
    const reexported = module.imports();
    return [...qualifier.members, ...reexported].filter(
      ({ isPublic }) => isPublic || from.isWithin(module),
    );
  }
  if (qualifier.kind === "namespace" && qualifier.name === "std") {
    return allBuiltins().filter((each) => each !== qualifier && each.members.length > 0);
  }
  return allMembers(qualifier, from.program).filter(
    ({ kind }) =>
      !(qualifier.isDataType && kind === "field") &&
      !(qualifier.kind === "builtin-type" && kind === "method"),
  );
}

export function symbolAtPath(
  [first = "", ...rest]: readonly string[],
  site: Site,
  inUse: boolean,
): NectarSymbol | undefined {
  let symbol = inUse ? importRootNamed(first, site.module) : qualifierNamed(first, site)?.symbol;
  for (const name of rest) symbol &&= memberNamed(symbol, name, site.module, AS_PREFIX)?.symbol;
  return symbol;
}

export function availableTags(program: LoadedProgram): NectarSymbol[] {
  const builtins = builtinTags();
  const declared = program.items.filter((item) => VIEW(item) && !builtins.has(item.name));
  return withoutHidden([...declared, ...builtins.values()]);
}
