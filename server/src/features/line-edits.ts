import type { TextEdit } from "@nectar/syntax";
import { diffLines } from "diff";

/** Past this many changed lines, a diff takes too long and one large edit must do. */
const MOST_CHANGED_LINES = 2000;

/** Edits that turn one text into another, and spare the lines that stay. */
export function editsBetween(text: string, changed: string): TextEdit[] {
  const parts = diffLines(text, changed, { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return [{ span: { start: 0, end: text.length }, text: changed }];

  const edits: TextEdit[] = [];
  let offset = 0;
  for (const { added, removed, value } of parts) {
    const end = added ? offset : offset + value.length;
    if (added || removed) {
      const joined = edits.at(-1)?.span.end === offset ? edits.pop() : undefined;
      const span = { start: joined?.span.start ?? offset, end };
      edits.push({ span, text: (joined?.text ?? "") + (added ? value : "") });
    }
    offset = end;
  }
  return edits;
}
