// The types and values of generated programs, with the plainest reading of their meaning.

export const INTEGERS = ["i32", "u32", "i64", "u64"] as const;
export type Integer = (typeof INTEGERS)[number];
export type TypeName = Integer | "f32" | "[i32]" | "P" | "[P]" | "Q";

export const PRELUDE = `struct P { a: i32, b: i64, xs: [i32] }
struct Q { c: u32, d: u64, f: f32, p: P, ps: [P], o: Option<P> }
`;

/** By type, how each part is written and reached. An array never has fewer than two elements. */
export const PARTS: Partial<
  Record<TypeName, [text: string, key: string | number, type: TypeName][]>
> = {
  "[i32]": [
    ["[0]", 0, "i32"],
    ["[1]", 1, "i32"],
  ],
  "[P]": [
    ["[0]", 0, "P"],
    ["[1]", 1, "P"],
  ],
  P: [
    [".a", "a", "i32"],
    [".b", "b", "i64"],
    [".xs", "xs", "[i32]"],
  ],
  Q: [
    [".c", "c", "u32"],
    [".d", "d", "u64"],
    [".f", "f", "f32"],
    [".p", "p", "P"],
    [".ps", "ps", "[P]"],
  ],
};

export const isInteger = (type: TypeName): type is Integer => INTEGERS.includes(type as Integer);

export class Fault extends Error {}

export function wrap(type: Integer, value: bigint) {
  return (type[0] === "i" ? BigInt.asIntN : BigInt.asUintN)(Number(type.slice(1)), value);
}

export function calculate(type: Integer, operator: string, a: bigint, b: bigint) {
  if (operator === "+") return wrap(type, a + b);
  if (operator === "-") return wrap(type, a - b);
  if (operator === "*") return wrap(type, a * b);
  if (b === 0n || wrap(type, a / b) !== a / b) throw new Fault();
  return operator === "/" ? a / b : a % b;
}

/** The wider type, and at equal width the left one. */
export const wider = (a: Integer, b: Integer) => (b.endsWith("64") && a.endsWith("32") ? b : a);
