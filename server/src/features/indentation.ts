import type { SyntaxTree, TextEdit } from "@nectar/syntax";
import { leafBeforeOffset } from "./cursor.js";

/**
 * Takes a new line back to the indentation of the statement that ended on the line above. An editor
 * keeps that of the `});` that closes a chain, since its patterns cannot see where the chain began.
 */
export function outdentAfterStatement(
  { root, lines, text }: SyntaxTree,
  offset: number,
): TextEdit | undefined {
  const line = lines.lineAt(offset);
  const { start } = lines.lineSpan(line);
  const last = leafBeforeOffset(root, start);
  const statement = last?.parent;
  if (last?.text !== ";" || lines.lineAt(last.start) !== line - 1) return undefined;
  if (statement?.end !== last.end) return undefined;
  const wanted = text.slice(lines.lineSpan(lines.lineAt(statement.start)).start, statement.start);
  const present = /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? "";
  if (present.length <= wanted.length || !present.startsWith(wanted)) return undefined;
  return { span: { start: start + wanted.length, end: start + present.length }, text: "" };
}
