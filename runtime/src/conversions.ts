// Between typed and dynamic values. An enum is written as serde does: `"Red"`, `{ "Circle": 2 }`.
import { type Descriptor, type EnumDescriptor, propertyOf } from "./descriptor.js";
import { clone } from "./equality.js";
import { shortestSingle } from "./float-text.js";
import { HashMap, HashSet } from "./hash-tables.js";
import {
  type Fields,
  isAbsent,
  isFields,
  isList,
  makeVariant,
  NONE,
  payloadOf,
  some,
  tagOf,
} from "./shapes.js";
import { dynamicText, text } from "./value-text.js";
import { zero } from "./values.js";

/** A field or element of a dynamic value. Nothing inherited counts. */
export function member(value: unknown, key: string | number | bigint): unknown {
  if (isList(value)) return typeof key === "string" ? undefined : value[Number(key)];
  if (typeof value !== "object" || value === null) return undefined;
  if (value instanceof Promise) return value.then((result) => member(result, key));
  return Object.hasOwn(value, String(key)) ? (value as Fields)[String(key)] : undefined;
}

/** What is no number, and no text of one, is 0. */
export function toNumber(value: unknown): number {
  if (typeof value === "number") return value;
  return typeof value === "object" || typeof value === "function" ? 0 : Number(value) || 0;
}

function toWide(value: unknown, min: bigint, max: bigint): bigint {
  const isExact = typeof value === "bigint" || (typeof value === "string" && /^-?\d+$/.test(value));
  const whole = isExact ? BigInt(value) : BigInt(toWhole(value, -(2 ** 64), 2 ** 64));
  return whole < min ? min : whole > max ? max : whole;
}

function toWhole(value: unknown, min: number, max: number): number {
  return Math.min(Math.max(Math.trunc(toNumber(value)), min), max) || 0;
}

/** Converts part by part. The result shares nothing with a dynamic value's arrays and objects. */
export function fromDynamic(type: Descriptor, value: unknown): unknown {
  if (type === "dynamic") return value;
  if (isAbsent(value) || value === NONE) return zero(type);
  switch (type) {
    case "i32":
      return toWhole(value, -(2 ** 31), 2 ** 31 - 1);
    case "u32":
      return toWhole(value, 0, 2 ** 32 - 1);
    case "i64":
      return toWide(value, -(2n ** 63n), 2n ** 63n - 1n);
    case "u64":
      return toWide(value, 0n, 2n ** 64n - 1n);
    case "f32":
      return Math.fround(toNumber(value));
    case "f64":
      return toNumber(value);
    case "bool":
      return Boolean(value);
    case "String":
      return dynamicText(value);
    case "unit":
      return undefined;
    case "function":
      return typeof value === "function" ? value : zero(type);
  }
  switch (type.kind) {
    case "array":
      return isList(value) ? value.map((each) => partFrom(type.element, each)) : [];
    case "tuple":
      return type.elements.map((each, index) => partFrom(each, member(value, index)));
    case "struct":
    case "contract": {
      const struct: Fields = {};
      for (const [name, field] of type.fields())
        struct[propertyOf(name)] = partFrom(field, member(value, name));
      return struct;
    }
    case "opaque": {
      const [first = "dynamic", second = "dynamic"] = type.arguments;
      if (type.name === "HashSet" && isList(value))
        return new HashSet(value.map((each) => partFrom(first, each)));
      if (type.name !== "HashMap" || value instanceof HashMap) return clone(value);
      const entries = isList(value) ? value : isFields(value) ? Object.entries(value) : [];
      return new HashMap(
        entries.map((each) => [
          partFrom(first, member(each, 0)),
          partFrom(second, member(each, 1)),
        ]),
      );
    }
    case "option":
      return some(partFrom(type.variants().find(([name]) => name === "Some")?.[1], value));
    default:
      return variantFrom(type, value);
  }
}

function partFrom(type: Descriptor | undefined, value: unknown): unknown {
  return type === undefined || type === "dynamic" ? clone(value) : fromDynamic(type, value);
}

function variantFrom(type: EnumDescriptor, value: unknown): unknown {
  const keys = isFields(value) ? Object.keys(value) : [];
  const tag = keys.length === 1 ? keys[0] : value;
  const variant = type.variants().find(([name]) => name === tag);
  if (!variant) {
    // A dynamic value is not a failure unless it says so.
    const success = type.variants().find(([name]) => name === "Ok")?.[1];
    return type.kind === "result"
      ? makeVariant(type, "Ok", [partFrom(success, value)])
      : zero(type);
  }
  const [name, ...payload] = variant;
  const held = member(value, name);
  const parts = payload.map((each, at) =>
    partFrom(each, payload.length === 1 ? held : member(held, at)),
  );
  return makeVariant(type, name, parts);
}

/** What JSON can hold, except that wide integers, functions and handles pass as they are. */
export function toDynamic(type: Descriptor, value: unknown): unknown {
  if (type === "f32") return shortestSingle(value as number);
  if (typeof type === "string") return value;
  switch (type.kind) {
    case "array":
      return (value as unknown[]).map((each) => partTo(type.element, each));
    case "tuple":
      return type.elements.map((each, index) => partTo(each, (value as unknown[])[index]));
    case "struct":
    case "contract":
      return Object.fromEntries(
        type
          .fields()
          .map(([name, field]) => [name, partTo(field, (value as Fields)[propertyOf(name)])]),
      );
    case "opaque": {
      const [first = "dynamic", second = "dynamic"] = type.arguments;
      if (value instanceof HashSet) return Array.from(value, (each) => partTo(first, each));
      if (!(value instanceof HashMap)) return clone(value);
      const entries = (value as HashMap).entries();
      return typeof first === "string" || entries.every(([key]) => typeof key === "string")
        ? Object.fromEntries(entries.map(([key, each]) => [text(first, key), partTo(second, each)]))
        : entries.map(([key, each]) => [partTo(first, key), partTo(second, each)]);
    }
    default: {
      const tag = tagOf(value);
      const [, ...payload] = type.variants().find(([name]) => name === tag) ?? [];
      const parts = payload.map((each, at) => partTo(each, payloadOf(value, at)));
      if (type.kind === "option" || type.kind === "trait") return parts[0] ?? null;
      return parts.length === 0 ? tag : { [tag]: parts.length === 1 ? parts[0] : parts };
    }
  }
}

function partTo(type: Descriptor, value: unknown): unknown {
  return type === "dynamic" ? clone(value) : toDynamic(type, value);
}
