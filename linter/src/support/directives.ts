import { commentsIn, type Node, previousSibling, type Span, type SyntaxTree } from "@nectar/syntax";

const LOCAL_DIRECTIVE = /^\/\/\s*(?:lint:\s*allow\s*\(|fmt:\s*skip(?:$|\s))/;

/** Whether the comment governs the code beside it, and so would govern other code if that went. */
export function isLocalDirective({ text }: SyntaxTree, { start, end }: Span): boolean {
  return LOCAL_DIRECTIVE.test(text.slice(start, end));
}

/** Those on the lines between this node and the one before it. */
export function directivesAbove(node: Node): Span[] {
  const { tree } = node;
  const previous = previousSibling(node);
  const line = previous ? tree.lines.lineAt(previous.end) : -1;
  return commentsIn(tree, { start: previous?.end ?? 0, end: node.start }).filter(
    (comment) => tree.lines.lineAt(comment.start) > line && isLocalDirective(tree, comment),
  );
}
