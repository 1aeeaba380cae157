import type { Span } from "../span.js";
import { skipGroup, type Brackets } from "./brackets.js";
import type { Wrapper } from "./repair.js";
import { gapEnd } from "./error-site.js";
import type { Token } from "./tokens.js";

/** An item or member, or the head of an item whose members are pieces of their own. */
export interface Piece extends Span {
  readonly wrapper: Wrapper;
}

export interface Pieces {
  readonly pieces: Piece[];
  /** The `{` of each item that was split and lacks its `}`. */
  readonly unclosed: number[];
}

const words = (text: string): Set<string> => new Set(text.split(" "));
const MODIFIERS = words("pub async must_use lazy");
const HOLDS_MEMBERS = words(
  "impl trait component page store agent router app form channel payment banking map miniprogram auth upload",
);
const BEGINS_ITEM = new Set([
  ...HOLDS_MEMBERS,
  ...words(
    "fn struct enum use mod test contract embed pdf db cache theme spring keyframes stagger",
  ),
]);
const BEGINS_MEMBER = words("fn let signal action computed effect tool render style route field");

interface Level {
  readonly begins: ReadonlySet<string>;
  readonly wrapper: Wrapper;
}

export const WHOLE_FILE: Wrapper = { before: "", after: "" };
const TOP: Level = { begins: BEGINS_ITEM, wrapper: WHOLE_FILE };
const IN_MODULE: Level = { begins: BEGINS_ITEM, wrapper: { before: "mod m {\n", after: "\n}" } };
const IN_ITEM: Level = { begins: BEGINS_MEMBER, wrapper: { before: "impl M {\n", after: "\n}" } };

/** Cuts a file where, going by brackets and keywords, items and members begin. */
export function splitIntoPieces(
  text: string,
  tokens: readonly Token[],
  brackets: Brackets,
): Pieces {
  const result: Pieces = { pieces: [], unclosed: [] };
  const word = (index: number): string => tokens[index]?.text ?? "";

  const keywordAt = (index: number): number => {
    while (MODIFIERS.has(word(index))) index++;
    return index;
  };

  const begins = (index: number, level: Level): boolean => {
    if (!tokens[index]?.startsLine || MODIFIERS.has(word(index - 1))) return false;
    const keyword = keywordAt(index);
    const next = tokens[keyword + 1];
    return (
      level.begins.has(word(keyword)) &&
      (next?.kind === "word" || next?.kind === "string" || next?.text === "{")
    );
  };

  const starts = (from: number, to: number, level: Level): number[] => {
    const found: number[] = [];
    for (let at = from; at < to; at = skipGroup(brackets, at)) {
      // With a `{` left out, what is indented further still belongs to the piece above it.
      const limit = brackets.stray.size > 0 ? tokens[found.at(-1) ?? from]?.indent : undefined;
      if (begins(at, level) && (tokens[at]?.indent ?? 0) <= (limit ?? Infinity)) found.push(at);
    }
    return found;
  };

  /** From the start of the first token's line, so that its indentation is known. */
  const add = (from: number, to: number, wrapper: Wrapper): void => {
    const [first, last] = [tokens[from], tokens[to - 1]];
    if (!first || !last || from >= to) return;
    let { start } = first;
    while (first.startsLine && (text[start - 1] === " " || text[start - 1] === "\t")) start--;
    const end = gapEnd(text, { start: last.end, end: tokens[to]?.start ?? last.end }, "}");
    result.pieces.push({ start: Math.max(start, result.pieces.at(-1)?.end ?? 0), end, wrapper });
  };

  const addItem = (from: number, to: number, level: Level, depth: number): void => {
    const keyword = word(keywordAt(from));
    const inner = keyword === "mod" ? IN_MODULE : HOLDS_MEMBERS.has(keyword) ? IN_ITEM : undefined;
    let open = from;
    while (open < to && word(open) !== "{") open = skipGroup(brackets, open);
    const close = brackets.ends.get(open) ?? open;
    // An indented brace is a member's: the item's own is missing.
    const isBody = open < to && (tokens[open]?.indent ?? 0) <= (tokens[from]?.indent ?? 0);
    const members =
      inner && level !== IN_ITEM && isBody && depth < 16 ? starts(open + 1, close, inner) : [];
    if (!inner || members[0] === undefined) return add(from, to, level.wrapper);
    add(from, members[0], { before: level.wrapper.before, after: `\n}${level.wrapper.after}` });
    addAll(members, close, inner, depth + 1);
    if (brackets.unclosed.has(open)) result.unclosed.push(open);
    add(skipGroup(brackets, open), to, level.wrapper);
  };

  const addAll = (firsts: number[], end: number, level: Level, depth: number): void => {
    firsts.forEach((from, i) => addItem(from, firsts[i + 1] ?? end, level, depth));
  };

  const end = tokens.length - 1;
  addAll([...new Set([0, ...starts(0, end, TOP)])], end, TOP, 0);
  return result;
}
