// Text from a control, a route or a quoted prop as a typed value. Bad text gives `undefined`.
import { NONE, some } from "./shapes.js";

export type Parser<T = unknown> = (text: string) => T | undefined;

function whole(text: string, min: bigint, max: bigint): bigint | undefined {
  if (!/^\s*[+-]?\d+\s*$/.test(text)) return undefined;
  const value = BigInt(text);
  return value < min || value > max ? undefined : value;
}

const narrow = (value: bigint | undefined): number | undefined =>
  value === undefined ? undefined : Number(value);

export const i32: Parser<number> = (text) => narrow(whole(text, -(2n ** 31n), 2n ** 31n - 1n));
export const u32: Parser<number> = (text) => narrow(whole(text, 0n, 2n ** 32n - 1n));
export const i64: Parser<bigint> = (text) => whole(text, -(2n ** 63n), 2n ** 63n - 1n);
export const u64: Parser<bigint> = (text) => whole(text, 0n, 2n ** 64n - 1n);

export const f64: Parser<number> = (text) =>
  /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : undefined;

export const f32: Parser<number> = (text) => {
  const value = f64(text);
  return value && Math.fround(value);
};

export const bool: Parser<boolean> = (text) =>
  text === "true" || text === "false" ? text === "true" : undefined;

export const string: Parser<string> = (text) => text;

/** An enum without payloads, by a variant's name. */
export function oneOf(...names: string[]): Parser<string> {
  return (text) => (names.includes(text) ? text : undefined);
}

/** An `Option`, which is `None` for blank text. */
export function optional(parse: Parser): Parser {
  return (text) => {
    if (text === "") return NONE;
    const value = parse(text);
    return value === undefined ? undefined : some(value);
  };
}
