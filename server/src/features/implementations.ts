import { spanOf } from "@nectar/syntax";
import { type FeatureContext, type Navigation, targetOf } from "./context.js";
import { referenceAt } from "./cursor.js";

/** The `impl` blocks of a trait or type, or the methods that fulfil a trait's method. */
export function implementations(context: FeatureContext, offset: number): Navigation | undefined {
  const reference = referenceAt(context, offset);
  if (!reference) return undefined;
  const { symbol } = reference;
  const targets = context.project
    .implementationsOf(symbol.target ?? symbol)
    .map(({ path, node, name = node }) => targetOf(path, name, node));
  return targets.length > 0 ? { origin: spanOf(reference.node), targets } : undefined;
}
