import { shareWidth } from "./numbers.js";
import { perSymbol, sameSymbol } from "./symbols.js";
import {
  dereferenced,
  DYNAMIC,
  elementOf,
  isFloat,
  isInteger,
  isOpaque,
  isString,
  mapParts,
  partsOf,
  payloadOf,
  type PrimitiveType,
  shallow,
  type Type,
  type TypeVariable,
  UNKNOWN,
} from "./types.js";

/** One try at making two types equal. */
interface Attempt {
  /** The variables that it bound, to be freed if it fails. */
  readonly bound: TypeVariable[];
  /** Two items of one name count as one type. */
  readonly byName: boolean;
}

/** Whether a value may stand where `expected` is asked for. Binds variables only if it may. */
export function unify(actual: Type, expected: Type, byName = false): boolean {
  if (actual === expected) return true;
  const attempt: Attempt = { bound: [], byName };
  if (unifyWithin(actual, expected, attempt)) return true;
  for (const variable of attempt.bound) variable.bound = undefined;
  return false;
}

function unifyWithin(givenActual: Type, givenExpected: Type, attempt: Attempt): boolean {
  const [actual, expected] = [dereferenced(givenActual), dereferenced(givenExpected)];
  if (actual === expected || actual.kind === "never") return true;
  if (expected.kind === "variable") {
    // A bare `T` keeps the reference, so that passing `&x` through it makes no owner.
    return bind(expected, shallow(givenExpected) === expected ? givenActual : actual, attempt);
  }
  if (actual.kind === "variable") {
    // A place that takes anything says nothing about the value.
    const saysNothing = expected.kind === "unknown" || expected.kind === "dynamic";
    return saysNothing || expected.kind === "never" || bind(actual, expected, attempt);
  }
  if (actual.kind === "named" && expected.kind === "named") {
    const [a, b] = [actual.symbol, expected.symbol];
    if (sameSymbol(a, b) || (attempt.byName && a.name === b.name)) {
      return unifyParts(actual.arguments, expected.arguments, attempt);
    }
  }
  if (isOpaque(actual) || isOpaque(expected)) {
    const given = actual.kind === "dynamic" ? DYNAMIC : UNKNOWN;
    for (const part of partsOf(expected)) unifyWithin(given, part, attempt);
    return true;
  }
  if (actual.kind === "primitive" && expected.kind === "primitive") {
    return unifyPrimitives(actual, expected);
  }
  if (actual.kind === "function" && expected.kind === "function") {
    // Callbacks may take fewer or more arguments than they are given, and have a result dropped.
    return (
      unifyParts(actual.parameters, expected.parameters, attempt) &&
      (expected.returns.kind === "unit" || unifyWithin(actual.returns, expected.returns, attempt))
    );
  }
  const [actualElement, expectedElement] = [elementOf(actual), elementOf(expected)];
  if (actualElement && expectedElement) return unifyWithin(actualElement, expectedElement, attempt);
  if (actual.kind === "tuple" && expected.kind === "tuple") {
    return (
      actual.elements.length === expected.elements.length &&
      unifyParts(actual.elements, expected.elements, attempt)
    );
  }
  return actual.kind === "unit" && expected.kind === "unit";
}

function unifyParts(actual: readonly Type[], expected: readonly Type[], attempt: Attempt): boolean {
  return actual.every((part, index) => unifyWithin(part, expected[index] ?? UNKNOWN, attempt));
}

function unifyPrimitives(a: PrimitiveType, b: PrimitiveType): boolean {
  shareWidth(a, b);
  if (a.name === b.name) return true;
  if (!isInteger(a) || !isInteger(b)) return isFloat(a) && isFloat(b);
  // Integers mix unless both sign and width differ.
  return a.flexible || b.flexible || a.name[0] === b.name[0] || a.name[1] === b.name[1];
}

function bind(variable: TypeVariable, type: Type, attempt: Attempt): boolean {
  if (variable.isAwaited) {
    const given = shallow(type);
    if (given.kind === "unknown") return true;
    if (given.kind === "variable") given.isAwaited = true;
  }
  variable.bound = occursIn(type, variable) ? UNKNOWN : type;
  attempt.bound.push(variable);
  return true;
}

function occursIn(type: Type, variable: TypeVariable): boolean {
  const outer = shallow(type);
  return outer === variable || partsOf(outer).some((part) => occursIn(part, variable));
}

/** Of two types that fit each other, the one that says more, part by part. */
export function merged(givenA: Type, givenB: Type): Type {
  const [a, b] = [shallow(givenA), shallow(givenB)];
  if (a.kind === "unknown" || a.kind === "never") return b;
  if (a.kind === "primitive") {
    return a.flexible && b.kind === "primitive" && a.name === b.name ? b : a;
  }
  if (a.kind !== b.kind) return b.kind === "reference" ? b : a;
  const others = partsOf(b);
  let index = 0;
  return mapParts(a, (part) => merged(part, others[index++] ?? UNKNOWN));
}

/** Whether a value of this type is still usable after it was passed on. */
export function isCopy(given: Type): boolean {
  const type = shallow(given);
  if (type.kind === "primitive") return !isString(type);
  if (type.kind === "tuple") return type.elements.every(isCopy);
  if (type.kind !== "named") return type.kind !== "array";
  const { symbol } = type;
  if (symbol.isBuiltin) return !payloadOf(type) || type.arguments.every(isCopy);
  if (symbol.kind !== "enum") return !symbol.isDataType;
  return !hasPayload(symbol);
}

const hasPayload = perSymbol(({ members }) =>
  members.some(({ kind, signature }) => kind === "variant" && signature !== undefined),
);
