// Arrays and iterators, which are arrays too. Only a `&mut self` method changes its receiver.
import type { Descriptor } from "./descriptor.js";
import { clone, equals } from "./equality.js";
import { fail } from "./errors.js";
import { NONE, type Option, type Reference, type Result, some } from "./shapes.js";

type Test<T> = (value: T) => boolean;

function requireIndex(index: number, length: number, limit = length): void {
  if (index < 0 || index >= limit)
    fail(`index out of bounds: the length is ${length} but the index is ${index}`);
}

export function requireRange(start: number, end: number, length: number): void {
  if (start < 0 || start > end || end > length)
    fail(`range out of bounds: the length is ${length} but the range is ${start}..${end}`);
}

export function elementType(type: Descriptor): Descriptor {
  return typeof type === "object" && type.kind === "array" ? type.element : "dynamic";
}

export const create = (): unknown[] => [];
export const itself = <T>(items: T[]): T[] => items;
export const len = (items: readonly unknown[]): number => items.length;
export const isEmpty = (items: readonly unknown[]): boolean => items.length === 0;

export function get<T>(items: readonly T[], index: number): Option<T> {
  return index >= 0 && index < items.length ? some(items[index] as T) : NONE;
}

export const first = <T>(items: readonly T[]): Option<T> => get(items, 0);
export const last = <T>(items: readonly T[]): Option<T> => get(items, items.length - 1);

export function push<T>(items: T[], value: T): void {
  items.push(value);
}

export function pop<T>(items: T[]): Option<T> {
  return items.length > 0 ? some(items.pop() as T) : NONE;
}

export function next<T>(items: T[]): Option<T> {
  return items.length > 0 ? some(items.shift() as T) : NONE;
}

export function insert<T>(items: T[], index: number, value: T): void {
  requireIndex(index, items.length, items.length + 1);
  items.splice(index, 0, value);
}

export function remove<T>(items: T[], index: number): T {
  requireIndex(index, items.length);
  return (index === 0 ? items.shift() : items.splice(index, 1)[0]) as T;
}

export function swap(items: unknown[], a: number, b: number): void {
  requireIndex(a, items.length);
  requireIndex(b, items.length);
  const held = items[a];
  items[a] = items[b];
  items[b] = held;
}

export function swapRemove<T>(items: T[], index: number): T {
  swap(items, index, items.length - 1);
  return items.pop() as T;
}

export function resize<T>(items: T[], length: number, value: T): void {
  truncate(items, length);
  while (items.length < length) items.push(clone(value));
}

export function extendFromSlice<T>(items: T[], more: readonly T[]): void {
  extend(items, clone(more));
}

export function splitAt<T>(items: readonly T[], index: number): [T[], T[]] {
  requireIndex(index, items.length, items.length + 1);
  return [items.slice(0, index), items.slice(index)];
}

export function clear(items: unknown[]): void {
  items.length = 0;
}

export function truncate(items: unknown[], length: number): void {
  if (length < items.length) items.length = Math.max(length, 0);
}

export function extend<T>(items: T[], more: Iterable<T>): void {
  for (const value of more === items ? clone(more) : more) items.push(value);
}

export function retain<T>(items: T[], keep: Test<T>): void {
  const kept = filter(items, keep);
  items.length = 0;
  extend(items, kept);
}

export function dedup(items: unknown[]): void {
  let length = Math.min(items.length, 1);
  for (const value of items.slice(1))
    if (!equals(value, items[length - 1])) items[length++] = value;
  items.length = length;
}

export function fill<T>(items: T[], value: T): void {
  for (let index = 0; index < items.length; index++) items[index] = clone(value);
}

export const reverse = (items: unknown[]): void => void items.reverse();
export const rev = <T>(items: readonly T[]): T[] => items.slice().reverse();

export function indexOf<T>(items: readonly T[], value: T): number {
  return typeof value === "object"
    ? items.findIndex((each) => equals(each, value))
    : items.indexOf(value);
}

export const contains = <T>(items: readonly T[], value: T): boolean => indexOf(items, value) >= 0;

export function startsWith<T>(items: readonly T[], prefix: readonly T[]): boolean {
  return equals(take(items, prefix.length), prefix);
}

export function endsWith<T>(items: readonly T[], suffix: readonly T[]): boolean {
  return equals(skip(items, items.length - suffix.length), suffix);
}

export const map = <T, U>(items: readonly T[], f: (value: T) => U): U[] => items.map(f);
export const filter = <T>(items: readonly T[], keep: Test<T>): T[] => items.filter(keep);
export const any = <T>(items: readonly T[], test: Test<T>): boolean => items.some(test);
export const all = <T>(items: readonly T[], test: Test<T>): boolean => items.every(test);
export const forEach = <T>(items: readonly T[], f: (value: T) => void): void => items.forEach(f);

export function find<T>(items: readonly T[], test: Test<T>): Option<T> {
  return get(items, items.findIndex(test));
}

export function position<T>(items: readonly T[], test: Test<T>): Option<number> {
  const index = items.findIndex(test);
  return index < 0 ? NONE : some(index);
}

export function rposition<T>(items: readonly T[], test: Test<T>): Option<number> {
  const index = items.findLastIndex(test);
  return index < 0 ? NONE : some(index);
}

export function filterMap<T, U>(items: readonly T[], f: (value: T) => Option<U>): U[] {
  const results: U[] = [];
  for (const value of items) {
    const result = f(value);
    if (result.tag === "Some") results.push(result._0);
  }
  return results;
}

export function findMap<T, U>(items: readonly T[], f: (value: T) => Option<U>): Option<U> {
  for (const value of items) {
    const result = f(value);
    if (result.tag === "Some") return result;
  }
  return NONE;
}

