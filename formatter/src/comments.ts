import { firstLeaf, leafBefore, type Comment, type Node, type SyntaxTree } from "@nectar/syntax";
import { isAtom, isSeparator, isSpace } from "./tokens.js";

export interface PlacedComment extends Comment {
  /** False for a comment that follows code, or another comment, on its line. */
  readonly startsLine: boolean;
}

/** Block comments in the middle of a line, which travel with a token. */
export interface Glued {
  readonly before: Comment[];
  readonly after: Comment[];
}

/**
 * A comment stays in its gap between two tokens, and separators do not count as tokens. So it
 * belongs to the same gap after formatting, which is why a second run changes nothing.
 */
export interface Attachments {
  /** By the largest node that starts after the gap. The root stands for the end of the file. */
  readonly gaps: ReadonlyMap<Node, readonly PlacedComment[]>;
  readonly glued: ReadonlyMap<Node, Glued>;
}

export function commentText(text: string, comment: Comment): string {
  return text.slice(comment.start, comment.end).trimEnd();
}

export function attachComments(tree: SyntaxTree): Attachments {
  const gaps = new Map<Node, PlacedComment[]>();
  const glued = new Map<Node, Glued>();
  for (const [next, comments] of commentsByGap(tree)) {
    const loose = next === tree.root ? comments : glueBlockComments(next, comments, glued);
    if (loose.length > 0) gaps.set(next, place(tree.text, loose));
  }
  return { gaps, glued };
}

/** One walk, which enters only the nodes that hold a comment. */
function commentsByGap({ root, comments }: SyntaxTree): Map<Node, Comment[]> {
  const gaps = new Map<Node, Comment[]>();
  let taken = 0;
  let passed = 0;
  const passTo = (offset: number): void => {
    while ((comments[passed]?.start ?? Infinity) < offset) passed++;
  };
  const pending: Node[] = root.children.toReversed();
  for (let node = pending.pop(); node && taken < comments.length; node = pending.pop()) {
    if (isSeparator(node)) continue;
    passTo(node.start);
    if (passed > taken) gaps.set(node, comments.slice(taken, passed));
    // A comment in an f-string's hole is part of that string.
    if (isAtom(node)) passTo(node.end);
    taken = passed;
    if ((comments[passed]?.start ?? Infinity) >= node.end) continue;
    for (let i = node.children.length - 1; i >= 0; i--) pending.push(node.children[i] as Node);
  }
  if (taken < comments.length) gaps.set(root, comments.slice(taken));
  return gaps;
}

function place(text: string, comments: readonly Comment[]): PlacedComment[] {
  return comments.map(({ kind, start, end }, i) => {
    const previous = comments[i - 1];
    const startsLine = previous
      ? !onOneLine(text, previous.end, start)
      : isFirstOnLine(text, start);
    return { kind, start, end, startsLine };
  });
}

function onOneLine(text: string, start: number, end: number): boolean {
  return !text.slice(start, end).includes("\n");
}

function isFirstOnLine(text: string, offset: number): boolean {
  let at = offset - 1;
  while (at >= 0 && text[at] !== "\n" && isSpace(text.charAt(at))) at--;
  return at < 0 || text[at] === "\n";
}

const CLOSERS = [")", "]", "}", ">", "|"];

/** Whether the `}` ends a list that loses its last comma when it is on one line. */
function endsLiteral({ parent }: Node): boolean {
  switch (parent?.kind) {
    case "object_expression":
    case "initializer_list":
    case "field_pattern_list":
    case "task_list":
    case "use_group":
    case "variant_list":
      return true;
    default:
      return parent?.parent?.kind === "structured_data";
  }
}

/** Glues what it can of a gap's comments to the tokens beside it, and returns the rest. */
function glueBlockComments(next: Node, comments: Comment[], glued: Map<Node, Glued>): Comment[] {
  if (comments.every(({ kind }) => kind === "line_comment")) return comments;
  const { text } = next.tree;
  const glue = (leaf: Node, side: keyof Glued, run: Comment[]): void => {
    if (run.length === 0) return;
    const sides = glued.get(leaf) ?? { before: [], after: [] };
    for (const comment of run) sides[side].push(comment);
    glued.set(leaf, sides);
  };
  const right = firstLeaf(next);
  let left = leafBefore(next);
  let stop = right;
  for (; left && isSeparator(left); left = leafBefore(left)) stop = left;
  const closes = CLOSERS.includes(right.text) && right === right.parent?.children.at(-1);

  const endsBody = right.text === "}" && left?.text !== "{" && !endsLiteral(right);
  const endsValue = stop !== right || (closes && !endsBody);
  if (left && endsValue) {
    let count = 0;
    let lineSoFar = left.end;
    for (const { kind, start, end } of comments) {
      if (kind === "line_comment" || start > stop.start || !onOneLine(text, lineSoFar, end)) break;
      lineSoFar = end;
      count++;
    }
    // After a `{` the comment is padded for a `}` on its line.
    if (left.text === "{" && count < comments.length) count = 0;
    glue(atomOf(left), "after", comments.slice(0, count));
    comments = comments.slice(count);
  }
  if (closes) return comments;
  let first = comments.length;
  for (let end = right.start; first > 0; first--) {
    const comment = comments[first - 1] as Comment;
    if (!onOneLine(text, comment.end, end)) break;
    end = comment.start;
  }
  glue(atomOf(right), "before", comments.slice(first));
  return comments.slice(0, first);
}

/** The quotes of an f-string are leaves, but it is printed whole. */
function atomOf(leaf: Node): Node {
  return leaf.parent && isAtom(leaf.parent) ? leaf.parent : leaf;
}
