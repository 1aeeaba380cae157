import type { FileAnalysis, NectarSymbol, Reference } from "@nectar/analysis";
import { type LetDeclaration, type Node, walk } from "@nectar/syntax";

export interface Local {
  readonly name: Node;
  readonly symbol: NectarSymbol;
  /** In source order, without the declaration. */
  readonly uses: readonly Reference[];
}

/** The variables that a `let` statement declares. None for the state of an item. */
export function localsOf({ parent, pattern }: LetDeclaration, analysis: FileAnalysis): Local[] {
  const locals: Local[] = [];
  if (parent?.kind !== "block" || !pattern) return locals;
  walk(pattern, (name) => {
    const symbol = name.kind === "identifier" ? analysis.symbolOf(name) : undefined;
    if (symbol?.kind !== "local" || symbol.declaration?.name !== name) return;
    const uses = referencesToLocal(symbol, analysis).filter(({ role }) => role !== "declaration");
    locals.push({ name, symbol, uses });
  });
  return locals;
}

/** In source order, the declaration included. */
export function referencesToLocal(
  symbol: NectarSymbol,
  analysis: FileAnalysis,
): readonly Reference[] {
  const name = symbol.declaration?.name;
  return (name && analysis.unitOf(name)?.referencesTo(symbol)) ?? [];
}
