import type { NectarSymbol, Reference } from "@nectar/analysis";
import { firstIndexWhere, isMissing, leafBefore, type Node, type SyntaxTree } from "@nectar/syntax";
import { type FeatureContext, type Target, targetOf } from "./context.js";

/** The reference under the cursor. In pattern shorthand, the local that it declares. */
export function referenceAt({ file }: FeatureContext, offset: number): Reference | undefined {
  const touched = file.referencesAt(offset).filter(({ node }) => !isMissing(node));
  return touched.find(({ symbol }) => symbol.isLocal) ?? touched[0];
}

/** Where a symbol is declared. A generated member leads to what it is generated from. */
export function declarationOf(symbol: NectarSymbol): Target | undefined {
  if (symbol.modulePath !== undefined) return targetOf(symbol.modulePath, { start: 0, end: 0 });
  const declaration = (symbol.origin ?? symbol).declaration ?? symbol.owner?.declaration;
  if (!declaration) return undefined;
  const { path, node, name = node } = declaration;
  return targetOf(path, name, node);
}

/** The last written leaf that begins before the offset. */
export function leafBeforeOffset(root: Node, offset: number): Node | undefined {
  let node = root;
  while (node.children.length > 0) {
    const child = node.children[firstIndexWhere(node.children, ({ start }) => start >= offset) - 1];
    if (!child) return undefined;
    node = child;
  }
  let leaf: Node | undefined = node;
  while (leaf && isMissing(leaf)) leaf = leafBefore(leaf);
  return leaf === root ? undefined : leaf;
}

export function isInComment({ comments }: SyntaxTree, offset: number): boolean {
  const comment = comments[firstIndexWhere(comments, ({ start }) => start >= offset) - 1];
  if (!comment) return false;
  return offset < comment.end || (offset === comment.end && comment.kind === "line_comment");
}

/** The node and those around it, innermost first. */
export function* ancestorsOf(node: Node | undefined): Generator<Node> {
  for (let at = node; at; at = at.parent) yield at;
}
