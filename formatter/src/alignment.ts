import { applyEdits, type Span, type SyntaxTree, type TextEdit } from "@nectar/syntax";
import { eastAsianWidth } from "get-east-asian-width";
import type { Attachments } from "./comments.js";
import { pairPieces } from "./pairing.js";

/**
 * How the author placed a comment: after code and one space, after code and more, or alone on its
 * line directly under the start of such a comment.
 */
type Placing = "plain" | "padded" | "continuing";

/** A comment at the end of a line of the formatted text. */
interface Row extends Span {
  readonly lineStart: number;
  readonly indentation: number;
  readonly placing: Placing;
}

function columns(text: string): number {
  let width = 0;
  for (const character of text.replace(/[\p{M}\p{Cf}]/gu, "")) {
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

const lineStartAt = (text: string, offset: number): number => text.lastIndexOf("\n", offset) + 1;
const columnAt = (text: string, offset: number): number =>
  columns(text.slice(lineStartAt(text, offset), offset));

/**
 * Lines up the comments that end neighbouring lines, where the author had padded any of them, and
 * keeps the further lines of each under its start.
 */
export function alignComments(
  tree: SyntaxTree,
  attachments: Attachments,
  formatted: string,
  lineWidth: number,
): string {
  const placings = placingsOf(tree.text, attachments);
  if ([...placings.values()].every((placing) => placing === "plain")) return formatted;

  const runs: Row[][] = [];
  for (const { start, end, newStart } of pairPieces(tree, formatted)) {
    const placing = placings.get(start);
    if (placing === undefined) continue;
    const lineStart = lineStartAt(formatted, newStart);
    const code = formatted.slice(lineStart, newStart);
    const indentation = code.length - code.trimStart().length;
    const row = { lineStart, start: newStart, end: newStart + end - start, indentation, placing };
    const above = runs.at(-1)?.at(-1);
    const joinsRun =
      above?.indentation === indentation && formatted.indexOf("\n", above.end) + 1 === lineStart;
    if (joinsRun) runs.at(-1)?.push(row);
    else if (placing !== "continuing") runs.push([row]);
  }
  return applyEdits(
    formatted,
    runs.flatMap((run) => alignRun(run, formatted, lineWidth)),
  );
}

/** By the offset of the comment. */
function placingsOf(text: string, { gaps }: Attachments): Map<number, Placing> {
  const placings = new Map<number, Placing>();
  for (const comments of gaps.values()) {
    const [first] = comments;
    if (first?.kind !== "line_comment" || first.startsLine) continue;
    const isPadded = text.startsWith("  ", first.start - 2) || text[first.start - 1] === "\t";
    placings.set(first.start, isPadded ? "padded" : "plain");
    for (const { kind, start } of comments.slice(1)) {
      if (kind !== "line_comment" || columnAt(text, start) !== columnAt(text, first.start)) break;
      placings.set(start, "continuing");
    }
  }
  return placings;
}

function alignRun(run: readonly Row[], text: string, lineWidth: number): TextEdit[] {
  const widest = run.reduce((most, { start }) => Math.max(most, columnAt(text, start)), 0);
  const linesUp =
    run.some(({ placing }) => placing === "padded") &&
    run.every(({ start, end }) => widest + columns(text.slice(start, end)) <= lineWidth);
  let wanted = widest;
  return run.map(({ start, placing }) => {
    const column = columnAt(text, start);
    if (!linesUp && placing !== "continuing") wanted = column;
    return { span: { start, end: start }, text: " ".repeat(wanted - column) };
  });
}
