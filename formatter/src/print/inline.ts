import { firstLeaf, lastLeaf, type Node, type NodeKind } from "@nectar/syntax";
import {
  append,
  concat,
  group,
  hardline,
  headThenTail,
  indent,
  isWithin,
  line,
  type Doc,
} from "../docs.js";
import type { Printer } from "../printer.js";
import { INDENT_WIDTH } from "../render.js";
import { isString } from "../tokens.js";

/** Text of up to this share of a line is never worth a line break of its own. */
export const SHORT = 0.4;

/** The space between two children of `parent` that share a line. */
function spaceBetween(parent: Node, left: Node, right: Node): string {
  switch (parent.kind) {
    case "path":
    case "use_path":
    case "hyphenated_name":
    case "attribute":
    case "interpolation":
    case "start_tag":
    case "self_closing_tag":
    case "end_tag":
    case "array_type":
    case "parenthesized_expression":
    case "macro_call":
    case "virtual_option":
      return "";
    case "unary_expression":
      if (left.text === "-") return firstLeaf(right).text === "-" ? " " : "";
      return left.text === "!" ? "" : " ";
    case "template_if":
    case "template_for":
    case "template_match":
      return left === parent.children[0] || right === parent.children.at(-1) ? "" : " ";
    case "at_rule":
      return right.kind === "prelude" && left.end === right.start ? "" : " ";
  }
  switch (right.kind) {
    case "parameters":
    case "arguments":
    case "type_parameters":
    case "type_arguments":
    case "type_list":
    case "pattern_list":
      return "";
    case "token": {
      const { text } = right;
      if (text === ";" || text === ":" || text === "?" || text === "%") return "";
      // `?.` is one token.
      if (text === ".") return lastLeaf(left).text === "?" ? " " : "";
    }
  }
  if (left.kind !== "token") return " ";
  // `&&` is one token.
  if (left.text === "&") return firstLeaf(right).text === "&" ? " " : "";
  return left.text === "." ? "" : " ";
}

/** After a comment these line up with the start of their construct, and all else is indented. */
function staysOutdented(node: Node): boolean {
  if (node.kind === "token") return ["else", "catch", ")", "]", "}"].includes(node.text);
  return node.field !== "value" && firstLeaf(node).text === "{";
}

export interface InlineOptions {
  /** Some of the node's children, in place of all. */
  readonly children?: readonly Node[];
  /** Prints a child in place of the printer. */
  readonly print?: (child: Node) => Doc;
}

/** The layout of most nodes: the children in a row, which only a comment breaks. */
export function inline(node: Node, printer: Printer, options?: InlineOptions): Doc {
  const parts: Doc[] = [];
  let row = parts;
  let left: Node | undefined;
  const children = options?.children ?? node.children;
  for (let i = 0; i < children.length; i++) {
    const child = children[i] as Node;
    if (left && printer.hasComments(child)) {
      if (staysOutdented(child)) {
        parts.push(printer.gap(child, hardline));
        row = parts;
      } else {
        row = [printer.gap(child, hardline)];
        parts.push(indent(row));
      }
    } else if (left) {
      if (row !== parts && staysOutdented(child)) row = parts;
      append(row, spaceBetween(node, left, child));
    }
    append(row, options?.print ? options.print(child) : printer.print(child));
    left = child;
  }
  return concat(parts);
}

const BRACKETED: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "block",
  "template_block",
  "array_expression",
  "object_expression",
]);

const INDENTING: ReadonlySet<NodeKind> = new Set<NodeKind>([
  ...BRACKETED,
  ...(["item_list", "member_list", "initializer_list", "match_block", "element"] as const),
]);

/** `name = value` and its like. The value moves to the next line only if its start cannot fit. */
export function assignment(
  node: Node,
  value: Node | undefined,
  printer: Printer,
  printHead?: (children: readonly Node[]) => Doc,
): Doc {
  if (!value || hasCommentsInside(node, printer)) return inline(node, printer);
  const { children } = node;
  const at = children.indexOf(value);
  const head = children.slice(0, at);
  const parts = [printHead ? printHead(head) : inline(node, printer, { children: head })];
  const doc = printer.print(value);
  if (
    BRACKETED.has(value.kind) ||
    isWithin([parts, doc], printer.lineWidth * SHORT) ||
    fitsNowhere(value, printer)
  ) {
    append(parts, " ");
    append(parts, doc);
  } else if (isFieldPath(value)) {
    parts.push(group(indent([line, doc])));
  } else {
    parts.push(headThenTail(indent(line), doc));
  }
  if (at < children.length - 1) append(parts, ";");
  return concat(parts);
}

/** Such as `!self.user.settings.muted`, which reads better whole on the next line than in pieces. */
function isFieldPath(value: Node): boolean {
  let node: Node | undefined = value;
  if (node.kind === "unary_expression" || node.kind === "reference_expression") node = node.value;
  while (node?.kind === "field_expression") node = node.value;
  return node?.kind === "identifier" || node?.kind === "self";
}

/** Whether it is a string that would pass the margin even on the next line. */
function fitsNowhere(value: Node, printer: Printer): boolean {
  if (!isString(value)) return false;
  const width = INDENT_WIDTH + value.end - value.start + ";".length;
  return width > roomFor(value, printer) || value.text.includes("\n");
}

/** The columns that are left on a line that starts with the node, if all around it is broken. */
export function roomFor(node: Node, printer: Printer): number {
  let room = printer.lineWidth;
  for (let at = node.parent; at && room >= 0; at = at.parent) {
    if (INDENTING.has(at.kind)) room -= INDENT_WIDTH;
  }
  return room;
}

/** Whether any gap between the node's own children holds a comment. */
export function hasCommentsInside({ children }: Pick<Node, "children">, printer: Printer): boolean {
  for (let i = 1; i < children.length; i++) {
    if (printer.hasComments(children[i] as Node)) return true;
  }
  return false;
}
