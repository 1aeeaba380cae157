import type { Parameter } from "@nectar/analysis";
import type { Node } from "@nectar/syntax";
import { block, isPure } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { NEVER, type Type, UNIT } from "../ir/types.js";
import { closure, type ClosureOptions } from "./closures.js";
import type { Context } from "./context.js";
import { afterwards } from "./conversions.js";
import { lower } from "./expressions.js";
import { temporary } from "./ownership.js";
import { forChange, marksFor, stabilise } from "./places.js";
import { bindTypeArguments } from "./specialise.js";

/** As written, or already lowered. */
export type Argument = Node | Expression;

export function isWritten(argument: Argument): argument is Node {
  return "tree" in argument;
}

export function valueOfArgument(c: Context, argument: Argument, type?: Type): Expression {
  return isWritten(argument) ? lower(c, argument, { type }) : argument;
}

/** What the analysis found the type parameters to stand for at a call. */
export function typeArgumentsAt(c: Context, node: Node): Map<string, Type> {
  const name = node.kind === "path" ? node.namedChildren.at(-1) : undefined;
  const call = c.file.callOf(node) ?? (name && c.file.callOf(name));
  const bound = new Map<string, Type>();
  for (const [symbol, type] of call?.typeArguments ?? []) {
    const argument = c.types.withoutReferences(c.types.from(type, c.typeArguments));
    bound.set(symbol.kind === "trait" ? "Self" : symbol.name, argument);
  }
  return bound;
}

/**
 * Lowers the arguments without converting them, and completes `bound` from their types. Closures
 * come last, since the other arguments say what they take.
 */
export function lowerArguments(
  c: Context,
  parameters: readonly Parameter[],
  written: readonly Argument[],
  bound: Map<string, Type>,
  options?: ClosureOptions,
): Expression[] {
  const operands = new Array<Expression>(written.length);
  for (const takesClosures of [false, true]) {
    for (const [at, argument] of written.entries()) {
      const isClosure = isWritten(argument) && argument.kind === "closure_expression";
      if (isClosure !== takesClosures) continue;
      const declared = parameters[at]?.type;
      const hint = declared && c.types.from(declared, bound);
      const value = isClosure
        ? closure(c, argument, hint, options)
        : valueOfArgument(c, argument, hint);
      if (declared) bindTypeArguments(c.types, bound, declared, value.type);
      operands[at] = value;
    }
  }
  return operands;
}

/**
 * Makes a call whose references are taken after all else is evaluated, and marks the state behind
 * them. Code that `mayUpdate` the page halfway through has that state marked again at its end.
 */
export function passOperands(
  c: Context,
  node: Node,
  given: readonly Expression[],
  mayUpdate: boolean,
  callWith: (operands: Expression[]) => Expression,
): Expression {
  const isLent = ({ type }: Expression): boolean => type.kind === "reference";
  const diverging = given.findIndex(({ type }) => type === NEVER);
  if (diverging >= 0) return block(given.slice(0, diverging), given[diverging]);
  if (!given.some(isLent)) return callWith([...given]);

  const statements: Expression[] = [];
  const isVariable = (each: Expression): boolean =>
    (each.kind === "borrow" ? each.place : each).kind === "variable";
  const isLocal = given
    .filter(isLent)
    .every((each) => isVariable(each) && marksFor(c, each).length === 0);
  const isDelayed = !isLocal && !given.every(isPure);
  const evaluated = given.map((each) => {
    if (isLent(each))
      return isDelayed || each.kind !== "borrow" ? stabilise(c, each, statements, isDelayed) : each;
    return isDelayed && each.kind !== "constant" && each.kind !== "closure"
      ? temporary(c, each, statements)
      : each;
  });
  const call = callWith(
    evaluated.map((each) => (isLent(each) ? forChange(c, each, statements) : each)),
  );
  const marks = mayUpdate ? evaluated.filter(isLent).flatMap((each) => marksFor(c, each)) : [];
  if (marks.length === 0) return block(statements, call);
  if (call.type.kind === "pending") {
    return block(
      statements,
      afterwards(c, node, call, (result) => block(marks, result)),
    );
  }
  if (call.type === UNIT) return block([...statements, call, ...marks]);
  const result = temporary(c, call, statements);
  return block([...statements, ...marks], result);
}
