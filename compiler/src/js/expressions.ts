import { propertyOf } from "@nectar/runtime/descriptor";
import { isPure } from "../ir/build.js";
import type { Callable, Expression, ExpressionOf } from "../ir/expressions.js";
import {
  BOOL,
  DYNAMIC,
  F64,
  isInteger,
  isNumber,
  isPlainEnum,
  isWide,
  STRING,
  type Type,
  UNIT,
  UNKNOWN,
} from "../ir/types.js";
import { implementationOf } from "../library/index.js";
import { statementValue } from "./control.js";
import { copyOf } from "./copies.js";
import { descriptorOf } from "./descriptors.js";
import type { Emitter } from "./emitter.js";
import { convertNumber, emitArithmetic, negated, numberLiteral } from "./numbers.js";
import { emitBorrow, readPlace } from "./places.js";
import * as b from "./syntax.js";
import type { js } from "./syntax.js";
import { emitViewValue } from "./views/index.js";

export function emitValue(e: Emitter, expression: Expression): js.Expression {
  const { type } = expression;
  switch (expression.kind) {
    case "constant": {
      const { value } = expression;
      if (value === undefined) return b.UNDEFINED;
      const isNumeric = typeof value === "bigint" || typeof value === "number";
      return isNumeric && isNumber(type) ? numberLiteral(value, type) : b.literal(value);
    }
    case "variable":
    case "state":
    case "field":
    case "element":
    case "payload":
    case "index":
    case "entry":
    case "member":
    case "deref":
      return readPlace(e, expression);
    case "instance":
      return b.call(e.module.refer(expression.item));
    case "foreign":
      return e.module.foreign(expression.specifier);
    case "borrow":
      return emitBorrow(e, expression.place);
    case "copy":
      return expression.isNeeded
        ? copyOf(e.module, e.value(expression.value), type)
        : e.value(expression.value);
    case "convert":
      return converted(e, e.value(expression.value), expression.value.type, type);
    case "negate":
      return isNumber(type) ? negated(e.value(expression.value), type) : b.UNDEFINED;
    case "not":
      return b.not(e.value(expression.value));
    case "arithmetic":
      return isNumber(type)
        ? emitArithmetic(e, expression.operator, [expression.left, expression.right], type)
        : b.UNDEFINED;
    case "compare":
      return comparison(e, expression);
    case "and":
    case "or":
      return shortCircuit(e, expression);
    case "is":
      return hasVariant(e.value(expression.value), expression.value.type, expression.variant);
    case "text":
      return isShownAsIs(expression)
        ? b.template([e.value(expression.value)])
        : text(e, expression);
    case "concat":
      return concatenation(e, expression.parts);
    case "list":
      return b.array(e.values(expression.elements));
    case "record":
      return record(e, expression);
    case "variant":
      return variant(e, expression);
    case "descriptor":
      return descriptorOf(e.module, expression.described);
    case "view":
      return emitViewValue(e, expression.nodes);
    case "closure":
      return closure(e, expression.callable);
    case "call":
      return b.call(e.module.refer(expression.routine), ...e.values(expression.arguments));
    case "invoke": {
      const [callee = b.UNDEFINED, ...operands] = e.values([
        expression.callee,
        ...expression.arguments,
      ]);
      return b.call(callee, ...operands);
    }
    case "builtin":
      return builtin(e, expression);
    case "await":
      return { type: "AwaitExpression", argument: e.value(expression.value) };
    default:
      return statementValue(e, expression);
  }
}

function converted(e: Emitter, value: js.Expression, from: Type, to: Type): js.Expression {
  if (isNumber(from) && isNumber(to)) return convertNumber(e, value, from, to);
  const isDynamic = from === DYNAMIC || from === UNKNOWN || from.kind === "primitive";
  const dynamic = isDynamic
    ? value
    : e.runtime("dynamic", "toDynamic", descriptorOf(e.module, from), value);
  return to === DYNAMIC
    ? dynamic
    : e.runtime("dynamic", "fromDynamic", descriptorOf(e.module, to), dynamic);
}

function hasVariant(value: js.Expression, type: Type, name: string): js.Expression {
  return b.binary(isPlainEnum(type) ? value : b.member(value, "tag"), "===", b.literal(name));
}

function comparison(e: Emitter, { operator, left, right }: ExpressionOf<"compare">): js.Expression {
  const { type } = left;
  const isEquality = operator === "==" || operator === "!=";
  const ifEqual = (test: js.Expression): js.Expression => (operator === "==" ? test : b.not(test));
  if (isEquality && right.kind === "variant" && right.payload.length === 0) {
    return ifEqual(hasVariant(e.value(left), right.type, right.name));
  }
  const [a = b.UNDEFINED, z = b.UNDEFINED] = e.values([left, right]);
  if (!isEquality) {
    if (isNumber(type) || type === BOOL) return b.binary(a, operator, z);
    const order =
      type === STRING
        ? e.runtime("values", "compareStrings", a, z)
        : e.runtime("values", "compare", descriptorOf(e.module, type), a, z);
    return b.binary(order, operator, b.literal(0));
  }
  // Only the loose operators compare a number with a bigint by value.
  if (isWide(type) !== isWide(right.type)) return b.binary(a, operator, z);
  if (type.kind === "primitive" || type.kind === "function" || type === UNIT || isPlainEnum(type)) {
    return ifEqual(b.binary(a, "===", z));
  }
  return ifEqual(
    type === DYNAMIC
      ? e.runtime("dynamic", "dynamicEquals", a, z)
      : e.runtime("values", "equals", a, z),
  );
}

