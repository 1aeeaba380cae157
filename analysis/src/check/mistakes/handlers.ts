import { type Node, pointAt } from "@nectar/syntax";
import { declaredHere } from "../../model/findings.js";
import { unify } from "../../model/unify.js";
import { isFunctionLike, type NectarSymbol } from "../../model/symbols.js";
import {
  dereferenced,
  isFloat,
  isInteger,
  isOpaque,
  isString,
  payloadOf,
  resolveFully,
  type Type,
  UNKNOWN,
} from "../../model/types.js";
import type { Checker } from "../checker.js";
import { mismatch, quoted } from "../mismatch.js";
import { type Attribute, attributesOf, fullNameOf, quotedValueOf } from "./attributes.js";
import { isStandardTag } from "./html.js";
import { rewriting } from "./wording.js";

const PLAIN_VALUE = /^(?:string|format_string|integer|float|boolean|binary_expression)$/;
const CONTROLS = /<(?:input|select|textarea|option)\b|\svalue=/;
const POINTER_EVENT = /click$|^(?:mouse|pointer|touch|drag|drop|wheel|scroll|contextmenu)/;

/** What `a`, `x.a` or `S::a` names, just after it was checked. */
function symbolNamedBy(c: Checker, node: Node): NectarSymbol | undefined {
  const { kind } = node;
  if (kind !== "identifier" && kind !== "field_expression" && kind !== "path") return undefined;
  const last = c.facts.references.at(-1);
  if (last?.node.end !== node.end) return undefined;
  // A store's accessor is recorded as the signal that it is made from.
  return last.via?.origin ? last.via : last.symbol;
}

function tagOf({ parent }: Attribute): string {
  return (parent && "name" in parent && parent.name?.text) || "";
}

export function checkHandler(c: Checker, attribute: Attribute, value: Node, given: Type): void {
  const type = dereferenced(resolveFully(given));
  const symbol = symbolNamedBy(c, value);
  if (type.kind === "function") {
    if (isStandardTag(tagOf(attribute)))
      checkParameters(c, attribute, value, type.parameters, symbol);
    return;
  }
  // A prop or field that holds a function may be declared as anything.
  const isData = symbol ? !["prop", "field"].includes(symbol.kind) : PLAIN_VALUE.test(value.kind);
  const hasNamesake = symbol?.owner?.membersNamed(symbol.name).some(isFunctionLike);
  if (!isData || isOpaque(type) || (hasNamesake && symbol?.kind !== "computed")) return;
  const message = `a handler must be a function, but this is ${quoted(type)}`;
  c.warn("handler-type", value, message, () => ({
    hint: "name a method, or write a call or a closure",
    related: declaredHere(symbol),
  }));
}

function loopItemsAround(c: Checker, node: Node): Type[] {
  const items: Type[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) {
    const item = outer.kind === "template_for" && c.localNamed(outer.pattern?.text ?? "");
    if (item) items.push(resolveFully(item.type));
  }
  return items;
}

/** What of an event fills a parameter of this type. */
function sourceOf(type: Type): "event" | "text" | "number" | "checked" | undefined {
  if (isOpaque(type) || (type.kind === "named" && type.symbol.name.endsWith("Event")))
    return "event";
  if (isString(type)) return "text";
  if (isInteger(type) || isFloat(type)) return "number";
  return type.kind === "primitive" ? "checked" : undefined;
}

function checkParameters(
  c: Checker,
  attribute: Attribute,
  value: Node,
  parameters: readonly Type[],
  symbol: NectarSymbol | undefined,
): void {
  // A call is made as written, and a built-in takes what it is given.
  if (parameters.length === 0 || symbol?.isBuiltin || value.kind === "call_expression") return;
  const items = loopItemsAround(c, attribute);
  const event = attribute.name?.text ?? "";
  // Events bubble, so a control anywhere inside may be the target.
  const hasValue =
    !POINTER_EVENT.test(event) || CONTROLS.test(attribute.parent?.parent?.text ?? "");
  const taken = new Set<unknown>();
  const index = parameters.findIndex((declared) => {
    const type = dereferenced(declared);
    const source = sourceOf(type);
    if (source === "event") return false;
    const filler = items.find((item) => unify(dereferenced(item), type)) ?? (hasValue && source);
    if (!filler || (taken.has(filler) && !items.some(isOpaque))) return true;
    taken.add(filler);
    return false;
  });
  if (index < 0) return;
  const name = symbol?.signature?.parameters[index]?.name;
  const what = name === undefined ? `parameter ${String(index + 1)}` : `the parameter \`${name}\``;
  const message = `\`on:${event}\` has no value for ${what} of this handler`;
  c.warn("handler-parameters", value, message, () => ({
    ...(symbol && { hint: `pass the arguments: \`on:${event}={${value.text}(…)}\`` }),
    related: declaredHere(symbol),
  }));
}

/** For an argument of a handler's call that does not suit its parameter, just after it was checked. */
export function checkHandlerArgument(c: Checker, argument: Node, expected: Type): void {
  const type = dereferenced(resolveFully(c.facts.types.at(-1) ?? UNKNOWN));
  // No type can be written for a function, and numbers are converted.
  if (type.kind === "function" || unify(type, expected, true)) return;
  if (isInteger(type) && (isInteger(expected) || isFloat(expected))) return;
  c.report(mismatch(argument, type, resolveFully(expected), "handler-parameters"));
}

/** For a value that becomes text. */
export function checkShown(c: Checker, node: Node | undefined, given: Type): void {
  const type = dereferenced(given);
  if (!node || type.kind !== "function") return;
  const symbol = symbolNamedBy(c, node);
  if (!symbol || !isFunctionLike(symbol)) return;
  const message = `\`${symbol.name}\` is shown without being called`;
  c.warn("uncalled-method", node, message, () => ({
    hint: `write \`${node.text}(${type.parameters.length > 0 ? "…" : ""})\``,
    ...(type.parameters.length === 0 && rewriting("Call it", pointAt(node.end), "()")),
  }));
}

export function checkBinding(c: Checker, attribute: Attribute, value: Node, given: Type): void {
  const type = dereferenced(resolveFully(given));
  const { name, parent } = attribute;
  const tag = tagOf(attribute);
  if (!name || !isStandardTag(tag) || isOpaque(type)) return;
  const source = sourceOf(type);
  const isBox = quotedValueOf(attributesOf(parent), "type") === "checkbox";
  const report = (wanted: string, other: string | undefined): void => {
    const message = `\`${fullNameOf(attribute)}\` needs ${wanted}, but \`${value.text}\` is ${quoted(type)}`;
    c.warn("bind-type", value, message, () =>
      other === undefined ? {} : rewriting(`Use \`bind:${other}\``, name, other),
    );
  };
  if (name.text === "checked" && source !== "checked") {
    report("a `bool`", source && !isBox && tag !== "input" ? "value" : undefined);
  } else if (name.text === "value" && source === "checked") {
    report("a `String` or a number", isBox ? "checked" : undefined);
  } else if (name.text === "value" && !source && tag !== "select" && !payloadOf(type)) {
    report("a `String` or a number", undefined);
  }
}
