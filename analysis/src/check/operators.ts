import type { Node, NodeOf } from "@nectar/syntax";
import { builtinType } from "../builtins/catalog.js";
import { unify } from "../model/unify.js";
import { arithmeticType, LiteralType, shareWidth } from "../model/numbers.js";
import {
  BOOL,
  dereferenced,
  DYNAMIC,
  elementOf,
  INTEGER,
  isBuiltinType,
  isFloat,
  isInteger,
  isNumber,
  isOpaque,
  isString,
  partOfOpaque,
  payloadOf,
  type PrimitiveType,
  STRING,
  type Type,
  UNKNOWN,
} from "../model/types.js";
import type { Checker } from "./checker.js";
import { check, infer } from "./expressions.js";
import { quoted } from "./mismatch.js";
import { checkOperands } from "./mistakes/generics.js";
import { checkDivisor, checkIndex, checkOrdering } from "./mistakes/values.js";

/** Library types such as `Instant` are open, and may have operators that we do not know of. */
function isOpen(type: Type): boolean {
  if (isOpaque(type)) return true;
  return type.kind === "named" && type.symbol.isBuiltin && !payloadOf(type) && !elementOf(type);
}

export function unary(c: Checker, node: NodeOf<"unary_expression">): Type {
  const operator = node.operator?.text;
  if (operator === "!") return check(c, node.value, BOOL).kind === "unknown" ? UNKNOWN : BOOL;
  const { value } = node;
  if (operator === "-" && value?.kind === "integer") {
    const literal = LiteralType.integer(`-${value.text}`);
    c.record(value, literal);
    return literal;
  }
  const type = c.lessons.needed(infer(c, value));
  if (operator === "stream") return streamed(type);
  if (operator === "*" || type.kind === "parameter") return type;
  if (operator !== "-" || isOpen(type)) return partOfOpaque(type);
  if (type instanceof LiteralType) type.keepSigned();
  return isNumber(type) ? type : c.error("type", node, `\`-\` needs a number, not ${quoted(type)}`);
}

/** A response arrives as pieces of text, and a function that yields as values of its result type. */
function streamed(source: Type): Type {
  if (isBuiltinType(source, "Response")) return builtinType("Iterator", [STRING]);
  if (isOpaque(source)) return partOfOpaque(source);
  return builtinType("Iterator", [elementOf(source) ?? source]);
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
      if (unify(right, left, true)) {
        if (/^[<>]/.test(operator)) checkOrdering(c, node.operator ?? node, left);
        checkOperands(c, node, left, right);
        return BOOL;
      }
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
  const left = c.lessons.needed(givenLeft);
  const right = c.lessons.needed(givenRight);
  if (isOpen(left) || isOpen(right)) {
    c.lessons.guess(left, right);
    c.lessons.guess(right, left);
    checkOperands(c, node, left, right);
    return openResult(operator, left, right);
  }
  if (
    left.kind === "primitive" &&
    right.kind === "primitive" &&
    isNumber(left) &&
    isNumber(right)
  ) {
    const type = computed(node, left, right);
    checkDivisor(c, operator, node.children[2], type);
    return type;
  }
  if (operator === "+" && isString(left) && isString(right)) return STRING;
  const joinsText = operator === "+" && (isString(left) || isString(right));
  const hint = joinsText ? 'put both in one string with `f"{a}{b}"`' : undefined;
  const message = `\`${operator}\` cannot combine ${quoted(left)} and ${quoted(right)}`;
  return c.error("type", node, message, () => ({ hint }));
}

function openResult(operator: string, left: Type, right: Type): Type {
  const either = (kind: Type["kind"]): Type | undefined =>
    [left, right].find((t) => t.kind === kind);
  if (either("unknown") ?? either("variable")) return UNKNOWN;
  if (operator === "+" && (isString(left) || isString(right))) return STRING;
  // Generic code is specialised, so it computes in whatever the parameter stands for.
  const generic = isFloat(left) || isFloat(right) ? undefined : either("parameter");
  return (
    either("never") ??
    (either("dynamic") && DYNAMIC) ??
    generic ??
    [left, right].find(isFloat) ??
    UNKNOWN
  );
}

function computed(node: Node, left: PrimitiveType, right: PrimitiveType): Type {
  const { 0: first, 1: sign, 2: second } = node.children;
  // Without negative literals in patterns and defaults, people write `0 - 1`.
  if (left instanceof LiteralType && right instanceof LiteralType) {
    if (first?.kind === "integer" && first.text === "0" && sign?.text === "-") left.keepSigned();
  } else if (isInteger(left) && isInteger(right)) {
    if (left instanceof LiteralType && first?.kind === "integer") left.force(right.name);
    if (right instanceof LiteralType && second?.kind === "integer") right.force(left.name);
  }
  shareWidth(left, right);
  const type = arithmeticType(left, right);
  return type.flexible || isFloat(type)
    ? type
    : { kind: "primitive", name: type.name, flexible: true };
}

export function indexed(c: Checker, node: NodeOf<"index_expression">, given: Type): Type {
  const type = c.lessons.needed(given);
  const element = elementOf(type);
  const index = dereferenced(infer(c, node.index, element ? INTEGER : UNKNOWN));
  if (isBuiltinType(index, "Iterator"))
    return element || isString(type) ? type : partOfOpaque(type);
  if (type.kind === "named" && isBuiltinType(type, "HashMap")) {
    const [key = UNKNOWN, value = UNKNOWN] = type.arguments;
    if (node.index && c.tolerate(node.index, index, key)) c.storeInto(key);
    return value;
  }
  if (isOpen(type)) return partOfOpaque(type);
  // What `parallel` gives may be read by position.
  const part = type.kind === "tuple" && type.elements[Number(node.index?.text)];
  if (part) return part;
  if (!element) {
    const hint = isString(type) ? "use `.char_at(index)`" : undefined;
    return c.error("type", node, `${quoted(type)} cannot be indexed`, () => ({ hint }));
  }
  checkIndex(c, node);
  if (isInteger(index) || isOpaque(index) || !node.index) return element;
  return c.error("type", node.index, `an index must be an integer, not ${quoted(index)}`);
}

export function range(c: Checker, node: NodeOf<"range_expression">, left: Type): Type {
  const ends = [left, infer(c, node.right, INTEGER)].map((end) => c.lessons.needed(end));
  for (const [index, type] of ends.entries()) {
    const end = index === 0 ? node.left : node.right;
    if (!end || isNumber(type) || isOpaque(type)) continue;
    return c.error("type", end, `a range needs integers, not ${quoted(type)}`);
  }
  const [from, to = from] = ends.filter((end) => end.kind === "primitive").filter(isInteger);
  if (!from || !to) return builtinType("Iterator", [INTEGER]);
  shareWidth(from, to);
  const type = arithmeticType(from, to);
  const element: Type = type.flexible
    ? type
    : { kind: "primitive", name: type.name, flexible: true };
  return builtinType("Iterator", [element]);
}

export function propagated(c: Checker, node: NodeOf<"propagate_expression">, given: Type): Type {
  const type = c.lessons.needed(given);
  if (isBuiltinType(type, "Response")) return type;
  if (isOpaque(type)) return partOfOpaque(type);
  if (payloadOf(type) && c.frame.tryDepth === 0 && c.taskDepth === 0)
    c.frame.propagations.push({ node, type });
  const message = (): string => `\`?\` needs an \`Option\` or a \`Result\`, not ${quoted(type)}`;
  return payloadOf(type) ?? c.error("type", node, message());
}
