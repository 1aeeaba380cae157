import type { Type } from "@nectar/analysis";
import type { Cursor } from "./cursor.js";
import { expressionCandidates } from "./expressions.js";
import type { Candidate } from "./item.js";
import { type Members, rankedMembers } from "./members.js";
import { asMember, holdsValue, meaningOf } from "./symbols.js";
import { tagCandidates } from "./tags.js";

/** Enough for any chain of names, and keeps the patterns quick on a very long line. */
const LOOKBEHIND = 200;

/**
 * Where the text before the cursor is too broken to be in the tree, its last few characters still
 * say whether a member, a tag or a value comes next.
 */
export function unparsedCandidates(cursor: Cursor): Candidate[] | undefined {
  const { file, word, skipped } = cursor;
  const tail = file.tree.text
    .slice(Math.max(0, word.start - LOOKBEHIND), word.start)
    .replace(/ +$/, "");
  if (skipped === "" || !tail.endsWith(skipped.slice(-1))) return undefined;
  const [, chain, separator] = /(?<![\w.:])([\w.:]*\w)(\.|::)$/.exec(tail) ?? [];
  if (chain)
    return rankedMembers(cursor, undefined, membersAfter(cursor, chain, separator === "::"));
  if (tail.endsWith("<")) return tagCandidates(cursor);
  const takesValue = /([{([,=+*&|!-]|\b(if|in|match))$/.test(tail);
  return takesValue ? expressionCandidates({ ...cursor, before: undefined }) : undefined;
}

function membersAfter({ file, offset }: Cursor, chain: string, isPath: boolean): Members {
  const [first = "", ...fields] = chain.split(".");
  const value = file.namesAt(offset).find((each) => each.name === first && holdsValue(each));
  let type: Type | undefined = first === "self" ? file.selfTypeAt(offset) : value?.type;
  if (isPath || !type) {
    const item = fields.length === 0 ? file.resolvePath(first.split("::"), offset) : undefined;
    const symbols = item ? file.pathMembersOf(meaningOf(item), offset) : [];
    return { of: "item", members: symbols.map(asMember) };
  }
  for (const field of fields) {
    type &&= file.membersOf(type).find(({ symbol }) => symbol.name === field)?.type;
  }
  return { of: "value", members: type ? file.membersOf(type) : [] };
}
