import type { NectarSymbol } from "@nectar/analysis";
import type { Node } from "@nectar/syntax";
import { block, NOTHING, zeroOf } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { DYNAMIC, isInteger, STRING, UNKNOWN } from "../ir/types.js";
import { type Argument, valueOfArgument } from "./arguments.js";
import { callSymbol, invoke } from "./calls.js";
import { closureOf } from "./closures.js";
import type { Context } from "./context.js";
import { plain } from "./conversions.js";
import { temporary } from "./ownership.js";

/** The methods that the program wrote for the item being lowered, in source order. */
export function ownMethods(c: Context): NectarSymbol[] {
  const members = c.item ? (c.types.symbolOf(c.item.self.type)?.members ?? []) : [];
  return members.filter(
    ({ kind, isBuiltin }) => !isBuiltin && (kind === "method" || kind === "action"),
  );
}

/** A function of `count` dynamic values, which calls a function or a method with as many as it takes. */
export function hookOf(c: Context, node: Node, symbol: NectarSymbol, count = 1): Expression {
  const parameters = symbol.signature?.parameters ?? [];
  return closureOf(c, node, new Array<typeof DYNAMIC>(count).fill(DYNAMIC), (given) => {
    const operands = parameters.map(
      ({ type }, at) => given[at] ?? zeroOf(c.types.from(type, c.typeArguments)),
    );
    return callSymbol(c, node, symbol, undefined, operands, {});
  });
}

/**
 * A callback argument as a function of one dynamic value. It is written as a function, as the name
 * of a method, or as a position among the methods that take nothing and do not start with `init`.
 */
export function callbackOf(c: Context, node: Node, argument: Argument): Expression {
  const value = plain(c, node, valueOfArgument(c, argument));
  const { type } = value;
  if (type.kind === "function") {
    if (type.parameters.every((each) => each === DYNAMIC || each === UNKNOWN)) return value;
    const statements: Expression[] = [];
    const callee = { ...temporary(c, value, statements), isMove: false };
    const adapter = closureOf(c, node, [DYNAMIC], (given) =>
      invoke(
        c,
        node,
        callee,
        type.parameters.map((each, at) => given[at] ?? zeroOf(each)),
      ),
    );
    return block(statements, adapter);
  }
  if (value.kind !== "constant" || (type !== STRING && !isInteger(type))) {
    return c.refuse(
      node,
      "a callback is a function, or the name or position of a method as a literal",
    );
  }
  const method = methodAt(c, value);
  return method ? hookOf(c, node, method) : closureOf(c, node, [], () => NOTHING);
}

/** The method that a literal name or position stands for. */
export function methodAt(c: Context, literal: Expression): NectarSymbol | undefined {
  if (literal.kind !== "constant") return undefined;
  const methods = ownMethods(c);
  if (literal.type === STRING) return methods.find(({ name }) => name === literal.value);
  const numbered = methods.filter(
    ({ name, signature }) => !name.startsWith("init") && signature?.parameters.length === 0,
  );
  return numbered[Number(literal.value)];
}
