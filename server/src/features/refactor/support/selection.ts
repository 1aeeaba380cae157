import {
  contains,
  coveringNode,
  type Node,
  nodeAt,
  type NodeKind,
  type Span,
  type SyntaxTree,
  walk,
} from "@nectar/syntax";
import { ancestorsOf } from "../../cursor.js";

/** Without the space and the comments at its edges, which selecting whole lines takes in. */
export function trimmed({ text, comments }: SyntaxTree, range: Span): Span {
  let { start, end } = range;
  for (let last = -1; last !== end - start;) {
    last = end - start;
    while (start < end && /\s/.test(text.charAt(start))) start++;
    while (start < end && /\s/.test(text.charAt(end - 1))) end--;
    if (start === end) return { start: range.start, end: range.start };
    start = comments.find((each) => each.start === start && each.end < end)?.end ?? start;
    end = comments.find((each) => each.end === end && each.start > start)?.start ?? end;
  }
  return { start, end };
}

const LITERALS = new Set<NodeKind>(["string", "format_string", "integer", "float", "boolean"]);
const VALUE_FIELDS = new Set(["value", "left", "right", "index", "condition", "guard", "body"]);
const LISTS = new Set<NodeKind>(["arguments", "array_expression", "tuple_expression"]);

/** These have a meaning only where they stand, or take their types from there. */
const BOUND_FORMS = new Set<NodeKind>([
  "assignment_expression",
  "closure_expression",
  "range_expression",
  "reference_expression",
  "virtual_expression",
  "for_expression",
  "while_expression",
]);

/** The expression that is selected exactly, if a name could stand in its place. */
export function selectedExpression({ root }: SyntaxTree, span: Span): Node | undefined {
  if (span.start === span.end) return undefined;
  for (const node of ancestorsOf(coveringNode(root, span))) {
    if (!contains(span, node)) break;
    if (isReplaceable(node)) return node;
  }
  return undefined;
}

function isReplaceable(node: Node): boolean {
  const { kind, parent, field = "" } = node;
  if (!parent || BOUND_FORMS.has(kind)) return false;
  if (kind === "parenthesized_expression")
    return !!node.value && isReplaceable(node.value) && field !== "callee";
  if (!kind.endsWith("_expression") && kind !== "macro_call" && !LITERALS.has(kind)) return false;
  if (kind === "unary_expression" && node.operator?.text === "stream") return false;
  if (/^(?:attribute|virtual_option|template_match_arm)$|_pattern$/.test(parent.kind)) {
    return parent.kind === "template_match_arm" && field === "guard";
  }
  // The lowest integer is out of range without its sign.
  if (kind === "integer" && parent.kind === "unary_expression") return false;
  if (parent.kind === "assignment_expression" && field === "left") return false;
  // These forms take a written string, and `format` is only checked with one.
  const call = parent.kind === "arguments" && kind === "string" ? parent.parent : undefined;
  if (call && /^(?:animate|assert|assert_eq|format|println)\b/.test(call.text)) return false;
  return VALUE_FIELDS.has(field) || LISTS.has(parent.kind);
}

/** The children of one of these kinds of node that are selected, whole and with nothing else. */
export function selectedChildren(tree: SyntaxTree, span: Span, ...kinds: NodeKind[]): Node[] {
  if (span.start === span.end) return [];
  for (const node of ancestorsOf(coveringNode(tree.root, span))) {
    const inside = kinds.includes(node.kind)
      ? node.namedChildren.filter((child) => contains(span, child) && !child.kind.endsWith("_tag"))
      : [];
    if (inside[0]?.start === span.start && inside.at(-1)?.end === span.end) return inside;
    if (!contains(span, node)) break;
  }
  return [];
}

/** The name that a cursor is on, or that holds the whole selection. */
export function nameAt({ root }: SyntaxTree, span: Span): Node | undefined {
  const node = nodeAt(root, span.start);
  return node.kind === "identifier" && contains(node, span) ? node : undefined;
}

/** The selected nodes of a template, or the element whose tag the cursor names. */
export function selectedMarkup(tree: SyntaxTree, span: Span): Node[] {
  const name = nameAt(tree, span);
  const element = name?.parent?.kind.endsWith("_tag") ? name.parent.parent : undefined;
  const nodes = element
    ? [element]
    : selectedChildren(tree, span, "element", "template_block", "template_match_arm");
  const [first] = nodes;
  const isMarkup = first?.parent?.kind === "template_match_arm" ? first.field === "body" : true;
  const isHeld = /^(?:element|template_block|template_match_arm)$/.test(first?.parent?.kind ?? "");
  return isMarkup && isHeld && first?.kind !== "template_block" ? nodes : [];
}

/** These nodes and all within them, in source order. */
export function nodesIn(roots: readonly Node[]): Node[] {
  const nodes: Node[] = [];
  for (const root of roots) walk(root, (node) => void nodes.push(node));
  return nodes;
}

/** What lies between a node and the edge of the span around it, innermost first. */
export function ancestorsWithin(node: Node, span: Span): Node[] {
  return [...ancestorsOf(node.parent)].filter((outer) => contains(span, outer));
}