function shortCircuit(
  e: Emitter,
  { kind, left, right }: ExpressionOf<"and" | "or">,
): js.Expression {
  const first = e.value(left);
  const [statements, second] = e.capture(() => e.value(right));
  if (statements.length === 0) return b.logical(first, kind === "and" ? "&&" : "||", second);
  const result = e.fresh();
  e.push(b.declaration("let", result, first));
  e.push(
    b.ifElse(kind === "and" ? result : b.not(result), [...statements, b.assign(result, second)]),
  );
  return result;
}

/** Whether JavaScript makes the same text of the value as Nectar does. */
function isShownAsIs({ value: { type }, spec }: ExpressionOf<"text">): boolean {
  return (
    !spec &&
    (isInteger(type) ||
      type === BOOL ||
      (type.kind === "enum" && isPlainEnum(type) && !type.toText))
  );
}

function text(e: Emitter, { value, spec, isHole }: ExpressionOf<"text">): js.Expression {
  const { type } = value;
  const shown = e.value(value);
  if (spec)
    return e.runtime("text", "formatted", descriptorOf(e.module, type), shown, b.literal(spec));
  if (isNumber(type)) return e.runtime("text", type === F64 ? "floatText" : "singleText", shown);
  return e.runtime("text", isHole ? "display" : "text", descriptorOf(e.module, type), shown);
}

function concatenation(e: Emitter, parts: readonly Expression[]): js.Expression {
  const values = e.values(
    parts.map((part) => (part.kind === "text" && isShownAsIs(part) ? part.value : part)),
  );
  const [only] = values;
  return only && values.length === 1 && parts[0]?.kind !== "text" ? only : b.template(values);
}

/** Fields are evaluated as written, and stored as declared, so that all values have one shape. */
function record(e: Emitter, { fields, type }: ExpressionOf<"record">): js.Expression {
  let values = e.values(fields.map(([, value]) => value));
  const names = fields.map(([name]) => name);
  const declared = type.kind === "struct" ? type.fields.map(({ name }) => name) : names;
  const isReordered = declared.some((name, at) => name !== names[at]);
  if (isReordered && !fields.every(([, value]) => isPure(value)))
    values = values.map((value) => e.hold(value));
  const byName = new Map(names.map((name, at) => [name, values[at] ?? b.UNDEFINED]));
  const keyOf = (name: string): string => (type === DYNAMIC ? name : propertyOf(name));
  return b.object(
    [...new Set(declared)].map((name) => [keyOf(name), byName.get(name) ?? b.UNDEFINED]),
  );
}

function variant(e: Emitter, { name, payload, type }: ExpressionOf<"variant">): js.Expression {
  if (isPlainEnum(type)) return b.literal(name);
  const parts = e
    .values(payload)
    .map((value, at): [string, js.Expression] => [`_${String(at)}`, value]);
  const made = b.object([["tag", b.literal(name)], ...parts]);
  if (payload.length > 0) return made;
  return e.module.hoist("variant", name, name, (each) => b.declaration("const", each, made));
}

function closure(e: Emitter, callable: Callable): js.Expression {
  const [parameters, statements] = e.body(callable);
  if (callable.isGenerator) {
    return {
      type: "FunctionExpression",
      params: parameters,
      body: b.block(statements),
      async: true,
      generator: true,
    };
  }
  const made = b.arrow(parameters, statements, callable.isAsync);
  const { body } = made;
  // A function used as a value stays that function, so that it equals itself.
  const isForwarding =
    callable.body.kind !== "invoke" &&
    body.type === "CallExpression" &&
    body.callee.type === "Identifier" &&
    lastOf(callable.body).kind === "call" &&
    body.arguments.length === parameters.length &&
    body.arguments.every(
      (each, at) => each.type === "Identifier" && each.name === parameters[at]?.name,
    );
  return isForwarding && body.callee.type === "Identifier" ? body.callee : made;
}

function lastOf(expression: Expression): Expression {
  return expression.kind === "block" ? lastOf(expression.value) : expression;
}

function builtin(e: Emitter, { name, arguments: given }: ExpressionOf<"builtin">): js.Expression {
  const operands = e.values(given);
  const [first = b.UNDEFINED, second = b.UNDEFINED] = operands;
  switch (name) {
    case "Vec.len":
    case "Iterator.len":
      return b.member(first, "length");
    case "Vec.is_empty":
      return b.binary(b.member(first, "length"), "===", b.literal(0));
    case "Vec.iter":
      return first;
    case "Vec.push":
      return b.call(b.member(first, "push"), second);
    default: {
      const implementation = implementationOf(name);
      if (!implementation) return e.runtime("errors", "unimplemented", b.literal(name));
      return e.runtime(implementation.module, implementation.name, ...operands);
    }
  }
}
