// A trait that stands as a type is an enum, with a variant for each type that implements it.
import type { Node } from "@nectar/syntax";
import { block, conditional, isVariant } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { type EnumType, type Type, UNKNOWN, type Variant } from "../ir/types.js";
import type { Context } from "./context.js";
import { commonType, convert } from "./conversions.js";
import { stabilise } from "./places.js";
import { argumentsOf } from "./type-table.js";

export function isTrait(type: Type): type is EnumType & { readonly isTrait: true } {
  return type.kind === "enum" && type.isTrait === true;
}

/** The variant of a trait that holds a value of this type. */
export function variantFor(trait: Type, type: Type): Variant | undefined {
  return isTrait(trait) ? trait.variants.find(({ payload }) => payload[0] === type) : undefined;
}

/** Whether a value of one type needs wrapping, itself or in some part, to be one of the other. */
export function needsWrapping(from: Type, to: Type): boolean {
  if (isTrait(to)) return from.kind === "struct" || (from.kind === "enum" && from !== to);
  const parts = argumentsOf(from);
  return argumentsOf(to).some((part, at) => needsWrapping(parts[at] ?? UNKNOWN, part));
}

/** Makes the call on the value inside, whichever type that has. */
export function dispatch(
  c: Context,
  node: Node,
  receiver: Expression,
  { name, variants }: EnumType,
  call: (value: Expression) => Expression,
): Expression {
  const statements: Expression[] = [];
  const target = stabilise(c, receiver, statements, true);
  const cases = variants.map(({ name, payload: [type = UNKNOWN] }) => ({
    test: isVariant(target, name),
    body: call({ kind: "payload", target, position: 0, type }),
  }));
  const bodies = cases.map(({ body }) => body);
  const type = commonType(c, UNKNOWN, bodies);
  const chosen = cases.reduceRight(
    (otherwise, { test, body }) => conditional(test, convert(c, node, body, type), otherwise),
    c.thrown(node, `this value does not implement \`${name}\``),
  );
  return block(statements, chosen);
}
