// No bound can say that `F` is a function, so the calls in a generic body stand in for one.
import { unify } from "../model/unify.js";
import { NectarSymbol, perSymbol } from "../model/symbols.js";
import {
  dereferenced,
  parameterType,
  partsOf,
  plainSignature,
  type Signature,
  type Type,
} from "../model/types.js";
import { argumentsOf, type CallNode } from "./arguments.js";
import type { Checker } from "./checker.js";
import { infer } from "./expressions.js";
import type { Instance } from "./generics.js";

export const OUTPUT = "::Output";

/** An unwritten type parameter for what a value of type `F` gives when it is called. */
export const outputOf = perSymbol(
  ({ name }) => new NectarSymbol("type-parameter", name + OUTPUT, { type: parameterType }),
);

/** The signature of one call of a value whose type is this type parameter. */
export function callParameter(c: Checker, node: CallNode, parameter: NectarSymbol): Signature {
  const parameters = argumentsOf(node).map((argument) => infer(c, argument));
  const returns = outputOf(parameter).type;
  noteShape(c, parameter, { kind: "function", parameters, returns });
  return plainSignature(
    parameters.map((type) => ({ name: "_", type })),
    returns,
  );
}

function noteShape(c: Checker, { name }: NectarSymbol, shape: Type): void {
  if (!c.callShapes.has(name)) c.callShapes.set(name, shape);
}

/** Gives a closure that is passed as an `F` the parameters with which the callee calls it. */
export function applyCallShapes(
  c: Checker,
  { typeParameters, signature }: NectarSymbol,
  instance: Instance,
): void {
  for (const [index, parameter] of typeParameters.entries()) {
    const given = dereferenced(instance.type(parameter.type));
    if (given.kind !== "function" && given.kind !== "parameter") continue;
    const shapes = signature?.callShapes?.();
    const declared = shapes && partsOf(shapes)[index];
    const shape = declared && instance.type(declared);
    if (shape?.kind !== "function") continue;
    if (given.kind === "parameter") {
      if (given.symbol) noteShape(c, given.symbol, shape);
      continue;
    }
    for (const [at, type] of shape.parameters.entries()) unify(type, given.parameters[at] ?? type);
  }
}
