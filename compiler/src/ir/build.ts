import type { Constant, Expression, Variable } from "./expressions.js";
import { BOOL, DYNAMIC, I32, NEVER, STRING, type Type, UNIT } from "./types.js";

export const NOTHING: Expression = { kind: "constant", value: undefined, type: UNIT };
export const ABSENT: Expression = { kind: "constant", value: undefined, type: DYNAMIC };
export const TRUE: Expression = { kind: "constant", value: true, type: BOOL };
export const FALSE: Expression = { kind: "constant", value: false, type: BOOL };

export function constant(value: Constant, type: Type): Expression {
  return { kind: "constant", value, type };
}

export function string(value: string): Expression {
  return constant(value, STRING);
}

export function integer(value: number): Expression {
  return constant(BigInt(value), I32);
}

export function use(variable: Variable): Expression {
  return { kind: "variable", variable, type: variable.type };
}

export function declare(variable: Variable, value: Expression): Expression {
  return { kind: "let", variable, value, type: UNIT };
}

export function block(statements: readonly Expression[], value = NOTHING): Expression {
  if (statements.length === 0) return value;
  const diverges = statements.some(({ type }) => type === NEVER);
  return { kind: "block", statements, value, type: diverges ? NEVER : value.type };
}

export function conditional(
  condition: Expression,
  body: Expression,
  otherwise = NOTHING,
): Expression {
  const type = body.type === NEVER ? otherwise.type : body.type;
  return { kind: "if", branches: [{ condition, body }], otherwise, type };
}

export function builtin(name: string, operands: readonly Expression[], type: Type): Expression {
  return { kind: "builtin", name, arguments: operands, type };
}

export function descriptor(described: Type): Expression {
  return { kind: "descriptor", described, type: DYNAMIC };
}

export function isVariant(value: Expression, variant: string): Expression {
  return { kind: "is", value, variant, type: BOOL };
}

export function not(value: Expression): Expression {
  return { kind: "not", value, type: BOOL };
}

/** Balanced, so that a long list nests little. */
export function joined(kind: "and" | "or", conditions: readonly Expression[]): Expression {
  if (conditions.length < 2) return conditions[0] ?? (kind === "and" ? TRUE : FALSE);
  const middle = conditions.length < 32 ? conditions.length - 1 : conditions.length >> 1;
  const left = joined(kind, conditions.slice(0, middle));
  return { kind, left, right: joined(kind, conditions.slice(middle)), type: BOOL };
}

export function zeroOf(type: Type): Expression {
  if (type === STRING) return string("");
  if (type === BOOL) return FALSE;
  if (type.kind === "primitive") return constant(type.name.startsWith("f") ? 0 : 0n, type);
  if (type.kind === "array") return { kind: "list", elements: [], type };
  if (type.kind === "dynamic" || type.kind === "unknown") return constant(undefined, type);
  if (type.kind === "function" && type.returns.kind !== "unit") {
    const callable = {
      parameters: [],
      body: zeroOf(type.returns),
      isAsync: false,
      isGenerator: false,
    };
    return { kind: "closure", callable, type };
  }
  return builtin("language.zero", [descriptor(type)], type);
}

/** Whether evaluating it changes nothing and waits for nothing. It may still throw. */
export function isPure(expression: Expression): boolean {
  switch (expression.kind) {
    case "constant":
    case "variable":
    case "closure":
    case "descriptor":
    case "instance":
    case "state":
      return true;
    case "field":
    case "element":
    case "payload":
    case "deref":
      return isPure(expression.target);
    case "index":
      return isPure(expression.target) && isPure(expression.index);
    case "entry":
    case "member":
      return isPure(expression.target) && isPure(expression.key);
    case "borrow":
      return isPure(expression.place);
    case "copy":
    case "convert":
    case "negate":
    case "not":
    case "is":
    case "text":
      return isPure(expression.value);
    case "arithmetic":
    case "compare":
    case "and":
    case "or":
      return isPure(expression.left) && isPure(expression.right);
    case "concat":
      return expression.parts.every(isPure);
    case "list":
      return expression.elements.every(isPure);
    case "record":
      return expression.fields.every(([, value]) => isPure(value));
    case "variant":
      return expression.payload.every(isPure);
    case "builtin":
      return expression.name.endsWith(".len") && expression.arguments.every(isPure);
    default:
      return false;
  }
}
