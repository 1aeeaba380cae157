import {
  applyEdits,
  type Diagnostic,
  type Span,
  type SyntaxTree,
  type TextEdit,
} from "@nectar/syntax";
import { alignComments } from "./alignment.js";
import { attachComments } from "./comments.js";
import { editsOutside, keptSpans } from "./directives.js";
import { gapEdits, merged } from "./edits.js";
import { printTree } from "./print/index.js";
import { editsInRange } from "./range.js";
import { verify } from "./verify.js";

export interface FormatOptions {
  /** In terminal columns. 100 unless given. */
  readonly lineWidth?: number;
  /** `compact` fills prose and arrays of numbers. `expanded` unless given. */
  readonly markup?: "expanded" | "compact";
  /** `false` skips the safety check, for a text that will be neither written nor sent. */
  readonly verify?: boolean;
}

export type FormatFailure =
  | { readonly status: "syntax-error"; readonly diagnostics: readonly Diagnostic[] }
  | { readonly status: "internal-error"; readonly message: string };

export type FormatResult = { readonly status: "formatted"; readonly text: string } | FormatFailure;

export type FormatEditsResult =
  { readonly status: "formatted"; readonly edits: readonly TextEdit[] } | FormatFailure;

const DEFAULT_LINE_WIDTH = 100;

/** The whole text in the canonical style. Never throws. */
export function format(tree: SyntaxTree, options: FormatOptions = {}): FormatResult {
  return attempt(tree, () => {
    const { formatted, kept } = layOut(tree, options);
    const text =
      kept.length > 0
        ? applyEdits(tree.text, merged(editsOutside(kept, gapEdits(tree, formatted))))
        : formatted;
    if (options.verify !== false && text !== tree.text) verify(tree, text);
    return { status: "formatted", text };
  });
}

/**
 * The same as small edits, in order, that touch only space and separators. With a range, those for
 * its lines. Never throws.
 */
export function formatEdits(
  tree: SyntaxTree,
  options: FormatOptions = {},
  range?: Span,
): FormatEditsResult {
  return attempt(tree, () => {
    const { formatted, kept } = layOut(tree, options);
    const all = formatted === tree.text ? [] : editsOutside(kept, gapEdits(tree, formatted));
    const edits = merged(range ? editsInRange(tree, all, range) : all);
    if (options.verify !== false && edits.length > 0) verify(tree, applyEdits(tree.text, edits));
    return { status: "formatted", edits };
  });
}

/** Everything is laid out. What must stay as written is then left out of the edits. */
function layOut(tree: SyntaxTree, options: FormatOptions): { formatted: string; kept: Span[] } {
  const lineWidth = options.lineWidth ?? DEFAULT_LINE_WIDTH;
  const attachments = attachComments(tree);
  const printed = printTree(tree, attachments, lineWidth, options.markup === "compact");
  return {
    formatted: alignComments(tree, attachments, printed, lineWidth),
    kept: keptSpans(tree, attachments),
  };
}

function attempt<Result>(tree: SyntaxTree, run: () => Result): Result | FormatFailure {
  try {
    const diagnostics = tree.diagnostics.filter(({ severity }) => severity === "error");
    return diagnostics.length > 0 ? { status: "syntax-error", diagnostics } : run();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return {
      status: "internal-error",
      message: `left as it was, because ${cause}. This is a fault in the formatter, not in your code; please report it`,
    };
  }
}
