import type { NectarSymbol } from "@nectar/analysis";
import { importablesAt, useLine } from "../importable.js";
import type { Cursor } from "./cursor.js";
import type { Candidate } from "./item.js";
import { isWritableName } from "./symbols.js";

/** What the dependencies offer besides the `visible` names. Each brings its `use` line. */
export function unimportedCandidates(
  cursor: Cursor,
  visible: readonly NectarSymbol[],
  candidateFor: (symbol: NectarSymbol) => Candidate | undefined,
): Candidate[] {
  const importables = importablesAt(cursor, cursor.offset);
  if (importables.length === 0) return [];
  const taken = new Set(visible.map(({ name }) => name));
  return importables.flatMap(({ symbol, path }) => {
    const candidate = !taken.has(symbol.name) && isWritableName(symbol) && candidateFor(symbol);
    if (!candidate) return [];
    return { ...candidate, detail: `use ${path}`, imports: useLine(cursor.file.tree, path) };
  });
}