type Several<T> = readonly T[] | Option<T> | Result<T, unknown>;

export function flatten<T>(parts: readonly Several<T>[]): T[] {
  const results: T[] = [];
  for (const part of parts) {
    if (!("tag" in part)) extend(results, part);
    else if (part.tag === "Some" || part.tag === "Ok") results.push(part._0);
  }
  return results;
}

export function flatMap<T, U>(items: readonly T[], f: (value: T) => Several<U>): U[] {
  return flatten(items.map(f));
}

export function fold<T, U>(items: readonly T[], start: U, f: (total: U, value: T) => U): U {
  let total = start;
  for (let index = 0; index < items.length; index++) total = f(total, items[index] as T);
  return total;
}

export function partition<T>(items: readonly T[], test: Test<T>): [T[], T[]] {
  const parts: [T[], T[]] = [[], []];
  for (const value of items) parts[test(value) ? 0 : 1].push(value);
  return parts;
}

export function slice<T>(items: readonly T[], start: number, end = Infinity): T[] {
  return start < 0 || end < start ? [] : items.slice(start, end);
}

export const take = <T>(items: readonly T[], count: number): T[] => slice(items, 0, count);
export const skip = <T>(items: readonly T[], count: number): T[] => items.slice(Math.max(count, 0));

export function takeWhile<T>(items: readonly T[], test: Test<T>): T[] {
  const end = items.findIndex((value) => !test(value));
  return items.slice(0, end < 0 ? undefined : end);
}

export function skipWhile<T>(items: readonly T[], test: Test<T>): T[] {
  return items.slice(takeWhile(items, test).length);
}

export function requirePositive(size: number, name: string): void {
  if (size <= 0) fail(`\`${name}\` needs a size above 0, not ${size}`);
}

export function stepBy<T>(items: readonly T[], step: number): T[] {
  requirePositive(step, "step_by");
  return items.filter((_, index) => index % step === 0);
}

export function chunks<T>(items: readonly T[], size: number): T[][] {
  requirePositive(size, "chunks");
  const length = Math.ceil(items.length / size);
  return Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size));
}

export function windows<T>(items: readonly T[], size: number): T[][] {
  requirePositive(size, "windows");
  const length = items.length - size + 1;
  return Array.from({ length }, (_, index) => clone(items.slice(index, index + size)));
}

export function chunksExact<T>(items: readonly T[], size: number): T[][] {
  return chunks(items, size).filter(({ length }) => length === size);
}

export const chain = <T>(items: readonly T[], more: readonly T[]): T[] => items.concat(more);

export function enumerate<T>(items: readonly T[]): [number, T][] {
  return items.map((value, index) => [index, value]);
}

export function zip<T, U>(items: readonly T[], other: readonly U[]): [T, U][] {
  return take(items, other.length).map((value, index) => [value, other[index] as U]);
}

export function unzip<A, B>(pairs: readonly [A, B][]): [A[], B[]] {
  return [pairs.map(([a]) => a), pairs.map(([, b]) => b)];
}

export function mapWhile<T, U>(items: readonly T[], f: (value: T) => Option<U>): U[] {
  const results: U[] = [];
  for (const value of items) {
    const result = f(value);
    if (result.tag === "None") break;
    results.push(result._0);
  }
  return results;
}

/** `state` is a `&mut` to the start, in whichever form its type has. */
export function scan<T, S, U>(
  items: readonly T[],
  state: S | Reference<S>,
  f: (state: S | Reference<S>, value: T) => Option<U>,
): U[] {
  return mapWhile(items, (value) => f(state, value));
}

export function nextIf<T>(items: T[], test: Test<T>): Option<T> {
  return items.length > 0 && test(items[0] as T) ? next(items) : NONE;
}

export function popIf<T>(items: T[], test: Test<T>): Option<T> {
  return items.length > 0 && test(items[items.length - 1] as T) ? pop(items) : NONE;
}

export function splitFirst<T>(items: readonly T[]): Option<[T, T[]]> {
  return items.length > 0 ? some([items[0] as T, items.slice(1)]) : NONE;
}

export function splitLast<T>(items: readonly T[]): Option<[T, T[]]> {
  return items.length > 0 ? some([items.at(-1) as T, items.slice(0, -1)]) : NONE;
}

export function partitionPoint<T>(items: readonly T[], test: Test<T>): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function repeat<T>(items: readonly T[], count: number): T[] {
  const results: T[] = [];
  for (let round = 0; round < count; round++) for (const each of items) results.push(clone(each));
  return results;
}

/** `items[start..end]`, which unlike `slice` must lie within the array. */
export function between<T>(items: readonly T[], start: number, end: number): T[] {
  requireRange(start, end, items.length);
  return items.slice(start, end);
}

export function drain<T>(items: T[], indexes: readonly number[]): T[] {
  const [start] = indexes;
  if (start === undefined) return [];
  requireRange(start, start + indexes.length, items.length);
  return items.splice(start, indexes.length);
}

export function append<T>(items: T[], other: T[]): void {
  extend(items, other.splice(0));
}

export function splitOff<T>(items: T[], index: number): T[] {
  requireIndex(index, items.length, items.length + 1);
  return items.splice(index);
}

export function rotateLeft(items: unknown[], count: number): void {
  requireIndex(count, items.length, items.length + 1);
  extend(items, items.splice(0, count));
}

export function rotateRight(items: unknown[], count: number): void {
  requireIndex(count, items.length, items.length + 1);
  rotateLeft(items, items.length - count);
}

export function dedupByKey<T>(items: T[], keyOf: (value: T) => unknown): void {
  const keys = items.map((value) => keyOf(value));
  let index = -1;
  retain(items, () => ++index === 0 || !equals(keys[index], keys[index - 1]));
}
