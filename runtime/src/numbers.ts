import { fail } from "./errors.js";

const byZero = (): never => fail("division by zero");
const overflow = (): never => fail("the result of this division is too large for its type");

const I32_MIN = -(2 ** 31);
const I64_MIN = -(2n ** 63n);

export function divide(a: number, b: number): number {
  if (b === 0) byZero();
  return b === -1 && a === I32_MIN ? overflow() : (a / b) | 0;
}

export function remainder(a: number, b: number): number {
  if (b === 0) byZero();
  return b === -1 && a === I32_MIN ? overflow() : (a % b) | 0;
}

export function divideUnsigned(a: number, b: number): number {
  return b === 0 ? byZero() : (a / b) >>> 0;
}

export function remainderUnsigned(a: number, b: number): number {
  return b === 0 ? byZero() : (a % b) >>> 0;
}

export function divideWide(a: bigint, b: bigint): bigint {
  if (b === 0n) byZero();
  return b === -1n && a === I64_MIN ? overflow() : a / b;
}

export function remainderWide(a: bigint, b: bigint): bigint {
  if (b === 0n) byZero();
  return b === -1n && a === I64_MIN ? overflow() : a % b;
}

/** A float as an integer: toward zero, saturating, and 0 for NaN. */
export function truncate(value: number, type: "i32" | "u32" | "i64" | "u64"): number | bigint {
  const whole = Math.trunc(value) || 0;
  if (type === "i32") return Math.min(Math.max(whole, I32_MIN), 2 ** 31 - 1);
  if (type === "u32") return Math.min(Math.max(whole, 0), 2 ** 32 - 1);
  const [lowest, limit] = type === "i64" ? [I64_MIN, 2n ** 63n] : [0n, 2n ** 64n];
  if (whole >= limit) return limit - 1n;
  return whole <= lowest ? lowest : BigInt(whole);
}

/** Rounding to a double first could land on a tie, so the bits that it drops are kept as one. */
export function wideToSingle(value: bigint): number {
  const size = value < 0n ? -value : value;
  const kept = size < 2n ** 53n || size % 2048n === 0n ? size : (size & ~2047n) | 2048n;
  return Math.fround(Number(value < 0n ? -kept : kept));
}

/** An integer of any width, to be compared with one of another. */
export function exact(value: number | bigint): bigint {
  return BigInt(value);
}

/** One too large to be exact is outside every array all the same. */
export function narrowIndex(index: bigint): number {
  return Number(index);
}

export function range<T extends number | bigint>(from: T, to: T): T[] {
  const values: T[] = [];
  for (let value = from; value < to; value++) values.push(value);
  return values;
}
