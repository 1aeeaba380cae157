import type { Node, NodeKind, NodeOf } from "./generated/nodes.js";
import { firstIndexWhere, type Span } from "./span.js";

/**
 * Visits `root` and the named nodes under it in source order, without recursion. A `false` from
 * `visit` skips that node's children.
 */
export function walk(root: Node, visit: (node: Node) => unknown): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    const { children } = node;
    for (let i = children.length - 1; i >= 0; i--) {
      const child = children[i] as Node;
      if (child.kind !== "token") pending.push(child);
    }
  }
}

/** Every leaf under `root`, punctuation included, in source order. */
export function leavesOf(root: Node): Node[] {
  const leaves: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { children } = node;
    if (children.length === 0 && node.parent) leaves.push(node);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i] as Node);
  }
  return leaves;
}

export function firstLeaf(node: Node): Node {
  while (node.children[0]) node = node.children[0];
  return node;
}

export function lastLeaf(node: Node): Node {
  for (let last = node.children.at(-1); last; last = node.children.at(-1)) node = last;
  return node;
}

/** The nearest node of one of these kinds: `node` itself, or else an ancestor. */
export function enclosing<K extends NodeKind>(
  node: Node | undefined,
  ...kinds: K[]
): NodeOf<K> | undefined {
  while (node && !(kinds as NodeKind[]).includes(node.kind)) node = node.parent;
  return node as NodeOf<K> | undefined;
}

function sibling(node: Node, step: 1 | -1): Node | undefined {
  const siblings = node.parent?.children;
  if (!siblings) return undefined;
  const from = firstIndexWhere(siblings, ({ start }) => start >= node.start);
  return siblings[siblings.indexOf(node, from) + step];
}

/** Punctuation counts. */
export function nextSibling(node: Node): Node | undefined {
  return sibling(node, 1);
}

/** Punctuation counts. */
export function previousSibling(node: Node): Node | undefined {
  return sibling(node, -1);
}

function adjacentLeaf(node: Node, step: 1 | -1): Node | undefined {
  for (let at: Node | undefined = node; at; at = at.parent) {
    const beside = sibling(at, step);
    if (beside) return step > 0 ? firstLeaf(beside) : lastLeaf(beside);
  }
  return undefined;
}

export function leafAfter(node: Node): Node | undefined {
  return adjacentLeaf(node, 1);
}

export function leafBefore(node: Node): Node | undefined {
  return adjacentLeaf(node, -1);
}

/** The smallest node that holds the span, which may be punctuation. */
export function coveringNode(root: Node, span: Span): Node {
  for (let node = root; ;) {
    const child = node.children[firstIndexWhere(node.children, ({ end }) => end >= span.end)];
    if (!child || child.start > span.start) return node;
    node = child;
  }
}

/**
 * What a cursor at `offset` is on: of the leaves that touch it a name (a missing one too), else
 * another named leaf, else the last; and between tokens, the smallest node around it.
 */
export function nodeAt(root: Node, offset: number): Node {
  const covering = coveringNode(root, { start: offset, end: offset });
  if (covering.children.length > 0) return covering;
  const touching = [covering];
  for (let next = leafAfter(covering); next?.start === offset; next = leafAfter(next)) {
    touching.push(next);
  }
  return (
    touching.findLast(({ kind }) => kind === "identifier" || kind === "self") ??
    touching.findLast(({ kind }) => kind !== "token") ??
    (touching.at(-1) as Node)
  );
}
