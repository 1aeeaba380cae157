import type { Node, NodeOf } from "@nectar/syntax";
import {
  append,
  concat,
  fill,
  group,
  hardline,
  indent,
  line,
  softline,
  type Doc,
} from "../docs.js";
import type { Layouts, Printer } from "../printer.js";
import { isString } from "../tokens.js";
import { breaksIntoIndentedLines } from "./expressions.js";
import { hasCommentsInside, inline } from "./inline.js";
import { bracketed, COMMA_LINES, interior, LINES, list } from "./lists.js";
import { controlFlow, matchArm } from "./statements.js";

export const isText = ({ kind }: Node): boolean => kind === "string" || kind === "interpolation";

function element(node: NodeOf<"element">, printer: Printer): Doc {
  const { children } = node;
  const open = printer.print(children[0] as Node);
  if (children.length === 1) return open;
  const content = children.slice(1, -1);
  const close = children.at(-1) as Node;
  if (content.length === 0 || !content.every(isText) || hasCommentsInside(node, printer)) {
    return [open, interior(content, close, LINES, printer), printer.print(close)];
  }
  return group([open, indent([softline, prose(content, printer)]), softline, printer.print(close)]);
}

/** Text that has left the tag's line fills its lines, as a paragraph does. */
function prose(pieces: readonly Node[], printer: Printer): Doc {
  if (pieces.length === 1) return printer.print(pieces[0] as Node);
  const parts = pieces.flatMap((piece) => [
    printer.memberGap(piece, line, "kept", [hardline, hardline]),
    printer.print(piece),
  ]);
  return fill(parts.slice(1));
}

/** Moving such an attribute to its own line would not make it fit. */
function hasStringValue(attribute: Node): boolean {
  const value = attribute.kind === "attribute" ? attribute.value : undefined;
  const inner = value?.kind === "interpolation" ? value.value : value;
  return inner !== undefined && isString(inner);
}

/** Children that take no space between them. They are mostly written so, and then only copied. */
function tight(node: Node, printer: Printer, from = 0, to = node.children.length): Doc {
  const { children, tree } = node;
  if (!printer.areTight(children, from, to)) {
    return inline(node, printer, { children: children.slice(from, to) });
  }
  return printer.verbatim(tree.text.slice(children[from]?.start, children[to - 1]?.end));
}

function tag(node: NodeOf<"start_tag" | "self_closing_tag">, printer: Printer): Doc {
  const { children } = node;
  const selfClosing = node.kind === "self_closing_tag";
  const closeAt = children.length - (selfClosing ? 2 : 1);
  const attributes = children.slice(2, closeAt);
  const first = attributes[0];
  const parts = [tight(node, printer, 0, 2)];
  const breakable =
    attributes.length > 1 || (first && !hasStringValue(first)) || hasCommentsInside(node, printer);
  if (breakable) {
    const style = { edge: line, endEdge: selfClosing ? line : softline };
    const inside = interior(attributes, children[closeAt] as Node, style, printer);
    parts.push(inside.length === 0 && selfClosing ? " " : inside);
  } else {
    if (first) {
      append(parts, " ");
      append(parts, printer.print(first));
    }
    if (selfClosing) append(parts, " ");
  }
  append(parts, tight(node, printer, closeAt));
  return breakable ? group(parts) : concat(parts);
}

/** The braces hug an expression that has brackets of its own to break at. */
function interpolation(node: NodeOf<"interpolation">, printer: Printer): Doc {
  const value = node.value as Node;
  const style = { edge: softline };
  if (hasCommentsInside(node, printer)) return list(node, style, printer);
  const body = value.kind === "closure_expression" ? value.body : value;
  const doc = printer.print(value);
  if (typeof doc !== "string" && breaksIntoIndentedLines(body, printer)) {
    return list(node, { ...style, print: () => doc }, printer);
  }
  return inline(node, printer, {
    print: (child) => (child === value ? doc : printer.print(child)),
  });
}

function templateBlock(node: NodeOf<"template_block">, printer: Printer): Doc {
  const shortArm = node.parent?.kind === "template_match_arm" && node.children.length === 3;
  return list(node, { edge: shortArm ? line : hardline }, printer);
}

/** A choice between two pieces of text reads as a value. */
export function choosesText({ consequence, alternative }: NodeOf<"template_if">): boolean {
  return [consequence, alternative].every(
    (branch) => branch?.children.length === 3 && isText(branch.children[1] as Node),
  );
}

function templateIf(node: NodeOf<"template_if">, printer: Printer): Doc {
  if (!choosesText(node)) return controlFlow(node, printer);
  return group(controlFlow(node, printer, (branch) => bracketed(branch, { edge: line }, printer)));
}

export const templateLayouts: Layouts = {
  template_block: templateBlock,
  element,
  attribute: tight,
  end_tag: tight,
  start_tag: tag,
  self_closing_tag: tag,
  interpolation,
  template_if: templateIf,
  template_match_arm: matchArm,
  template_for: controlFlow,
  template_match: controlFlow,
  template_match_block: (node, printer) => list(node, COMMA_LINES, printer),
};
