import { clone, equals } from "./equality.js";
import { isFields, isList, type ValueObject } from "./shapes.js";

/** The same text for equal values, and only for those. */
function keyText(key: unknown): string {
  if (typeof key === "string") return `${key.length}"${key}`;
  if (isList(key)) return `[${key.map(keyText).join()}]`;
  if (key instanceof HashMap || key instanceof HashSet)
    return `<${Array.from<unknown>(key).map(keyText).sort().join()}>`;
  if (!isFields(key)) return String(key);
  let text = "{";
  for (const name of Object.keys(key).sort()) text += `${name}:${keyText(key[name])},`;
  return `${text}}`;
}

/** What a JavaScript map knows a key by. */
function idOf(key: unknown): unknown {
  return typeof key === "object" && key !== null ? keyText(key) : key;
}

/** Keys compare structurally. Entries stay in the order in which they were first stored. */
export class HashMap<K = unknown, V = unknown> implements ValueObject {
  private byId = new Map<unknown, V>();
  /** The keys that are not their own id. */
  private compoundKeys: Map<unknown, K> | undefined = undefined;

  constructor(entries?: Iterable<readonly [K, V]>) {
    if (entries) for (const [key, value] of entries) this.set(key, value);
  }

  get size(): number {
    return this.byId.size;
  }

  has(key: K): boolean {
    return this.byId.has(idOf(key));
  }

  get(key: K): V | undefined {
    return this.byId.get(idOf(key));
  }

  set(key: K, value: V): void {
    const id = idOf(key);
    if (id !== key) (this.compoundKeys ??= new Map()).set(id, key);
    this.byId.set(id, value);
  }

  delete(key: K): boolean {
    const id = idOf(key);
    this.compoundKeys?.delete(id);
    return this.byId.delete(id);
  }

  clear(): void {
    this.byId.clear();
    this.compoundKeys = undefined;
  }

  keys(): K[] {
    const ids = [...this.byId.keys()] as K[];
    return this.compoundKeys ? ids.map((id) => this.compoundKeys?.get(id) ?? id) : ids;
  }

  values(): V[] {
    return [...this.byId.values()];
  }

  entries(): [K, V][] {
    const values = this.values();
    return this.keys().map((key, index) => [key, values[index] as V]);
  }

  [Symbol.iterator](): Iterator<[K, V]> {
    return this.entries().values();
  }

  clone(): HashMap<K, V> {
    const copy = new HashMap<K, V>();
    for (const [id, value] of this.byId) copy.byId.set(id, clone(value));
    copy.compoundKeys = this.compoundKeys && new Map(this.compoundKeys);
    return copy;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof HashMap) || other.size !== this.size) return false;
    for (const [id, value] of this.byId)
      if (!other.byId.has(id) || !equals(value, other.byId.get(id))) return false;
    return true;
  }

  assign(other: HashMap<K, V>): void {
    this.byId = new Map(other.byId);
    this.compoundKeys = other.compoundKeys && new Map(other.compoundKeys);
  }
}

export class HashSet<T = unknown> implements ValueObject {
  private byId = new Map<unknown, T>();

  constructor(values?: Iterable<T>) {
    if (values) for (const value of values) this.add(value);
  }

  get size(): number {
    return this.byId.size;
  }

  has(value: T): boolean {
    return this.byId.has(idOf(value));
  }

  /** Whether the value is new. */
  add(value: T): boolean {
    const before = this.byId.size;
    return this.byId.set(idOf(value), value).size > before;
  }

  delete(value: T): boolean {
    return this.byId.delete(idOf(value));
  }

  clear(): void {
    this.byId.clear();
  }

  [Symbol.iterator](): Iterator<T> {
    return this.byId.values();
  }

  clone(): HashSet<T> {
    const copy = new HashSet<T>();
    copy.assign(this);
    return copy;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof HashSet) || other.size !== this.size) return false;
    return [...this.byId.keys()].every((id) => other.byId.has(id));
  }

  assign(other: HashSet<T>): void {
    this.byId = new Map(other.byId);
  }
}
