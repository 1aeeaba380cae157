import {
  commentsIn,
  isMissing,
  lastLeaf,
  type Node,
  type Span,
  type SyntaxTree,
} from "@nectar/syntax";
import type { NectarSymbol } from "../model/symbols.js";
import type { Facts } from "./checker.js";

/** The locals that can be named at an offset, nearest first, hidden ones included. */
export function localsAt({ locals }: Facts, offset: number): NectarSymbol[] {
  return locals
    .filter(({ scope, after }) => after.end <= offset && reaches(scope, offset))
    .map(({ symbol }) => symbol)
    .reverse();
}

/** Whether a cursor is in a node, or still in the space after one that is being typed. */
export function reaches(node: Node, offset: number): boolean {
  if (offset < node.end) return node.start <= offset;
  const last = lastLeaf(node);
  if (offset === node.end) return isMissing(last) || (last.text !== "}" && last.text !== ";");
  return isMissing(last) && isSpace(node.tree, { start: node.end, end: offset });
}

/** Comments count as space. */
function isSpace(tree: SyntaxTree, span: Span): boolean {
  let from = span.start;
  for (const comment of commentsIn(tree, span)) {
    if (tree.text.slice(from, comment.start).trim() !== "") return false;
    from = comment.end;
  }
  return tree.text.slice(from, span.end).trim() === "";
}
