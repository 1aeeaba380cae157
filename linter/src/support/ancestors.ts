import { type Node, NodeCache } from "@nectar/syntax";

const chainEnds = new NodeCache<Map<Node, Node>>();

/** Whether the node is the operand that a longer expression starts with, as `a` in `a + b`. */
function startsChain(node: Node): boolean {
  const { parent } = node;
  return parent?.children[0] === node && /^(binary|field|call|index|propagate)_/.test(parent.kind);
}

/**
 * The node and those around it, nearest first. Of a chain of operators or calls, which may be
 * thousands long, only the whole is given.
 */
export function* ancestorsOf(given: Node): Generator<Node> {
  const known = chainEnds.get(given.tree.root, undefined, () => new Map());
  for (let node: Node | undefined = given; node; node = node.parent) {
    const links: Node[] = [];
    while (!known.has(node) && node.parent && startsChain(node)) {
      links.push(node);
      node = node.parent;
    }
    node = known.get(node) ?? node;
    for (const link of links) known.set(link, node);
    yield node;
  }
}
