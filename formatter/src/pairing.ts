import type { Node, Span, SyntaxTree } from "@nectar/syntax";
import { commentText } from "./comments.js";
import { isAtom } from "./tokens.js";

/** A token or comment of the source, and where it is in the formatted text. */
export interface Piece extends Span {
  readonly isComment: boolean;
  readonly newStart: number;
}

const FILLER = " \n\r,;";

/**
 * Only space and separators change, so one pass finds each token and comment in the formatted
 * text. Throws if one is not there.
 */
export function pairPieces(tree: SyntaxTree, formatted: string): Piece[] {
  const { text, comments } = tree;
  const pieces: Piece[] = [];
  let at = 0;
  const pair = (start: number, piece: string, isComment: boolean): void => {
    while (at < formatted.length && FILLER.includes(formatted.charAt(at))) at++;
    if (!formatted.startsWith(piece, at)) {
      throw new Error(`something on line ${tree.lines.lineAt(start) + 1} would be lost`);
    }
    pieces.push({ start, end: start + piece.length, isComment, newStart: at });
    at += piece.length;
  };
  let next = 0;
  const pairCommentsBefore = (offset: number): void => {
    for (
      let comment = comments[next];
      comment && comment.start < offset;
      comment = comments[++next]
    ) {
      const insideString = comment.start < (pieces.at(-1)?.end ?? 0);
      if (!insideString) pair(comment.start, commentText(text, comment), true);
    }
  };

  const pending: Node[] = tree.root.children.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!isAtom(node)) {
      for (let i = node.children.length - 1; i >= 0; i--) pending.push(node.children[i] as Node);
    } else if (node.kind !== "token" || (node.text !== "," && node.text !== ";")) {
      pairCommentsBefore(node.start);
      pair(node.start, node.text, false);
    }
  }
  pairCommentsBefore(text.length);
  return pieces;
}
