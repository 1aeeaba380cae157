import type { Node } from "@nectar/syntax";
import { block, builtin, constant, use } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import {
  displayType,
  DYNAMIC,
  type FunctionType,
  isFloat,
  isNumber,
  isOption,
  NEVER,
  type Type,
  UNIT,
  UNKNOWN,
} from "../ir/types.js";
import { closureOf } from "./closures.js";
import type { Context } from "./context.js";
import { own, temporary } from "./ownership.js";
import { borrowAs, differsInParts, rebuilt } from "./parts.js";
import { borrow, dereference, isPlace } from "./places.js";
import { isInterchangeable, refined } from "./specialise.js";
import { needsWrapping, variantFor } from "./trait-values.js";

/** The result of a pending value. Any other value is returned as it is. */
export function awaited(c: Context, node: Node, value: Expression): Expression {
  if (value.type.kind !== "pending") return value;
  return waitFor(c, node, value, value.type.result);
}

export function waitFor(c: Context, node: Node, value: Expression, type: Type): Expression {
  if (!noteWait(c)) return refuseToWait(c, node);
  return { kind: "await", value, type, at: c.at(node) };
}

/** Whether the code being lowered can wait. If so, it is asynchronous from now on. */
export function noteWait({ frame }: Context): boolean {
  if (frame.kind === "expression") return false;
  frame.isAsync = true;
  frame.effects.push({ kind: "anything" });
  return true;
}

export function refuseToWait(c: Context, node: Node): Expression {
  const hint = "wait for it in a method such as `init`, and keep the result in state";
  return c.refuse(node, "this value is pending, and nothing can wait for it here", hint);
}

/** The value itself: not a reference to it, and not a promise of it. */
export function plain(c: Context, node: Node, value: Expression): Expression {
  return dereference(awaited(c, node, dereference(value)));
}

/** What holds references with their values instead, to be compared or shown. */
export function withValues(c: Context, node: Node, value: Expression): Expression {
  return convert(c, node, value, c.types.withoutReferences(value.type));
}

/** The value as one of the given type. */
export function convert(c: Context, node: Node, given: Expression, type: Type): Expression {
  if (given.type === type || given.type === NEVER || type === UNKNOWN || type === NEVER)
    return given;
  if (type.kind === "reference") {
    const place = dereference(given);
    return isPlace(place) && differsInParts(c, place.type, type.target)
      ? borrowAs(c, node, place, type.target)
      : borrow(c, convert(c, node, place, type.target));
  }
  if (type === UNIT) return block([given]);
  if (type.kind === "pending") return toPending(c, node, dereference(given), type.result);
  const value = plain(c, node, given);
  const from = value.type;
  if (from === type || from === NEVER) return value;
  if (value.kind === "constant" && isNumber(from) && isNumber(type) && !isFloat(from)) {
    return { ...constant(isFloat(type) ? Number(value.value) : value.value, type), at: value.at };
  }
  if (value.kind === "constant" && isFloat(from) && isFloat(type)) return { ...value, type };
  const wrapper = variantFor(type, from);
  if (wrapper) return { kind: "variant", name: wrapper.name, payload: [own(c, value)], type };
  if (value.kind === "list" && type.kind === "array") {
    const elements = value.elements.map((each) => convert(c, node, each, type.element));
    return { ...value, elements, type };
  }
  if (value.kind === "list" && type.kind === "tuple" && c.types.haveOneShape(from, type)) {
    const part = (each: Expression, at: number): Expression =>
      convert(c, node, each, type.elements[at] ?? UNKNOWN);
    return { ...value, elements: value.elements.map(part), type };
  }
  if (value.kind === "variant" && type.kind === "enum" && c.types.haveOneShape(from, type)) {
    const declared = type.variants.find(({ name }) => name === value.name)?.payload ?? [];
    const payload = value.payload.map((each, at) =>
      convert(c, node, each, declared[at] ?? UNKNOWN),
    );
    return { ...value, payload, type };
  }
  if (from.kind === "function") {
    // No type can be written for some functions, so a prop that holds one may be declared as anything.
    return type.kind === "function" ? adapted(c, node, value, from, type) : value;
  }
  const bare = type === DYNAMIC ? c.types.withoutReferences(from) : type;
  const inParts = rebuilt(c, node, value, bare);
  if (inParts) return convert(c, node, inParts, type);
  const isWrapped = needsWrapping(from, type);
  if (from.kind === "array" && type.kind === "array" && isWrapped) {
    const read = closureOf(c, node, [from.element], ([each = given]) =>
      convert(c, node, each, type.element),
    );
    return builtin("Vec.map", [value, read], type);
  }
  if (isWrapped) {
    const message = `\`${displayType(from)}\` cannot be used as \`${displayType(type)}\``;
    return c.refuse(node, message, "use a type parameter with a `where` bound");
  }
  const isOpenNumber = from === UNKNOWN && type.kind === "primitive";
  if (!isOpenNumber && isInterchangeable(c.types, from, type)) {
    return retyped(value, refined(c.types, type, from));
  }
  if (from.kind === "enum" && from.isBuiltin && type !== DYNAMIC && type.kind !== "enum") {
    const message = `\`${displayType(type)}\` is needed here, but this is \`${displayType(from)}\``;
    return c.refuse(node, message, "take its value with `match`, `?` or `unwrap_or`");
  }
  return { kind: "convert", value, type, at: value.at };
}

