import {
  commentsIn,
  coveringNode,
  type Diagnostic,
  enclosing,
  type Fix,
  lineEndingOf,
  type Node,
  pointAt,
  type Span,
  type SyntaxTree,
  type TextEdit,
} from "@nectar/syntax";
import { CODES } from "../codes.js";
import { indentationAt, isListed, startsLine } from "../support/layout.js";
import { parseAllowComment } from "./comments.js";

/** Edits that silence a diagnostic with a comment: here, then in the whole file. None for errors. */
export function allowFixes(tree: SyntaxTree, { code, span }: Diagnostic): Fix[] {
  if (!CODES.includes(code) || code === "encoding") return [];
  const fix = (where: string, edit: TextEdit): Fix => ({
    title: `Allow \`${code}\` ${where}`,
    safety: "safe",
    edits: [edit],
  });
  const inFile = fix("in this file", allowInFile(tree, code));
  const holder = holderOf(tree, span);
  return holder ? [fix("here", allowAbove(holder, code)), inFile] : [inFile];
}

/** The smallest statement, member or item around the span's start that begins a line. */
function holderOf(tree: SyntaxTree, { start }: Span): Node | undefined {
  let node = coveringNode(tree.root, { start, end: start + 1 });
  // A comment in the hole of an f-string would be hard to read.
  for (let text = enclosing(node, "format_string"); text;) {
    node = text;
    text = enclosing(node.parent, "format_string");
  }
  for (; node.parent; node = node.parent) {
    if (isListed(node) && (startsLine(tree.text, node) || !node.parent.parent)) return node;
  }
  return undefined;
}

function allowAbove(node: Node, code: string): TextEdit {
  const { tree } = node;
  const lineBreak = lineEndingOf(tree.text) + indentationAt(tree, node.start);
  const comment = `// lint: allow(${code})${lineBreak}`;
  const span = pointAt(node.start);
  if (!startsLine(tree.text, node)) return { span, text: lineBreak + comment };
  const line = tree.lines.lineAt(node.start);
  const above = line > 0 ? commentsIn(tree, tree.lines.lineSpan(line - 1)) : [];
  const ownLine = above.filter((each) => startsLine(tree.text, each));
  return extension(tree, ownLine, false, code) ?? { span, text: comment };
}

function allowInFile(tree: SyntaxTree, code: string): TextEdit {
  const text = `// lint: allow-file(${code})${lineEndingOf(tree.text).repeat(2)}`;
  return extension(tree, tree.comments, true, code) ?? { span: pointAt(0), text };
}

/** Adds the code to one of these comments, if one is of the right form. */
function extension(
  tree: SyntaxTree,
  comments: readonly Span[],
  isForFile: boolean,
  code: string,
): TextEdit | undefined {
  for (const comment of comments) {
    const parsed = parseAllowComment(tree, comment);
    const last = parsed?.isForFile === isForFile ? parsed.names.at(-1) : undefined;
    if (last) return { span: pointAt(last.span.end), text: `, ${code}` };
  }
  return undefined;
}
