import type { Node } from "./generated/nodes.js";

interface Entry<T> {
  readonly revision: number;
  readonly stamp: unknown;
  readonly value: T;
}

/** Keeps a result for as long as its node is unedited. Results hold nodes, never offsets. */
export class NodeCache<T> {
  private readonly entries = new WeakMap<Node, Entry<T>>();

  /** `stamp` stands for all that the result depends on outside the node. It is compared by `===`. */
  get(node: Node, stamp: unknown, compute: () => T): T {
    const entry = this.entries.get(node);
    if (entry?.revision === node.revision && entry.stamp === stamp) return entry.value;
    const value = compute();
    this.entries.set(node, { revision: node.revision, stamp, value });
    return value;
  }
}
