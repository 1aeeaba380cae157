import type { Node } from "@nectar/syntax";
import { builtin, descriptor } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { I64, isInteger, isNumber, isWide } from "../ir/types.js";
import type { Context } from "./context.js";
import { convert } from "./conversions.js";
import { arithmeticType } from "./operators.js";
import { dereference } from "./places.js";

const OPERANDS: ReadonlyMap<string, number> = new Map([
  ["min", 2],
  ["max", 2],
  ["clamp", 3],
]);

/** `min`, `max` or `clamp` of numbers of different types. The result has the type that `+` gives. */
export function limited(
  c: Context,
  node: Node,
  name: string,
  given: readonly Expression[],
): Expression | undefined {
  if (OPERANDS.get(name) !== given.length) return undefined;
  const values = given.map(dereference);
  const types = new Set(values.map(({ type }) => type));
  if (types.size < 2 || ![...types].every(isNumber)) return undefined;
  const { type } = values.reduce((a, b) => (arithmeticType(a, b) === a.type ? a : b));
  // Only a wider type holds both a negative `i32` and a large `u32`.
  const exact = isInteger(type) && !isWide(type) ? I64 : type;
  const operands = values.map((each) => convert(c, node, each, exact));
  const call = builtin(name, [descriptor(exact), ...operands], exact);
  return convert(c, node, { ...call, at: c.at(node) }, type);
}
