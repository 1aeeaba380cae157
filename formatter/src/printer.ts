import { leafBefore, type Node, type NodeKind, type NodeOf, type SyntaxTree } from "@nectar/syntax";
import { commentText, type Attachments, type Glued } from "./comments.js";
import { append, concat, hardline, lineSuffix, literalline, type Doc } from "./docs.js";
import { render } from "./render.js";
import { followsBlankLine, isAtom, usesCrlf } from "./tokens.js";

export type Layouts = { readonly [K in NodeKind]?: (node: NodeOf<K>, printer: Printer) => Doc };
type Layout = (node: Node, printer: Printer) => Doc;

/** Whether an empty line comes first in a gap: always, never, or if the author left one. */
export type BlankLine = "always" | "never" | "kept";

/** Nodes nested deeper than this are printed later, from an empty call stack. */
const DEEPEST_CALL = 300;

/** What the layouts share: each prints its children, and the gaps between them, through this. */
export class Printer {
  private readonly text: string;
  private readonly unprinted: Set<Node>;
  private readonly postponed: { node: Node; slot: Doc[] }[] = [];
  private depth = 0;
  /** In a CRLF file, it marks the line breaks inside strings, which must stay as they are. */
  private readonly literalMark: string = "";

  constructor(
    tree: SyntaxTree,
    readonly lineWidth: number,
    private readonly attachments: Attachments,
    private readonly layouts: ReadonlyMap<string, unknown>,
    private readonly defaultLayout: Layout,
  ) {
    this.text = tree.text;
    this.unprinted = new Set([...attachments.gaps.keys(), ...attachments.glued.keys()]);
    if (usesCrlf(tree)) {
      this.literalMark = "\u0001";
      while (tree.text.includes(this.literalMark)) this.literalMark += "\u0002";
    }
  }

  print(node: Node): Doc {
    if (isAtom(node)) return this.atom(node);
    const layout = this.layouts.get(node.kind) as Layout | undefined;
    if (this.depth === DEEPEST_CALL) {
      const slot: Doc[] = [];
      this.postponed.push({ node, slot });
      return slot;
    }
    this.depth++;
    const doc = (layout ?? this.defaultLayout)(node, this);
    this.depth--;
    return doc;
  }

  /** Whether the leaves stand with nothing between them, so that their text is already their layout. */
  areTight(leaves: readonly Node[], from = 0, to = leaves.length): boolean {
    if (this.attachments.glued.size > 0) return false;
    for (let i = from; i < to; i++) {
      const leaf = leaves[i] as Node;
      if (leaf.children.length > 0 || (i > from && leaves[i - 1]?.end !== leaf.start)) return false;
    }
    return true;
  }

  /** Whether there are comments in the gap before the node. A line break must follow them. */
  hasComments(node: Node): boolean {
    return this.attachments.gaps.has(node);
  }

  /** Whether the author left an empty line before the node. */
  followsBlankLine(node: Node): boolean {
    return followsBlankLine(this.text, this.startOf(node));
  }

  /** The comments before `next`, without the line break that ends the last of them. */
  comments(next: Node, first: BlankLine, later: BlankLine = "kept"): Doc[] {
    const parts: Doc[] = [];
    let blankLine = first;
    for (const comment of this.attachments.gaps.get(next) ?? []) {
      const text = commentText(this.text, comment);
      if (!comment.startsLine) {
        parts.push(lineSuffix(` ${text.replaceAll("\n", `${this.literalMark}\n`)}`));
        continue;
      }
      if (this.wantsBlankLine(blankLine, comment.start)) parts.push(hardline);
      parts.push(hardline, this.verbatim(text));
      blankLine = later;
    }
    this.unprinted.delete(next);
    return parts;
  }

  /** The gap before `next` in the middle of a construct: `space`, unless it holds comments. */
  gap(next: Node, space: Doc): Doc {
    return this.hasComments(next) ? [this.comments(next, "never", "never"), hardline] : space;
  }

  /** The gap before a member of a list, where empty lines are kept. */
  memberGap(next: Node, space: Doc, blankLine: BlankLine, blankSpace: Doc): Doc {
    const comments = this.attachments.gaps.get(next);
    if (!comments) return this.wantsBlankLine(blankLine, this.startOf(next)) ? blankSpace : space;
    const parts = this.comments(next, blankLine);
    const last = comments.some(({ startsLine }) => startsLine) ? "kept" : blankLine;
    if (this.wantsBlankLine(last, this.startOf(next))) parts.push(hardline);
    parts.push(hardline);
    return parts;
  }

  toText(doc: Doc): string {
    for (const { node, slot } of this.postponed) slot.push(this.print(node));
    const [lost] = this.unprinted;
    if (lost) {
      throw new Error(
        `a comment near line ${lost.tree.lines.lineAt(lost.start) + 1} would be lost`,
      );
    }
    const formatted = render(doc, this.lineWidth);
    if (!this.literalMark) return formatted;
    return formatted.replaceAll("\n", "\r\n").replaceAll(`${this.literalMark}\r\n`, "\n");
  }

  private wantsBlankLine(blankLine: BlankLine, offset: number): boolean {
    return blankLine === "always" || (blankLine === "kept" && followsBlankLine(this.text, offset));
  }

  /** Where the node starts, with the block comments that are glued to its front. */
  private startOf(node: Node): number {
    return this.attachments.glued.size > 0
      ? (this.gluedTo(node)?.before[0]?.start ?? node.start)
      : node.start;
  }

  private gluedTo(node: Node): Glued | undefined {
    while (!isAtom(node)) node = node.children[0] as Node;
    return this.attachments.glued.get(node);
  }

  private atom(node: Node): Doc {
    const { kind, text } = node;
    const doc = kind === "token" || kind === "identifier" ? text : this.verbatim(text);
    const glued = this.attachments.glued.size > 0 && this.gluedTo(node);
    if (!glued) return doc;
    this.unprinted.delete(node);
    // Directly after the `/` of a tag, `/*` would make a `//`.
    const parts: Doc[] = glued.before.length > 0 && followsTagSlash(node) ? [" "] : [];
    for (const comment of glued.before) {
      append(parts, this.verbatim(commentText(this.text, comment)));
      append(parts, " ");
    }
    append(parts, doc);
    for (const comment of glued.after) {
      if (text !== "(" && text !== "[") append(parts, " ");
      append(parts, this.verbatim(commentText(this.text, comment)));
    }
    if (text === "{" && glued.after.length > 0) append(parts, " ");
    return concat(parts);
  }

  /** Text as it is, which may have several lines. */
  verbatim(text: string): Doc {
    if (!text.includes("\n")) return text;
    return text
      .split("\n")
      .flatMap((row, i) => (i > 0 ? [this.literalMark, literalline, row] : row));
  }
}

function followsTagSlash(node: Node): boolean {
  const before = leafBefore(node);
  const tag = before?.parent?.kind;
  return before?.text === "/" && (tag === "end_tag" || tag === "self_closing_tag");
}
