// The layouts that `markup = "compact"` puts in place of the usual ones.
import type { Node, NodeOf } from "@nectar/syntax";
import {
  brokenGroup,
  fill,
  flatLength,
  group,
  groupId,
  ifBreak,
  indent,
  isWithin,
  line,
  softline,
  unbreakableWithin,
  type Doc,
} from "../docs.js";
import type { Layouts, Printer } from "../printer.js";
import { isString } from "../tokens.js";
import { hasCommentsInside, roomFor } from "./inline.js";
import { bracketed, interior, LINES, list, TIGHT } from "./lists.js";
import { controlFlow } from "./statements.js";
import { choosesText, isText } from "./templates.js";

const INLINE_TAGS = new Set(
  `a abbr b bdi bdo cite code data del dfn em i ins kbd mark q s samp small span strong sub sup time
  u var wbr Link`.split(/\s+/),
);

/** Deeper than this, an element is laid out as a block whatever its tag. */
const DEEPEST_INLINE = 4;
/** The share of a line that the body of a one-line `{if}` or `{for}` may take. */
const SHORT_BODY = 0.6;

const OPENS_WITH_PUNCTUATION = /^"[.,;:!?)\]}…’”»、。，；：！？）」』%]/;
const ENDS_IN_OPENER = /[([‘“«（「『]"$/;

const contentOf = (element: Node): readonly Node[] => element.children.slice(1, -1);

function hasInlineTag(node: Node): boolean {
  return node.kind === "element" && INLINE_TAGS.has(node.open?.name?.text ?? "");
}

function isInline(node: Node, depth = 0): boolean {
  if (isText(node)) return true;
  if (depth === DEEPEST_INLINE || !hasInlineTag(node)) return false;
  return contentOf(node).every((child) => isInline(child, depth + 1));
}

/** The string or f-string that is all of this child. */
function stringIn(child: Node): Node | undefined {
  const value = child.kind === "interpolation" ? child.value : child;
  return value && isString(value) ? value : undefined;
}

/** Whether the child is a string of several lines, bare or as in `<code>"…"</code>`. */
function isLongText(child: Node, depth = 0): boolean {
  if (!hasInlineTag(child)) return stringIn(child)?.text.includes("\n") ?? false;
  const [only, other] = contentOf(child);
  return depth < DEEPEST_INLINE && only !== undefined && !other && isLongText(only, depth + 1);
}

/** The children by the line that each starts: prose runs on, and anything else stands alone. */
function paragraphs(content: readonly Node[], printer: Printer): Node[][] {
  const runs: Node[][] = [];
  let open: Node[] | undefined;
  for (const child of content) {
    const flows = isInline(child);
    if (open && flows && !printer.hasComments(child) && !printer.followsBlankLine(child)) {
      open.push(child);
    } else {
      runs.push([child]);
      open = flows ? runs.at(-1) : undefined;
    }
  }
  // Links or badges with no text between them are a list, not a sentence.
  return runs.flatMap((run) => (run.some(isText) ? [run] : run.map((child) => [child])));
}

function staysWith(left: Node, right: Node): boolean {
  if (left.kind === "string") return right.kind !== "string" && ENDS_IN_OPENER.test(left.text);
  return right.kind === "string" && OPENS_WITH_PUNCTUATION.test(right.text);
}

function prose(pieces: readonly Node[], printer: Printer): Doc {
  const [first] = pieces;
  if (!first || pieces.length === 1) return first ? printer.print(first) : "";
  const room = roomFor(first, printer);
  const parts: Doc[] = [];
  let word: Doc[] = [];
  let left: Node | undefined;
  for (const piece of pieces) {
    const doc = printer.print(piece);
    if (left && staysWith(left, piece) && isWithin([word, " ", doc], room)) {
      word.push(" ", doc);
    } else {
      word = [doc];
      parts.push(line, word);
    }
    left = piece;
  }
  return fill(parts.slice(1));
}

function element(node: NodeOf<"element">, printer: Printer): Doc {
  const { children } = node;
  const open = printer.print(children[0] as Node);
  if (children.length === 1) return open;
  const close = children.at(-1) as Node;
  const runs = paragraphs(contentOf(node), printer);
  const [run, otherRun] = runs;
  if (!run || otherRun || hasCommentsInside(node, printer)) {
    let printed = 0;
    const style = { ...LINES, print: () => prose(runs[printed++] ?? [], printer) };
    const starts = runs.map(([start]) => start as Node);
    return [open, interior(starts, close, style, printer), printer.print(close)];
  }
  const content = prose(run, printer);
  const [only, other] = run as [Node, Node?];
  const fitsNowhere = (): boolean =>
    stringIn(only) !== undefined && flatLength(content, Infinity) > roomFor(only, printer);
  if (!other && (isLongText(only) || fitsNowhere())) {
    // Breaking the attributes would not make the string fit.
    return [unbreakableWithin(open, roomFor(node, printer)), content, printer.print(close)];
  }
  return group([open, indent([softline, content]), softline, printer.print(close)]);
}

/** An `{if}` or `{for}` stays on one line if each of its bodies is one short child. */
function shortControlFlow(node: NodeOf<"template_if" | "template_for">, printer: Printer): Doc {
  const bodies = node.kind === "template_if" ? [node.consequence, node.alternative] : [node.body];
  if (bodies.some((body) => body && body.children.length !== 3)) return controlFlow(node, printer);
  const mayBeLong = node.kind === "template_if" && choosesText(node);
  let shouldBreak = false;
  const doc = controlFlow(node, printer, (body) => {
    const printed = bracketed(body, { edge: line }, printer);
    shouldBreak ||= !mayBeLong && !isWithin(printed, printer.lineWidth * SHORT_BODY);
    return printed;
  });
  return (shouldBreak ? brokenGroup : group)(doc);
}

function isNumber(node: Node): boolean {
  const isNegated = node.kind === "unary_expression" && node.operator?.text === "-";
  const kind = isNegated ? node.value?.kind : node.kind;
  return kind === "integer" || kind === "float";
}

function array(node: NodeOf<"array_expression">, printer: Printer): Doc {
  const members = node.namedChildren;
  if (members.length < 2 || !members.every(isNumber)) return list(node, TIGHT, printer);
  // A comment or an empty line starts a new row.
  const rows: Node[][] = [];
  for (const member of members) {
    const startsRow = printer.hasComments(member) || printer.followsBlankLine(member);
    if (startsRow || rows.length === 0) rows.push([]);
    rows.at(-1)?.push(member);
  }
  const id = groupId();
  const comma = (member: Node): Doc => (member === members.at(-1) ? ifBreak(",", id) : ",");
  const filled = (row: readonly Node[]): Doc =>
    fill(row.flatMap((member) => [line, [printer.print(member), comma(member)]]).slice(1));
  let printed = 0;
  const style = { edge: softline, print: () => filled(rows[printed++] ?? []) };
  const starts = rows.map(([start]) => start as Node);
  const [open, close] = [node.children[0] as Node, node.children.at(-1) as Node];
  const doc = [printer.print(open), interior(starts, close, style, printer), printer.print(close)];
  return group(doc, id);
}

export const compactLayouts: Layouts = {
  element,
  template_if: shortControlFlow,
  template_for: shortControlFlow,
  array_expression: array,
};
