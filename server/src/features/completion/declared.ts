import type { SymbolKind } from "@nectar/analysis";
import type { Cursor } from "./cursor.js";
import { type Candidate, Tier } from "./item.js";
import { isWritableName, meaningOf, named } from "./symbols.js";

/** For each place that takes a bare name, the kinds that fit it, the likeliest first. */
const KINDS = {
  view: ["page", "component"],
  trait: ["trait"],
  implementable: ["struct", "enum", "contract"],
  "impl-header": ["struct", "enum", "trait", "contract"],
  shape: ["contract", "struct"],
  state: ["signal", "state"],
  variable: ["local", "binding", "parameter", "local-signal", "state", "signal", "prop"],
  callback: ["method", "function"],
  animation: ["keyframes", "spring"],
} satisfies Record<string, SymbolKind[]>;

export type Declared = keyof typeof KINDS;

export function declaredCandidates({ file, offset }: Cursor, what: Declared): Candidate[] {
  const symbols = what === "view" ? file.tags() : file.namesAt(offset);
  return KINDS[what]
    .flatMap((kind) => symbols.filter((symbol) => meaningOf(symbol).kind === kind))
    .filter((symbol) => isWritableName(symbol) && (!symbol.isBuiltin || symbol.kind === "trait"))
    .map((symbol) => {
      const isUnlikely = symbol.isBuiltin || (what === "state" && !symbol.isMutable);
      return named(symbol, isUnlikely ? Tier.far : Tier.usual);
    });
}
