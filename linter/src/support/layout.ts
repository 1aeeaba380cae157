import {
  applyEdits,
  commentsIn,
  coveringNode,
  enclosing,
  lineEndingOf,
  type Node,
  type NodeKind,
  type Span,
  type SyntaxTree,
  type TextEdit,
} from "@nectar/syntax";
import { directivesAbove, isLocalDirective } from "./directives.js";

/** The nodes whose children a comment can stand above. */
const LISTS: readonly NodeKind[] = [
  "source_file",
  "item_list",
  "member_list",
  "field_list",
  "variant_list",
  "use_group",
  "block",
  "match_block",
  "template_block",
  "template_match_block",
  "element",
];

/** Whether the node is a statement, a member, an item or the like. */
export function isListed({ parent, kind, field }: Node): boolean {
  return !!parent && LISTS.includes(parent.kind) && kind !== "token" && !field;
}

const isBlank = (character: string | undefined): boolean => character === " " || character === "\t";

/** The span with the spaces and tabs on both sides of it. */
function padded(text: string, { start, end }: Span): Span {
  while (isBlank(text[start - 1])) start--;
  while (isBlank(text[end])) end++;
  return { start, end };
}

export function startsLine(text: string, span: Span): boolean {
  const { start } = padded(text, span);
  return start === 0 || text[start - 1] === "\n";
}

function endsLine(text: string, span: Span): boolean {
  const next = text[padded(text, span).end];
  return next === undefined || next === "\n" || next === "\r";
}

/** The white space at the start of the line that holds the offset. */
export function indentationAt({ text, lines }: SyntaxTree, offset: number): string {
  const { start } = lines.lineSpan(lines.lineAt(offset));
  return text.slice(start, padded(text, { start, end: start }).end);
}

export function hasCommentIn(tree: SyntaxTree, span: Span): boolean {
  return commentsIn(tree, span).length > 0;
}

/** The span with the comment that follows it on its last line, if there is one. */
export function withTrailingComment(tree: SyntaxTree, span: Span): Span {
  const { end } = padded(tree.text, span);
  if (!tree.text.startsWith("//", end)) return span;
  return { start: span.start, end: tree.lines.lineSpan(tree.lines.lineAt(end)).end };
}

/** Deletes the span, and the spaces, line and blank line that would be left over. */
export function removal(tree: SyntaxTree, span: Span): TextEdit {
  const { text } = tree;
  const { start, end } = padded(text, span);
  const [isFirst, isLast] = [startsLine(text, span), endsLine(text, span)];
  if (isFirst && isLast) return { span: linesOf(tree, span), text: "" };
  if (isLast) return { span: { start, end }, text: "" };
  return { span: { start: span.start, end }, text: "" };
}

/** From `first` to `last`, with the `allow` and `fmt: skip` comments that govern them alone. */
export function withDirectives(first: Node, last: Node = first): Span {
  const { tree } = first;
  if (!startsLine(tree.text, first)) return { start: first.start, end: last.end };
  const trailing = { start: padded(tree.text, last).end, end: withTrailingComment(tree, last).end };
  return {
    start: (directivesAbove(first)[0] ?? first).start,
    end: isLocalDirective(tree, trailing) ? trailing.end : last.end,
  };
}

/** Like `removal`, but the span's comments, directives aside, stay on lines of their own. */
export function removalKeepingComments(tree: SyntaxTree, span: Span): TextEdit {
  const { text } = tree;
  const comments = commentsIn(tree, span)
    .filter((comment) => !isLocalDirective(tree, comment))
    .map(({ start, end }) => text.slice(start, end));
  if (comments.length === 0) return removal(tree, span);
  const lineBreak = lineEndingOf(text) + indentationAt(tree, span.start);
  return {
    span: { start: span.start, end: padded(text, span).end },
    text: comments.join(lineBreak) + (endsLine(text, span) ? "" : lineBreak),
  };
}

function linesOf({ text, lines }: SyntaxTree, span: Span): Span {
  const contentOf = (line: number): string => {
    const { start, end } = lines.lineSpan(line);
    return line < 0 ? "" : text.slice(start, end).trim();
  };
  let [above, below] = [lines.lineAt(span.start) - 1, lines.lineAt(span.end) + 1];
  if (contentOf(above) === "" || contentOf(above).endsWith("{")) {
    while (below < lines.lineCount && contentOf(below) === "") below++;
  }

  if (below >= lines.lineCount || contentOf(below).startsWith("}")) {
    while (above >= 0 && contentOf(above) === "") above--;
  }
  return { start: lines.lineSpan(above + 1).start, end: lines.lineSpan(below).start };
}

/** Whether the node is a block that holds only white space. */
export function isEmptyBlock(node: Node | undefined): boolean {
  return node?.kind === "block" && node.children.length === 2 && !hasCommentIn(node.tree, node);
}

/** The node's text with `to` in place of `from` at the start of its lines, outside strings. */
export function reindented(node: Node, from: string, to: string): string {
  const edits: TextEdit[] = [];
  const { start, text } = node;
  for (let at = text.indexOf(`\n${from}`); at >= 0; at = text.indexOf(`\n${from}`, at + 1)) {
    const around = coveringNode(node, { start: start + at, end: start + at + 1 });
    if (around.children.length === 0 || enclosing(around, "format_string")) continue;
    edits.push({ span: { start: at + 1, end: at + 1 + from.length }, text: to });
  }
  return applyEdits(text, edits);
}
