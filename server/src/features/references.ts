import type { Reference } from "@nectar/analysis";
import { spanOf } from "@nectar/syntax";
import type { FeatureContext, FileSpan } from "./context.js";
import { referenceAt } from "./cursor.js";
import { classMentions } from "./web/classes.js";
import { routeMentions } from "./web/routes.js";

export interface ReferenceOptions {
  readonly includeDeclaration: boolean;
}

export function references(
  context: FeatureContext,
  offset: number,
  { includeDeclaration }: ReferenceOptions,
): FileSpan[] {
  if (!referenceAt(context, offset)) {
    const { path, tree } = context.file;
    const ofClass = classMentions(tree, offset)
      .filter(({ isSelector }) => includeDeclaration || !isSelector)
      .map(({ span }) => ({ path, span }));
    return [...ofClass, ...routeMentions(context, offset).slice(includeDeclaration ? 0 : 1)];
  }
  return referencesFrom(context, offset)
    .filter(({ role }) => includeDeclaration || role !== "declaration")
    .map(({ path, node }) => ({ path, span: spanOf(node) }));
}

/** A call through a trait may reach any `impl`, so a trait's method and those count as one. */
export function referencesFrom(context: FeatureContext, offset: number): Reference[] {
  const symbol = referenceAt(context, offset)?.symbol;
  if (!symbol) return [];
  const { project } = context;
  const related = [symbol];
  if (symbol.kind === "method" && symbol.target) related.push(symbol.target);
  if (symbol.kind === "method" && symbol.owner?.kind === "trait") {
    for (const { path, name } of project.implementationsOf(symbol)) {
      const method = name && project.analyze(path)?.symbolOf(name);
      if (method) related.push(method);
    }
  }
  const found = related.flatMap((each) => project.referencesTo(each, [context.file.path]));
  return [...new Map(found.map((reference) => [reference.node, reference])).values()];
}
