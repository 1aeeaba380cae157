// Built-ins that meet references, such as the elements that `iter_mut` gives.
import type { NectarSymbol } from "@nectar/analysis";
import type { Node } from "@nectar/syntax";
import { builtin, descriptor } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { hasIdentity, isOption, type Type } from "../ir/types.js";
import { callSymbol } from "./calls.js";
import { closureOf } from "./closures.js";
import type { Context } from "./context.js";
import { withValues } from "./conversions.js";
import { membersNamed } from "./members.js";
import { holdsReference } from "./ownership.js";
import { dereference, noteChange } from "./places.js";
import { bindTypeArguments, isOpen } from "./specialise.js";
import { argumentsOf } from "./type-table.js";

const KEEPS_REFERENCES = new Set(
  `enumerate zip rev skip take skip_while take_while step_by filter find for_each map nth first
  last min_by_key max_by_key min_by max_by into_iter peekable peek chain flat_map fold all any
  position rposition filter_map find_map map_while scan partition split_at len count
  is_empty`.split(/\s+/),
);

/** The methods that compare elements, with the ones that can compare their values instead. */
const BY_VALUE: ReadonlyMap<string, string> = new Map([
  ["min", "min_by_key"],
  ["max", "max_by_key"],
  ["sort", "sort_by_key"],
  ["sort_unstable", "sort_by_key"],
  ["dedup", "dedup_by_key"],
]);

/** Whether the method looks at values, and so is given those in place of references. */
export function wantsValues(
  c: Context,
  node: Node,
  { name, signature }: NectarSymbol,
  receiver: Type,
): boolean {
  if (!holdsReference(receiver)) return false;
  if (receiver.kind !== "array") return ["cloned", "copied", "unwrap_or_default"].includes(name);
  if (name === "collect") {
    const { kind } = c.typeOf(node);
    if (kind === "enum") return receiver.element.kind === "reference";
    return kind === "primitive" || kind === "opaque";
  }
  return !KEEPS_REFERENCES.has(name) && signature?.receiver !== "&mut self";
}

/** The call of a method without arguments that must both look at the values and keep references. */
export function lendOn(
  c: Context,
  node: Node,
  method: string,
  receiver: Expression,
): Expression | undefined {
  const element = receiver.type.kind === "array" ? receiver.type.element : undefined;
  if (!element || !holdsReference(element)) return undefined;
  const sibling = BY_VALUE.get(method);
  const [keyed] = sibling ? membersNamed(c, receiver.type, sibling) : [];
  if (keyed) {
    const key = closureOf(c, node, [element], ([each = receiver]) => withValues(c, node, each));
    return callSymbol(c, node, keyed, receiver, [key], {});
  }
  if (method !== "flatten" || element.kind !== "reference") return undefined;
  const { target } = element;
  const [part] = target.kind === "array" || isOption(target) ? argumentsOf(target) : [];
  if (!part) return undefined;
  const lent = c.types.array(c.types.reference(part));
  const row = closureOf(c, node, [element], ([each = receiver]) => {
    noteChange(c, dereference(each));
    const operands = [descriptor(part), each];
    if (target.kind === "array") return builtin("Vec.iter_mut", operands, lent);
    const option = c.types.library("Option", c.types.reference(part));
    return builtin("Option.iter", [builtin("Option.as_mut", operands, option)], lent);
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
  for (const [parameter, type] of bound) {
    const known = held.get(parameter);
    // A key is compared, an accumulator is kept, and a collection of values takes only values.
    const isValue = known
      ? !isOpen(known) && !holdsReference(known)
      : name.endsWith("_by_key") || (name === "fold" && type.kind === "reference");
    if (isValue && parameter !== "Self") bound.set(parameter, c.types.withoutReferences(type));
  }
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
