import type { Node } from "@nectar/syntax";
import { builtinNamed, universalMethods } from "../builtins/catalog.js";
import { type DeferredProblem, namesOf, notFound } from "../model/findings.js";
import { isFunctionLike, type NectarSymbol, type SymbolKind } from "../model/symbols.js";
import { applied, type Type } from "../model/types.js";
import { hasUnknownTrait, implementedMembers } from "./impls.js";
import type { LoadedProgram } from "./program.js";
import type { Resolution } from "./site.js";

/** The kinds whose members are all known, so that any other is a mistake. */
const CLOSED: readonly SymbolKind[] = ["struct", "enum", "contract", "component", "page", "store"];

/** The symbol that holds the members of a type, which must be dereferenced. */
export function ownerOf(type: Type): NectarSymbol | undefined {
  switch (type.kind) {
    case "named":
    case "parameter":
      return type.symbol;
    case "array":
      return builtinNamed("Vec", "builtin-type");
    case "primitive":
      return builtinNamed(type.name, "builtin-type");
    default:
      return undefined;
  }
}

export function typeArgumentsOf(type: Type): readonly Type[] {
  if (type.kind === "array") return [type.element];
  return type.kind === "named" ? type.arguments : [];
}

/** The type of a field, prop or piece of state, as seen on a value of type `receiver`. */
export function typeOfMember(member: NectarSymbol, receiver: Type): Type {
  const { owner, type } = member;
  return owner ? applied(owner, typeArgumentsOf(receiver), type) : type;
}

/** With the methods that this program's `impl` blocks add to a built-in or a dependency's type. */
export function allMembers(owner: NectarSymbol, program: LoadedProgram): readonly NectarSymbol[] {
  return isForeign(owner, program) ? [...owner.members, ...added(owner, program)] : owner.members;
}

function isForeign({ kind, declaration }: NectarSymbol, program: LoadedProgram): boolean {
  return kind !== "trait" && (!declaration || !program.files.has(declaration.path));
}

function added(owner: NectarSymbol, program: LoadedProgram): NectarSymbol[] {
  return implementedMembers(program.implsOf(owner));
}

/** A call prefers a function and any other use a value, but each takes what there is. */
export function findMember(
  owner: NectarSymbol,
  name: string,
  isCall: boolean,
  program: LoadedProgram,
): Resolution | undefined {
  let candidates = owner.membersNamed(name);
  if (candidates.length === 0 && isForeign(owner, program)) {
    candidates = added(owner, program).filter((member) => member.name === name);
  }
  const [first] = candidates;
  if (candidates.length < 2) return first && { symbol: first };
  const suits = (each: NectarSymbol): boolean => isFunctionLike(each) === isCall;
  const symbol = candidates.find(suits);
  if (!symbol) return first && { symbol: first };
  return { symbol, isDoubtful: candidates.findLast(suits) !== symbol };
}

export function isClosed(owner: NectarSymbol, program: LoadedProgram): boolean {
  return CLOSED.includes(owner.kind) && !program.implsOf(owner).some(hasUnknownTrait);
}

/** Another compiler may generate more members for these, so an unknown one only draws a warning. */
export function isMostlyClosed({ kind }: NectarSymbol): boolean {
  return kind === "agent" || kind === "form";
}

export interface MemberUse {
  readonly isCall: boolean;
  readonly isHandler?: boolean;
  /** Reached from the item's name, not from a value. */
  readonly isStatic?: boolean;
}

export function noSuchMember(owner: NectarSymbol, name: Node, use: MemberUse): DeferredProblem {
  const wantsFunction = use.isCall || use.isHandler === true;
  const isVariant = owner.kind === "enum" && use.isStatic === true && /^[A-Z]/.test(name.text);
  let noun = wantsFunction ? "method" : "field";
  if (isVariant) noun = "variant";
  else if (owner.kind === "store") noun = wantsFunction ? "action or accessor" : "signal";
  else if (use.isStatic === true && owner.isDataType) noun = "function";

  const isLikely = (member: NectarSymbol): boolean => isFunctionLike(member) === wantsFunction;
  const isHandler = use.isHandler === true && !use.isCall;
  return notFound(name, {
    message: `no ${noun} \`${name.text}\` in \`${owner.name}\``,
    candidates: () =>
      namesOf([
        ...owner.members.filter(isLikely),
        // For a missing field, a method that merely rhymes with it is no help.
        ...owner.members.filter((member) => wantsFunction || member.name[0] === name.text[0]),
        ...(use.isCall && !use.isStatic ? universalMethods().values() : []),
      ]),
    owner,
    ...(isMostlyClosed(owner) && { code: "unknown-member" }),
    ...(wantsFunction &&
      !isVariant && { missing: { kind: "method", name: name.text, owner, isHandler } }),
  });
}
