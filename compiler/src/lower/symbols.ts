import { isSingleton, type NectarSymbol } from "@nectar/analysis";

const CALLABLE: readonly string[] = [
  "function",
  "method",
  "action",
  "computed",
  "effect",
  "selector",
  "tool",
];

export function isCallable({ kind }: NectarSymbol): boolean {
  return CALLABLE.includes(kind);
}

/** A component, a store, or another item that has `self` and is no data type. */
export function isItem(symbol: NectarSymbol | undefined): boolean {
  return symbol !== undefined && isSingleton(symbol);
}

/** A prop, a piece of state, or a form's field. */
export function isState({ kind, owner }: NectarSymbol): boolean {
  return (
    isItem(owner) && (kind === "prop" || kind === "state" || kind === "signal" || kind === "field")
  );
}

/** The name under which the library lists a built-in: `sqrt`, `String.len`, `form.validate`. */
export function catalogName({ name, owner }: NectarSymbol): string {
  if (!owner) return name;
  if (owner.isBuiltin) return `${owner.name}.${name}`;
  // These kinds generate functions with the names of their namespace's, but other parameters.
  const isVendor = owner.kind === "payment" || owner.kind === "banking" || owner.kind === "map";
  return `${isVendor ? "generated." : ""}${owner.kind}.${name}`;
}
