// Built-ins that meet references, such as the elements that `iter_mut` gives.
import type { NectarSymbol } from "@nectar/analysis";
import type { Node } from "@nectar/syntax";
import { builtin, descriptor } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { hasIdentity, type Type } from "../ir/types.js";
import { closureOf } from "./closures.js";
import type { Context } from "./context.js";
import { dereference, noteChange } from "./places.js";
import { bindTypeArguments } from "./specialise.js";

const KEEPS_REFERENCES = new Set(
  `enumerate zip rev skip take skip_while take_while step_by filter find for_each map nth first
  last min_by_key max_by_key min_by max_by collect into_iter peekable chain flat_map`.split(/\s+/),
);

/** Whether the method looks at values, and so is given those in place of references. */
export function wantsValues({ name, signature }: NectarSymbol, receiver: Type): boolean {
  if (receiver.kind !== "array" || receiver.element.kind !== "reference")
    return name === "cloned" || name === "copied";
  return !KEEPS_REFERENCES.has(name) && signature?.receiver !== "&mut self";
}

/** The call of a method that must both look at the values and give references. */
export function lendOn(
  c: Context,
  node: Node,
  method: string,
  receiver: Expression,
): Expression | undefined {
  const element = receiver.type.kind === "array" ? receiver.type.element : undefined;
  if (element?.kind !== "reference") return undefined;
  const { target } = element;
  if (method === "min" || method === "max") {
    const key = closureOf(c, node, [element], ([each = receiver]) => dereference(each));
    const found = c.types.library("Option", element);
    return builtin(`Vec.${method}_by_key`, [descriptor(target), receiver, key], found);
  }
  if (method !== "flatten" || target.kind !== "array") return undefined;
  const lent = c.types.array(c.types.reference(target.element));
  const row = closureOf(c, node, [element], ([each = receiver]) => {
    noteChange(c, dereference(each));
    return builtin("Vec.iter_mut", [descriptor(target.element), each], lent);
  });
  return builtin("Vec.flat_map", [receiver, row], lent);
}

/** Corrects which of a built-in's type parameters, as `bound` by its arguments, are references. */
export function settleReferences(
  c: Context,
  { name, signature }: NectarSymbol,
  values: readonly Expression[],
  held: ReadonlyMap<string, Type>,
  bound: Map<string, Type>,
): void {
  for (const [at, { kind, type }] of values.entries()) {
    const declared = signature?.parameters[at]?.type;
    if (declared && name === "flat_map") bindTypeArguments(c.types, bound, declared, type);
    if (declared?.kind !== "parameter" || type.kind !== "reference") continue;
    // What a call lends is read, unless the receiver holds references.
    const isKept =
      held.get(declared.name)?.kind === "reference" ||
      (kind === "borrow" && hasIdentity(type.target));
    if (!isKept) bound.set(declared.name, type.target);
  }
}
