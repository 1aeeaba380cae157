// The methods of arrays whose meaning depends on the type of the elements.
import { chain, elementType, flatten, fold, partitionPoint } from "./arrays.js";
import { member } from "./conversions.js";
import { type Descriptor, propertyOf } from "./descriptor.js";
import { clone } from "./equality.js";
import { fail } from "./errors.js";
import { HashMap, HashSet } from "./hash-tables.js";
import { compare, compareDynamic, compareStrings } from "./ordering.js";
import { err, NONE, ok, type Option, type Result, some } from "./shapes.js";
import { text } from "./value-text.js";
import { zero } from "./values.js";

type Comparator<T> = (a: T, b: T) => number;
type Combine = (total: unknown, value: unknown) => unknown;

function comparatorOf(type: Descriptor): Comparator<unknown> {
  if (type === "i32" || type === "u32") return (a, b) => (a as number) - (b as number);
  if (type === "String") return compareStrings as Comparator<unknown>;
  return (a, b) => compare(type, a, b);
}

/** By the named field, or without a name by the elements themselves. */
export function fieldComparator(element: Descriptor, field?: string): Comparator<unknown> {
  if (field === undefined) return comparatorOf(element);
  if (typeof element === "string" || !("fields" in element))
    return (a, b) => compareDynamic(member(a, field), member(b, field));
  const type = element.fields().find(([name]) => name === field)?.[1];
  const order = comparatorOf(type ?? fail(`\`${element.name}\` has no field \`${field}\``));
  const key = propertyOf(field);
  return (a, b) => order(member(a, key), member(b, key));
}

/** By a field's name, by a comparison, or else by the elements themselves. */
export function sort<T>(type: Descriptor, items: T[], by?: string | Comparator<T>): void {
  if (typeof by === "function") sortBy(items, by);
  else items.sort(fieldComparator(elementType(type), by));
}

export function sortDescending(type: Descriptor, items: unknown[], field?: string): void {
  const order = fieldComparator(elementType(type), field);
  items.sort((a, b) => order(b, a));
}

export function sortBy<T>(items: T[], order: (a: T, b: T) => number | bigint): void {
  items.sort((a, b) => Number(order(a, b)));
}

export function sortByKey<T>(type: Descriptor, items: T[], keyOf: (value: T) => unknown): void {
  const keyed = items.map((value) => ({ key: keyOf(value), value }));
  const order = comparatorOf(type);
  keyed.sort((a, b) => order(a.key, b.key));
  keyed.forEach(({ value }, index) => (items[index] = value));
}

/** As in Rust, the first of several least, and the last of several greatest. */
function extreme<T>(items: readonly T[], order: Comparator<T>, isMax: boolean): Option<T> {
  if (items.length === 0) return NONE;
  return some(items.reduce((best, each) => (order(best, each) > 0 === isMax ? best : each)));
}

const byKey =
  <T>(type: Descriptor, keyOf: (value: T) => unknown): Comparator<T> =>
  (a, b) =>
    compare(type, keyOf(a), keyOf(b));

export function min<T>(type: Descriptor, items: readonly T[]): Option<T> {
  return extreme(items, comparatorOf(elementType(type)), false);
}

export function max<T>(type: Descriptor, items: readonly T[]): Option<T> {
  return extreme(items, comparatorOf(elementType(type)), true);
}

export function minBy<T>(items: readonly T[], order: Comparator<T>): Option<T> {
  return extreme(items, order, false);
}

export function maxBy<T>(items: readonly T[], order: Comparator<T>): Option<T> {
  return extreme(items, order, true);
}

export function minByKey<T>(
  type: Descriptor,
  items: readonly T[],
  keyOf: (value: T) => unknown,
): Option<T> {
  return extreme(items, byKey(type, keyOf), false);
}

export function maxByKey<T>(
  type: Descriptor,
  items: readonly T[],
  keyOf: (value: T) => unknown,
): Option<T> {
  return extreme(items, byKey(type, keyOf), true);
}

function total(type: Descriptor, items: readonly unknown[], isProduct: boolean): number | bigint {
  if (type === "i64" || type === "u64") {
    const step = (a: bigint, b: bigint): bigint => BigInt.asUintN(64, isProduct ? a * b : a + b);
    const bits = (items as bigint[]).reduce(step, isProduct ? 1n : 0n);
    return type === "i64" ? BigInt.asIntN(64, bits) : bits;
  }
  let result = isProduct ? 1 : 0;
  if (type === "i32" || type === "u32") {
    for (const value of items as number[])
      result = isProduct ? Math.imul(result, value) : (result + value) | 0;
    return type === "i32" ? result : result >>> 0;
  }
  for (const value of items) {
    result = isProduct ? result * Number(value) : result + Number(value);
    if (type === "f32") result = Math.fround(result);
  }
  return result;
}

export function sum(type: Descriptor, items: readonly unknown[]): number | bigint {
  return total(elementType(type), items, false);
}

export function product(type: Descriptor, items: readonly unknown[]): number | bigint {
  return total(elementType(type), items, true);
}

/** `reduce(start, f)`, or `reduce(f)` from the first element. */
export function reduce(type: Descriptor, items: unknown[], start: unknown, f?: Combine): unknown {
  if (f) return fold(items, start, f);
  if (items.length === 0) return zero(elementType(type));
  return fold(items.slice(1), clone(items[0]), start as Combine);
}

export function join(type: Descriptor, items: readonly unknown[], separator = ""): string {
  const element = elementType(type);
  return (element === "String" ? items : items.map((each) => text(element, each))).join(separator);
}

/** With another array, or without one its own arrays or texts. */
export function concat(type: Descriptor, items: unknown[], other?: unknown[]): unknown {
  if (other) return chain(items, other);
  return elementType(type) === "String" ? items.join("") : flatten(items as unknown[][]);
}

export function isSorted(type: Descriptor, items: readonly unknown[]): boolean {
  const order = comparatorOf(elementType(type));
  return items.every((each, index) => index === 0 || order(items[index - 1], each) <= 0);
}

export function binarySearch<T>(
  type: Descriptor,
  items: readonly T[],
  value: T,
): Result<number, number> {
  const order = comparatorOf(elementType(type));
  const index = partitionPoint(items, (each) => order(each, value) < 0);
  return index < items.length && order(items[index], value) === 0 ? ok(index) : err(index);
}

type Outcome = Option<unknown> | Result<unknown, unknown>;

/** The first failure, or else all the values as one success. */
function gather(outcomes: readonly Outcome[], success: (values: unknown[]) => Outcome): Outcome {
  return outcomes.find(({ tag }) => tag === "None" || tag === "Err") ?? success(flatten(outcomes));
}

/** Into the type that the context asks for. */
export function collect(result: Descriptor, items: unknown[]): unknown {
  if (result === "String") return items.join("");
  if (typeof result === "string") return items;
  if (result.kind === "option" || result.kind === "result")
    return gather(items as Outcome[], result.kind === "option" ? some : ok);
  if (result.kind !== "opaque") return items;
  if (result.name === "HashMap") return new HashMap(items as [unknown, unknown][]);
  return result.name === "HashSet" ? new HashSet(items) : items;
}
