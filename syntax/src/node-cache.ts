import type { Node } from "./generated/nodes.js";
import { SideTable } from "./side-table.js";
import type { SyntaxTree } from "./tree.js";

interface Entry<T> {
  readonly revision: number;
  readonly stamp: unknown;
  readonly value: T;
}

/** Keeps a result for as long as its node is unedited. Results hold nodes, never offsets. */
export class NodeCache<T> {
  private readonly byTree = new SideTable<SyntaxTree, WeakMap<Node, Entry<T>>>();

  /** `stamp` stands for all that the result depends on outside the node. It is compared by `===`. */
  get(node: Node, stamp: unknown, compute: () => T): T {
    let entries = this.byTree.get(node.tree);
    if (!entries) this.byTree.set(node.tree, (entries = new WeakMap()));
    const entry = entries.get(node);
    if (entry?.revision === node.revision && entry.stamp === stamp) return entry.value;
    const value = compute();
    entries.set(node, { revision: node.revision, stamp, value });
    return value;
  }
}
