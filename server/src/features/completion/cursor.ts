import { commentsIn, type Node, type Span, type SyntaxTree } from "@nectar/syntax";
import type { FeatureContext } from "../context.js";
import { leafBeforeOffset } from "../cursor.js";

/**
 * Where completion was asked for. What follows the cursor is often another statement that the
 * parser has joined to the half-typed one, so places are told apart by what comes before.
 */
export interface Cursor extends FeatureContext {
  readonly offset: number;
  /** The word being typed, which may be empty. */
  readonly word: Span;
  /** The last written leaf that starts before the word. It may reach into it, as a string does. */
  readonly before: Node | undefined;
  /** Text between `before` and the word that is broken beyond repair, and so not in the tree. */
  readonly skipped: string;
  /** Whether a line ends between `before` and the word. */
  readonly startsLine: boolean;
  /** The beginning of what follows the word on its line, without leading space. */
  readonly rest: string;
}

export const NAME_CHARACTER = /\w/;
export const HYPHENATED_NAME_CHARACTER = /[\w-]/;

/** Enough to tell what comes next, without copying a very long line. */
const LOOKAHEAD = 200;

export function wordAround(text: string, offset: number, character: RegExp): Span {
  let [start, end] = [offset, offset];
  while (character.test(text.charAt(start - 1))) start--;
  while (character.test(text.charAt(end))) end++;
  return { start, end };
}

export function cursorAt(
  { project, file }: FeatureContext,
  offset: number,
  character: RegExp,
): Cursor {
  const { tree } = file;
  const word = wordAround(tree.text, offset, character);
  const before = leafBeforeOffset(tree.root, word.start);
  const gap = { start: Math.min(before?.end ?? 0, word.start), end: word.start };
  return {
    project,
    file,
    offset,
    word,
    before,
    skipped: withoutComments(tree, gap).trim(),
    startsLine: !before || tree.text.slice(gap.start, gap.end).includes("\n"),
    rest: restOfLine(tree.text, word.end),
  };
}

/** The cursor with only what precedes it as its word. */
export function endingAtOffset(cursor: Cursor): Cursor {
  const { file, word, offset } = cursor;
  return { ...cursor, word: { ...word, end: offset }, rest: restOfLine(file.tree.text, offset) };
}

export function restOfLine(text: string, offset: number): string {
  return (text.slice(offset, offset + LOOKAHEAD).split("\n", 1)[0] ?? "").trim();
}

/** Whether nothing follows on the line but perhaps a closing brace or a comment. */
export function endsLine({ rest }: Pick<Cursor, "rest">): boolean {
  return rest === "" || rest.startsWith("}") || rest.startsWith("//");
}

function withoutComments(tree: SyntaxTree, span: Span): string {
  let [kept, from] = ["", span.start];
  for (const { start, end } of commentsIn(tree, span)) {
    kept += tree.text.slice(from, start);
    from = end;
  }
  return kept + tree.text.slice(from, span.end);
}

/** Whether the node is what is being typed, and so no evidence of what is already there. */
export function isBeingTyped({ word }: Cursor, node: Node | undefined): boolean {
  return node?.start === word.start && word.start < word.end;
}

/** How many commas of a list come before the offset. */
export function indexInList(list: Node, offset: number): number {
  return list.children.filter(
    (child) => child.kind === "token" && child.text === "," && child.start < offset,
  ).length;
}
