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
export function fits(actual: Type, expected: Type, byName = false): boolean {
  if (actual === expected) return true;
  const trail: Attempt = { bound: [], byName };
  if (unify(actual, expected, trail)) return true;
  for (const variable of trail.bound) variable.bound = undefined;
  return false;
}

function unify(givenActual: Type, givenExpected: Type, trail: Attempt): boolean {
  const [actual, expected] = [dereferenced(givenActual), dereferenced(givenExpected)];
  if (actual === expected || actual.kind === "never") return true;
  if (expected.kind === "variable") {
    // A bare `T` keeps the reference, so that passing `&x` through it makes no owner.
    return bind(expected, shallow(givenExpected) === expected ? givenActual : actual, trail);
  }
  if (actual.kind === "variable") {
    // A place that takes anything says nothing about the value.
    const saysNothing = expected.kind === "unknown" || expected.kind === "dynamic";
    return saysNothing || expected.kind === "never" || bind(actual, expected, trail);
  }
  if (actual.kind === "named" && expected.kind === "named") {
    const [a, b] = [actual.symbol, expected.symbol];
    if (sameSymbol(a, b) || (trail.byName && a.name === b.name)) {
      return partsFit(actual.arguments, expected.arguments, trail);
    }
  }
  if (isOpaque(actual) || isOpaque(expected)) {
    const given = actual.kind === "dynamic" ? DYNAMIC : UNKNOWN;
    for (const part of partsOf(expected)) unify(given, part, trail);
    return true;
  }
  if (actual.kind === "primitive" && expected.kind === "primitive") {
    return primitivesFit(actual, expected);
  }
  if (actual.kind === "function" && expected.kind === "function") {
    // Callbacks may take fewer or more arguments than they are given, and have a result dropped.
    return (
      partsFit(actual.parameters, expected.parameters, trail) &&
      (expected.returns.kind === "unit" || unify(actual.returns, expected.returns, trail))
    );
  }
  const [actualElement, expectedElement] = [elementOf(actual), elementOf(expected)];
  if (actualElement && expectedElement) return unify(actualElement, expectedElement, trail);
  if (actual.kind === "tuple" && expected.kind === "tuple") {
    return (
      actual.elements.length === expected.elements.length &&
      partsFit(actual.elements, expected.elements, trail)
    );
  }
  return actual.kind === "unit" && expected.kind === "unit";
}

function partsFit(actual: readonly Type[], expected: readonly Type[], trail: Attempt): boolean {
  return actual.every((part, index) => unify(part, expected[index] ?? UNKNOWN, trail));
}

function primitivesFit(a: PrimitiveType, b: PrimitiveType): boolean {
  shareWidth(a, b);
  if (a.name === b.name) return true;
  if (!isInteger(a) || !isInteger(b)) return isFloat(a) && isFloat(b);
  // Integers mix unless both sign and width differ.
  return a.flexible || b.flexible || a.name[0] === b.name[0] || a.name[1] === b.name[1];
}

function bind(variable: TypeVariable, type: Type, trail: Attempt): boolean {
  variable.bound = occursIn(type, variable) ? UNKNOWN : type;
  trail.bound.push(variable);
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
