// How a memo says which syntax it reads. Nodes are edited in place, so no read of one is tracked.
import { holdsUnits, isBody, type Node, type Span } from "@nectar/syntax";
import { type Dependency, dependOn, isEqual, poll, record } from "./memo.js";

/** An object and no closure, since each keystroke asks thousands of them. */
class NodeRevision implements Dependency {
  private readonly revision: number;

  constructor(private readonly node: Node) {
    this.revision = node.revision;
  }

  hasChangedSince(): boolean {
    return this.node.revision !== this.revision;
  }
}

/** The running memo reads anything in this node. Only an editor's tree can change. */
export function watch(node: Node): void {
  if (node.tree.isLive) record(new NodeRevision(node));
}

/** It reads the items and members in this node, but none of their bodies. */
export function watchOutline(node: Node): void {
  const { revision, tree } = node;
  const { outlineRevision, isLive } = tree;
  if (!isLive) return;
  dependOn(() => node.revision !== revision && tree.outlineRevision !== outlineRevision);
}

/** It reads this node but for its body or its members. */
export function watchHeader(node: Node): void {
  if (!node.tree.isLive) return;
  const header = new Fingerprint(node, (child) => isBody(child) || holdsUnits(child));
  dependOn(() => !header.holds());
}

/** It reads this node, but for the items and members in it that are units of their own. */
export function watchUnit(node: Node): void {
  if (node.kind === "source_file") watchOutline(node);
  else if (node.children.some(holdsUnits)) watchHeader(node);
  else watch(node);
}

/** Whether a syntax error touches the span, which text elsewhere can decide. */
export function isBroken(node: Node, span: () => Span = () => node): boolean {
  const { tree } = node;
  return tree.isLive ? poll(() => tree.hasErrorIn(span())) : tree.hasErrorIn(span());
}

/** Tells whether a node was edited, but for the inside of some of its children. */
export class Fingerprint {
  private revision: number;
  private readonly parts: unknown[];

  constructor(
    private readonly node: Node,
    private readonly isLeftOut: (child: Node) => boolean,
  ) {
    this.revision = node.revision;
    this.parts = node.tree.isLive ? this.read() : [];
  }

  holds(): boolean {
    if (this.node.revision === this.revision) return true;
    const isSame = isEqual(this.parts, this.read());
    if (isSame) this.revision = this.node.revision;
    return isSame;
  }

  private read(): unknown[] {
    const parts: unknown[] = [];
    for (const child of this.node.children) {
      if (this.isLeftOut(child)) parts.push(child.kind);
      // An edit beside a word or a token raises its revision, but one inside it replaces it.
      else parts.push(child, child.children.length === 0 ? child.text : child.revision);
    }
    return parts;
  }
}
