import { type Node, type NodeOf, stringValue } from "@nectar/syntax";
import { constant, NOTHING, zeroOf } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import {
  DYNAMIC,
  F64,
  I32,
  I64,
  isFloat,
  isInteger,
  NEVER,
  type Type,
  UNKNOWN,
} from "../ir/types.js";
import type { Context, Want } from "./context.js";
import { commonType, convert } from "./conversions.js";
import { lower, owned } from "./expressions.js";
import { own } from "./ownership.js";
import { dereference } from "./places.js";
import { bindTypeArguments, refined } from "./specialise.js";

export function numberLiteral(c: Context, node: Node, want: Want, sign: 1 | -1 = 1): Expression {
  const digits = node.text.replaceAll("_", "");
  const candidates = [want.type ?? UNKNOWN, c.typeOf(node)];
  if (node.kind === "float")
    return constant(sign * Number(digits), candidates.find(isFloat) ?? F64);
  if (!/^\d+$/.test(digits)) return c.refuse(node, "this is no number");
  const value = BigInt(sign) * BigInt(digits);
  return constant(
    value,
    candidates.find(isInteger) ?? (BigInt.asIntN(32, value) === value ? I32 : I64),
  );
}

/** What is wanted if that has the literal's shape, completed by what the analysis found. */
export function literalType(c: Context, node: Node, want: Want): Type {
  const found = c.typeOf(node);
  const wanted = want.type ?? UNKNOWN;
  return c.types.haveOneShape(wanted, found) ? refined(c.types, wanted, found) : found;
}

export function arrayLiteral(
  c: Context,
  node: Node,
  list: Node | undefined,
  want: Want,
): Expression {
  const known = want.type === DYNAMIC ? c.types.array(DYNAMIC) : literalType(c, node, want);
  const hint = known.kind === "array" ? known.element : UNKNOWN;
  const written = list?.namedChildren ?? [];
  const lends = written.every((each) => each.kind === "reference_expression" && each.token("mut"));
  const values = written.map((each) => {
    const value = lower(c, each, { type: hint });
    return lends ? value : own(c, dereference(value));
  });
  const common = hint === DYNAMIC ? hint : commonType(c, hint, values);
  const agree = common.kind !== "unit" || values.every(({ type }) => type === common);
  const element = common === NEVER ? hint : agree ? common : DYNAMIC;
  const elements = values.map((value, at) => convert(c, written[at] ?? node, value, element));
  return { kind: "list", elements, type: c.types.array(element) };
}

export function tupleLiteral(c: Context, node: NodeOf<"tuple_expression">, want: Want): Expression {
  if (node.namedChildren.length === 0) return NOTHING;
  const known = literalType(c, node, want);
  const elements = node.namedChildren.map((each, at) => {
    const type = known.kind === "tuple" ? known.elements[at] : undefined;
    return own(c, lower(c, each, { type }));
  });
  return { kind: "list", elements, type: c.types.tuple(elements.map(({ type }) => type)) };
}

export function objectLiteral(c: Context, node: NodeOf<"object_expression">): Expression {
  const fields = node.namedChildren.map(({ key, value }) => {
    const name = key?.kind === "string" ? stringValue(key) : (key?.text ?? "");
    return [name, owned(c, value, DYNAMIC)] as const;
  });
  return { kind: "record", fields, type: DYNAMIC };
}

export function structLiteral(
  c: Context,
  node: NodeOf<"struct_expression">,
  want: Want,
): Expression {
  const known = literalType(c, node, want);
  const symbol = c.types.symbolOf(known);
  const written = (node.body?.namedChildren ?? []).map(({ name, value }) => ({
    name: name?.text ?? "",
    value: value ?? name ?? node,
  }));
  if (!symbol) {
    const fields = written.map(({ name, value }) => [name, owned(c, value, DYNAMIC)] as const);
    return { kind: "record", fields, type: DYNAMIC };
  }

  const declared = new Map(
    symbol.members.filter(({ kind }) => kind === "field").map((each) => [each.name, each.type]),
  );
  const bound = c.types.typeArgumentsOf(known);
  const values = written.map(({ name, value }) => {
    const source = declared.get(name);
    const lowered = lower(c, value, { type: source && c.types.from(source, bound) });
    if (source) bindTypeArguments(c.types, bound, source, lowered.type);
    return { name, node: value, value: own(c, lowered) };
  });
  const type = c.types.withArguments(known, [...bound.values()]);
  const fieldTypes = new Map(
    type.kind === "struct"
      ? type.fields.map((field) => [field.name, field.type])
      : Array.from(declared, ([name, source]) => [name, c.types.from(source, bound)]),
  );
  const fields = values.map(({ name, node, value }): [string, Expression] => {
    const converted = convert(c, node, value, fieldTypes.get(name) ?? UNKNOWN);
    fieldTypes.delete(name);
    return [name, value.type.kind === "reference" ? own(c, converted) : converted];
  });
  for (const [name, missing] of fieldTypes) fields.push([name, zeroOf(missing)]);
  return { kind: "record", fields, type };
}
