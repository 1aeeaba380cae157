// The forms that values take at run time. docs/compiler.md has the table.
import type { EnumDescriptor } from "./descriptor.js";

export type Option<T> = { readonly tag: "Some"; readonly _0: T } | { readonly tag: "None" };
export type Result<T, E> =
  { readonly tag: "Ok"; readonly _0: T } | { readonly tag: "Err"; readonly _0: E };

/** A `&mut` to a value that cannot be changed in place. */
export interface Reference<T> {
  value: T;
}

/** A struct, a variant with its payload, or a dynamic object. */
export type Fields = Record<string, unknown>;

/** A library class with value semantics. Any other class is a handle, which copies share. */
export interface ValueObject {
  clone(): ValueObject;
  equals(other: unknown): boolean;
  assign(other: unknown): void;
}

export const NONE: Option<never> = { tag: "None" };

export function some<T>(value: T): Option<T> {
  return { tag: "Some", _0: value };
}

export function ok<T>(value: T): Result<T, never> {
  return { tag: "Ok", _0: value };
}

export function err<E>(error: E): Result<never, E> {
  return { tag: "Err", _0: error };
}

export function isFields(value: unknown): value is Fields {
  return (
    typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

export function isValueObject(value: object): value is ValueObject {
  return "clone" in value && "assign" in value;
}

export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

export function tagOf(value: unknown): string {
  return typeof value === "string" ? value : (value as { tag: string }).tag;
}

export function payloadOf(value: unknown, index: number): unknown {
  return (value as Fields)[`_${index}`];
}

export function makeVariant(type: EnumDescriptor, tag: string, payload: unknown[]): unknown {
  if (type.kind === "option" && tag === "None") return NONE;
  if (type.variants().every((variant) => variant.length === 1)) return tag;
  const value: Fields = { tag };
  payload.forEach((part, index) => (value[`_${index}`] = part));
  return value;
}
