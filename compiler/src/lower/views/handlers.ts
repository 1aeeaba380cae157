import type { Node } from "@nectar/syntax";
import {
  block,
  builtin,
  conditional,
  declare,
  isVariant,
  NOTHING,
  use,
  zeroOf,
} from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import {
  BOOL,
  DYNAMIC,
  hasIdentity,
  isInteger,
  isNumber,
  isOption,
  STRING,
  type Type,
  UNIT,
  UNKNOWN,
} from "../../ir/types.js";
import { passOperands } from "../arguments.js";
import { closureOf } from "../closures.js";
import type { Context } from "../context.js";
import { convert } from "../conversions.js";
import { lower } from "../expressions.js";
import { hasParts, own, temporary } from "../ownership.js";
import { dereference, isPlace } from "../places.js";

/** What a handler's parameters are filled from. */
interface Occasion {
  readonly event: Expression;
  /** The items of the rows around it, innermost first. */
  readonly items: readonly Expression[];
}

function argumentFor(c: Context, node: Node, wanted: Type, { event, items }: Occasion): Expression {
  const type = wanted.kind === "reference" ? wanted.target : wanted;
  const part = (name: string, result: Type): Expression =>
    builtin(`event.${name}`, [event], result);
  const isEvent =
    type === DYNAMIC || type === UNKNOWN || ("name" in type && type.name.endsWith("Event"));
  const item = items.find(
    (each) => each.type === type || (isInteger(each.type) && isInteger(type)),
  );
  // A `&mut` parameter changes the row's item, as it does in a call that is written out.
  const isLent = wanted.kind === "reference" && item?.type === type && hasIdentity(type);
  let value: Expression;
  if (item && type !== DYNAMIC && type !== UNKNOWN) value = isLent ? item : own(c, item);
  else if (isEvent) value = part("object", type.kind === "struct" ? DYNAMIC : type);
  else if (type === STRING) value = part("text", STRING);
  else if (type === BOOL) value = part("checked", BOOL);
  else value = isNumber(type) ? part("value", DYNAMIC) : zeroOf(type);
  return convert(c, node, value, wanted);
}

/** A call is evaluated, and anything that can be called is called. */
function handled(c: Context, node: Node, occasion: Occasion): Expression {
  const value = dereference(lower(c, node, { isDiscarded: node.kind === "assignment_expression" }));
  const [payload] = isOption(value.type) ? value.type.arguments : [];
  if (payload?.kind !== "function") return called(c, node, value, occasion);
  const statements: Expression[] = [];
  const target = temporary(c, value, statements);
  const call = called(c, node, { kind: "payload", target, position: 0, type: payload }, occasion);
  return block(statements, conditional(isVariant(target, "Some"), block([call]), NOTHING));
}

function called(c: Context, node: Node, value: Expression, occasion: Occasion): Expression {
  const { type } = value;
  if (type.kind !== "function") {
    if (isPlace(value)) return builtin("event.call", [value, occasion.event], DYNAMIC);
    // A failure after a wait is logged through the pending result.
    return type.kind === "pending" ? value : convert(c, node, value, UNIT);
  }
  const operands = type.parameters.map((each) => argumentFor(c, node, each, occasion));
  const lends = operands.some((each) => each.type.kind === "reference");
  if (lends || value.kind !== "closure" || value.callable.isAsync || value.callable.isGenerator) {
    c.frame.effects.push({ kind: "anything" });
    return passOperands(c, node, operands, true, (given) => ({
      kind: "invoke",
      callee: value,
      arguments: given,
      type: type.returns,
      at: c.at(node),
    }));
  }
  const { parameters, body } = value.callable;
  // A closure may assign a parameter its own copy.
  for (const each of parameters) each.isAssigned ||= hasParts(each.type);
  return block(
    parameters.map((each, at) => declare(each, operands[at] ?? NOTHING)),
    body,
  );
}

/** A closure of the event. */
export function handlerOf(c: Context, node: Node, items: readonly Expression[]): Expression {
  const bodyOf = ([given = NOTHING]: Expression[]): Expression => {
    const event = given.kind === "variable" ? use(given.variable) : given;
    return handled(c, node, { event, items });
  };
  // Only the built-ins look into an event, so it needs no type of its own.
  return closureOf(c, node, [UNIT], bodyOf, { names: ["_event"] });
}
