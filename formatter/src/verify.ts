import { parse, type Node, type SyntaxTree } from "@nectar/syntax";
import { commentText } from "./comments.js";
import { isAtom, isCss, isSeparator } from "./tokens.js";

/** Throws unless `formatted` has the tree and the comments of the original. */
export function verify(original: SyntaxTree, formatted: string): void {
  const result = parse(formatted);
  const error = result.diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new Error(`the result would not parse (${error.message})`);
  if (result.diagnostics.length > original.diagnostics.length) {
    throw new Error("the result would hold syntax that the compiler rejects");
  }
  const changed = firstChangedNode(original.root, result.root);
  if (changed) {
    throw new Error(`the code on line ${original.lines.lineAt(changed.start) + 1} would change`);
  }
  const [before, after] = [commentTexts(original), commentTexts(result)];
  if (before.length !== after.length || before.some((text, i) => text !== after[i])) {
    throw new Error("a comment would change");
  }
}

function commentTexts({ comments, text }: SyntaxTree): string[] {
  return comments.map((comment) => commentText(text, comment));
}

/** `| |` and `||` are the same parameters. */
function significantChildren(node: Node): readonly Node[] {
  if (node.kind === "closure_parameters") return node.namedChildren;
  const { children } = node;
  return children.some(isSeparator) ? children.filter((child) => !isSeparator(child)) : children;
}

function hasGapBefore(nodes: readonly Node[], i: number): boolean {
  return i > 0 && nodes[i - 1]?.end !== nodes[i]?.start;
}

function firstChangedNode(oldRoot: Node, newRoot: Node): Node | undefined {
  const olds = [oldRoot];
  const news = [newRoot];
  for (let old = olds.pop(); old; old = olds.pop()) {
    const current = news.pop();
    if (old.kind !== current?.kind || old.field !== current.field) return old;
    if (old !== oldRoot && isAtom(old)) {
      if (old.text !== current.text) return old;
      continue;
    }
    const before = significantChildren(old);
    const after = significantChildren(current);
    if (before.length !== after.length) return old;
    const gapsMatter = isCss(old);
    for (let i = before.length - 1; i >= 0; i--) {
      if (gapsMatter && hasGapBefore(before, i) !== hasGapBefore(after, i)) return old;
      olds.push(before[i] as Node);
      news.push(after[i] as Node);
    }
  }
  return undefined;
}
