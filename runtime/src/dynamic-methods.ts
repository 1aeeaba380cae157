// The methods of dynamic values. Their results are dynamic too, so an `Option` is a value or absent.
import * as arrays from "./arrays.js";
import { member, toNumber } from "./conversions.js";
import { clone, equals } from "./equality.js";
import { fail } from "./errors.js";
import { compareDynamic } from "./ordering.js";
import { type Fields, isAbsent, isFields, isList } from "./shapes.js";
import * as strings from "./strings.js";
import { dynamicText } from "./value-text.js";

type Callback = (...args: unknown[]) => unknown;
type Methods<T> = Readonly<Record<string, (self: T, a: unknown, b: unknown) => unknown>>;

const call = (f: unknown, ...args: unknown[]): unknown => (f as Callback)(...args);
const failureOf = (self: unknown): unknown => member(self, "Err");
const payload = (self: unknown): unknown => member(self, "Ok") ?? self;
const holds = (self: unknown): boolean => !isAbsent(self) && failureOf(self) === undefined;
const indexOrAbsent = (index: number): unknown => (index < 0 ? undefined : index);

const OF_TEXT: Methods<string> = {
  len: strings.len,
  is_empty: (self) => self === "",
  contains: (self, part) => self.includes(dynamicText(part)),
  starts_with: (self, part) => self.startsWith(dynamicText(part)),
  ends_with: (self, part) => self.endsWith(dynamicText(part)),
  index_of: (self, part) => strings.indexOf(self, dynamicText(part)),
  trim: strings.trim,
  split: (self, separator) => strings.split(self, dynamicText(separator)),
  replace: (self, from, to) => strings.replace(self, dynamicText(from), dynamicText(to)),
  slice: (self, start, end) => strings.slice(self, toNumber(start), toNumber(end)),
  substring: (self, start, end) => strings.slice(self, toNumber(start), toNumber(end)),
  char_at: (self, index) => strings.charAt(self, toNumber(index)),
  chars: strings.chars,
  concat: (self, other) => self + dynamicText(other),
  to_upper: strings.toUpper,
  to_uppercase: strings.toUpper,
  to_lower: strings.toLower,
  to_lowercase: strings.toLower,
  capitalize: strings.capitalize,
  reverse: strings.reverse,
  parse_int: strings.parseInteger,
  parse_float: strings.parseDecimal,
  parse_f64: strings.parseDecimal,
};

const OF_LISTS: Methods<unknown[]> = {
  len: (self) => self.length,
  count: (self) => self.length,
  is_empty: (self) => self.length === 0,
  contains: (self, value) => self.some((each) => equals(each, value)),
  iter: (self) => self,
  collect: (self) => self,
  into_iter: (self) => self,
  cloned: (self) => self,
  to_vec: (self) => self,
  sum: (self) => self.reduce((total: number, each) => total + toNumber(each), 0),
  min: (self) => self.slice().sort(compareDynamic)[0],
  max: (self) => self.slice().sort(compareDynamic).at(-1),
  position: (self, f) => indexOrAbsent(self.findIndex((each) => call(f, each))),
  index_of: (self, value) => self.findIndex((each) => equals(each, value)),
  for_each: (self, f) => self.forEach((each) => call(f, each)),
  flat_map: (self, f) => self.flatMap((each) => call(f, each) ?? []),
  filter_map: (self, f) => self.map((each) => call(f, each)).filter((each) => !isAbsent(each)),
  insert: (self, index, value) => arrays.insert(self, toNumber(index), value),
  remove: (self, index) => arrays.remove(self, toNumber(index)),
  clear: arrays.clear,
  first: (self) => self[0],
  last: (self) => self.at(-1),
  push: (self, value) => void self.push(value),
  pop: (self) => self.pop(),
  map: (self, f) => self.map((each) => call(f, each)),
  filter: (self, f) => self.filter((each) => call(f, each)),
  find: (self, f) => self.find((each) => call(f, each)),
  any: (self, f) => self.some((each) => call(f, each)),
  all: (self, f) => self.every((each) => call(f, each)),
  fold: (self, start, f) => self.reduce((total, each) => call(f, total, each), start),
  take: (self, count) => self.slice(0, Math.max(toNumber(count), 0)),
  skip: (self, count) => self.slice(Math.max(toNumber(count), 0)),
  enumerate: (self) => [...self.entries()],
  rev: (self) => self.slice().reverse(),
  reverse: (self) => self.reverse(),
  sort: (self) => self.sort(compareDynamic),
  sort_by: (self, f) => self.sort((a, b) => toNumber(call(f, a, b))),
  join: (self, separator) => self.map(dynamicText).join(dynamicText(separator)),
};

const OF_OBJECTS: Methods<Fields> = {
  len: (self) => Object.keys(self).length,
  is_empty: (self) => Object.keys(self).length === 0,
  keys: Object.keys,
  values: Object.values,
  contains_key: (self, key) => Object.hasOwn(self, dynamicText(key)),
};

const OF_NUMBERS: Methods<number> = {
  abs: Math.abs,
  floor: Math.floor,
  ceil: Math.ceil,
  round: (self) => Math.sign(self) * Math.round(Math.abs(self)),
  sqrt: Math.sqrt,
  min: (self, other) => Math.min(self, toNumber(other)),
  max: (self, other) => Math.max(self, toNumber(other)),
};

const OF_ALL: Methods<unknown> = {
  clone,
  to_string: dynamicText,
  cmp: compareDynamic,
  get: (self, key) => member(self, typeof key === "string" ? key : toNumber(key)),
  is_some: (self) => !isAbsent(self),
  is_none: isAbsent,
  is_ok: holds,
  is_err: (self) => !holds(self),
  unwrap_or: (self, fallback) => (holds(self) ? payload(self) : fallback),
  unwrap: (self) => {
    if (isAbsent(self)) fail("called `unwrap` on an absent value");
    if (!holds(self)) fail(`called \`unwrap\` on an \`Err\`: ${dynamicText(failureOf(self))}`);
    return payload(self);
  },
};

/** An absent value acts as an empty array or text. */
function methodOf(self: unknown, name: string): Callback | undefined {
  const from = <T>(methods: Methods<T>, receiver: T): Callback | undefined =>
    Object.hasOwn(methods, name) ? (a, b) => methods[name]?.(receiver, a, b) : undefined;
  if (typeof self === "string") return from(OF_TEXT, self) ?? from(OF_ALL, self);
  if (typeof self === "number") return from(OF_NUMBERS, self) ?? from(OF_ALL, self);
  if (isList(self)) return from(OF_LISTS, self) ?? from(OF_ALL, self);
  if (isFields(self)) return from(OF_OBJECTS, self) ?? from(OF_ALL, self);
  if (isAbsent(self)) return from(OF_ALL, self) ?? from(OF_LISTS, []) ?? from(OF_TEXT, "");
  return from(OF_ALL, self);
}

/** A function in a field, or a method that a library class declares itself. */
function ownMethod(self: unknown, name: string): unknown {
  if (typeof self !== "object" || self === null || isList(self)) return undefined;
  if (isFields(self) || name === "constructor") return member(self, name);
  return member(self, name) ?? member(Object.getPrototypeOf(self), name);
}

export function callMethod(self: unknown, name: string, args: readonly unknown[]): unknown {
  if (self instanceof Promise) return self.then((result) => callMethod(result, name, args));
  const own = ownMethod(self, name);
  if (typeof own === "function") return Reflect.apply(own, self, args);
  return (methodOf(self, name) ?? fail(`this value has no method \`${name}\``))(...args);
}
