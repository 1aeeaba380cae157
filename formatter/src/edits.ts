import type { Span, SyntaxTree, TextEdit } from "@nectar/syntax";
import { pairPieces, type Piece } from "./pairing.js";

/** A change to one gap, which is right whether or not the others are made. */
export interface GapEdit extends TextEdit {
  /** The stretch that it counts as changing. Edits that must be made together share one. */
  readonly owner: Span;
  readonly isSeparator: boolean;
}

const afterLastSeparator = (gap: string): number =>
  Math.max(gap.lastIndexOf(","), gap.lastIndexOf(";")) + 1;

/** The edits that turn the source into `formatted`, in order, in linear time. */
export function gapEdits(tree: SyntaxTree, formatted: string): GapEdit[] {
  const { text } = tree;
  const pieces = pairPieces(tree, formatted);
  pieces.push({
    start: text.length,
    end: text.length,
    isComment: false,
    newStart: formatted.length,
  });
  const edits: GapEdit[] = [];
  let start = 0;
  let newStart = 0;
  let shared: Span | undefined;
  let afterCode = true;
  for (const [i, piece] of pieces.entries()) {
    if (afterCode) shared = movesSeparator(text, pieces, i) ? { start, end: start } : undefined;
    const old = text.slice(start, piece.start);
    const wanted = formatted.slice(newStart, piece.newStart);
    if (old !== wanted) splitGap(old, wanted, start, shared, edits);
    start = piece.end;
    newStart = piece.newStart + piece.end - piece.start;
    afterCode = !piece.isComment;
  }
  return edits;
}

/** Whether a separator follows one of the comments that start at `pieces[from]`. */
function movesSeparator(text: string, pieces: readonly Piece[], from: number): boolean {
  for (let i = from; pieces[i]?.isComment; i++) {
    if (afterLastSeparator(text.slice(pieces[i]?.end, pieces[i + 1]?.start)) > 0) return true;
  }
  return false;
}

/** A gap is its separators, its line breaks and the next line's indentation, each edited apart. */
function splitGap(
  old: string,
  wanted: string,
  offset: number,
  shared: Span | undefined,
  edits: GapEdit[],
): void {
  let from = 0;
  let newFrom = 0;
  const editUpTo = (to: number, newTo: number, isSeparator: boolean): void => {
    const [before, after] = [old.slice(from, to), wanted.slice(newFrom, newTo)];
    if (before !== after) {
      const whole = { start: offset + from, end: offset + to };
      edits.push({
        ...narrowed(before, after, whole),
        owner: shared ?? whole,
        isSeparator: isSeparator || shared !== undefined,
      });
    }
    [from, newFrom] = [to, newTo];
  };
  editUpTo(afterLastSeparator(old), afterLastSeparator(wanted), true);
  const [lineStart, newLineStart] = [old.lastIndexOf("\n") + 1, wanted.lastIndexOf("\n") + 1];
  if (lineStart > from && newLineStart > newFrom) editUpTo(lineStart, newLineStart, false);
  editUpTo(old.length, wanted.length, false);
}

/** Leaves out what the two texts start with alike. No edit starts inside a `\r\n`. */
function narrowed(before: string, after: string, { start, end }: Span): TextEdit {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  if (before[same - 1] === "\r") same--;
  return { span: { start: start + same, end }, text: after.slice(same) };
}

/** Editors refuse, or reorder, edits that touch. */
export function merged(edits: readonly TextEdit[]): TextEdit[] {
  const result: TextEdit[] = [];
  for (const { span, text } of edits) {
    const last = result.at(-1);
    if (last?.span.end !== span.start) result.push({ span, text });
    else
      result[result.length - 1] = {
        span: { start: last.span.start, end: span.end },
        text: last.text + text,
      };
  }
  return result;
}
