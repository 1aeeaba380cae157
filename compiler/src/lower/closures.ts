import type { Node, NodeOf } from "@nectar/syntax";
import { block, use } from "../ir/build.js";
import type { Callable, Expression, Variable } from "../ir/expressions.js";
import { type FunctionType, NEVER, type Type, UNIT, UNKNOWN } from "../ir/types.js";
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
  const open = openClosure(c, types, options);
  return closeClosure(c, node, open, bodyOf(open.parameters.map((each) => moved(c, use(each)))));
}

interface OpenClosure {
  readonly outer: Frame;
  readonly outerCopies: number;
  readonly parameters: readonly Variable[];
  readonly copies: readonly Expression[];
  readonly inferred: Type;
}

function openClosure(c: Context, types: readonly Type[], options: ClosureOptions): OpenClosure {
  const [outer, outerCopies] = [c.frame, c.openCopies.length];
  c.frame = frameOf("closure", options.isInline ? outer : undefined);
  c.frame.returns = options.returns;
  const parameters = types.map((type, at) => c.variable(options.names?.[at] ?? "", type));
  // Whoever calls a function value lends it the arguments.
  const copies = parameters
    .filter(({ type }, at) => hasParts(type) && !(options.ownsFirst && at === 0))
    .map((parameter) => copyOnEntry(c, parameter));
  return { outer, outerCopies, parameters, copies, inferred: options.inferred ?? UNKNOWN };
}

function closeClosure(c: Context, node: Node, open: OpenClosure, value: Expression): Expression {
  const { parameters } = open;
  const { body, returns } = finishBody(c, node, value, open.inferred);
  const callable: Callable = {
    parameters,
    body: block(open.copies, body),
    isAsync: c.frame.isAsync,
    isGenerator: c.frame.yields !== undefined,
  };
  c.closeScope(open.outerCopies);
  c.frame = open.outer;
  const type = c.types.function(
    parameters.map((each) => each.type),
    returns,
  );
  return { kind: "closure", callable, type, at: c.at(node) };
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
  const open = openWritten(c, node, wanted?.kind === "function" ? wanted : undefined, options);
  return closeClosure(c, node, open, lower(c, node.body, { type: open.inferred, isTail: true }));
}

function openWritten(
  c: Context,
  node: NodeOf<"closure_expression">,
  hints: FunctionType | undefined,
  options: ClosureOptions,
): OpenClosure {
  const written = (node.parameters?.namedChildren ?? []).filter(
    (each) => each.kind === "parameter",
  );
  const types = written.map(({ name, type }, at) => {
    const hint = hints?.parameters[at] ?? UNKNOWN;
    const known = c.declaredTypeOf(name);
    return type && hint.kind !== "reference" ? known : refined(c.types, hint, known);
  });
  const found = c.typeOf(node);
  const result = found.kind === "function" ? found.returns : UNKNOWN;
  const open = openClosure(c, types, {
    ...options,
    names: written.map(({ name }) => name?.text ?? ""),
    returns: node.return_type && result,
    // Reading a reference gives its value, so only a written type or borrow makes the result one.
    inferred: refined(
      c.types,
      node.return_type ? result : c.types.withoutReferences(result),
      hints?.returns ?? UNKNOWN,
    ),
  });
  for (const [at, parameter] of open.parameters.entries()) {
    const name = written[at]?.name;
    if (name) c.bind(name, dereference(use(parameter)));
  }
  return open;
}
