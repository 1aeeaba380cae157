import type { ArithmeticOperator, Expression } from "../ir/expressions.js";
import { isFloat, isWide, type NumberName, type NumberType } from "../ir/types.js";
import type { Emitter } from "./emitter.js";
import * as b from "./syntax.js";
import type { js } from "./syntax.js";

export function numberLiteral(value: bigint | number, { name }: NumberType): js.Expression {
  if (name === "f64") return b.literal(Number(value));
  if (name === "f32") return b.literal(Math.fround(Number(value)));
  const bits = name.endsWith("64") ? 64 : 32;
  const wrapped = name.startsWith("u")
    ? BigInt.asUintN(bits, BigInt(value))
    : BigInt.asIntN(bits, BigInt(value));
  return b.literal(bits === 64 ? wrapped : Number(wrapped));
}

/** Brings an exact result back into the type's range. */
function wrapped(value: js.Expression, name: NumberName): js.Expression {
  switch (name) {
    case "i32":
      return b.binary(value, "|", b.literal(0));
    case "u32":
      return b.binary(value, ">>>", b.literal(0));
    case "i64":
      return b.callGlobal("BigInt.asIntN", b.literal(64), value);
    case "u64":
      return b.callGlobal("BigInt.asUintN", b.literal(64), value);
    case "f32":
      return b.callGlobal("Math.fround", value);
    case "f64":
      return value;
  }
}

export function negated(value: js.Expression, { name }: NumberType): js.Expression {
  return name === "f32" ? b.unary("-", value) : wrapped(b.unary("-", value), name);
}

export function emitArithmetic(
  e: Emitter,
  operator: ArithmeticOperator,
  operands: readonly [Expression, Expression],
  type: NumberType,
): js.Expression {
  const [left = b.UNDEFINED, right = b.UNDEFINED] = e.values(operands);
  const { name } = type;
  const exact = b.binary(left, operator, right);
  if (isFloat(type) || operator === "+" || operator === "-") return wrapped(exact, name);
  if (operator === "*") {
    if (isWide(type)) return wrapped(exact, name);
    const product = b.callGlobal("Math.imul", left, right);
    return name === "i32" ? product : wrapped(product, name);
  }
  const isSafeDivisor = right.type === "Literal" && Number(right.value) > 0;
  if (isSafeDivisor) return isWide(type) ? exact : wrapped(exact, name);
  const suffix = isWide(type) ? "Wide" : name === "u32" ? "Unsigned" : "";
  return e.runtime("numbers", (operator === "/" ? "divide" : "remainder") + suffix, left, right);
}

/** As Rust's `as`: integers wrap, and floats truncate and saturate. */
export function convertNumber(
  e: Emitter,
  value: js.Expression,
  from: NumberType,
  to: NumberType,
): js.Expression {
  const { name } = to;
  if (isFloat(to)) {
    if (isWide(from) && name === "f32") return e.runtime("numbers", "wideToSingle", value);
    return wrapped(isWide(from) ? b.callGlobal("Number", value) : value, name);
  }
  if (isFloat(from)) return e.runtime("numbers", "truncate", value, b.literal(name));
  if (isWide(from)) {
    if (isWide(to)) return wrapped(value, name);
    return b.callGlobal(
      "Number",
      b.callGlobal(name === "i32" ? "BigInt.asIntN" : "BigInt.asUintN", b.literal(32), value),
    );
  }
  if (!isWide(to)) return wrapped(value, name);
  const widened = b.callGlobal("BigInt", value);
  return from.name === "i32" && name === "u64" ? wrapped(widened, name) : widened;
}
