import type { Tree as WasmTree, TreeCursor } from "web-tree-sitter";
import { symbols } from "./driver.js";
import type { NodeKind } from "./generated/nodes.js";
import { depthBelow } from "./limits.js";
import { nameAt, NO_CHILDREN, RawNode } from "./node.js";
import type { Patches } from "./recovery/patches.js";
import { firstIndexWhere, type Span } from "./span.js";
import type { Comment, SyntaxTree } from "./tree.js";

/** What is left of the previous tree, already moved to the new text's offsets. */
export interface Reusable {
  readonly comments: readonly Comment[];
  /** Sorted. A node that touches one of these is read again. */
  readonly dirty: readonly Span[];
}

export interface Copied {
  readonly comments: Comment[];
  /** The nodes that gained or lost a child. */
  readonly reshaped: RawNode[];
}

interface Frame {
  readonly node: RawNode;
  readonly depth: number;
  readonly old: readonly RawNode[];
  readonly children: RawNode[];
}

/** Each step of the cursor is a call into wasm, so the untouched ends of a longer list are not read. */
const SHORT_LIST = 16;
/** The children before an edit that are read all the same, since it may have changed their ends. */
const MARGIN = 2;

function isDirty(dirty: readonly Span[], start: number, end: number): boolean {
  return dirty.some((span) => span.start <= end && start <= span.end);
}

function counterpart(old: readonly RawNode[], kind: string, start: number): RawNode | undefined {
  let at = firstIndexWhere(old, (node) => node.start >= start);
  for (; old[at]?.start === start; at++) if (old[at]?.kind === kind) return old[at];
  return undefined;
}

/**
 * Fills `root` from the wasm tree in one cursor walk. Nodes that `root` already holds are kept
 * where their kind and start still fit, and not entered where their text is untouched too.
 */
export function copyTree(
  wasm: WasmTree,
  tree: SyntaxTree,
  root: RawNode,
  patches: Patches,
  reusable: Reusable,
): Copied {
  const cursor = wasm.walk();
  try {
    return new Copier(cursor, tree, patches, reusable).fill(root);
  } finally {
    cursor.delete();
  }
}

class Copier {
  private readonly table = symbols();
  private readonly copied: Copied = { comments: [], reshaped: [] };

  constructor(
    private readonly cursor: TreeCursor,
    private readonly tree: SyntaxTree,
    private readonly patches: Patches,
    private readonly reusable: Reusable,
  ) {}

  fill(root: RawNode): Copied {
    const { cursor } = this;
    const frames: Frame[] = [];
    let frame: Frame | undefined = { node: root, depth: 0, old: root.children, children: [] };
    let more = cursor.gotoFirstChild();
    if (more) this.keepHead(frame);
    while (frame) {
      if (!more) {
        this.close(frame);
        frame = frames.pop();
        more = cursor.gotoParent() && cursor.gotoNextSibling();
        continue;
      }
      const node = this.read(frame);
      if (node && cursor.gotoFirstChild()) {
        const index: number = frame.children.length - 1;
        const depth: number = depthBelow(frame.node.kind, frame.depth, index, node.start);
        frames.push(frame);
        frame = { node, depth, old: node.children, children: [] };
        this.keepHead(frame);
      } else {
        more = (node !== undefined || !this.keepTail(frame)) && cursor.gotoNextSibling();
      }
    }
    return this.copied;
  }

  /** Adds the cursor's node to `frame`, and returns it if its children are still to be read. */
  private read(frame: Frame): RawNode | undefined {
    const { cursor, table, tree } = this;
    const id = cursor.nodeTypeId;
    const kind = table.kinds[id];
    if (kind === undefined) return undefined;
    const start = this.patches.sourceStart(cursor.startIndex);
    const end = Math.max(start, this.patches.sourceEnd(cursor.endIndex));
    if (kind === "line_comment" || kind === "block_comment") {
      this.copied.comments.push({ kind, start, end });
      return undefined;
    }
    const field = table.fields[cursor.currentFieldId];
    const spelling = kind === "identifier" ? nameAt(tree.text, start, end) : table.spellings[id];

    let node =
      frame.old.length > 0 && start < end ? counterpart(frame.old, kind, start) : undefined;
    if (node && node.field === field && node.spelling === spelling) {
      frame.children.push(node);
      if (node.end === end && !isDirty(this.reusable.dirty, start, end)) {
        this.keepComments(node);
        return undefined;
      }
      node.end = end;
      node.revision++;
    } else {
      node = new RawNode(tree, kind as NodeKind, field, start, end, spelling, frame.node);
      frame.children.push(node);
    }
    return spelling === undefined ? node : undefined;
  }

  /** Moves the cursor from a list's first child past those that lie well before the edit. */
  private keepHead({ node, old, children }: Frame): void {
    if (old.length <= SHORT_LIST) return;
    const { cursor, patches } = this;
    const edit = Math.min(...this.reusable.dirty.map(({ start }) => start));
    const count = firstIndexWhere(old, ({ end }) => end >= edit) - MARGIN;
    const next = old[count];
    if (!next || count === 0 || next.start === next.end) return;
    for (let i = 0; i < count; i++) cursor.gotoNextSibling();
    // Comments are the cursor's siblings too.
    while (patches.sourceStart(cursor.startIndex) < next.start && cursor.gotoNextSibling());
    const isSame =
      patches.sourceStart(cursor.startIndex) === next.start &&
      patches.sourceEnd(cursor.endIndex) === next.end &&
      this.table.kinds[cursor.nodeTypeId] === next.kind;
    if (isSame) {
      for (let i = 0; i < count; i++) children.push(old[i] as RawNode);
      this.keepComments({ start: node.start, end: next.start });
    } else {
      cursor.gotoParent();
      cursor.gotoFirstChild();
    }
  }

  /** Ends a list with its old children, if the one just read is old and lies behind the edit. */
  private keepTail({ node, old, children }: Frame): boolean {
    const last = children.at(-1);
    if (old.length <= SHORT_LIST || !last) return false;
    if (node.parent && old.at(-1)?.end !== node.end) return false;
    if (isDirty(this.reusable.dirty, last.start, Infinity)) return false;
    // A comment that was read since would be kept twice.
    if ((this.copied.comments.at(-1)?.end ?? 0) > last.end) return false;
    const index = firstIndexWhere(old, ({ start }) => start >= last.start);
    if (old[index] !== last) return false;
    for (let i = index + 1; i < old.length; i++) children.push(old[i] as RawNode);
    this.keepComments({ start: last.end, end: node.end });
    return true;
  }

  private keepComments({ start, end }: Span): void {
    const { comments } = this.reusable;
    for (let at = firstIndexWhere(comments, (comment) => comment.start >= start); ; at++) {
      const comment = comments[at];
      if (!comment || comment.end > end) return;
      this.copied.comments.push(comment);
    }
  }

  private close({ node, old, children }: Frame): void {
    if (old.length === children.length && children.every((child, i) => child === old[i])) return;
    if (old !== NO_CHILDREN || !node.parent) this.copied.reshaped.push(node);
    // A grown array has spare capacity, which millions of nodes cannot afford.
    node.children = children.slice();
  }
}
