import { LAYOUT_TAGS, type Node, type NodeOf, spanOf, VOID_TAGS } from "@nectar/syntax";
import { lookUpView } from "../../names/lookup.js";
import { builtinAttributes } from "../../web/builtin-tags.js";
import {
  events,
  globalAttributes,
  htmlTags,
  inputTypes,
  knownAttributes,
  otherTags,
  roles,
  svgTags,
} from "../../web/vocabulary.js";
import type { Checker } from "../checker.js";
import type { Attribute } from "./attributes.js";
import { checkInlineStyle } from "./styles.js";
import { isOtherWord, misspelt, nearMiss, within } from "./wording.js";

type Element = NodeOf<"element">;

/** What other frameworks call an attribute or an event, in lower case. */
const FOREIGN_ATTRIBUTES = new Map([
  ["classname", "class"],
  ["class_name", "class"],
  ["defaultvalue", "value"],
  ["defaultchecked", "checked"],
]);
const FOREIGN_EVENTS = new Map([
  ["doubleclick", "dblclick"],
  ["clicked", "click"],
  ["hover", "mouseenter"],
]);
/** By tag and attribute, what takes the address there. */
const SWAPPED_ADDRESSES = new Map([
  ["a src", "href"],
  ["a to", "href"],
  ["img href", "src"],
  ["iframe href", "src"],
  ["script href", "src"],
  ["link src", "href"],
]);
const BUTTON_TYPES = new Set(["button", "submit", "reset"]);

/** Whether this tag gives an element of the page, so that HTML's rules hold for it. */
export function isStandardTag(tag: string): boolean {
  return htmlTags().has(tag) || svgTags().has(tag) || tag === "Link";
}

/** For an element that is no component. */
export function checkHtml(c: Checker, node: Element, attributes: readonly Attribute[]): void {
  const name = node.open?.name;
  if (name?.kind !== "identifier") return;
  const tag = name.text;
  if (!isStandardTag(tag) && !LAYOUT_TAGS.has(tag)) {
    if (/^[a-z]/.test(tag) && !otherTags().has(tag)) checkTag(c, node, name);
    return;
  }
  for (const attribute of attributes) checkAttribute(c, attribute, tag);
  const child = VOID_TAGS.has(tag) ? node.namedChildren[1] : undefined;
  if (child && child !== node.close) {
    c.warn("void-children", name, `\`<${tag}>\` cannot have children`, () => ({
      hint: `write \`<${tag} />\`, and put them beside it`,
    }));
  }
}

function tagsAround(node: Node): string[] {
  const tags: string[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (outer.kind === "element") tags.push(outer.open?.name?.text ?? "");
  }
  return tags;
}

export function isInsideTag(node: Node, ...tags: string[]): boolean {
  return tagsAround(node).some((tag) => tags.includes(tag));
}

function checkTag(c: Checker, node: Element, name: Node): void {
  const tag = name.text;
  // A name with `_` is how a custom element is written, and HTML ignores case.
  if (tag.includes("_") || htmlTags().has(tag.toLowerCase()) || isInsideTag(node, "math")) return;
  const view = lookUpView(tag.charAt(0).toUpperCase() + tag.slice(1), c.site.module)?.symbol;
  const meant =
    view?.kind === "component" && view.name !== c.site.owner?.name
      ? view.name
      : nearMiss(tag, isInsideTag(node, "svg") ? svgTags() : htmlTags().keys());
  if (meant === undefined) return;
  c.warn("unknown-tag", name, `there is no tag \`<${tag}>\`; did you mean \`<${meant}>\`?`, () => {
    const names = node.close?.name ? [name, node.close.name] : [name];
    const edits = names.map((each) => ({ span: spanOf(each), text: meant }));
    return { fixes: () => [{ title: `Change to \`${meant}\``, safety: "unsafe", edits }] };
  });
}

function checkAttribute(c: Checker, { prefix, name, value }: Attribute, tag: string): void {
  if (!name) return;
  const word = name.text;
  if (prefix?.text === "on") {
    const meant = events().has(word) ? undefined : eventMeantBy(word);
    if (meant)
      c.report(misspelt("unknown-event", () => name, `there is no event \`${word}\``, meant));
    return;
  }
  const address = SWAPPED_ADDRESSES.get(`${tag} ${word}`);
  if (address) reportAttribute(c, name, tag, address);
  else if (word === "style" && value) checkInlineStyle(c, value);
  else if (word === "type" && tag === "button") checkWord(c, value, BUTTON_TYPES, "button type");
  else if (word === "role") checkWord(c, value, roles(), "role");
  else if (word === "type" && tag === "input") checkWord(c, value, inputTypes(), "input type");
  else if (!isKnown(word, tag)) checkUnknown(c, name, value, tag);
}

function isKnown(word: string, tag: string): boolean {
  if (!LAYOUT_TAGS.has(tag) && knownAttributes().has(word)) return true;
  return builtinAttributes(tag).some(({ name }) => name === word) || globalAttributes().has(word);
}

function eventMeantBy(word: string): string | undefined {
  const bare = word.toLowerCase().replaceAll("_", "").replace(/^on/, "");
  return events().has(bare) ? bare : (FOREIGN_EVENTS.get(bare) ?? nearMiss(word, events()));
}

function reportAttribute(c: Checker, name: Node, tag: string, meant: string): void {
  const message = `\`<${tag}>\` has no attribute \`${name.text}\``;
  c.report(misspelt("unknown-attribute", () => name, message, meant));
}

function checkUnknown(c: Checker, name: Node, value: Node | undefined, tag: string): void {
  const word = name.text;
  const report = (meant: string): void => reportAttribute(c, name, tag, meant);
  const spelling = word.toLowerCase().replaceAll("_", "-");
  const foreign = FOREIGN_ATTRIBUTES.get(word.toLowerCase());
  if (foreign) return report(foreign);
  if (spelling.startsWith("on")) {
    // Quoted, it is HTML's own inline script.
    const event = value?.kind === "interpolation" ? eventMeantBy(word) : undefined;
    if (event) report(`on:${event}`);
    return;
  }
  if (/^(?:html-?for|-for|for-)$/.test(spelling)) {
    c.warn("unknown-attribute", name, `\`<${tag}>\` has no attribute \`${word}\``, () => ({
      hint: "put the control inside the label",
    }));
    return;
  }
  if (svgTags().has(tag) || spelling.startsWith("data-") || isKnown(spelling, tag)) return;
  const own = htmlTags().get(tag === "Link" ? "a" : tag) ?? [];
  const builtin = builtinAttributes(tag).map((each) => each.name);
  const meant =
    (tag === "Grid" && word === "columns" ? "cols" : undefined) ??
    nearMiss(spelling, [...builtin, ...own, ...globalAttributes()]);
  if (meant) {
    report(meant.startsWith("aria-") ? meant : meant.replaceAll("-", "_"));
  } else if (word.startsWith("aria-")) {
    c.warn("unknown-attribute", name, `ARIA has no attribute \`${word}\``);
  }
}

function checkWord(
  c: Checker,
  value: Node | undefined,
  known: ReadonlySet<string>,
  what: string,
): void {
  if (value?.kind !== "string") return;
  for (const { 0: word, index } of value.text.matchAll(/[\w-]+/g)) {
    const meant = known.has(word.toLowerCase()) ? undefined : nearMiss(word, known);
    // Tests find elements by roles of their own.
    if (meant === undefined || (what === "role" && isOtherWord(word, meant))) continue;
    const place = within(value, index, word.length);
    c.report(misspelt("unknown-attribute-value", place, `there is no ${what} \`${word}\``, meant));
  }
}
