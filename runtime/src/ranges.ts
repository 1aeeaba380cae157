// The methods that need only a few numbers of a range, which is therefore not made into an array.
import { requirePositive } from "./arrays.js";
import type { Integer } from "./integers.js";
import { range } from "./numbers.js";
import { NONE, type Option, some } from "./shapes.js";

type Test<T> = (value: T) => boolean;

export function contains(from: Integer, to: Integer, value: Integer): boolean {
  return from <= value && value < to;
}

export function stepBy(from: Integer, to: Integer, step: number): Integer[] {
  requirePositive(step, "step_by");
  const values: Integer[] = [];
  for (let value = from; value < to; value = plus(value, step)) values.push(value);
  return values;
}

function plus(value: Integer, step: number): Integer {
  return typeof value === "bigint" ? value + BigInt(step) : value + step;
}

export function take(from: Integer, to: Integer, count: number): Integer[] {
  const end = plus(from, count);
  return range(from, end < to ? end : to);
}

export function find<T extends Integer>(from: T, to: T, test: Test<T>): Option<T> {
  for (let value = from; value < to; value++) if (test(value)) return some(value);
  return NONE;
}

export function any<T extends Integer>(from: T, to: T, test: Test<T>): boolean {
  return find(from, to, test) !== NONE;
}

export function all<T extends Integer>(from: T, to: T, test: Test<T>): boolean {
  return !any(from, to, (value) => !test(value));
}

export function takeWhile<T extends Integer>(from: T, to: T, test: Test<T>): T[] {
  const end = find(from, to, (value) => !test(value));
  return range(from, end.tag === "Some" ? end._0 : to);
}
