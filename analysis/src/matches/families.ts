import { type NectarSymbol, once, perSymbol } from "../model/symbols.js";
import type { Type } from "../model/types.js";
import type { Case, Family } from "./coverage.js";

export const BOOLEANS: Family = {
  name: "bool",
  cases: () => ["true", "false"].map((key) => ({ key, arity: 0, write: () => key })),
};

export function variantsOf(symbol: NectarSymbol): NectarSymbol[] {
  return symbol.members.filter(({ kind }) => kind === "variant");
}

/** The enum that a dereferenced type is, `Option` and `Result` included. */
export function enumOf(type: Type): NectarSymbol | undefined {
  if (type.kind !== "named") return undefined;
  const { symbol } = type;
  return symbol.kind === "enum" || symbol.members[0]?.kind === "variant" ? symbol : undefined;
}

export const enumFamily = perSymbol((symbol): Family => {
  const prefix = symbol.isBuiltin ? "" : `${symbol.name}::`;
  const caseOf = ({ name, signature }: NectarSymbol): Case => ({
    key: name,
    arity: signature?.parameters.length ?? 0,
    write: (parts) => prefix + name + (parts.length > 0 ? `(${parts.join(", ")})` : ""),
  });
  return { name: symbol.name, cases: once(() => variantsOf(symbol).map(caseOf)) };
});

/** A tuple or struct, whose values all have one shape. */
export function productFamily(name: string, arity: number, write: Case["write"]): Family {
  return { name, cases: () => [{ key: name, arity, write }] };
}
