import type { NectarSymbol, SymbolKind } from "@nectar/analysis";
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
    .map((symbol) => named(symbol, symbol.isBuiltin ? Tier.far : Tier.usual));
}

/** In `bind:target={…}`: first the state that can change and that the control can hold. */
export function boundStateCandidates(
  { file, offset }: Cursor,
  target: string | undefined,
): Candidate[] {
  const tierOf = ({ type, isMutable }: NectarSymbol): Tier => {
    if (!isMutable) return Tier.rare;
    if (type.kind !== "primitive") return Tier.far;
    return type.name === (target === "checked" ? "bool" : "String") ? Tier.expected : Tier.usual;
  };
  return file
    .namesAt(offset)
    .filter((symbol) => ["signal", "state"].includes(symbol.kind) && isWritableName(symbol))
    .map((symbol) => named(symbol, tierOf(symbol)));
}
