import { applyEdits, type SyntaxTree, type TextEdit } from "@nectar/syntax";
import { eastAsianWidth } from "get-east-asian-width";
import type { Attachments } from "./comments.js";
import { pairPieces } from "./pairing.js";

/** A comment at the end of a line of the formatted text. */
interface Row {
  readonly lineStart: number;
  readonly start: number;
  readonly end: number;
  readonly indentation: number;
  /** The author put more than one space before it. */
  readonly padded: boolean;
}

function columns(text: string): number {
  let width = 0;
  for (const character of text.replace(/[\p{M}\p{Cf}]/gu, "")) {
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

/** Lines up the comments that end neighbouring lines, where the author had padded any of them. */
export function alignComments(
  tree: SyntaxTree,
  { gaps }: Attachments,
  formatted: string,
  lineWidth: number,
): string {
  const padding = new Map<number, boolean>();
  for (const [comment] of gaps.values()) {
    if (comment?.kind !== "line_comment" || comment.startsLine) continue;
    padding.set(
      comment.start,
      tree.text.startsWith("  ", comment.start - 2) || tree.text[comment.start - 1] === "\t",
    );
  }
  if (![...padding.values()].includes(true)) return formatted;

  const runs: Row[][] = [];
  for (const { start, end, newStart } of pairPieces(tree, formatted)) {
    const padded = padding.get(start);
    if (padded === undefined) continue;
    const lineStart = formatted.lastIndexOf("\n", newStart) + 1;
    const code = formatted.slice(lineStart, newStart);
    const indentation = code.length - code.trimStart().length;
    const row = { lineStart, start: newStart, end: newStart + end - start, indentation, padded };
    const above = runs.at(-1)?.at(-1);
    const continues =
      above?.indentation === indentation && formatted.indexOf("\n", above.end) + 1 === lineStart;
    if (continues) runs.at(-1)?.push(row);
    else runs.push([row]);
  }
  return applyEdits(
    formatted,
    runs.flatMap((run) => alignRun(run, formatted, lineWidth)),
  );
}

function alignRun(run: readonly Row[], text: string, lineWidth: number): TextEdit[] {
  if (!run.some(({ padded }) => padded)) return [];
  const columnOf = ({ lineStart, start }: Row): number => columns(text.slice(lineStart, start));
  const column = run.reduce((widest, row) => Math.max(widest, columnOf(row)), 0);
  if (run.some(({ start, end }) => column + columns(text.slice(start, end)) > lineWidth)) return [];
  return run.map((row) => ({
    span: { start: row.start, end: row.start },
    text: " ".repeat(column - columnOf(row)),
  }));
}
