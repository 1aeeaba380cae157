import type { Node, NodeOf } from "@nectar/syntax";
import { block, use } from "../ir/build.js";
import type { Callable, Expression, Variable } from "../ir/expressions.js";
import { NEVER, type Type, UNIT, UNKNOWN } from "../ir/types.js";
import { type Context, type Frame, frameOf } from "./context.js";
import { commonType, convert } from "./conversions.js";
import { lower } from "./expressions.js";
import { hasParts, moved, own } from "./ownership.js";
import { dereference } from "./places.js";
import { refined } from "./specialise.js";

export interface ClosureOptions {
  readonly names?: readonly string[];
  /** The declared type of the result. */
  readonly returns?: Type;
  /** What the analysis takes the result to be. */
  readonly inferred?: Type;
  /** The built-in that takes it calls it at once, and does not keep it. */
  readonly isInline?: boolean;
  /** The first argument is an accumulator, which the closure may keep. */
  readonly ownsFirst?: boolean;
}

/** A closure whose body is made by `bodyOf` from its parameters. */
export function closureOf(
  c: Context,
  node: Node,
  types: readonly Type[],
  bodyOf: (parameters: Expression[]) => Expression,
  options: ClosureOptions = {},
): Expression {
  const frame = frameOf("closure", options.isInline ? c.frame : undefined);
  frame.returns = options.returns;
  return c.inFrame(frame, () => {
    const parameters = types.map((type, at) => c.variable(options.names?.[at] ?? "", type));
    // Whoever calls a function value lends it the arguments.
    const copies = parameters
      .filter(({ type }, at) => hasParts(type) && !(options.ownsFirst && at === 0))
      .map((parameter) => copyOnEntry(c, parameter));
    const value = bodyOf(parameters.map((parameter) => moved(c, use(parameter))));
    const { body, returns } = finishBody(c, node, value, options.inferred ?? UNKNOWN);
    const callable: Callable = {
      parameters,
      body: block(copies, body),
      isAsync: frame.isAsync,
      isGenerator: frame.yields !== undefined,
    };
    return { kind: "closure", callable, type: c.types.function(types, returns), at: c.at(node) };
  });
}

function copyOnEntry(c: Context, parameter: Variable): Expression {
  const lent = c.variable("", parameter.type, { isAlias: true });
  const copy = own(c, use(lent), parameter);
  // The copy is of the parameter itself. The alias only says that its source is not known.
  Object.assign(copy, { value: use(parameter) });
  return { kind: "assign", place: use(parameter), value: copy, type: UNIT };
}

/** A value as the result of the function being lowered, as far as its type is known yet. */
export function asResult(c: Context, node: Node, given: Expression): Expression {
  const { returns, returnsShared } = c.frame;
  const value = returns ? convert(c, node, given, returns) : given;
  return returnsShared ? value : own(c, value);
}

/** The body with all its results of one type, and the type of a call. */
export function finishBody(
  c: Context,
  node: Node,
  last: Expression,
  inferred: Type,
): { body: Expression; returns: Type } {
  const { frame } = c;
  let body = asResult(c, node, last);
  let type = frame.returns;
  if (!type) {
    const common = commonType(c, inferred, [body, ...frame.exits.map(({ value }) => value)]);
    type = common === NEVER && inferred !== UNKNOWN ? inferred : common;
    body = convert(c, node, body, type);
    for (const exit of frame.exits) exit.value = convert(c, node, exit.value, type);
  }
  return { body, returns: typeOfCall(c, frame, type) };
}

function typeOfCall(c: Context, { isAsync, yields }: Frame, result: Type): Type {
  if (yields) return c.types.library("Stream", yields);
  return isAsync ? c.types.pending(result) : result;
}

export function closure(
  c: Context,
  node: NodeOf<"closure_expression">,
  wanted: Type | undefined,
  options: ClosureOptions = {},
): Expression {
  const own = c.typeOf(node);
  const hints = wanted?.kind === "function" ? wanted : undefined;
  const written = (node.parameters?.namedChildren ?? []).filter(
    (each) => each.kind === "parameter",
  );
  const types = written.map(({ name, type }, at) => {
    const hint = hints?.parameters[at] ?? UNKNOWN;
    const known = c.declaredTypeOf(name);
    return type && hint.kind !== "reference" ? known : refined(c.types, hint, known);
  });
  const result = own.kind === "function" ? own.returns : UNKNOWN;
  const inferred = refined(c.types, result, hints?.returns ?? UNKNOWN);
  const bodyOf = (parameters: Expression[]): Expression => {
    for (const [at, { name }] of written.entries()) {
      const parameter = parameters[at];
      if (name && parameter?.kind === "variable")
        c.bind(name, dereference(use(parameter.variable)));
    }
    return lower(c, node.body, { type: inferred, isTail: true });
  };
  return closureOf(c, node, types, bodyOf, {
    ...options,
    names: written.map(({ name }) => name?.text ?? ""),
    returns: node.return_type && result,
    inferred,
  });
}
