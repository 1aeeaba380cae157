import type { Descriptor } from "./descriptor.js";
import { fail } from "./errors.js";
import { type Integer, wrapped } from "./integers.js";
import { compare } from "./ordering.js";
import { NONE, type Option, some } from "./shapes.js";

export const sqrt = (x: number): number => Math.sqrt(x);
export const floor = (x: number): number => Math.floor(x);
export const ceil = (x: number): number => Math.ceil(x);
export const trunc = (x: number): number => Math.trunc(x);
export const fract = (x: number): number => x - Math.trunc(x);
export const exp = (x: number): number => Math.exp(x);
export const ln = (x: number): number => Math.log(x);
export const log2 = (x: number): number => Math.log2(x);
export const log10 = (x: number): number => Math.log10(x);
export const log = (x: number, base: number): number => Math.log(x) / Math.log(base);
export const cbrt = (x: number): number => Math.cbrt(x);
export const recip = (x: number): number => 1 / x;
export const tanh = (x: number): number => Math.tanh(x);
export const sin = (x: number): number => Math.sin(x);
export const cos = (x: number): number => Math.cos(x);
export const tan = (x: number): number => Math.tan(x);
export const asin = (x: number): number => Math.asin(x);
export const acos = (x: number): number => Math.acos(x);
export const atan = (x: number): number => Math.atan(x);
export const atan2 = (y: number, x: number): number => Math.atan2(y, x);
export const hypot = (x: number, y: number): number => Math.hypot(x, y);
export const toRadians = (degrees: number): number => degrees * (Math.PI / 180);
export const toDegrees = (radians: number): number => radians * (180 / Math.PI);
export const isNan = (x: number): boolean => Number.isNaN(x);
export const isFinite = (x: number): boolean => Number.isFinite(x);
export const isInfinite = (x: number): boolean => Math.abs(x) === Infinity;
export const random = (): number => Math.random();

/** Halves go away from zero. */
export const round = (x: number): number => (x < 0 ? -Math.round(-x) : Math.round(x));

/** IEEE 754 has 1 for a base of 1, and for -1 to an infinite power, where JavaScript has NaN. */
export function pow(base: number, exponent: number): number {
  return base === 1 || (base === -1 && isInfinite(exponent)) ? 1 : base ** exponent;
}

const single =
  (f: (x: number, y: number) => number) =>
  (x: number, y = 0): number =>
    Math.fround(f(x, y));

// The functions of `f32` whose result has to be rounded.
export const sqrtSingle = /* @__PURE__ */ single(sqrt);
export const expSingle = /* @__PURE__ */ single(exp);
export const lnSingle = /* @__PURE__ */ single(ln);
export const log2Single = /* @__PURE__ */ single(log2);
export const log10Single = /* @__PURE__ */ single(log10);
export const logSingle = /* @__PURE__ */ single(log);
export const cbrtSingle = /* @__PURE__ */ single(cbrt);
export const recipSingle = /* @__PURE__ */ single(recip);
export const tanhSingle = /* @__PURE__ */ single(tanh);
export const sinSingle = /* @__PURE__ */ single(sin);
export const cosSingle = /* @__PURE__ */ single(cos);
export const tanSingle = /* @__PURE__ */ single(tan);
export const asinSingle = /* @__PURE__ */ single(asin);
export const acosSingle = /* @__PURE__ */ single(acos);
export const atanSingle = /* @__PURE__ */ single(atan);
export const atan2Single = /* @__PURE__ */ single(atan2);
export const hypotSingle = /* @__PURE__ */ single(hypot);
export const toRadiansSingle = /* @__PURE__ */ single(toRadians);
export const toDegreesSingle = /* @__PURE__ */ single(toDegrees);
export const powSingle = /* @__PURE__ */ single(pow);

export function abs(type: Descriptor, x: Integer): Integer {
  if (typeof x === "bigint") return x < 0n ? BigInt.asIntN(64, -x) : x;
  return type === "i32" ? Math.abs(x) | 0 : Math.abs(x);
}

export function signum(type: Descriptor, x: Integer): Integer {
  if (typeof x === "bigint") return BigInt(Math.sign(Number(x)));
  const isFloat = type === "f64" || type === "f32";
  return isFloat && x === 0 ? Math.sign(1 / x) : Math.sign(x);
}

export function remEuclid(type: Descriptor, x: Integer, divisor: Integer): Integer {
  if (type === "f64" || type === "f32") {
    const rest = Number(x) % Number(divisor);
    const result = rest < 0 ? rest + Math.abs(Number(divisor)) : rest;
    return type === "f32" ? Math.fround(result) : result;
  }
  const size = BigInt(divisor < 0 ? -divisor : divisor);
  if (size === 0n) fail("division by zero");
  return wrapped(type, ((BigInt(x) % size) + size) % size);
}

/** A NaN loses to any number, as in Rust. */
export function min<T>(type: Descriptor, a: T, b: T): T {
  if (typeof a === "number") return (b as number) < a || Number.isNaN(a) ? b : a;
  return compare(type, a, b) > 0 ? b : a;
}

export function max<T>(type: Descriptor, a: T, b: T): T {
  if (typeof a === "number") return (b as number) > a || Number.isNaN(a) ? b : a;
  return compare(type, a, b) > 0 ? a : b;
}

export function clamp<T>(type: Descriptor, x: T, low: T, high: T): T {
  if (typeof x === "number") return x < (low as number) ? low : x > (high as number) ? high : x;
  return min(type, max(type, x, low), high);
}

/** -0 is below 0, and NaN above everything. */
export function totalCmp(a: number, b: number): number {
  if (Object.is(a, b)) return 0;
  if (a === b) return Object.is(a, -0) ? -1 : 1;
  return a < b || Number.isNaN(b) ? -1 : 1;
}

export function partialCmp(a: number, b: number): Option<number> {
  return Number.isNaN(a) || Number.isNaN(b) ? NONE : some(a === b ? 0 : totalCmp(a, b));
}
