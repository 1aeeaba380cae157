import { changeBetween, movedSpan, type Change } from "./change.js";
import { copyTree, type Reusable } from "./copy.js";
import { failsBefore } from "./driver.js";
import type { Node } from "./generated/nodes.js";
import { PastLimit, requireWithinSize } from "./limits.js";
import { NodeMover } from "./move.js";
import { typed } from "./node.js";
import { Recovery } from "./recovery/index.js";
import type { Patches } from "./recovery/patches.js";
import { holdsMembers, isBody } from "./shapes.js";
import { firstIndexWhere, type Span } from "./span.js";
import { parseIfSound, type Parsed } from "./tree-sitter.js";
import { TreeState } from "./tree-state.js";
import type { SyntaxTree } from "./tree.js";
import { coveringNode } from "./walk.js";

const NOTHING_REUSABLE: Reusable = { comments: [], dirty: [] };
/** In UTF-16 units: how far past an edit to look for the failure that it may have caused. */
const NEARBY = 8000;

/** The spans of the patches that only one of the two versions has. */
function patchDifferences(old: Patches, current: Patches, change: Change): Span[] {
  // Counted, since one version may have the same patch twice.
  const counts = new Map<string, { span: Span; count: number }>();
  const tally = (span: Span, text: string, by: number): void => {
    const key = `${span.start} ${span.end} ${text}`;
    counts.set(key, { span, count: (counts.get(key)?.count ?? 0) + by });
  };
  for (const { span, text } of old.edits) tally(movedSpan(span, change), text, -1);
  for (const { span, text } of current.edits) tally(span, text, 1);
  return [...counts.values()].flatMap(({ span, count }) => (count === 0 ? [] : span));
}

/** Whether the span holds only space and comments, between items or members. */
function isBetweenMembers(root: Node, span: Span): boolean {
  const node = coveringNode(root, span);
  // An empty span at the edge of a token is covered by that token.
  const list = span.start === span.end ? strictlyAround(node, span.start) : node;
  const next = list.children[firstIndexWhere(list.children, ({ end }) => end > span.start)];
  return holdsMembers(list) && (!next || next.start >= span.end);
}

function strictlyAround(node: Node, offset: number): Node {
  while (node.parent && (node.start === offset || node.end === offset)) node = node.parent;
  return node;
}

function bodyAround(node: Node | undefined): Node | undefined {
  while (node && !isBody(node)) node = node.parent;
  return node;
}

/**
 * A text that is being edited, which tree-sitter parses incrementally. `loadParser` must have
 * finished. It owns a tree in wasm memory, so it must be disposed of.
 */
export class LiveDocument {
  private readonly state = new TreeState(true);
  private readonly recovery = new Recovery();
  private readonly mover = new NodeMover();
  private parsed: Parsed | undefined;

  constructor(text: string) {
    this.state.setText(text);
    this.rebuild(Infinity, () => NOTHING_REUSABLE);
  }

  /** The same object for the document's whole life: `update` changes it in place. */
  get tree(): SyntaxTree {
    return this.state;
  }

  update(text: string): void {
    const { state } = this;
    if (text === state.text) return;
    const change = changeBetween(state.text, text);
    const oldPatches = state.recovered.patches;
    let dirty: Span[] = [];
    const edited = { start: change.start, end: change.newEnd };
    const wasBetweenMembers = isBetweenMembers(state.root, { ...edited, end: change.oldEnd });
    this.mover.move(state.rawRoot, change);
    state.setText(text);
    state.revision++;
    state.rawRoot.revision++;

    const doubtfulUpTo = oldPatches.edits.length > 0 ? Infinity : change.newEnd + NEARBY;
    const reshaped = this.rebuild(doubtfulUpTo, (patches) => {
      dirty = patchDifferences(oldPatches, patches, change);
      dirty.push(edited);
      const comments = state.comments.map((comment) => ({
        ...comment,
        ...movedSpan(comment, change),
      }));
      return { comments, dirty };
    });
    const keepsOutline = (span: Span): boolean => {
      const body = bodyAround(coveringNode(state.root, span));
      if (body) return body.start < span.start;
      const isSound = oldPatches.edits.length + state.recovered.patches.edits.length === 0;
      return isSound && wasBetweenMembers && isBetweenMembers(state.root, span);
    };
    if (!dirty.every(keepsOutline) || !reshaped.every(bodyAround)) state.outlineRevision++;
  }

  /** The tree stays readable, and a later `update` parses afresh. */
  dispose(): void {
    this.parsed?.wasm.delete();
    this.parsed = undefined;
  }

  /** Returns the nodes that gained or lost a child. */
  private rebuild(doubtfulUpTo: number, reusable: (patches: Patches) => Reusable): Node[] {
    const { state } = this;
    try {
      requireWithinSize(state.text);
      // Tree-sitter is quick to reparse sound text, but slow to give up on broken text.
      const isBroken = failsBefore(state.text, doubtfulUpTo);
      const { parsed, recovered } = this.recovery.parse(state.text, (text) =>
        isBroken && text === state.text ? undefined : parseIfSound(text, this.parsed),
      );
      const { patches } = recovered;
      this.dispose();
      this.parsed = parsed;
      state.recovered = recovered;
      const copied = copyTree(parsed.wasm, state, state.rawRoot, patches, reusable(patches));
      state.comments = copied.comments;
      return copied.reshaped.map(typed);
    } catch (error) {
      if (!(error instanceof PastLimit)) throw error;
      this.dispose();
      state.refuse(error);
      return [state.root];
    }
  }
}
