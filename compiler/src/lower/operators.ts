import type { Node, NodeOf } from "@nectar/syntax";
import { block, builtin, isPure, not } from "../ir/build.js";
import type { ArithmeticOperator, ComparisonOperator, Expression } from "../ir/expressions.js";
import {
  BOOL,
  displayType,
  DYNAMIC,
  F64,
  I32,
  I64,
  isFloat,
  isInteger,
  isNumber,
  isOption,
  isWide,
  NEVER,
  STRING,
  type Type,
  UNKNOWN,
} from "../ir/types.js";
import type { Context, Want } from "./context.js";
import { convert, plain, waitFor, withValues } from "./conversions.js";
import { cursorAt, moveCursor } from "./cursors.js";
import { lower, read, readAs } from "./expressions.js";
import { numberLiteral } from "./literals.js";
import { fieldOf } from "./members.js";
import { own, temporary } from "./ownership.js";
import { assign, dereference } from "./places.js";
import { refined } from "./specialise.js";
import { concatenate, textOf } from "./text.js";
import { argumentsOf } from "./type-table.js";

const COMPARISONS: readonly string[] = ["==", "!=", "<", ">", "<=", ">="];

export function unary(c: Context, node: NodeOf<"unary_expression">, want: Want): Expression {
  const operand = node.value;
  switch (node.operator?.text) {
    case "!":
      return not(readAs(c, operand, BOOL));
    case "await": {
      const value = dereference(lower(c, operand, { type: want.type }));
      if (value.type.kind === "pending") return waitFor(c, node, value, value.type.result);
      // A plain value may be a promise in disguise, as the result of a function value.
      return value.type === NEVER ? value : waitFor(c, node, own(c, value), value.type);
    }
    case "-": {
      if (operand?.kind === "integer" || operand?.kind === "float") {
        return numberLiteral(c, operand, want, -1);
      }
      const value = asNumber(c, node, read(c, operand));
      return value.type === NEVER ? value : { kind: "negate", value, type: value.type };
    }
    default:
      return lower(c, operand, want);
  }
}

function asNumber(c: Context, node: Node, value: Expression): Expression {
  if (isNumber(value.type) || value.type === NEVER) return value;
  if (value.type === DYNAMIC) return convert(c, node, value, F64);
  if (value.type === UNKNOWN) return c.needsAnnotation(node);
  return c.refuse(node, `this needs a number, but is given \`${displayType(value.type)}\``);
}

export function binary(
  c: Context,
  node: NodeOf<"binary_expression">,
  left: Expression,
): Expression {
  const operator = node.operator?.text ?? "";
  if (operator === "&&" || operator === "||") {
    const first = convert(c, node, left, BOOL);
    const right = readAs(c, node.right, BOOL);
    return { kind: operator === "&&" ? "and" : "or", left: first, right, type: BOOL };
  }
  if (!COMPARISONS.includes(operator)) {
    return arithmetic(c, node, operator as ArithmeticOperator, left, read(c, node.right));
  }
  const right = read(
    c,
    node.right,
    isNumber(left.type) ? undefined : c.types.withoutReferences(left.type),
  );
  // The right side may change what the left one has read.
  const first = withValues(c, node, isPure(right) ? left : own(c, left));
  return compare(c, node, operator as ComparisonOperator, first, withValues(c, node, right));
}

/** The wider type, at equal width the left one's. A float wins over an integer. */
export function arithmeticType(left: Expression, right: Expression): Type {
  const [a, b] = [left.type, right.type];
  // In generic code the analysis could not give a literal the type of its neighbour.
  if (left.kind === "constant" && right.kind !== "constant" && suits(left, b)) return b;
  if (right.kind === "constant" && suits(right, a)) return a;
  if (isFloat(a) !== isFloat(b)) return isFloat(a) ? a : b;
  if (isFloat(a)) return a === b ? a : F64;
  return isWide(b) && !isWide(a) ? b : a;
}

function suits(literal: Expression, type: Type): boolean {
  if (literal.type === F64) return isFloat(type);
  return literal.type === I32 && isInteger(type);
}

export function arithmetic(
  c: Context,
  node: Node,
  operator: ArithmeticOperator,
  first: Expression,
  second: Expression,
): Expression {
  if (first.type === NEVER || second.type === NEVER) return block([first], second);
  if (operator === "+" && (first.type === STRING || second.type === STRING)) {
    return concatenate([textOf(c, node, first), textOf(c, node, second)]);
  }
  if (operator === "+" && first.type === DYNAMIC && second.type === DYNAMIC) {
    return builtin("dynamic.add", [first, second], DYNAMIC);
  }
  const [a, b] = [asNumber(c, node, first), asNumber(c, node, second)];
  if (a.type === NEVER || b.type === NEVER) return block([a], b);
  const type = arithmeticType(a, b);
  const [left, right] = [convert(c, node, a, type), convert(c, node, b, type)];
  const sign = "operator" in node ? node.operator : undefined;
  return { kind: "arithmetic", operator, left, right, type, at: c.at(sign ?? node) };
}

