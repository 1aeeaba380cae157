import { CODES, summaryOf } from "@nectar/linter";
import { commentsIn, type Span, type SyntaxTree } from "@nectar/syntax";
import { HYPHENATED_NAME_CHARACTER, wordAround } from "./completion/cursor.js";
import { type Offer, Tier } from "./completion/item.js";
import type { Hover } from "./context.js";

/** The name being written in `// lint: allow(…)`, and the others in that list. */
function ruleNameAt(
  tree: SyntaxTree,
  offset: number,
): { word: Span; others: string[] } | undefined {
  const { text, lines } = tree;
  const comment = commentsIn(tree, lines.lineSpan(lines.lineAt(offset))).at(-1);
  if (!comment) return undefined;
  const word = wordAround(text, offset, HYPHENATED_NAME_CHARACTER);
  const before = /^\/\/\s*lint:\s*allow(?:-file)?\s*\(([^()]*)$/.exec(
    text.slice(comment.start, word.start),
  )?.[1];
  if (before === undefined) return undefined;
  const [after = ""] = text.slice(word.end, comment.end).split(")", 1);
  return { word, others: `${before} ${after}`.split(/[\s,]+/) };
}

export function ruleNameOffer(tree: SyntaxTree, offset: number): Offer | undefined {
  const found = ruleNameAt(tree, offset);
  if (!found) return undefined;
  const candidates = CODES.filter((code) => !found.others.includes(code)).map((label) => ({
    label,
    kind: "value" as const,
    documentation: summaryOf(label),
    tier: Tier.usual,
  }));
  return { span: found.word, candidates };
}

export function ruleNameHover(tree: SyntaxTree, offset: number): Hover | undefined {
  const span = ruleNameAt(tree, offset)?.word;
  const summary = span && summaryOf(tree.text.slice(span.start, span.end));
  return summary ? { span, paragraphs: [summary] } : undefined;
}
