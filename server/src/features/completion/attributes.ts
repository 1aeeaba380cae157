import { builtinAttributes, dereferenced, displayType } from "@nectar/analysis";
import { isCapitalised, LAYOUT_TAGS, touches } from "@nectar/syntax";
import { summaryOf } from "../web/data.js";
import {
  attributesOfTag,
  globalAttributes,
  type HtmlAttribute,
  htmlEvents,
  valuesOfAttribute,
} from "../web/html.js";
import { attributeName, attributesOf, type OpeningTag } from "../web/markup.js";
import type { Cursor } from "./cursor.js";
import { type Candidate, likelyFirst, Tier } from "./item.js";
import { meaningOf, named, qualified } from "./symbols.js";

const EVERYDAY_EVENTS = ["click", "input", "change", "submit", "keydown", "keyup", "focus", "blur"];
const EVERYDAY_ATTRIBUTES = [
  "class",
  "type",
  "href",
  "src",
  "alt",
  "value",
  "placeholder",
  "style",
  "id",
];

const MAIN_EVENT = new Map([
  ["input", "input"],
  ["textarea", "input"],
  ["select", "change"],
  ["form", "submit"],
]);

/** The name of an attribute, or with `prefix` what follows `on:` or `bind:`. */
export function attributeCandidates(
  cursor: Cursor,
  tag: OpeningTag,
  prefix: string | undefined,
): Candidate[] {
  const name = tag.name?.text ?? "";
  const others = attributesOf(tag).filter(
    ({ start, name }) => !touches({ start, end: name?.end ?? start }, cursor.offset),
  );
  const written = new Set(others.map(attributeName));
  const isFirst = !others.some(({ start }) => start < cursor.offset);
  const candidates =
    prefix === undefined ? unprefixed(cursor, name, isFirst) : prefixed(name, prefix);
  const hasValue = cursor.rest.startsWith("=");
  return candidates
    .filter(({ label }) => !written.has(prefix ? `${prefix}:${label}` : label))
    .map((each) => (hasValue ? { ...each, snippet: undefined, suggestsMore: false } : each));
}

function unprefixed(cursor: Cursor, tag: string, isFirst: boolean): Candidate[] {
  if (LAYOUT_TAGS.has(tag) || (tag === "Link" && isFirst)) {
    return builtinAttributes(tag).map((attribute) => ({
      ...htmlCandidate(attribute, Tier.near),
      suggestsMore: tag === "Link" || attribute.values !== undefined,
    }));
  }
  if (isCapitalised(tag) && tag !== "Link") return props(cursor, tag);
  const own =
    tag === "Link"
      ? [...attributesOfTag(tag).values()].filter(({ name }) => name !== "href")
      : attributesOfTag(tag).values();
  const tierOf = ({ name }: HtmlAttribute): Tier => {
    if (EVERYDAY_ATTRIBUTES.includes(name)) return Tier.near;
    return attributesOfTag(tag).has(name)
      ? Tier.usual
      : name.startsWith("aria-")
        ? Tier.rare
        : Tier.far;
  };
  const attributes = likelyFirst([...own, ...globalAttributes().values()], EVERYDAY_ATTRIBUTES);
  const withPrefix = (prefix: string): Candidate[] =>
    prefixed(tag, prefix).map((each) => qualified(`${prefix}:`, each));
  return [
    ...attributes.map((attribute) => htmlCandidate(attribute, tierOf(attribute))),
    ...withPrefix("on"),
    ...(MAIN_EVENT.has(tag) && tag !== "form" ? withPrefix("bind") : []),
  ];
}

function htmlCandidate(attribute: HtmlAttribute, tier: Tier): Candidate {
  const { name, valueSet } = attribute;
  return {
    label: name,
    kind: "property",
    documentation: summaryOf(attribute),
    snippet: valueSet === "v" ? undefined : `${name}="$1"$0`,
    suggestsMore: name === "class" || valuesOfAttribute(attribute).length > 0,
    tier,
  };
}

function prefixed(tag: string, prefix: string): Candidate[] {
  const braced = (label: string): Pick<Candidate, "label" | "snippet" | "suggestsMore"> => ({
    label,
    snippet: `${label}={$1}$0`,
    suggestsMore: true,
  });
  if (LAYOUT_TAGS.has(tag) || tag === "Outlet") return [];
  if (prefix === "bind" && tag !== "Link") {
    const targets = tag === "textarea" || tag === "select" ? ["value"] : ["value", "checked"];
    return targets.map((name) => ({ ...braced(name), kind: "property", tier: Tier.near }));
  }
  if (prefix !== "on") return [];
  const main = MAIN_EVENT.get(tag) ?? "click";
  return likelyFirst(htmlEvents().values(), [main, ...EVERYDAY_EVENTS]).map((event) => ({
    ...braced(event.name),
    kind: "event",
    documentation: summaryOf(event),
    tier:
      event.name === main
        ? Tier.near
        : EVERYDAY_EVENTS.includes(event.name)
          ? Tier.usual
          : Tier.rare,
  }));
}

/** Those without a default come first. */
function props({ file }: Cursor, tag: string): Candidate[] {
  const component = file.tags().find(({ name }) => name === tag);
  const members = component ? meaningOf(component).members : [];
  return members
    .filter(({ kind }) => kind === "prop")
    .map((prop) => {
      const { name, type, declaration } = prop;
      const hasDefault = declaration?.node.kind === "parameter" && declaration.node.value;
      const inner = dereferenced(type);
      const isText = name === "role" || (inner.kind === "primitive" && inner.name === "String");
      const snippet = isText ? `${name}="$1"$0` : `${name}={$1}$0`;
      return { ...named(prop, hasDefault ? Tier.usual : Tier.near, displayType(type)), snippet };
    });
}
