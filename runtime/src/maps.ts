// The methods of `HashMap` and `HashSet`.
import { clone } from "./equality.js";
import { fail } from "./errors.js";
import { HashMap, HashSet } from "./hash-tables.js";
import { NONE, type Option, type Reference, some } from "./shapes.js";

type Table<K> = HashMap<K> | HashSet<K>;

export const createMap = (): HashMap => new HashMap();
export const createSet = (): HashSet => new HashSet();

export const mapFrom = <K, V>(entries: [K, V][]): HashMap<K, V> => new HashMap(entries);
export const setFrom = <T>(values: T[]): HashSet<T> => new HashSet(values);

export const len = (table: Table<unknown>): number => table.size;
export const isEmpty = (table: Table<unknown>): boolean => table.size === 0;
export const contains = <K>(table: Table<K>, key: K): boolean => table.has(key);
export const clear = (table: Table<unknown>): void => table.clear();
export const iter = <T>(table: Iterable<T>): T[] => [...table];

export const keys = <K>(map: HashMap<K>): K[] => map.keys();
export const values = <V>(map: HashMap<unknown, V>): V[] => map.values();

export function get<K, V>(map: HashMap<K, V>, key: K): Option<V> {
  const value = map.get(key);
  return value !== undefined || map.has(key) ? some(value as V) : NONE;
}

export function insert<K, V>(map: HashMap<K, V>, key: K, value: V): Option<V> {
  const replaced = get(map, key);
  map.set(key, value);
  return replaced;
}

export function remove<K, V>(map: HashMap<K, V>, key: K): Option<V> {
  const removed = get(map, key);
  map.delete(key);
  return removed;
}

export function insertAll<K, V>(map: HashMap<K, V>, entries: Iterable<[K, V]>): void {
  for (const [key, value] of entries) map.set(key, value);
}

export function addAll<T>(set: HashSet<T>, values: Iterable<T>): void {
  for (const value of values) set.add(value);
}

export function retainValues<T>(set: HashSet<T>, keep: (value: T) => boolean): void {
  for (const value of set) if (!keep(value)) set.delete(value);
}

export const add = <T>(set: HashSet<T>, value: T): boolean => set.add(value);
export const discard = <T>(set: HashSet<T>, value: T): boolean => set.delete(value);

export function difference<T>(set: HashSet<T>, other: HashSet<T>): T[] {
  return [...set].filter((value) => !other.has(value));
}

export function intersection<T>(set: HashSet<T>, other: HashSet<T>): T[] {
  return [...set].filter((value) => other.has(value));
}

export function union<T>(set: HashSet<T>, other: HashSet<T>): T[] {
  return [...set, ...clone(difference(other, set))];
}

export function isSubset<T>(set: HashSet<T>, other: HashSet<T>): boolean {
  return difference(set, other).length === 0;
}

export const isSuperset = <T>(set: HashSet<T>, other: HashSet<T>): boolean => isSubset(other, set);

export function isDisjoint<T>(set: HashSet<T>, other: HashSet<T>): boolean {
  return intersection(set, other).length === 0;
}

export function symmetricDifference<T>(set: HashSet<T>, other: HashSet<T>): T[] {
  return [...difference(set, other), ...clone(difference(other, set))];
}

export class Entry<K, V> implements Reference<V> {
  constructor(
    readonly map: HashMap<K, V>,
    readonly key: K,
  ) {}

  get value(): V {
    const found = get(this.map, this.key);
    return found.tag === "Some" ? found._0 : fail("the map has no such key");
  }

  set value(value: V) {
    this.map.set(clone(this.key), value);
  }
}

/** `map[key]` as a place, and `map.entry(key)`. */
export function entry<K, V>(map: HashMap<K, V>, key: K): Entry<K, V> {
  return new Entry(map, key);
}
