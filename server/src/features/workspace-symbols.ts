import type { Span, SyntaxTree } from "@nectar/syntax";
import type { FileSpan } from "./context.js";
import { documentSymbols, type OutlineEntry, type OutlineKind } from "./document-symbols.js";

/** All that the index keeps of a declaration. */
export interface SymbolSummary extends Span {
  readonly name: string;
  readonly kind: OutlineKind;
  readonly container: string | undefined;
}

export interface FoundSymbol extends FileSpan {
  readonly name: string;
  readonly kind: OutlineKind;
  readonly container: string | undefined;
}

const MOST_RESULTS = 256;

export function summarize(tree: SyntaxTree): SymbolSummary[] {
  const summaries: SymbolSummary[] = [];
  const add = (entries: readonly OutlineEntry[], container: string | undefined): void => {
    for (const entry of entries) {
      // A copy, since a slice of the text would keep all of it in memory.
      const name = Buffer.from(entry.name).toString();
      if (entry.kind !== "section") {
        summaries.push({ name, kind: entry.kind, container, ...entry.span });
      }
      add(entry.children, name);
    }
  };
  add(documentSymbols(tree), undefined);
  return summaries;
}

/** The query's letters must come in order. `Cart::add` and `Cart.add` also name the container. */
export function workspaceSymbols(
  files: Iterable<readonly [path: string, symbols: readonly SymbolSummary[]]>,
  query: string,
): FoundSymbol[] {
  const { name: wanted, container } = readQuery(query);
  const matches: { rank: number; path: string; symbol: SymbolSummary }[] = [];
  for (const [path, symbols] of files) {
    for (const symbol of symbols) {
      const rank = rankOf(symbol.name, wanted);
      if (rank === undefined) continue;
      if (container && rankOf(symbol.container ?? "", container) === undefined) continue;
      matches.push({ rank: rank + (symbol.container === undefined ? 0 : 0.5), path, symbol });
    }
  }
  return matches
    .sort((a, b) => a.rank - b.rank || a.symbol.name.length - b.symbol.name.length)
    .slice(0, MOST_RESULTS)
    .map(({ path, symbol: { start, end, ...named } }) => ({
      ...named,
      path,
      span: { start, end },
    }));
}

/** In lower case. */
export function readQuery(query: string): { name: string; container: string | undefined } {
  const [name = "", container] = query.trim().toLowerCase().split(/::|\./).reverse();
  return { name, container };
}

/** Lower is better: the whole name, its start, a part, scattered letters. */
function rankOf(written: string, wanted: string): number | undefined {
  const name = written.toLowerCase();
  if (name === wanted) return 0;
  const at = name.indexOf(wanted);
  if (at >= 0) return at === 0 ? 1 : 2;
  let from = 0;
  for (const letter of wanted) {
    from = name.indexOf(letter, from) + 1;
    if (from === 0) return undefined;
  }
  return 3;
}
