import { lineEndingOf, type Node, pointAt, type TextEdit } from "@nectar/syntax";

export const INDENT = "    ";

export function indentationAt(node: Node, offset: number): string {
  const { lines, text } = node.tree;
  const line = text.slice(lines.lineSpan(lines.lineAt(offset)).start, offset);
  return line.slice(0, line.length - line.trimStart().length);
}

/** Edits that add members at the end of a comma-separated list in braces, laid out like it. */
export function appendedToList(list: Node, members: readonly string[]): TextEdit[] {
  const { lines, text } = list.tree;
  const close = list.children.at(-1);
  const last = list.children.at(-2);
  if (!close || !last) return [];
  const isEmpty = list.children.length === 2;
  const comma = isEmpty || last.text === "," ? "" : ",";
  const outer = indentationAt(list, list.start);
  const newline = lineEndingOf(text);
  const block = (indentation: string): string =>
    members.map((member) => `${indentation}${member},${newline}`).join("");

  const closingLine = lines.lineAt(close.start);
  if (closingLine > lines.lineAt(last.end)) {
    const first = list.children[1] ?? last;
    const startsLine = !isEmpty && lines.lineAt(first.start) > lines.lineAt(list.start);
    const added = block(startsLine ? indentationAt(list, first.start) : outer + INDENT);
    const edit = { span: pointAt(lines.lineSpan(closingLine).start), text: added };
    return comma ? [{ span: pointAt(last.end), text: comma }, edit] : [edit];
  }
  const span = { start: last.end, end: close.start };
  if (isEmpty) return [{ span, text: newline + block(outer + INDENT) + outer }];
  return [{ span, text: `${comma} ${members.join(", ")} ` }];
}
