import type { Node } from "./generated/nodes.js";

/** The tree as indented text, a node a line, with fields, 1-based positions and leaf texts. */
export function printTree(root: Node): string {
  const lines: string[] = [];
  const pending: [Node, number][] = [[root, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    const { line, column } = node.tree.lines.positionAt(node.start);
    const label = `${node.field ? `${node.field}: ` : ""}${node.kind} ${line + 1}:${column + 1}`;
    const text = node.children.length === 0 && node.parent ? ` ${JSON.stringify(node.text)}` : "";
    // Chains nest without limit, and their indentation would grow with the square of their length.
    lines.push("  ".repeat(Math.min(depth, 100)) + label + text);
    for (const child of node.children.toReversed()) pending.push([child, depth + 1]);
  }
  return `${lines.join("\n")}\n`;
}
