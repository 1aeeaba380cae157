import type { NectarSymbol } from "@nectar/analysis";
import type { Lowering } from "./lowering.js";
import { isCallable, isItem } from "./symbols.js";
import { NO_TYPE_ARGUMENTS } from "./type-table.js";

/** Lowers a function or method that nothing need call. A generic one has no code of its own. */
export function lowerRoot(lowering: Lowering, symbol: NectarSymbol, owner?: NectarSymbol): void {
  if (symbol.isBuiltin || symbol.typeParameters.length > 0 || !isCallable(symbol)) return;
  const { types } = lowering;
  const self = owner && (isItem(owner) ? lowering.itemOf(owner).self.type : types.named(owner, []));
  const bound = self ? new Map([["Self", self]]) : NO_TYPE_ARGUMENTS;
  const parameters = (symbol.signature?.parameters ?? []).map(({ type }) =>
    types.from(type, bound),
  );
  lowering.routineOf(symbol, bound, parameters, self);
}

/** Lowers what nothing reaches. Since it never runs, what is wrong with it stops nothing. */
export function lowerUnreached(lowering: Lowering, declared: readonly NectarSymbol[]): void {
  const reported = lowering.diagnostics.length;
  for (const symbol of declared.filter(({ typeParameters }) => typeParameters.length === 0)) {
    lowerRoot(lowering, symbol);
    if (!symbol.isDataType && !isItem(symbol)) continue;
    for (const member of symbol.members) lowerRoot(lowering, member, symbol);
  }
  lowering.views.addAll(declared);
  lowering.finish();
  lowering.diagnostics.length = reported;
}
