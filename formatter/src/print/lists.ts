import type { Node } from "@nectar/syntax";
import {
  append,
  concat,
  group,
  hardline,
  ifBreak,
  indent,
  line,
  softline,
  type Doc,
} from "../docs.js";
import type { BlankLine, Printer } from "../printer.js";
import { hasCommentsInside, SHORT } from "./inline.js";

export interface ListStyle {
  /** What stands inside each bracket. `hardline` makes a list that is always broken. */
  readonly edge: Doc;
  /** Before the closing bracket, where that differs. */
  readonly endEdge?: Doc;
  /** What follows a member. `next` is absent after the last. */
  readonly separator?: (member: Node, next: Node | undefined) => Doc;
  /** Whether an empty line must part two members. */
  readonly apart?: (member: Node, next: Node) => boolean;
  /** Prints a member in place of the printer. */
  readonly print?: (member: Node) => Doc;
}

/** Two brackets with members and separators between them: a node, or the end of one. */
type Brackets = Pick<Node, "children">;

const TRAILING_COMMA = ifBreak(",");
const BLANK_LINE = [hardline, hardline];
const BLANK_LINE_IF_BROKEN = [line, softline];

export const commas = (_: Node, next: Node | undefined): Doc => (next ? "," : TRAILING_COMMA);
export const commasBetween = (_: Node, next: Node | undefined): Doc => (next ? "," : "");

/** `(a, b)` */
export const TIGHT: ListStyle = { edge: softline, separator: commas };
/** `(a, b)`, where the compiler rejects a trailing comma. */
export const TIGHT_UNTRAILED: ListStyle = { edge: softline, separator: commasBetween };
/** `{ a, b }` */
export const SPACED: ListStyle = { edge: line, separator: commas };
/** A member a line. */
export const LINES: ListStyle = { edge: hardline };
/** A member a line, and a comma after each. */
export const COMMA_LINES: ListStyle = { edge: hardline, separator: () => "," };

/** The members, with all between them. The gap before the first is left to the caller. */
export function joinMembers(
  members: readonly Node[],
  style: ListStyle,
  printer: Printer,
  parts: Doc[] = [],
): Doc[] {
  const broken = style.edge === hardline;
  const space = broken ? hardline : line;
  const blankSpace = broken ? BLANK_LINE : BLANK_LINE_IF_BROKEN;
  for (let i = 0; i < members.length; i++) {
    const member = members[i] as Node;
    const next = members[i + 1];
    append(parts, style.print ? style.print(member) : printer.print(member));
    if (style.separator) append(parts, style.separator(member, next));
    if (!next) break;
    const blankLine: BlankLine = style.apart?.(member, next) ? "always" : "kept";
    parts.push(printer.memberGap(next, space, blankLine, blankSpace));
  }
  return parts;
}

/** All that stands between two brackets, given the closing one. The caller makes the group. */
export function interior(
  members: readonly Node[],
  close: Node,
  style: ListStyle,
  printer: Printer,
): Doc[] {
  const first = members[0];
  const commented = printer.hasComments(close);
  if (!first) return commented ? [indent(printer.comments(close, "never")), hardline] : [];
  const parts = [printer.memberGap(first, style.edge, "never", style.edge)];
  joinMembers(members, style, printer, parts);
  if (commented) parts.push(printer.comments(close, "kept"));
  return [indent(parts), commented ? hardline : (style.endEdge ?? style.edge)];
}

/** The caller makes the group. */
export function bracketed(node: Brackets, style: ListStyle, printer: Printer): Doc {
  const { children } = node;
  const close = children.at(-1) as Node;
  const members: Node[] = [];
  for (let i = 1; i < children.length - 1; i++) {
    const child = children[i] as Node;
    if (child.kind !== "token") members.push(child);
  }
  const parts = [printer.print(children[0] as Node)];
  const inside = interior(members, close, style, printer);
  if (inside.length > 0) parts.push(inside);
  append(parts, printer.print(close));
  return concat(parts);
}

/** On one line if it fits, else a member a line. */
export function list(node: Brackets, style: ListStyle, printer: Printer): Doc {
  const doc = bracketed(node, style, printer);
  return typeof doc === "string" || style.edge === hardline ? doc : group(doc);
}

/** Like `list`, but one no longer than `limit` never breaks: there is a better place nearby. */
export function shortList(
  node: Brackets,
  style: ListStyle,
  printer: Printer,
  limit = printer.lineWidth * SHORT,
): Doc {
  const members = node.children.filter(({ kind }) => kind !== "token");
  if (members.length === 0 || hasCommentsInside(node, printer)) return list(node, style, printer);
  const docs: Doc[] = [];
  for (const member of members) docs.push(printer.print(member));
  const text = docs.every((doc) => typeof doc === "string") ? docs.join(", ") : undefined;
  if (text === undefined || text.length > limit) {
    let printed = 0;
    return list(node, { ...style, print: () => docs[printed++] as Doc }, printer);
  }
  const padding = style.edge === line ? " " : "";
  const parts = [printer.print(node.children[0] as Node)];
  append(parts, padding + text + padding);
  append(parts, printer.print(node.children.at(-1) as Node));
  return concat(parts);
}
