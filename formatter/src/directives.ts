import {
  firstIndexWhere,
  nextSibling,
  previousSibling,
  type Node,
  type Span,
  type SyntaxTree,
} from "@nectar/syntax";
import { commentText, type Attachments, type PlacedComment } from "./comments.js";
import type { GapEdit } from "./edits.js";
import { isSeparator } from "./tokens.js";

const DIRECTIVE = /^\/\/\s*fmt:\s*(skip|off|on)(?:$|\s)/;

/** The stretches that `// fmt: skip` and `// fmt: off` keep as written, sorted and disjoint. */
export function keptSpans(tree: SyntaxTree, { gaps }: Attachments): Span[] {
  const { text } = tree;
  if (!text.includes("fmt:")) return [];
  const spans: Span[] = [];
  let off: number | undefined;
  for (const [next, comments] of gaps) {
    for (const comment of comments) {
      const directive = DIRECTIVE.exec(commentText(text, comment))?.[1];
      if (directive === "off") off ??= comment.start;
      if (directive === "on" && off !== undefined) {
        spans.push({ start: off, end: comment.end });
        off = undefined;
      }
      const skipped = directive === "skip" ? skippedBy(comment, next) : undefined;
      if (skipped) spans.push(withSeparator(skipped));
    }
  }
  if (off !== undefined) spans.push({ start: off, end: text.trimEnd().length });
  return disjoint(spans);
}

/** What follows the comment or, when it ends the line of a whole member, that member. */
function skippedBy(comment: PlacedComment, next: Node): Node | undefined {
  const atEnd = next === next.tree.root;
  let previous = atEnd ? next.children.at(-1) : previousSibling(next);
  while (previous && isSeparator(previous)) previous = previousSibling(previous);
  const endsMember = previous && previous.kind !== "token" && previous.field === undefined;
  if (!comment.startsLine && endsMember) return previous;
  return atEnd || next.kind === "token" ? undefined : next;
}

function withSeparator(node: Node): Span {
  const after = nextSibling(node);
  return { start: node.start, end: after && isSeparator(after) ? after.end : node.end };
}

function disjoint(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (!last || last.end < span.start) result.push(span);
    else result[result.length - 1] = { start: last.start, end: Math.max(last.end, span.end) };
  }
  return result;
}

/** Space at either edge of a kept stretch is formatted. The separator after it is not. */
export function editsOutside(kept: readonly Span[], edits: readonly GapEdit[]): GapEdit[] {
  return edits.filter(({ owner, isSeparator }) => {
    const span =
      kept[firstIndexWhere(kept, ({ end }) => end >= owner.start + (isSeparator ? 0 : 1))];
    return !span || owner.end <= span.start;
  });
}
