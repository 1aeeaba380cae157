import { partsOf as sourcePartsOf, type Type as SourceType } from "@nectar/analysis";
import { NEVER, type Type, UNKNOWN } from "../ir/types.js";
import { argumentsOf, type TypeTable } from "./type-table.js";

/** Whether the analysis left any part of the type open. */
export function isOpen(type: Type): boolean {
  return type === UNKNOWN || argumentsOf(type).some(isOpen);
}

/**
 * The analysis's type, completed by that of the lowered value. The two differ inside generic code,
 * and because only the typed form tells a pending value from its result.
 */
export function refined(types: TypeTable, known: Type, actual: Type): Type {
  if (known === actual || actual === UNKNOWN || actual === NEVER) return known;
  if (known === UNKNOWN || known === NEVER) return actual;
  if (actual.kind === "pending" && known.kind !== "pending") {
    return types.pending(refined(types, known, actual.result));
  }
  if (!types.haveOneShape(known, actual)) return known;
  const parts = argumentsOf(actual);
  const each = argumentsOf(known).map((part, at) => {
    const given = parts[at] ?? UNKNOWN;
    return given.kind === "reference" && known.kind !== "function"
      ? given
      : refined(types, part, given);
  });
  return types.withArguments(known, each);
}

/** The type of a name for this value. After one that never arrives, no use of the name is reached. */
export function typeOfHolder(types: TypeTable, known: Type, actual: Type): Type {
  return known === UNKNOWN && actual === NEVER ? NEVER : refined(types, known, actual);
}

/** Notes what the type parameters in `declared` stand for, given a value of type `actual`. */
export function bindTypeArguments(
  types: TypeTable,
  bound: Map<string, Type>,
  declared: SourceType,
  actual: Type,
): void {
  if (declared.kind === "parameter") {
    const known = bound.get(declared.name) ?? UNKNOWN;
    bound.set(declared.name, actual.kind === "reference" ? actual : refined(types, known, actual));
  } else if (declared.kind === "reference") {
    const target = actual.kind === "reference" ? actual.target : actual;
    bindTypeArguments(types, bound, declared.target, target);
  } else if (actual.kind === "pending") {
    bindTypeArguments(types, bound, declared, actual.result);
  } else {
    const parts = sourcePartsOf(declared);
    if (parts.length === 0 || !types.haveOneShape(types.from(declared, bound), actual)) return;
    const given = argumentsOf(actual);
    for (const [at, part] of parts.entries()) {
      bindTypeArguments(types, bound, part, given[at] ?? UNKNOWN);
    }
  }
}

/** The names of the type parameters in a declared type. */
export function parametersIn(type: SourceType): string[] {
  return type.kind === "parameter" ? [type.name] : sourcePartsOf(type).flatMap(parametersIn);
}

/** Whether a value of one type is also one of the other, as it stands. */
export function isInterchangeable(types: TypeTable, a: Type, b: Type): boolean {
  if (a === b || a === UNKNOWN || b === UNKNOWN || a === NEVER || b === NEVER) return true;
  if (!types.haveOneShape(a, b)) return false;
  const parts = argumentsOf(b);
  return argumentsOf(a).every((part, at) => isInterchangeable(types, part, parts[at] ?? UNKNOWN));
}
