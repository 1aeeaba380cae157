import type { Node, NodeOf } from "@nectar/syntax";
import { contentOf, type Word, wordsIn } from "./markup.js";

/** `color: red`, in a rule or in a `style` attribute. The value has no quotes. */
export interface CssDeclaration {
  readonly property: Word;
  readonly value: Word | undefined;
}

export function declarationOf({ name, value }: NodeOf<"declaration">): CssDeclaration | undefined {
  if (!name) return undefined;
  const [first, second] = value?.children ?? [];
  const written = first?.kind === "string" && !second ? first : value;
  return { property: contentOf(name), value: written && contentOf(written) };
}

/** Those in the text of a `style` attribute. A half-typed one has no value. */
export function inlineDeclarations(text: Node): CssDeclaration[] {
  return wordsIn(contentOf(text), /[^;\s][^;]*/g).map((whole) => {
    const colon = whole.text.indexOf(":");
    const name = (colon < 0 ? whole.text : whole.text.slice(0, colon)).trimEnd();
    const property = { start: whole.start, end: whole.start + name.length, text: name };
    if (colon < 0) return { property, value: undefined };
    const start = whole.start + colon + 1;
    return { property, value: { start, end: whole.end, text: whole.text.slice(colon + 1) } };
  });
}
