import { flatTreeOf, RECORD_SIZE, symbols, type FlatTree } from "./driver.js";
import type { NodeKind } from "./generated/nodes.js";
import { depthBelow, PastLimit, requireWithinSize } from "./limits.js";
import { nameAt, RawNode } from "./node.js";
import { Recovery } from "./recovery/index.js";
import { TreeState } from "./tree-state.js";
import type { Comment, SyntaxTree } from "./tree.js";

/** The tree of a text that will not change. */
export function parse(text: string): SyntaxTree {
  const tree = new TreeState();
  tree.setText(text);
  try {
    requireWithinSize(text);
    const { parsed, recovered } = new Recovery().parse(text, flatTreeOf);
    tree.recovered = recovered;
    tree.comments = commentsOf(parsed, tree);
    buildNodes(parsed, tree);
  } catch (error) {
    if (!(error instanceof PastLimit)) throw error;
    tree.refuse(error);
  }
  return tree;
}

function commentsOf({ comments: records }: FlatTree, tree: TreeState): Comment[] {
  const { kinds } = symbols();
  const { patches } = tree.recovered;
  const comments: Comment[] = [];
  for (let at = records.length - RECORD_SIZE; at >= 0; at -= RECORD_SIZE) {
    const kind = kinds[records[at] as number] as Comment["kind"];
    const start = patches.sourceStart(records[at + 2] as number);
    const end = Math.max(start, patches.sourceEnd(records[at + 3] as number));
    comments.push({ kind, start, end });
  }
  return comments;
}

interface Frame {
  readonly parent: RawNode;
  readonly children: RawNode[];
  readonly depth: number;
  readonly outer: Frame | undefined;
  filled: number;
}

function open(parent: RawNode, count: number, depth: number, outer?: Frame): Frame {
  const children = new Array<RawNode>(count);
  // A token that the grammar spells out in parts is still a leaf.
  if (parent.spelling === undefined) parent.children = children;
  return { parent, children, depth, outer, filled: 0 };
}

function buildNodes({ nodes: records }: FlatTree, tree: TreeState): void {
  const { kinds, spellings, fields } = symbols();
  const { text } = tree;
  const { patches } = tree.recovered;
  const isPatched = patches.edits.length > 0;
  let frame: Frame = open(tree.rawRoot, records[4] as number, 0);
  for (let at = RECORD_SIZE; at < records.length; at += RECORD_SIZE) {
    while (frame.filled === frame.children.length) frame = frame.outer as Frame;
    const symbol = records[at] as number;
    const kind = kinds[symbol] as NodeKind;
    let start = records[at + 2] as number;
    let end = records[at + 3] as number;
    if (isPatched) {
      start = patches.sourceStart(start);
      end = Math.max(start, patches.sourceEnd(end));
    }
    const spelling = kind === "identifier" ? nameAt(text, start, end) : spellings[symbol];
    const field = fields[records[at + 1] as number];
    const node = new RawNode(tree, kind, field, start, end, spelling, frame.parent);
    const index = frame.filled++;
    frame.children[index] = node;
    const count = records[at + 4] as number;
    if (count === 0) continue;
    frame = open(node, count, depthBelow(frame.parent.kind, frame.depth, index, start), frame);
  }
}
