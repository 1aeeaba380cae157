import type { NectarSymbol } from "@nectar/analysis";
import * as parsers from "@nectar/runtime/parsing";
import { type Node, type NodeOf, stringValue } from "@nectar/syntax";
import { block, constant, string, TRUE } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { State } from "../../ir/program.js";
import {
  BOOL,
  DYNAMIC,
  isInteger,
  isOption,
  isPlainEnum,
  STRING,
  type Type,
  UNIT,
  UNKNOWN,
} from "../../ir/types.js";
import type { ViewNode } from "../../ir/views.js";
import { closureOf } from "../closures.js";
import type { Context } from "../context.js";
import { convert } from "../conversions.js";
import { lower, readAs } from "../expressions.js";
import { own, rootOf } from "../ownership.js";
import { marksFor } from "../places.js";
import { bindTypeArguments } from "../specialise.js";
import type { AttributeNode } from "./attributes.js";
import { attributesOf, handlersOf } from "./elements.js";
import { type Surroundings, templateNodes } from "./templates.js";

/** A quoted prop as a value of its type, if it is one. A bare one has no text. */
function parsed(text: string | undefined, type: Type): Expression | undefined {
  if (isOption(type)) {
    const payload = parsed(text, type.arguments[0] ?? UNKNOWN);
    return payload && { kind: "variant", name: "Some", payload: [payload], type };
  }
  if (type === DYNAMIC || type === UNKNOWN) return text === undefined ? TRUE : string(text);
  if (text === undefined)
    return type === BOOL ? TRUE : type === STRING ? string("true") : undefined;
  if (type.kind === "enum" && isPlainEnum(type)) {
    const isVariant = type.variants.some(({ name }) => name === text);
    return isVariant ? { kind: "variant", name: text, payload: [], type } : undefined;
  }
  if (type.kind !== "primitive") return undefined;
  const value = parsers[type.name === "String" ? "string" : type.name](text);
  return value === undefined ? undefined : constant(isInteger(type) ? BigInt(value) : value, type);
}

/** As a quoted prop is, a plain value is put in `Some`. A call for a callback waits, as in `on:`. */
function computed(c: Context, node: Node | undefined, type: Type): Expression {
  const given = c.typeOf(node);
  const isKnown = given !== UNKNOWN && given !== DYNAMIC;
  const from = given.kind === "reference" ? given.target : given;
  if (node && isOption(type) && isKnown && !isOption(from)) {
    const payload = own(c, computed(c, node, type.arguments[0] ?? UNKNOWN));
    return { kind: "variant", name: "Some", payload: [payload], type };
  }
  const isAction = node?.kind === "call_expression" || node?.kind === "assignment_expression";
  if (isAction && type.kind === "function" && isKnown && from.kind !== "function") {
    const body = (): Expression => lower(c, node, { isDiscarded: type.returns === UNIT });
    return convert(c, node, closureOf(c, node, [], body), type);
  }
  const value = readAs(c, node, type);
  const root = rootOf(value);
  // Nothing tells the instance of a later change to a local, so it must not share one.
  return root.kind === "variable" && !root.variable.isReactive ? own(c, value) : value;
}

function propValue(c: Context, attribute: AttributeNode, { type }: State): Expression | undefined {
  const { value } = attribute;
  if (value?.kind === "interpolation") return computed(c, value.value, type);
  const given = parsed(value && stringValue(value), type);
  return given && convert(c, attribute, given, type);
}

/** What a generic component's type parameters stand for at this tag. */
function typeArgumentsAt(
  c: Context,
  symbol: NectarSymbol,
  written: readonly AttributeNode[],
): Map<string, Type> {
  const bound = new Map<string, Type>();
  if (symbol.typeParameters.length === 0) return bound;
  for (const { name, value } of written) {
    const prop = symbol.membersNamed(name?.text ?? "").find(({ kind }) => kind === "prop");
    const quoted = value ? STRING : BOOL;
    const type = value?.kind === "interpolation" ? c.typeOf(value.value) : quoted;
    if (prop) bindTypeArguments(c.types, bound, prop.type, type);
  }
  return bound;
}

export function componentNode(
  c: Context,
  node: NodeOf<"element">,
  symbol: NectarSymbol,
  around: Surroundings,
): ViewNode {
  const all = attributesOf(node);
  const written = all.filter(({ prefix }) => prefix?.text !== "on");
  const view = c.lowering.views.viewOf(symbol, typeArgumentsAt(c, symbol, written));
  const props = new Map<State, Expression>();
  const lent = new Map<State, Expression>();
  for (const attribute of written) {
    const prop = view.item?.props.find(({ name }) => name === attribute.name?.text);
    const value = prop && propValue(c, attribute, prop);
    if (value) props.set(prop, value);
    if (value?.type.kind === "reference" && prop) lent.set(prop, block(marksFor(c, value)));
  }
  return {
    kind: "component",
    view,
    props: [...props],
    lent,
    handlers: handlersOf(c, all, around),
    children: templateNodes(c, node, { ...around, isInSvg: around.isInSvg || undefined }),
    at: c.at(node),
  };
}
