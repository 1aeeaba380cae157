import type { PrimitiveName, PrimitiveType } from "./types.js";

/** In the order in which a literal prefers them. */
const INTEGER_RANGES: readonly (readonly [PrimitiveName, bigint, bigint])[] = [
  ["i32", -(2n ** 31n), 2n ** 31n - 1n],
  ["i64", -(2n ** 63n), 2n ** 63n - 1n],
  ["u64", 0n, 2n ** 64n - 1n],
  ["u32", 0n, 2n ** 32n - 1n],
];
const INTEGERS = INTEGER_RANGES.map(([name]) => name);
const FLOATS: readonly PrimitiveName[] = ["f64", "f32"];

/** The integer types that can hold the number written so, with its sign. */
export function typesHolding(text: string): readonly PrimitiveName[] {
  if (text.length < 10 && text[0] !== "-" && !text.includes("x")) return INTEGERS;
  const digits = text.replace(/^-|_/g, "");
  if (!/^(\d+|0x[\da-f]+)$/i.test(digits)) return INTEGERS;
  const value = text[0] === "-" ? -BigInt(digits) : BigInt(digits);
  return INTEGER_RANGES.filter(([, min, max]) => min <= value && value <= max).map(([n]) => n);
}

/**
 * The type of a number literal, whose width the first use that asks for one decides. Literals that
 * meet, as in `1 + 2`, are joined and get the same width.
 */
export class LiteralType implements PrimitiveType {
  readonly kind = "primitive";
  readonly flexible = true;
  private joined: LiteralType | undefined = undefined;

  private constructor(private candidates: readonly PrimitiveName[]) {}

  static integer(text: string): LiteralType {
    const candidates = typesHolding(text);
    return new LiteralType(candidates.length > 0 ? candidates : ["i64"]);
  }

  static float(): LiteralType {
    return new LiteralType(FLOATS);
  }

  get name(): PrimitiveName {
    return this.root().candidates[0] ?? "i32";
  }

  /** Takes the other's width, if the value fits in it. */
  adopt(other: PrimitiveType): void {
    const root = this.root();
    const otherRoot = other instanceof LiteralType ? other.root() : undefined;
    if (root === otherRoot) return;
    if (root.narrow(otherRoot?.candidates ?? [other.name]) && otherRoot) otherRoot.joined = root;
  }

  /** Takes this width even if the value wraps. */
  force(name: PrimitiveName): void {
    this.root().candidates = [name];
  }

  /** For a value that is negated. */
  keepSigned(): void {
    this.root().narrow(["i32", "i64"]);
  }

  private narrow(allowed: readonly PrimitiveName[]): boolean {
    if (allowed === this.candidates) return true;
    const shared = this.candidates.filter((name) => allowed.includes(name));
    if (shared.length > 0) this.candidates = shared;
    return shared.length > 0;
  }

  private root(): LiteralType {
    let root = this.joined;
    if (!root) return this;
    while (root.joined) root = root.joined;
    return (this.joined = root);
  }
}

/** Lets a literal on either side take the width of the other side. */
export function shareWidth(a: PrimitiveType, b: PrimitiveType): void {
  if (a instanceof LiteralType) a.adopt(b);
  else if (b instanceof LiteralType) b.adopt(a);
}

/** The type in which two numbers are computed: a float, else the wider, else the left one. */
export function arithmeticType(left: PrimitiveType, right: PrimitiveType): PrimitiveType {
  const [a, b] = [left.name, right.name];
  if ((a[0] === "f") !== (b[0] === "f")) return a[0] === "f" ? left : right;
  return a[1] === "3" && b[1] === "6" ? right : left;
}
