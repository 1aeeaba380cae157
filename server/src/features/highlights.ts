import { enclosing, isMissing, nodeAt, type Span, spanOf, touches } from "@nectar/syntax";
import type { FeatureContext } from "./context.js";
import { referenceAt } from "./cursor.js";
import { classMentions } from "./web/classes.js";

export interface Highlight {
  readonly span: Span;
  readonly kind: "text" | "read" | "write";
}

/** The uses in this file of the name or class under the cursor, or the two names of a tag pair. */
export function highlights(context: FeatureContext, offset: number): Highlight[] {
  const symbol = referenceAt(context, offset)?.symbol;
  if (!symbol) return [...tagPair(context, offset), ...ofClass(context, offset)];
  return context.file.referencesTo(symbol).map(({ node, role }) => ({
    span: spanOf(node),
    kind: role === "declaration" || role === "write" || role === "mutate" ? "write" : "read",
  }));
}

function ofClass({ file }: FeatureContext, offset: number): Highlight[] {
  return classMentions(file.tree, offset).map(({ span, isSelector }) => ({
    span,
    kind: isSelector ? "write" : "read",
  }));
}

function tagPair({ file }: FeatureContext, offset: number): Highlight[] {
  const element = enclosing(nodeAt(file.tree.root, offset), "element");
  const names = [element?.open?.name, element?.close?.name].flatMap((name) =>
    name && !isMissing(name) ? [name] : [],
  );
  if (!names.some((name) => touches(name, offset))) return [];
  return names.map((name) => ({ span: spanOf(name), kind: "text" }));
}
