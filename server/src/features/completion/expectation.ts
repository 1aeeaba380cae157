import { dereferenced, fits, type Member, type Type } from "@nectar/analysis";
import { nextSibling, type Node } from "@nectar/syntax";
import { takesCallback } from "./callbacks.js";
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
  /** After the `in` of a loop. */
  readonly wantsList?: boolean;
}

const isTelling = (type: Type | undefined): boolean =>
  type !== undefined && type.kind !== "unknown" && type.kind !== "unit";

/** For the expression that begins after `opener`. */
export function expectationAfter(cursor: Cursor, opener: Node | undefined): Expectation {
  const parent = opener?.parent;
  if (!opener || !parent) return { wantsFunction: false };
  if (opener.text === "in") return { wantsFunction: false, wantsList: true };
  const holder = parent.kind === "interpolation" ? parent.parent : undefined;
  if (
    parent.kind === "shortcut" ||
    (holder?.kind === "attribute" && holder.prefix?.text === "on")
  ) {
    return { wantsFunction: true };
  }
  if (parent.kind === "arguments" && parent.parent) {
    const callee = cursor.file.callOf(parent.parent)?.symbol;
    if (takesCallback(callee, indexInList(parent, cursor.offset))) return { wantsFunction: true };
  }
  // Anything can be rendered, and asking would check the whole template first.
  if (holder && holder.kind !== "attribute") return { wantsFunction: false };

  const next = nextSibling(opener);
  const isNextStatement = parent.kind === "block" && next && next.start > cursor.offset;
  const value = next?.kind === "token" || isNextStatement ? undefined : next;
  const slot = slotIn(cursor, parent);
  const type = [value && cursor.file.hintedTypeOf(value), slot.type].find(isTelling);
  return { type, name: slot.name, wantsFunction: type?.kind === "function" };
}

/** What is known of the place even when no value stands there yet. */
function slotIn({ file, offset }: Cursor, parent: Node): Omit<Expectation, "wantsFunction"> {
  switch (parent.kind) {
    case "arguments": {
      const call = parent.parent && file.callOf(parent.parent);
      return call?.signature.parameters[indexInList(parent, offset)] ?? {};
    }
    case "binary_expression":
    case "assignment_expression":
      return { type: parent.left && file.typeOf(parent.left) };
    case "initializer":
      return { name: parent.name?.text, type: parent.name && file.symbolOf(parent.name)?.type };
    case "interpolation":
      return parent.parent?.kind === "attribute" ? { name: parent.parent.name?.text } : {};
    default:
      return {};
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
    const isRead = holdsValue(meaning) || meaning.kind === "variant" || meaning.kind === "computed";
    const isHandler = signature !== undefined && !isRead;
    return !meaning.isBuiltin && (isHandler || type.kind === "function");
  }
  const isValue = holdsValue(meaning) || meaning.kind === "variant";
  const result = signature?.returns ?? (isValue ? type : undefined);
  if (result && expected.wantsList) return dereferenced(result).kind === "array";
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
