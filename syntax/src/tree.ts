import type { Diagnostic } from "./diagnostic.js";
import type { SourceFile } from "./generated/nodes.js";
import type { LineIndex } from "./lines.js";
import type { Keeper } from "./side-table.js";
import { firstIndexWhere, type Span } from "./span.js";

/** A line comment's span leaves out the line ending. */
export interface Comment extends Span {
  readonly kind: "line_comment" | "block_comment";
}

/**
 * Every text has one. Broken code is repaired into the nearest tree: a missing name, value or
 * token is a node with no width, and text that fits nowhere is left out. There are no error nodes.
 */
export interface SyntaxTree extends Keeper {
  readonly text: string;
  /** Spans the whole text. */
  readonly root: SourceFile;
  readonly lines: LineIndex;
  /** In source order. */
  readonly comments: readonly Comment[];
  /** Syntax errors and `unsupported-syntax` warnings, in source order. */
  readonly diagnostics: readonly Diagnostic[];
  readonly hasErrors: boolean;
  /** Stretches of broken text that are not in the tree. They may hold declarations and uses. */
  readonly skipped: readonly Span[];
  /** Whether it is the tree of a `LiveDocument`. No other is ever edited. */
  readonly isLive: boolean;
  /** Rises with every edit. */
  readonly revision: number;
  /** Rises unless an edit stays inside one member's body (see `isBody`), or between members. */
  readonly outlineRevision: number;
  /** Whether a syntax error touches the span. */
  hasErrorIn(span: Span): boolean;
}

/** The comments that lie within the span. */
export function commentsIn(tree: SyntaxTree, span: Span): Comment[] {
  const { comments } = tree;
  return comments.slice(
    firstIndexWhere(comments, ({ start }) => start >= span.start),
    firstIndexWhere(comments, ({ end }) => end > span.end),
  );
}