/** The same value under a type that says more about its open parts. */
function retyped(value: Expression, type: Type): Expression {
  if (value.type === type) return value;
  return value.kind === "copy" ? { kind: "convert", value, type } : { ...value, type };
}

function toPending(c: Context, node: Node, value: Expression, result: Type): Expression {
  const from = value.type;
  if (from.kind !== "pending") {
    return builtin("language.resolved", [convert(c, node, value, result)], c.types.pending(result));
  }
  if (isInterchangeable(c.types, from.result, result)) return value;
  return afterwards(c, node, value, (each) => convert(c, node, each, result));
}

/** A pending value of what `next` makes of another's result. */
export function afterwards(
  c: Context,
  node: Node,
  pending: Expression,
  next: (result: Expression) => Expression,
): Expression {
  const result = pending.type.kind === "pending" ? pending.type.result : pending.type;
  const callback = closureOf(c, node, [result], ([value]) => next(value ?? pending));
  const returns = callback.type.kind === "function" ? callback.type.returns : UNKNOWN;
  return builtin("language.then", [pending, callback], c.types.pending(returns));
}

/** A function value that converts its arguments and its result. */
function adapted(
  c: Context,
  node: Node,
  value: Expression,
  from: FunctionType,
  to: FunctionType,
): Expression {
  const fits = (a: Type, b: Type): boolean => isInterchangeable(c.types, a, b);
  const takesSame = from.parameters.every((each, at) => fits(each, to.parameters[at] ?? UNKNOWN));
  const isResultIgnored = to.returns === UNIT;
  if (takesSame && (isResultIgnored || fits(from.returns, to.returns))) return value;
  if (from.returns.kind === "pending" && to.returns.kind !== "pending" && !isResultIgnored) {
    const message = `this function waits, but \`${displayType(to.returns)}\` is needed from it at once`;
    return c.refuse(node, message, "wait for the value first, or use a `for` loop");
  }
  const statements: Expression[] = [];
  const { variable } = temporary(c, value, statements);
  const adapter = closureOf(c, node, to.parameters, (given) => {
    c.frame.effects.push({ kind: "anything" });
    const operands = given.map((each, at) =>
      convert(c, node, each, from.parameters[at] ?? UNKNOWN),
    );
    const call: Expression = {
      kind: "invoke",
      callee: use(variable),
      arguments: operands,
      type: from.returns,
    };
    return convert(c, node, call, to.returns);
  });
  return block(statements, adapter);
}

function isCompatible(c: Context, from: Type, to: Type): boolean {
  if (from.kind === "pending") return isCompatible(c, from.result, to);
  if (to.kind === "pending") return isCompatible(c, from, to.result);
  if (from === NEVER || from === UNKNOWN || from === to || variantFor(to, from)) return true;
  if (from === UNIT || to === UNIT) return false;
  if (from === DYNAMIC || to === DYNAMIC || to === UNKNOWN) return true;
  return (isNumber(from) && isNumber(to)) || c.types.haveOneShape(from, to);
}

/** The one type of several alternatives, or unit if they disagree, which means that it is unused. */
export function commonType(c: Context, known: Type, alternatives: readonly Expression[]): Type {
  const types = alternatives.map(({ type }) => type).filter((type) => type !== NEVER);
  if (types.length === 0) return NEVER;
  const isReference = types.every(({ kind }) => kind === "reference");
  const targets = types.map((type) => (type.kind === "reference" ? type.target : type));
  const start = known.kind === "reference" ? known.target : known;
  for (const first of [start, UNKNOWN]) {
    const type = targets.reduce((sum, each) => refined(c.types, sum, each), first);
    // Beside `None`, a dynamic value may be absent as well.
    const common =
      targets.includes(DYNAMIC) && first === UNKNOWN && isOption(type) ? DYNAMIC : type;
    if (!targets.every((each) => isCompatible(c, each, common))) continue;
    return isReference ? c.types.reference(common) : common;
  }
  const isPending = targets.some(({ kind }) => kind === "pending");
  return isPending ? c.types.pending(UNIT) : UNIT;
}
