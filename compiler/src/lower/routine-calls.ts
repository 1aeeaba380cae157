import type { NectarSymbol, Parameter } from "@nectar/analysis";
import type { Node } from "@nectar/syntax";
import { zeroOf } from "../ir/build.js";
import type { Expression, Variable } from "../ir/expressions.js";
import { hasIdentity, type Type, UNKNOWN } from "../ir/types.js";
import {
  type Argument,
  lowerArguments,
  passOperands,
  typeArgumentsAt,
  valueOfArgument,
} from "./arguments.js";
import type { Context } from "./context.js";
import { convert, plain } from "./conversions.js";
import { implementationFor } from "./members.js";
import { own } from "./ownership.js";
import { borrow, dereference } from "./places.js";
import { takesSelf } from "./routines.js";
import { refined } from "./specialise.js";
import { dispatch, isTrait } from "./trait-values.js";

/** Calls a function or method of the program, specialised for its arguments. */
export function callRoutine(
  c: Context,
  node: Node,
  named: NectarSymbol,
  givenReceiver: Expression | undefined,
  givenArguments: readonly Argument[],
): Expression {
  return c.scoped(() => {
    const from = c.frame.effects.length;
    const [receiver, written] = withReceiver(c, node, named, givenReceiver, givenArguments);
    const isRequired = named.owner?.kind === "trait" && receiver;
    if (isRequired && isTrait(receiver.type)) {
      return dispatch(c, node, receiver, receiver.type, (value) =>
        callRoutine(c, node, named, value, written),
      );
    }
    const symbol = isRequired ? implementationFor(c, receiver.type, named) : named;
    const declared = symbol.signature?.parameters ?? [];
    const bound = typeArgumentsAt(c, node);
    if (receiver) bindReceiver(c, symbol, receiver.type, bound);
    const values = lowerArguments(c, declared, written, bound);
    const routine = c.lowering.routineOf(
      symbol,
      bound,
      parameterTypes(c, declared, values, bound),
      receiver?.type,
    );
    if (!routine) {
      const hint = "give it type arguments that do not grow with each call";
      return c.refuse(node, `\`${symbol.name}\` needs a copy for ever more types`, hint);
    }

    const given = receiver ? [receiver, ...values] : values;
    const operands = routine.parameters.map((parameter, at) =>
      pass(c, node, given[at] ?? zeroOf(parameter.type), parameter, from),
    );
    c.frame.effects.push({ kind: "call", routine });
    const name =
      node.kind === "call_expression" && node.callee?.kind === "field_expression"
        ? node.callee.name
        : node;
    return passOperands(c, node, operands, true, (passed) => ({
      kind: "call",
      routine,
      arguments: passed,
      type: routine.returns,
      at: c.at(name ?? node),
    }));
  });
}

/** `Type::method(x)` passes its receiver first, and `x.f()` may reach `fn f(x: Type)`. */
function withReceiver(
  c: Context,
  node: Node,
  symbol: NectarSymbol,
  receiver: Expression | undefined,
  written: readonly Argument[],
): [Expression | undefined, readonly Argument[]] {
  const surplus = written.length - (symbol.signature?.parameters.length ?? 0);
  if (!takesSelf(symbol))
    return [undefined, receiver && surplus < 0 ? [receiver, ...written] : written];
  if (receiver) return [receiver, written];
  const [first, ...others] = written;
  if (first && surplus > 0) return [plain(c, node, valueOfArgument(c, first)), others];
  return [c.self ?? c.refuse(node, `\`${symbol.name}\` needs a value to be called on`), written];
}

function bindReceiver(
  c: Context,
  symbol: NectarSymbol,
  type: Type,
  bound: Map<string, Type>,
): void {
  if (symbol.owner?.kind === "trait") bound.set("Self", type);
  else for (const [name, argument] of c.types.typeArgumentsOf(type)) bound.set(name, argument);
}

/** A parameter takes the type of a function that waits, or of a value where it has no type itself. */
function parameterTypes(
  c: Context,
  declared: readonly Parameter[],
  values: readonly Expression[],
  bound: ReadonlyMap<string, Type>,
): Type[] {
  return declared.map((parameter, at) => {
    const type = c.types.from(parameter.type, bound);
    const value = values[at];
    // A write through the reference must reach the value itself, not a wrapped copy.
    if (value && type.kind === "reference" && isTrait(type.target))
      return c.types.reference(dereference(value).type);
    const isFree = type === UNKNOWN || type.kind === "function";
    return isFree && value ? refined(c.types, type, dereference(value).type) : type;
  });
}

function pass(
  c: Context,
  node: Node,
  value: Expression,
  parameter: Variable,
  from: number,
): Expression {
  const converted = convert(c, node, value, parameter.type);
  const { isAlias, isChanged } = c.usageOf(parameter);
  if (!isAlias) return own(c, converted, parameter, from);
  // A write through `&T` lands in the original too, as one through `&mut T` does.
  return isChanged && hasIdentity(converted.type) ? borrow(c, converted) : converted;
}
