import {
  contains,
  firstIndexWhere,
  type Node,
  nodeAt,
  pointAt,
  type Span,
  spanOf,
  type SyntaxTree,
} from "@nectar/syntax";
import { ancestorsOf } from "./cursor.js";

/** A chain of 10,000 calls has as many steps, and clients read them by recursion. */
const MOST_STEPS = 100;

/** What "expand selection" selects, smallest first. Each holds the one before. */
export function selectionRanges(tree: SyntaxTree, offset: number): Span[] {
  const { comments } = tree;
  const comment = comments[firstIndexWhere(comments, ({ end }) => end >= offset)];
  const candidates = [...ancestorsOf(nodeAt(tree.root, offset))].flatMap((node) => [
    insideOf(node),
    node,
  ]);
  const steps: Span[] = [];
  for (const span of [comment, ...candidates]) {
    const last = steps.at(-1) ?? pointAt(offset);
    const isWider = span && contains(span, last) && !contains(last, span);
    if (isWider) steps.push(spanOf(span));
  }
  if (steps.length > MOST_STEPS) steps.splice(MOST_STEPS / 2, steps.length - MOST_STEPS);
  return steps.length > 0 ? steps : [pointAt(offset)];
}

/** What stands between a node's brackets, quotes or tags. */
function insideOf(node: Node): Span | undefined {
  if (node.kind === "string") return { start: node.start + 1, end: node.end - 1 };
  const { children } = node;
  const [opener, first] = children;
  const last = children.at(-2);
  const isEnclosed =
    node.kind === "element" ||
    (opener?.kind === "token" && ["{", "(", "[", 'f"'].includes(opener.text));
  return isEnclosed && first && last && children.length > 2 ? spanOf(first, last) : undefined;
}
