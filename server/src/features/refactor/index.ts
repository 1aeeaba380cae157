import type { Span } from "@nectar/syntax";
import type { FeatureContext } from "../context.js";
import { addType } from "./add-type.js";
import { extractComponent } from "./extract-component.js";
import { extractFunction } from "./extract-function.js";
import { extractVariable } from "./extract-variable.js";
import { implementMethods } from "./implement-methods.js";
import { inlineVariable } from "./inline-variable.js";
import { moveToFile } from "./move-to-file.js";
import { organizeImports } from "./organize-imports.js";
import type { Offer, Refactoring } from "./refactoring.js";
import { trimmed } from "./support/selection.js";
import { toFormatString } from "./to-format-string.js";
import { wrap } from "./wrap.js";

export { finish } from "./finish.js";
export { type FinishedChange, type Refactoring, REFACTORING_KINDS } from "./refactoring.js";

const OFFERS: readonly Offer[] = [
  extractVariable,
  extractFunction,
  extractComponent,
  inlineVariable,
  wrap,
  toFormatString,
  addType,
  implementMethods,
  moveToFile,
];

/** What a file with a syntax error means is a guess, so it gets none. */
export function refactoringsAt(context: FeatureContext, range: Span): Refactoring[] {
  const { tree } = context.file;
  if (tree.hasErrors) return [];
  const span = trimmed(tree, range);
  return OFFERS.flatMap((offer) => offer(context, span));
}

/** Those that concern the whole file. */
export function sourceActions(context: FeatureContext): Refactoring[] {
  return context.file.tree.hasErrors ? [] : organizeImports(context);
}