/** The type in which two values are compared. Nothing for two integers, which compare exactly. */
export function comparedType(c: Context, left: Expression, right: Expression): Type | undefined {
  const [a, b] = [left.type, right.type];
  if (isInteger(a) && isInteger(b)) return undefined;
  if (isNumber(a) && isNumber(b)) return arithmeticType(left, right);
  if (a === DYNAMIC || b === DYNAMIC) return DYNAMIC;
  // A literal takes the type of what it is compared with.
  const isLiteral = left.kind === "list" || left.kind === "variant";
  return isLiteral ? widened(c, refined(c.types, b, a), a) : widened(c, refined(c.types, a, b), b);
}

/** The type, with room in its integers for those at the same places of the other. */
function widened(c: Context, type: Type, other: Type): Type {
  if (isInteger(type) && isInteger(other) && type !== other) {
    if (isWide(type) === isWide(other)) return isWide(type) ? type : I64;
    return isWide(type) ? type : other;
  }
  const hasParts = type.kind === "array" || type.kind === "tuple" || isOption(type);
  if (type === other || !hasParts || !c.types.haveOneShape(type, other)) return type;
  const others = argumentsOf(other);
  const parts = argumentsOf(type).map((part, at) => widened(c, part, others[at] ?? UNKNOWN));
  return c.types.withArguments(type, parts);
}

export function compare(
  c: Context,
  node: Node,
  operator: ComparisonOperator,
  first: Expression,
  second: Expression,
): Expression {
  if (first.type === NEVER || second.type === NEVER) return block([first], second);
  let type = comparedType(c, first, second);
  const isOrdering = operator !== "==" && operator !== "!=";
  if (type === UNKNOWN && isOrdering) return c.needsAnnotation(node);
  if (type === DYNAMIC && isOrdering) {
    const other = first.type === DYNAMIC ? second.type : first.type;
    type = isNumber(other) ? F64 : other;
  }
  const left = type ? convert(c, node, first, type) : first;
  const right = type ? convert(c, node, second, type) : second;
  return { kind: "compare", operator, left, right, type: BOOL };
}

export function assignment(c: Context, node: NodeOf<"assignment_expression">): Expression {
  const operator = node.operator?.text.slice(0, -1) ?? "";
  if (operator === "" && node.left?.kind === "tuple_expression") {
    const statements: Expression[] = [];
    const value = temporary(c, own(c, read(c, node.right)), statements);
    return block([...statements, assignParts(c, node.left, value)]);
  }
  const target = dereference(lower(c, node.left));
  if (target.type === NEVER) return target;
  const cursor = operator === "" ? cursorAt(c, node.left, target) : undefined;
  if (cursor) return moveCursor(c, node, cursor, target);
  const valueFor = (place: Expression): Expression => {
    const { type } = place;
    if (operator === "") return own(c, readAs(c, node.right, type));
    const right = read(c, node.right);
    const result = arithmetic(
      c,
      node,
      operator as ArithmeticOperator,
      plain(c, node, place),
      right,
    );
    return convert(c, node, result, type);
  };
  return assign(c, node, target, valueFor, mayAssign(node.right));
}

/** `(a, b) = value`. */
function assignParts(c: Context, node: Node, value: Expression): Expression {
  if (node.kind === "tuple_expression") {
    const parts = node.namedChildren.map((each, at) =>
      assignParts(c, each, fieldOf(c, each, value, String(at)) ?? c.needsAnnotation(each)),
    );
    return block(parts);
  }
  return assign(c, node, lower(c, node), ({ type }) => own(c, convert(c, node, value, type)));
}

/** Whether an expression might change a variable. Only what is plainly harmless is known not to. */
function mayAssign(node: Node | undefined): boolean {
  for (let depth = 0; node && depth < 8; depth++) {
    if (node.kind === "binary_expression" && !mayAssign(node.right)) node = node.left;
    else if (node.kind === "index_expression" && !mayAssign(node.index)) node = node.value;
    else if (node.kind === "field_expression" || node.kind === "parenthesized_expression") {
      node = node.value;
    } else
      return !["identifier", "self", "integer", "float", "string", "boolean"].includes(node.kind);
  }
  return node !== undefined;
}

/** The bounds of `a..b` in one integer type. */
export function boundsOf(
  c: Context,
  node: NodeOf<"range_expression">,
  left: Expression,
): [Expression, Expression] {
  const right = read(c, node.right);
  const type = isInteger(left.type) && isInteger(right.type) ? arithmeticType(left, right) : I32;
  return [convert(c, node, left, type), convert(c, node, right, type)];
}

export function range(c: Context, node: NodeOf<"range_expression">, left: Expression): Expression {
  const [from, to] = boundsOf(c, node, left);
  return builtin("language.range", [from, to], c.types.array(from.type));
}
