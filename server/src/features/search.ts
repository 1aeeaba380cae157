import type { NectarSymbol, Project } from "@nectar/analysis";
import type { FeatureContext } from "./context.js";
import { referenceAt } from "./cursor.js";

/**
 * Analyses the files that a search from this offset will read, one a step, so that the caller can
 * answer other requests or give up in between. The search then finds its work cached.
 */
export function* warmUpSearch(context: FeatureContext, offset: number): Generator<void> {
  const symbol = referenceAt(context, offset)?.symbol;
  if (!symbol || symbol.isLocal) return;
  const { project, file } = context;
  for (const path of file.program.paths) {
    if (mentions(project, path, symbol)) project.analyze(path)?.referencesTo(symbol);
    yield;
  }
}

function mentions(project: Project, path: string, { name }: NectarSymbol): boolean {
  return project.textOf(path)?.includes(name) ?? false;
}
