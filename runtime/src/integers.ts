// The methods of integers. They work on exact values, and then fit the result to the type.
import type { Descriptor } from "./descriptor.js";
import { fail } from "./errors.js";
import { NONE, type Option, some } from "./shapes.js";

export type Integer = number | bigint;

export function wrapped(type: Descriptor, value: bigint): Integer {
  if (type === "i64") return BigInt.asIntN(64, value);
  if (type === "u64") return BigInt.asUintN(64, value);
  return Number(type === "u32" ? BigInt.asUintN(32, value) : BigInt.asIntN(32, value));
}

export function checked(type: Descriptor, value: bigint): Option<Integer> {
  const result = wrapped(type, value);
  return BigInt(result) === value ? some(result) : NONE;
}

function saturated(type: Descriptor, value: bigint): Integer {
  const isSigned = type === "i32" || type === "i64";
  const limit = 1n << ((type === "i64" || type === "u64" ? 64n : 32n) - (isSigned ? 1n : 0n));
  const min = isSigned ? -limit : 0n;
  return wrapped(type, value < min ? min : value >= limit ? limit - 1n : value);
}

const add = (a: bigint, b: bigint): bigint => a + b;
const subtract = (a: bigint, b: bigint): bigint => a - b;
const multiply = (a: bigint, b: bigint): bigint => a * b;

type Method<T> = (type: Descriptor, a: Integer, b: Integer) => T;

function method<T>(fit: (type: Descriptor, value: bigint) => T, operation: typeof add): Method<T> {
  return (type, a, b) => fit(type, operation(BigInt(a), BigInt(b)));
}

export const saturatingAdd = /* @__PURE__ */ method(saturated, add);
export const saturatingSub = /* @__PURE__ */ method(saturated, subtract);
export const saturatingMul = /* @__PURE__ */ method(saturated, multiply);
export const checkedAdd = /* @__PURE__ */ method(checked, add);
export const checkedSub = /* @__PURE__ */ method(checked, subtract);
export const checkedMul = /* @__PURE__ */ method(checked, multiply);

export function checkedDiv(type: Descriptor, a: Integer, b: Integer): Option<Integer> {
  return Number(b) === 0 ? NONE : checked(type, BigInt(a) / BigInt(b));
}

export function checkedRem(type: Descriptor, a: Integer, b: Integer): Option<Integer> {
  return checkedDiv(type, a, b) === NONE ? NONE : checked(type, BigInt(a) % BigInt(b));
}

export const checkedNeg = (type: Descriptor, a: Integer): Option<Integer> =>
  checked(type, -BigInt(a));

export function checkedPow(type: Descriptor, base: Integer, exponent: number): Option<Integer> {
  // Past 64 only the exponent's parity still matters: to 0, 1 and -1, since all else overflows.
  return checked(type, BigInt(base) ** BigInt(Math.min(exponent, 64 + (exponent % 2))));
}

const distance = (a: bigint, b: bigint): bigint => (a < b ? b - a : a - b);
const divide = (a: bigint, b: bigint): bigint => (b === 0n ? fail("division by zero") : a / b);

function divideEuclid(a: bigint, b: bigint): bigint {
  return divide(a, b) - (a % b >= 0n ? 0n : b > 0n ? 1n : -1n);
}

function divideUp(a: bigint, b: bigint): bigint {
  return divide(a, b) + ((a % b) * b > 0n ? 1n : 0n);
}

export const absDiff = /* @__PURE__ */ method(wrapped, distance);
export const divEuclid = /* @__PURE__ */ method(wrapped, divideEuclid);
export const divCeil = /* @__PURE__ */ method(wrapped, divideUp);

export function isqrt(type: Descriptor, value: Integer): Integer {
  if (value < 0) fail("the square root of a negative number");
  // The float's root is off by one at most.
  let root = BigInt(Math.floor(sqrt(value))) + 1n;
  while (root * root > value) root--;
  return wrapped(type, root);
}

function bitsOf(value: Integer): string {
  const width = typeof value === "bigint" ? 64 : 32;
  return BigInt.asUintN(width, BigInt(value)).toString(2).padStart(width, "0");
}

export const countOnes = (value: Integer): number => bitsOf(value).replaceAll("0", "").length;
export const leadingZeros = (value: Integer): number => bitsOf(value).search(/1|$/);
export const isPowerOfTwo = (value: Integer): boolean => value > 0 && countOnes(value) === 1;

export function trailingZeros(value: Integer): number {
  const bits = bitsOf(value);
  return bits.length - 1 - bits.lastIndexOf("1");
}

// What `cmp` gives.
export const orElse = (order: number, other: number): number => order || other;
export const thenWith = (order: number, other: () => number): number => order || other();
export const reverse = (order: number): number => -order | 0;

// Hash functions are made of these three, so narrow integers stay numbers.
const narrow = (type: Descriptor, value: number): number =>
  type === "u32" ? value >>> 0 : value | 0;

export function wrappingAdd(type: Descriptor, a: Integer, b: Integer): Integer {
  return typeof a === "number" ? narrow(type, a + Number(b)) : wrapped(type, a + BigInt(b));
}

export function wrappingSub(type: Descriptor, a: Integer, b: Integer): Integer {
  return typeof a === "number" ? narrow(type, a - Number(b)) : wrapped(type, a - BigInt(b));
}

export function wrappingMul(type: Descriptor, a: Integer, b: Integer): Integer {
  return typeof a === "number"
    ? narrow(type, Math.imul(a, Number(b)))
    : wrapped(type, a * BigInt(b));
}

export function pow(type: Descriptor, base: Integer, exponent: number): Integer {
  let result: Integer = typeof base === "number" ? 1 : 1n;
  for (let [square, rest] = [base, exponent]; rest > 0; rest >>>= 1) {
    if (rest & 1) result = wrappingMul(type, result, square);
    square = wrappingMul(type, square, square);
  }
  return result;
}

export const sqrt = (value: Integer): number => Math.sqrt(Number(value));
export const isPositive = (value: Integer): boolean => value > 0;
export const isNegative = (value: Integer): boolean => value < 0;
