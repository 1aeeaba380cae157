// Exact decimal numbers. Only `div` and `to_fixed` round, with ties to even.
import { fail } from "./errors.js";
import { floatText, pointed, roundedQuotient } from "./float-text.js";

export interface BigDecimal {
  value: string;
  /** The number of digits after the point. */
  precision: number;
}

/** How many more digits a quotient may have than its operands. */
const QUOTIENT_DIGITS = 20;

/** The number is `units` divided by 10 to the power of `scale`. */
type Scaled = [units: bigint, scale: number];

const power = (exponent: number): bigint => 10n ** BigInt(exponent);
const size = (units: bigint): bigint => (units < 0n ? -units : units);

function read(text: string): Scaled {
  const [, whole, fraction = ""] = /^([+-]?(?=\.?\d)\d*)(?:\.(\d*))?$/.exec(text.trim()) ?? [];
  if (whole === undefined) fail(`"${text}" is not a decimal number`);
  return [BigInt(whole + fraction), fraction.length];
}

function make(units: bigint, scale: number): BigDecimal {
  return { value: (units < 0n ? "-" : "") + pointed(size(units), scale), precision: scale };
}

function aligned(a: BigDecimal, b: BigDecimal): [bigint, bigint, number] {
  const [[left, leftScale], [right, rightScale]] = [read(a.value), read(b.value)];
  const scale = Math.max(leftScale, rightScale);
  return [left * power(scale - leftScale), right * power(scale - rightScale), scale];
}

function quotient(dividend: bigint, divisor: bigint): bigint {
  const result = roundedQuotient(size(dividend), size(divisor));
  return dividend < 0n === divisor < 0n ? result : -result;
}

export const create = (text: string): BigDecimal => make(...read(text));
export const fromF64 = (value: number): BigDecimal => create(floatText(value));
export const fromI64 = (value: bigint): BigDecimal => make(value, 0);
export const toText = ({ value }: BigDecimal): string => value;

export function add(a: BigDecimal, b: BigDecimal): BigDecimal {
  const [left, right, scale] = aligned(a, b);
  return make(left + right, scale);
}

export function sub(a: BigDecimal, b: BigDecimal): BigDecimal {
  const [left, right, scale] = aligned(a, b);
  return make(left - right, scale);
}

export function mul(a: BigDecimal, b: BigDecimal): BigDecimal {
  const [[left, leftScale], [right, rightScale]] = [read(a.value), read(b.value)];
  return make(left * right, leftScale + rightScale);
}

export function div(a: BigDecimal, b: BigDecimal): BigDecimal {
  const [left, right, least] = aligned(a, b);
  if (right === 0n) fail("division by zero");
  let scale = least + QUOTIENT_DIGITS;
  let units = quotient(left * power(scale), right);
  for (; scale > least && units % 10n === 0n; scale--) units /= 10n;
  return make(units, scale);
}

function difference(a: BigDecimal, b: BigDecimal): bigint {
  const [left, right] = aligned(a, b);
  return left - right;
}

export const eq = (a: BigDecimal, b: BigDecimal): boolean => difference(a, b) === 0n;
export const gt = (a: BigDecimal, b: BigDecimal): boolean => difference(a, b) > 0n;
export const lt = (a: BigDecimal, b: BigDecimal): boolean => difference(a, b) < 0n;

export function toFixed({ value }: BigDecimal, digits: number): string {
  const [units, scale] = read(value);
  const wanted = Math.max(digits, 0);
  return make(quotient(units * power(wanted), power(scale)), wanted).value;
}
