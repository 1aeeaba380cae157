import { dereferenced, fits, type Member, type Type } from "@nectar/analysis";
import { isMissing, nextSibling, type Node } from "@nectar/syntax";
import { type Cursor, indexInList } from "./cursor.js";
import { type Candidate, Tier } from "./item.js";
import { holdsValue, meaningOf, used } from "./symbols.js";

/** What the code around the cursor wants from the expression being typed. */
export interface Expectation {
  readonly type?: Type;
  /** Of the parameter, field or prop that takes the value. */
  readonly name?: string;
  /** A function is to be named, not called, as in `on:click={…}`. */
  readonly wantsFunction: boolean;
}

const known = (type: Type | undefined): Type | undefined =>
  type && type.kind !== "unknown" && type.kind !== "unit" ? type : undefined;

/** For the expression that begins after `opener`. */
export function expectationAfter(cursor: Cursor, opener: Node | undefined): Expectation {
  const { file } = cursor;
  const parent = opener?.parent;
  if (!opener || !parent) return { wantsFunction: false };
  const next = nextSibling(opener);
  const isHere = next && next.kind !== "token" && (isMissing(next) || next.start <= cursor.offset);
  const slot = slotOf(cursor, parent, next);
  const type = known(isHere ? file.expectedTypeOf(next) : undefined) ?? known(slot.type);
  const holder = parent.kind === "interpolation" ? parent.parent : undefined;
  const isHandler =
    parent.kind === "shortcut" || (holder?.kind === "attribute" && holder.prefix?.text === "on");
  return { type, name: slot.name, wantsFunction: isHandler || type?.kind === "function" };
}

function slotOf(
  cursor: Cursor,
  parent: Node,
  next: Node | undefined,
): { type?: Type; name?: string } {
  const { file } = cursor;
  switch (parent.kind) {
    case "arguments": {
      const call = parent.parent && file.callOf(parent.parent);
      return call?.signature.parameters[indexInList(parent, cursor.offset)] ?? {};
    }
    case "binary_expression":
    case "assignment_expression": {
      const { left } = parent;
      const name = left?.kind === "field_expression" ? left.name?.text : undefined;
      return {
        type: left && file.typeOf(left),
        name: parent.operator?.text === "=" ? name : undefined,
      };
    }
    case "initializer":
      return { name: parent.name?.text, type: parent.name && file.symbolOf(parent.name)?.type };
    case "interpolation":
      return parent.parent?.kind === "attribute" ? { name: parent.parent.name?.text } : {};
    default:
      return {
        type:
          next && next.kind !== "token" && parent.kind !== "block"
            ? file.expectedTypeOf(next)
            : undefined,
      };
  }
}

/** Stricter than `fits`, which lets what is unknown pass. */
function suits(actual: Type, expected: Type): boolean {
  const [given, wanted] = [dereferenced(actual), dereferenced(expected)];
  if (
    given.kind === "named" &&
    wanted.kind === "named" &&
    !(given.symbol.isDataType && wanted.symbol.isDataType)
  ) {
    return given.symbol.name === wanted.symbol.name;
  }
  return given.kind === wanted.kind && fits(given, wanted);
}

function isExpected({ symbol, type, signature }: Member, expected: Expectation): boolean {
  const meaning = meaningOf(symbol);
  if (expected.wantsFunction) {
    const isHandler = signature !== undefined && !["variant", "computed"].includes(meaning.kind);
    return !meaning.isBuiltin && (isHandler || type.kind === "function");
  }
  const isValue = holdsValue(meaning) || meaning.kind === "variant";
  const result = signature?.returns ?? (isValue ? type : undefined);
  return result !== undefined && expected.type !== undefined && suits(result, expected.type);
}

/** The candidate for a value or function, raised above `tier` if it is what is wanted. */
export function weighed(
  cursor: Cursor,
  member: Member,
  expected: Expectation,
  tier: Tier,
): Candidate {
  const isCalled = !expected.wantsFunction && !cursor.rest.startsWith("(");
  const hasName = member.symbol.name === expected.name && !member.symbol.isBuiltin;
  if (!isExpected(member, expected)) {
    return used(member, hasName && !expected.type ? Tier.exact : tier, isCalled);
  }
  // Hundreds of built-in functions return a string or a number, and must not bury the locals.
  const raised = tier <= Tier.usual ? Tier.expected : tier === Tier.far ? Tier.usual : Tier.rare;
  return used(member, hasName ? Tier.exact : raised, isCalled);
}
