import { nearestName, type Node, previousSibling, type Span, spanOf } from "@nectar/syntax";
import { type Details, type DeferredProblem, warning } from "../../model/findings.js";
import type { WarningCode } from "../../model/warnings.js";

/**
 * The known word that `name` misspells. Vocabularies of the web are open, so this is stricter than
 * for declared names: `loader` is no `header`, and `box` no `bdo`.
 */
export function nearMiss(name: string, known: Iterable<string>): string | undefined {
  const letters = (word: string): string => [...word.toLowerCase()].sort().join("");
  const initial = name[0]?.toLowerCase();
  const candidates = [...known].filter(
    (word) =>
      letters(word) === letters(name) ||
      (word[0] === initial && Math.max(name.length, word.length) > 3),
  );
  return nearestName(name, candidates, name.length < 9 ? 1 : 2);
}

/** One other letter makes a short word another word: `app` is no slip for `api`. */
export function isOtherWord(word: string, near: string): boolean {
  const isShort = word.length < 6 && word.length === near.length;
  return isShort && [...word].sort().join("") !== [...near].sort().join("");
}

export function rewriting(title: string, at: Span, text: string): Details {
  return { fixes: () => [{ title, safety: "unsafe", edits: [{ span: spanOf(at), text }] }] };
}

/** `place` is asked when the finding is put into words, since offsets move. */
export function misspelt(
  code: WarningCode,
  place: () => Span,
  message: string,
  meant: string,
): DeferredProblem {
  return () => {
    const details = rewriting(`Change to \`${meant}\``, place(), meant);
    return warning(code, place(), `${message}; did you mean \`${meant}\`?`, details);
  };
}

/** A stretch of a node's text. */
export function within(node: Node, index: number, length: number): () => Span {
  return () => ({ start: node.start + index, end: node.start + index + length });
}

/** With the space before it, unless a comment stands there. */
export function withGap(node: Node): Span {
  const start = previousSibling(node)?.end ?? node.start;
  return node.tree.text.slice(start, node.start).trim() === "" ? { start, end: node.end } : node;
}
