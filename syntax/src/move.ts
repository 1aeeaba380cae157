// Moves a tree's offsets to those of the edited text.
import { movedSpan, type Change } from "./change.js";
import type { RawNode } from "./node.js";

interface Subtree {
  readonly revision: number;
  readonly nodes: readonly RawNode[];
}

function subtreeOf(root: RawNode): Subtree {
  const nodes = [root];
  for (const { children } of nodes) for (const child of children) nodes.push(child);
  return { revision: root.revision, nodes };
}

/**
 * Half the tree moves on every keystroke, and typing on moves the same half again. So it keeps
 * the subtrees behind the last edit as lists, which are several times as quick to go through.
 */
export class NodeMover {
  private behind = new Map<RawNode, Subtree>();

  move(root: RawNode, change: Change): void {
    const known = this.behind;
    this.behind = new Map();
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      Object.assign(node, movedSpan(node, change));
      for (const child of node.children) {
        if (child.start > change.oldEnd) {
          const subtree = known.get(child);
          this.behind.set(child, subtree?.revision === child.revision ? subtree : subtreeOf(child));
        } else if (child.end >= change.start) {
          pending.push(child);
        }
      }
    }
    for (const { nodes } of this.behind.values()) shift(nodes, change.newEnd - change.oldEnd);
  }
}

function shift(nodes: readonly RawNode[], by: number): void {
  for (const node of nodes) {
    node.start += by;
    node.end += by;
  }
}
