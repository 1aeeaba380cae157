import {
  enclosing,
  lineEndingOf,
  type Node,
  type NodeOf,
  pointAt,
  stringValue,
} from "@nectar/syntax";
import { displayType } from "../../model/display.js";
import { declaredHere, type Details, listed, namesOf, warning } from "../../model/findings.js";
import { indentationAt } from "../../model/list-edits.js";
import type { NectarSymbol } from "../../model/symbols.js";
import {
  dereferenced,
  isBuiltinType,
  isFloat,
  isInteger,
  isOpaque,
  isString,
  payloadOf,
  type Type,
} from "../../model/types.js";
import type { Checker } from "../checker.js";
import { quoted } from "../mismatch.js";
import { placeholderFor } from "../stubs.js";
import { stateNamed } from "../values.js";
import type { Attribute } from "./attributes.js";
import { rewriting } from "./wording.js";

export function propsOf(component: NectarSymbol): NectarSymbol[] {
  return component.members.filter(({ kind }) => kind === "prop");
}

/** Without a default, an absent `Option` is `None`, and `children` come between the tags. */
export function isRequired({ declaration, name, type }: NectarSymbol): boolean {
  const node = declaration?.node;
  const hasDefault = node?.kind !== "parameter" || node.value !== undefined;
  return !hasDefault && name !== "children" && !isBuiltinType(type, "Option");
}

export function checkMissingProps(
  c: Checker,
  tag: NodeOf<"start_tag" | "self_closing_tag">,
  attributes: readonly Attribute[],
  component: NectarSymbol,
): void {
  const props = propsOf(component);
  const given = new Set<string>();
  for (const { prefix, name } of attributes) {
    const word = name?.text ?? "";
    // A misspelt prop is one mistake, not also a missing one.
    if (!prefix && word !== "key" && !props.some((prop) => prop.name === word)) return;
    given.add(word);
    if (prefix) given.add(`${prefix.text}_${word}`);
  }
  const missing = props.filter((prop) => isRequired(prop) && !given.has(prop.name));
  const { name } = tag;
  if (missing.length === 0 || !name) return;
  const noun = missing.length === 1 ? "prop" : "props";
  const written = missing.map((prop) => attributeFor(c, tag, prop));
  c.report(() => {
    const declaration = component.declaration?.node;
    const list = declaration && "parameters" in declaration ? declaration.parameters : undefined;
    if (list?.tree.hasErrorIn(list)) return undefined;
    const last = attributes.at(-1) ?? name;
    const { lines, text } = tag.tree;
    const isStacked = lines.lineAt(last.start) > lines.lineAt(tag.start);
    const gap = isStacked ? lineEndingOf(text) + indentationAt(last, last.start) : " ";
    const message = `\`<${name.text}>\` lacks the ${noun} ${listed(namesOf(missing))}`;
    return warning("missing-prop", name, message, {
      related: declaredHere(missing[0]),
      ...rewriting(`Add the missing ${noun}`, pointAt(last.end), gap + written.join(gap)),
    });
  });
}

function attributeFor(c: Checker, tag: Node, { name, type }: NectarSymbol): string {
  const fits = (given: Type | undefined): boolean =>
    given !== undefined && displayType(dereferenced(given)) === displayType(dereferenced(type));
  if (c.localNamed(name) ?? fits(stateNamed(c, name)?.symbol.type)) return `${name}={${name}}`;
  const item = enclosing(tag, "template_for")?.pattern?.text ?? "";
  const isItem = dereferenced(type).kind === "named" && fits(c.localNamed(item)?.symbol.type);
  const value = isItem ? item : placeholderFor(type);
  return value === '""' ? `${name}=""` : `${name}={${value}}`;
}

function canBeRead(text: string, type: Type): boolean {
  if (isInteger(type)) {
    const isUnsigned = type.kind === "primitive" && type.name.startsWith("u");
    return (isUnsigned ? /^\+?\d+$/ : /^[-+]?\d+$/).test(text.trim());
  }
  if (isFloat(type)) return text.trim() !== "" && Number.isFinite(Number(text));
  if (type.kind === "primitive") return isString(type) || text === "true" || text === "false";
  return isOpaque(type);
}

/** A prop that is given in quotes, or by its bare name. */
export function checkQuotedProp(c: Checker, { name, value }: Attribute, prop: NectarSymbol): void {
  const declared = dereferenced(prop.type);
  const type = (isBuiltinType(declared, "Option") && payloadOf(declared)) || declared;
  const isBool = type.kind === "primitive" && type.name === "bool";
  if (!name || (value ? canBeRead(stringValue(value), type) : isBool || isOpaque(type))) return;
  const given = value ? "this text cannot be read as one" : "a bare attribute is `true`";
  const message = `the prop \`${prop.name}\` is ${quoted(declared)}, but ${given}`;
  const code = value && codeMeantBy(c, value, type);
  c.warn("prop-type", value ?? name, message, (): Details => ({
    hint: "write the value in braces",
    related: declaredHere(prop),
    ...(value && code !== undefined && rewriting(`Write \`{${code}}\``, value, `{${code}}`)),
  }));
}

function codeMeantBy(c: Checker, value: Node, type: Type): string | undefined {
  const text = stringValue(value).replace(/^\{(.*)\}$/, "$1");
  if (/^self\.\w+$/.test(text) || c.localNamed(text)) return text;
  const variant =
    type.kind === "named"
      ? type.symbol.members.find(
          ({ kind, name, signature }) =>
            kind === "variant" && !signature && name.toLowerCase() === text.toLowerCase(),
        )
      : undefined;
  return variant && `${variant.owner?.name ?? ""}::${variant.name}`;
}
