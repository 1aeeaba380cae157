import type { Node, NodeOf } from "@nectar/syntax";
import { builtinType } from "../builtins/catalog.js";
import { fits } from "../model/fit.js";
import {
  BOOL,
  dereferenced,
  elementOf,
  INTEGER,
  isBuiltinType,
  isFloat,
  isInteger,
  isOpaque,
  isString,
  payloadOf,
  STRING,
  type Type,
  UNKNOWN,
} from "../model/types.js";
import type { Checker } from "./checker.js";
import { check, infer } from "./expressions.js";
import { quoted } from "./mismatch.js";

const isNumber = (type: Type): boolean => isInteger(type) || isFloat(type);

/** Library types such as `Instant` are open, and may have operators that we do not know of. */
function isOpen(type: Type): boolean {
  if (isOpaque(type)) return true;
  return type.kind === "named" && type.symbol.isBuiltin && !payloadOf(type) && !elementOf(type);
}

export function unary(c: Checker, node: NodeOf<"unary_expression">): Type {
  const operator = node.operator?.text;
  if (operator === "!") return check(c, node.value, BOOL).kind === "unknown" ? UNKNOWN : BOOL;
  const type = dereferenced(infer(c, node.value));
  if (operator !== "-" || isOpen(type)) return UNKNOWN;
  return isNumber(type) ? type : c.error("type", node, `\`-\` needs a number, not ${quoted(type)}`);
}

export function binary(c: Checker, node: NodeOf<"binary_expression">, left: Type): Type {
  const operator = node.operator?.text ?? "";
  switch (operator) {
    case "&&":
    case "||": {
      const isSound = c.expect(node.left, left, BOOL);
      const before = c.flow.current;
      const right = isSound ? check(c, node.right, BOOL) : infer(c, node.right);
      if (c.flow.current !== before) c.flow.follow([before, c.flow.current]);
      return isSound && right.kind !== "unknown" ? BOOL : UNKNOWN;
    }
    case "+":
    case "-":
    case "*":
    case "/":
    case "%":
      return arithmetic(c, operator, node, left, infer(c, node.right, hintFrom(left)));
    default: {
      const right = infer(c, node.right, hintFrom(left));
      const isMixed = isNumber(dereferenced(left)) && isNumber(dereferenced(right));
      if (fits(right, left)) return BOOL;
      // Between an integer and a float, a literal is the side to change.
      if (isMixed && node.left?.kind === "integer") c.expect(node.left, left, right);
      else if (isMixed && node.right?.kind === "integer") c.expect(node.right, right, left);
      else c.error("type", node, `cannot compare ${quoted(left)} with ${quoted(right)}`);
      return UNKNOWN;
    }
  }
}

const hintFrom = (other: Type): Type => (isOpaque(dereferenced(other)) ? UNKNOWN : other);

export function arithmetic(
  c: Checker,
  operator: string,
  node: Node,
  givenLeft: Type,
  givenRight: Type,
): Type {
  const left = dereferenced(givenLeft);
  const right = dereferenced(givenRight);
  if (isOpen(left) || isOpen(right)) return UNKNOWN;
  if (
    left.kind === "primitive" &&
    right.kind === "primitive" &&
    isNumber(left) &&
    isNumber(right)
  ) {
    if (isFloat(left) || isFloat(right)) return isFloat(left) ? left : right;
    if (left.flexible && right.flexible) return left.name === "i32" ? right : left;
    return { kind: "primitive", name: (left.flexible ? right : left).name, flexible: true };
  }
  if (operator === "+" && isString(left) && isString(right)) return STRING;
  const joinsText = operator === "+" && (isString(left) || isString(right));
  const hint = joinsText ? 'put both in one string with `f"{a}{b}"`' : undefined;
  const message = `\`${operator}\` cannot combine ${quoted(left)} and ${quoted(right)}`;
  return c.error("type", node, message, () => ({ hint }));
}

export function indexed(c: Checker, node: NodeOf<"index_expression">, given: Type): Type {
  const type = dereferenced(given);
  const element = elementOf(type);
  const index = dereferenced(infer(c, node.index, element ? INTEGER : UNKNOWN));
  if (isOpen(type) || isBuiltinType(index, "Iterator")) return UNKNOWN;
  if (!element) {
    const hint = isString(type) ? "use `.char_at(index)`" : undefined;
    return c.error("type", node, `${quoted(type)} cannot be indexed`, () => ({ hint }));
  }
  if (isInteger(index) || isOpaque(index) || !node.index) return element;
  return c.error("type", node.index, `an index must be an integer, not ${quoted(index)}`);
}

export function range(c: Checker, node: NodeOf<"range_expression">, left: Type): Type {
  const ends = [left, infer(c, node.right, INTEGER)].map(dereferenced);
  for (const [index, type] of ends.entries()) {
    const end = index === 0 ? node.left : node.right;
    if (!end || isNumber(type) || isOpaque(type)) continue;
    return c.error("type", end, `a range needs integers, not ${quoted(type)}`);
  }
  const known = ends.find((end) => end.kind === "primitive" && isInteger(end) && !end.flexible);
  const element = known?.kind === "primitive" ? { ...known, flexible: true } : INTEGER;
  return builtinType("Iterator", [element]);
}

export function propagated(c: Checker, node: NodeOf<"propagate_expression">, given: Type): Type {
  const type = dereferenced(given);
  if (isOpaque(type)) return UNKNOWN;
  const message = (): string => `\`?\` needs an \`Option\` or a \`Result\`, not ${quoted(type)}`;
  return payloadOf(type) ?? c.error("type", node, message());
}
