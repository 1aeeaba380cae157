import { fixFiles } from "@nectar/linter";
import type { TextEdit } from "@nectar/syntax";
import { diffLines } from "diff";
import type { FeatureContext } from "./context.js";

/** Past this many changed lines, a diff takes too long and one large edit must do. */
const MOST_CHANGED_LINES = 2000;

/**
 * The safe fixes for this file, as edits that spare the lines between. Editors run this on a save,
 * so it leaves out those that delete statements or rename variables.
 */
export function fixAll({ project, file }: FeatureContext): TextEdit[] {
  const { text } = file.tree;
  const fixed = fixFiles(project, [file.path], { isDraft: true }).texts.get(file.path);
  if (fixed === undefined) return [];
  const parts = diffLines(text, fixed, { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return [{ span: { start: 0, end: text.length }, text: fixed }];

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
