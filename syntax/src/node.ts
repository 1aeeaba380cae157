import { FIELD_NAMES, type Node, type NodeKind, type NodeOf } from "./generated/nodes.js";
import type { SyntaxTree } from "./tree.js";

/**
 * What every node has. `generated/nodes.ts` narrows it by `kind` and adds a property per grammar
 * field. Comments are not nodes: see `SyntaxTree.comments`.
 *
 * A node outlives edits to its document that leave it standing, and its offsets then move. So a
 * cache holds nodes, never offsets.
 */
export interface NodeBase {
  readonly start: number;
  readonly end: number;
  /** The grammar field under which the parent holds this node. */
  readonly field: string | undefined;
  readonly parent: Node | undefined;
  /** In source order, with punctuation and keywords, whose kind is `token`. */
  readonly children: readonly Node[];
  readonly tree: SyntaxTree;
  /** Rises whenever an edit changes anything inside this node. */
  readonly revision: number;
  /** The source text. Empty for a name or value that is missing from half-typed code. */
  readonly text: string;
  /** The first direct child that is this keyword or punctuation. */
  token(text: string): NodeOf<"token"> | undefined;
}

export const NO_CHILDREN: readonly RawNode[] = [];

/** V8 keeps the whole source alive behind a slice of 13 characters or more. */
export function nameAt(text: string, start: number, end: number): string {
  const name = text.slice(start, end);
  return name.length < 13 ? name : ` ${name}`.slice(1);
}

/** The one class behind all kinds, so that every property access has a single shape. */
export class RawNode {
  // Only declared, since a class field would be written twice for each of millions of nodes.
  declare readonly tree: SyntaxTree;
  declare readonly kind: NodeKind;
  declare field: string | undefined;
  declare start: number;
  declare end: number;
  /** The text of a token or name, which is asked for too often to slice each time. */
  declare readonly spelling: string | undefined;
  declare parent: RawNode | undefined;
  declare children: readonly RawNode[];
  declare revision: number;

  constructor(
    tree: SyntaxTree,
    kind: NodeKind,
    field: string | undefined,
    start: number,
    end: number,
    spelling: string | undefined,
    parent?: RawNode,
  ) {
    this.tree = tree;
    this.kind = kind;
    this.field = field;
    this.start = start;
    this.end = end;
    this.spelling = spelling;
    this.parent = parent;
    this.children = NO_CHILDREN;
    this.revision = 0;
  }

  get text(): string {
    return this.spelling ?? this.tree.text.slice(this.start, this.end);
  }

  /** Not kept, since a list for every node would cost more memory than it saves time. */
  get namedChildren(): readonly RawNode[] {
    const { children } = this;
    let count = 0;
    for (let i = 0; i < children.length; i++) if (children[i]?.kind !== "token") count++;
    if (count === children.length) return children;
    if (count === 0) return NO_CHILDREN;
    const named = new Array<RawNode>(count);
    for (let i = children.length - 1; count > 0; i--) {
      const child = children[i] as RawNode;
      if (child.kind !== "token") named[--count] = child;
    }
    return named;
  }

  token(text: string): RawNode | undefined {
    const { children } = this;
    for (let i = 0; i < children.length; i++) {
      const child = children[i] as RawNode;
      if (child.spelling === text && child.kind === "token") return child;
    }
    return undefined;
  }
}

for (const field of FIELD_NAMES) {
  Object.defineProperty(RawNode.prototype, field, {
    get(this: RawNode): RawNode | undefined {
      const { children } = this;
      for (let i = 0; i < children.length; i++) {
        const child = children[i] as RawNode;
        // Comparing strings only with strings lets V8 compare their addresses.
        if (child.field !== undefined && child.field === field) return child;
      }
      return undefined;
    },
  });
}

/** The generated types describe the accessors that the loop above defines. */
export function typed(node: RawNode): Node {
  return node as unknown as Node;
}
