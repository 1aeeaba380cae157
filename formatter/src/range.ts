import { firstIndexWhere, type Span, type SyntaxTree } from "@nectar/syntax";
import type { GapEdit } from "./edits.js";

/**
 * The edits for the lines that `range` touches. Lines that formatting joins to those are taken
 * too, so that no construct is left half joined.
 */
export function editsInRange(tree: SyntaxTree, edits: readonly GapEdit[], range: Span): GapEdit[] {
  const { lines, text } = tree;
  const joined = new Set<number>();
  for (const { span, text: replacement, owner } of edits) {
    const keepsBreak =
      replacement.includes("\n") || text.slice(owner.start, span.start).includes("\n");
    if (keepsBreak) continue;
    for (let line = lines.lineAt(span.start); line < lines.lineAt(span.end); line++)
      joined.add(line);
  }

  let first = lines.lineAt(range.start);
  // A selection of whole lines ends at the start of the next.
  let last = lines.lineAt(Math.max(range.start, range.end - 1));
  while (joined.has(first - 1)) first--;
  while (joined.has(last)) last++;
  const start = lines.lineSpan(first).start;
  const nextLine = last + 1 < lines.lineCount ? lines.lineSpan(last + 1).start : Infinity;
  return edits
    .slice(firstIndexWhere(edits, ({ owner }) => owner.start >= start))
    .filter(({ owner }) => owner.start < nextLine && owner.end <= nextLine);
}
