// The methods of `Option` and `Result`, many of which they share.
import type { Descriptor } from "./descriptor.js";
import { fail } from "./errors.js";
import { err, NONE, ok, type Option, type Reference, type Result, some } from "./shapes.js";
import { text } from "./value-text.js";
import { zero } from "./values.js";

type Either<T, E = unknown> = Option<T> | Result<T, E>;
type Success<T> = { readonly tag: "Some" | "Ok"; readonly _0: T };

function payloadType(type: Descriptor, ...tags: string[]): Descriptor {
  const variants = typeof type === "object" && "variants" in type ? type.variants() : [];
  return variants.find(([name]) => tags.includes(name))?.[1] ?? "dynamic";
}

export function holds<T>(value: Either<T>): value is Success<T> {
  return value.tag === "Some" || value.tag === "Ok";
}

export const lacks = (value: Either<unknown>): boolean => !holds(value);

export function unwrap<T>(option: Option<T>): T {
  return option.tag === "Some" ? option._0 : fail("called `unwrap` on `None`");
}

export function expect<T>(option: Option<T>, message: string): T {
  return option.tag === "Some" ? option._0 : fail(message);
}

export function expectOk<T>(type: Descriptor, result: Result<T, unknown>, message: string): T {
  if (result.tag === "Ok") return result._0;
  return fail(`${message}: ${text(payloadType(type, "Err"), result._0)}`);
}

export function unwrapOk<T>(type: Descriptor, result: Result<T, unknown>): T {
  return expectOk(type, result, "called `unwrap` on an `Err`");
}

export function expectErr<E>(type: Descriptor, result: Result<unknown, E>, message: string): E {
  if (result.tag === "Err") return result._0;
  return fail(`${message}: ${text(payloadType(type, "Ok"), result._0)}`);
}

export function unwrapErr<E>(type: Descriptor, result: Result<unknown, E>): E {
  return expectErr(type, result, "called `unwrap_err` on an `Ok`");
}

export function unwrapOr<T>(value: Either<T>, fallback: T): T {
  return holds(value) ? value._0 : fallback;
}

export function unwrapOrElse<T, E>(value: Either<T, E>, f: (error?: E) => T): T {
  return holds(value) ? value._0 : value.tag === "Err" ? f(value._0) : f();
}

export function unwrapOrDefault(type: Descriptor, value: Either<unknown>): unknown {
  return holds(value) ? value._0 : zero(payloadType(type, "Some", "Ok"));
}

export function map<T, U>(value: Either<T>, f: (value: T) => U): Either<U> {
  if (value.tag === "Some") return some(f(value._0));
  return value.tag === "Ok" ? ok(f(value._0)) : value;
}

export function mapOr<T, U>(value: Either<T>, fallback: U, f: (value: T) => U): U {
  return holds(value) ? f(value._0) : fallback;
}

export function mapErr<T, E, F>(result: Result<T, E>, f: (error: E) => F): Result<T, F> {
  return result.tag === "Err" ? err(f(result._0)) : result;
}

export function andThen<T, U>(value: Either<T>, f: (value: T) => Either<U>): Either<U> {
  return holds(value) ? f(value._0) : value;
}

export function or<T>(value: Either<T>, other: Either<T>): Either<T> {
  return holds(value) ? value : other;
}

export function orElse<T, E>(value: Either<T, E>, f: (error?: E) => Either<T>): Either<T> {
  return holds(value) ? value : value.tag === "Err" ? f(value._0) : f();
}

export function holdsAnd<T>(value: Either<T>, test: (value: T) => boolean): boolean {
  return holds(value) && test(value._0);
}

export function filter<T>(option: Option<T>, keep: (value: T) => boolean): Option<T> {
  return holdsAnd(option, keep) ? option : NONE;
}

export function okOr<T, E>(option: Option<T>, error: E): Result<T, E> {
  return option.tag === "Some" ? ok(option._0) : err(error);
}

export function okOrElse<T, E>(option: Option<T>, f: () => E): Result<T, E> {
  return option.tag === "Some" ? ok(option._0) : err(f());
}

export function success<T>(result: Result<T, unknown>): Option<T> {
  return result.tag === "Ok" ? some(result._0) : NONE;
}

export function failure<E>(result: Result<unknown, E>): Option<E> {
  return result.tag === "Err" ? some(result._0) : NONE;
}

export function replace<T>(option: Reference<Option<T>>, value: T): Option<T> {
  const taken = take(option);
  option.value = some(value);
  return taken;
}

export function and<T>(value: Either<unknown>, other: Either<T>): Either<T> {
  return holds(value) ? other : value;
}

export function xor<T>(a: Option<T>, b: Option<T>): Option<T> {
  return a.tag === b.tag ? NONE : a.tag === "Some" ? a : b;
}

export const flatten = <T>(option: Option<Option<T>>): Option<T> => unwrapOr(option, NONE);
export const iter = <T>(option: Option<T>): T[] => (option.tag === "Some" ? [option._0] : []);

export function isErrAnd<E>(result: Result<unknown, E>, test: (error: E) => boolean): boolean {
  return result.tag === "Err" && test(result._0);
}

export function take<T>(option: Reference<Option<T>>): Option<T> {
  const taken = option.value;
  option.value = NONE;
  return taken;
}

export function isNoneOr<T>(option: Option<T>, test: (value: T) => boolean): boolean {
  return option.tag !== "Some" || test(option._0);
}

export function mapOrElse<T, E, U>(
  value: Either<T, E>,
  fallback: (error?: E) => U,
  f: (value: T) => U,
): U {
  return holds(value) ? f(value._0) : value.tag === "Err" ? fallback(value._0) : fallback();
}

export function zip<T, U>(a: Option<T>, b: Option<U>): Option<[T, U]> {
  return a.tag === "Some" && b.tag === "Some" ? some([a._0, b._0]) : NONE;
}

/** `bool::then`. A module that exports that name would pass for a promise. */
export const when = <T>(isTrue: boolean, f: () => T): Option<T> => (isTrue ? some(f()) : NONE);
export const thenSome = <T>(isTrue: boolean, value: T): Option<T> => (isTrue ? some(value) : NONE);

export const itself = <T>(value: Either<T>): Either<T> => value;
