import { dereferenced, type Member, type NectarSymbol, payloadOf } from "@nectar/analysis";
import { firstLeaf, isMissing, leafBefore, type Node } from "@nectar/syntax";
import type { Cursor } from "./cursor.js";
import { expectationAfter, weighed } from "./expectation.js";
import { type Candidate, Tier } from "./item.js";
import { variantPatterns } from "./patterns.js";
import { postfixCandidates } from "./postfix.js";
import { asMember, holdsValue, isWritableName, meaningOf } from "./symbols.js";

/** Every value has these, and few want them. */
const UNIVERSAL = new Set(["cmp", "send", "recv"]);

function tierOf(symbol: NectarSymbol): Tier {
  if (!symbol.isBuiltin || symbol.origin) return holdsValue(symbol) ? Tier.near : Tier.usual;
  if (!symbol.owner) return UNIVERSAL.has(symbol.name) ? Tier.rare : Tier.far;
  return symbol.owner.isBuiltin ? Tier.usual : Tier.far;
}

/** Such as `new`. It is the likeliest after `Type::`, and hardly ever called on a value. */
function isAssociated({ kind, owner, signature }: NectarSymbol): boolean {
  return (
    kind !== "variant" &&
    owner?.isDataType === true &&
    signature !== undefined &&
    !signature.receiver
  );
}

/** Any other function without `self` in its list may still use it, as Nectar allows. */
function isConstructor(symbol: NectarSymbol): boolean {
  const result = symbol.signature?.returns;
  return isAssociated(symbol) && result?.kind === "named" && result.symbol === symbol.owner;
}

/** What can follow a value and a dot, or else an item such as a type and either separator. */
export interface Members {
  readonly of: "value" | "item";
  readonly members: readonly Member[];
}

export function rankedMembers(
  cursor: Cursor,
  qualifier: Node | undefined,
  { of, members }: Members,
): Candidate[] {
  const expected = expectationAfter(cursor, qualifier && leafBefore(firstLeaf(qualifier)));
  const ofAssociated = of === "item" ? Tier.near : Tier.rare;
  return members
    .filter(({ symbol }) => isWritableName(symbol) && (of === "item" || !isConstructor(symbol)))
    .map((member) => {
      const tier = isAssociated(member.symbol) ? ofAssociated : tierOf(member.symbol);
      return weighed(cursor, member, expected, tier);
    });
}

/** After `.` or `?.`. */
export function memberCandidates(cursor: Cursor, receiver: Node): Candidate[] {
  const { file, offset, before } = cursor;
  // The dot of a float that is not finished yet.
  if (receiver.kind === "integer" && cursor.word.start === cursor.word.end) return [];
  const item = itemNamedBy(cursor, receiver);
  if (item)
    return rankedMembers(cursor, receiver, {
      of: "item",
      members: file.pathMembersOf(item, offset).map(asMember),
    });
  const type = (receiver.kind === "self" && file.selfTypeAt(offset)) || file.typeOf(receiver);
  const inner = before?.text === "?." ? payloadOf(dereferenced(type)) : undefined;
  const members = file.membersOf(inner ?? type);
  return [
    ...rankedMembers(cursor, receiver, { of: "value", members }),
    ...postfixCandidates(cursor, receiver),
  ];
}

/** The store, service or namespace in `Cart.` and `crypto.`. */
function itemNamedBy({ file, offset }: Cursor, receiver: Node): NectarSymbol | undefined {
  if (receiver.kind !== "identifier") return undefined;
  const written = file.symbolOf(receiver);
  if (written && holdsValue(written)) return undefined;
  const symbol = file.resolvePath([receiver.text], offset) ?? written;
  const meaning = symbol && meaningOf(symbol);
  return meaning && !holdsValue(meaning) && meaning.kind !== "variant" ? meaning : undefined;
}

/** The segments of a path that end before the cursor's word. */
export function segmentsBefore({ word }: Cursor, path: Node): string[] {
  return path.children
    .filter((part) => part.kind === "identifier" && !isMissing(part) && part.end < word.start)
    .map(({ text }) => text);
}

/** After `::`, in an expression or a pattern. A type takes no path. */
export function pathCandidates(cursor: Cursor, path: Node): Candidate[] {
  const { file, offset } = cursor;
  const qualifier = file.resolvePath(segmentsBefore(cursor, path), offset);
  if (!qualifier || path.parent?.kind === "named_type") return [];
  const pattern = path.parent?.kind === "variant_pattern" ? path.parent : path;
  if (pattern.field === "pattern" || pattern.parent?.kind === "pattern_list") {
    const list = pattern.field === "pattern" ? pattern.parent?.parent : pattern.parent;
    return list ? variantPatterns(cursor, list, meaningOf(qualifier)) : [];
  }
  const symbols = file.pathMembersOf(meaningOf(qualifier), offset);
  return rankedMembers(cursor, path, { of: "item", members: symbols.map(asCalled) });
}

/** Through `::` a store's signal is read by a call: `Cart::count()`. */
function asCalled(symbol: NectarSymbol): Member {
  const member = asMember(symbol);
  if (member.signature || (symbol.kind !== "signal" && symbol.kind !== "selector")) return member;
  const reading = { receiver: undefined, parameters: [], checked: true, variadic: false };
  return { ...member, signature: { ...reading, returns: member.type } };
}
