// The methods that give a `&mut` to a part of their receiver. Each is told that part's type
// first, since a reference to an array or a struct is the object itself.
import type { Descriptor } from "./descriptor.js";
import type { HashMap } from "./hash-tables.js";
import { Entry } from "./maps.js";
import { reference } from "./places.js";
import { NONE, type Option, type Reference, some } from "./shapes.js";
import { zero } from "./values.js";

type Lent<T> = T | Reference<T>;

const OBJECTS = ["array", "tuple", "struct", "contract", "opaque"];

function lent<T>(type: Descriptor, place: Reference<T>): Lent<T> {
  return typeof type === "object" && OBJECTS.includes(type.kind) ? place.value : place;
}

export function elements<T>(type: Descriptor, items: T[]): Lent<T>[] {
  return items.map((_, index) => lent(type, reference<number, T>(items, index)));
}

export function element<T>(type: Descriptor, items: T[], index: number): Option<Lent<T>> {
  const isThere = index >= 0 && index < items.length;
  return isThere ? some(lent(type, reference<number, T>(items, index))) : NONE;
}

export const first = <T>(type: Descriptor, items: T[]): Option<Lent<T>> => element(type, items, 0);

export function last<T>(type: Descriptor, items: T[]): Option<Lent<T>> {
  return element(type, items, items.length - 1);
}

export function value<K, V>(type: Descriptor, map: HashMap<K, V>, key: K): Option<Lent<V>> {
  return map.has(key) ? some(lent(type, new Entry(map, key))) : NONE;
}

export function values<K, V>(type: Descriptor, map: HashMap<K, V>): Lent<V>[] {
  return map.keys().map((key) => lent(type, new Entry(map, key)));
}

export function entries<K, V>(type: Descriptor, map: HashMap<K, V>): [K, Lent<V>][] {
  return map.keys().map((key) => [key, lent(type, new Entry(map, key))]);
}

export function retain<K, V>(
  type: Descriptor,
  map: HashMap<K, V>,
  keep: (key: K, value: Lent<V>) => boolean,
): void {
  for (const [key, each] of entries(type, map)) if (!keep(key, each)) map.delete(key);
}

export function orInsertWith<K, V>(type: Descriptor, entry: Entry<K, V>, make: () => V): Lent<V> {
  if (!entry.map.has(entry.key)) entry.value = make();
  return lent(type, entry);
}

export function orInsert<K, V>(type: Descriptor, entry: Entry<K, V>, given: V): Lent<V> {
  return orInsertWith(type, entry, () => given);
}

export function orDefault<K>(type: Descriptor, entry: Entry<K, unknown>): unknown {
  return orInsertWith(type, entry, () => zero(type));
}

export function andModify<K, V>(
  type: Descriptor,
  entry: Entry<K, V>,
  change: (value: Lent<V>) => void,
): Entry<K, V> {
  if (entry.map.has(entry.key)) change(lent(type, entry));
  return entry;
}

export function payload<T>(type: Descriptor, option: Reference<Option<T>>): Option<Lent<T>> {
  const held = option.value;
  return held.tag === "Some" ? some(lent(type, reference<"_0", T>(held, "_0"))) : NONE;
}

export function getOrInsertWith<T>(
  type: Descriptor,
  option: Reference<Option<T>>,
  make: () => T,
): Lent<T> {
  const held = option.value.tag === "Some" ? option.value : { tag: "Some" as const, _0: make() };
  option.value = held;
  return lent(type, reference<"_0", T>(held, "_0"));
}

export function getOrInsert<T>(type: Descriptor, option: Reference<Option<T>>, given: T): Lent<T> {
  return getOrInsertWith(type, option, () => given);
}
