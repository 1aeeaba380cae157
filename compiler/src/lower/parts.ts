// Conversions between types of one shape, whose parts differ in width or in being references.
import type { Node } from "@nectar/syntax";
import { block, builtin, isVariant, NOTHING, use } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { displayType, isNumber, type Type, UNKNOWN } from "../ir/types.js";
import { closureOf } from "./closures.js";
import type { Context } from "./context.js";
import { convert } from "./conversions.js";
import { fieldOf } from "./members.js";
import { own, temporary } from "./ownership.js";
import { borrow } from "./places.js";
import { argumentsOf } from "./type-table.js";

/** Whether at any depth the types have different numbers, or only the first has a reference. */
export function differsInParts(c: Context, from: Type, to: Type): boolean {
  if (from.kind === "reference") return to.kind !== "reference" && to !== UNKNOWN;
  if (isNumber(from) && isNumber(to)) return from !== to;
  if (from.kind === "function" || !c.types.haveOneShape(from, to)) return false;
  const parts = argumentsOf(to);
  return argumentsOf(from).some((part, at) => differsInParts(c, part, parts[at] ?? UNKNOWN));
}

/** `&mut place` as a reference to another type of number, through which writes still land. */
export function borrowAs(c: Context, node: Node, place: Expression, target: Type): Expression {
  if (!isNumber(place.type)) {
    const message = `\`${displayType(place.type)}\` cannot be lent as \`&mut ${displayType(target)}\``;
    return c.refuse(node, message, "declare both with the same type");
  }
  const converter = (from: Type, to: Type): Expression =>
    closureOf(c, node, [from], ([each = place]) => convert(c, node, each, to));
  const operands = [borrow(c, place), converter(place.type, target), converter(target, place.type)];
  return builtin("language.converting", operands, c.types.reference(target));
}

/** An array, tuple or enum as one of the type, converted part by part. */
export function rebuilt(
  c: Context,
  node: Node,
  value: Expression,
  type: Type,
): Expression | undefined {
  const from = value.type;
  if (!differsInParts(c, from, type)) return undefined;
  const read = (part: Expression, wanted: Type = UNKNOWN): Expression =>
    own(c, convert(c, node, part, wanted));
  if (from.kind === "array" && type.kind === "array") {
    const each = closureOf(c, node, [from.element], ([part = value]) => read(part, type.element));
    return builtin("Vec.map", [value, each], type);
  }
  // An enum of the program's own may hold itself, and so have no end to its parts.
  if (type.kind !== "tuple" && !(type.kind === "enum" && type.isBuiltin)) return undefined;
  const before: Expression[] = [];
  const target = use(temporary(c, value, before).variable);
  if (type.kind === "tuple") {
    const elements = type.elements.map((wanted, at) =>
      read(fieldOf(c, node, target, String(at)) ?? NOTHING, wanted),
    );
    return block(before, { kind: "list", elements, type });
  }
  const branches = (from.kind === "enum" ? from.variants : []).map(({ name, payload }, at) => {
    const wanted = type.variants[at]?.payload ?? [];
    const parts = payload.map((held, position) =>
      read({ kind: "payload", target, position, type: held }, wanted[position]),
    );
    const body: Expression = { kind: "variant", name, payload: parts, type };
    return { condition: isVariant(target, name), body };
  });
  const otherwise = branches.pop()?.body ?? NOTHING;
  return block(before, branches.length > 0 ? { kind: "if", branches, otherwise, type } : otherwise);
}
