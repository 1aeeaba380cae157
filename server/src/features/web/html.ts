import { isWord, RESERVED_WORDS } from "@nectar/syntax";
import { byName, onFirstUse, readWebData, type Term } from "./data.js";

export interface HtmlAttribute extends Term {
  /** Names a list of values. `v` stands for an attribute that takes none. */
  readonly valueSet?: string;
}

interface HtmlTag extends Term {
  readonly attributes: readonly HtmlAttribute[];
}

interface HtmlData {
  readonly tags: readonly HtmlTag[];
  readonly globalAttributes: readonly HtmlAttribute[];
  readonly valueSets: readonly { readonly name: string; readonly values: readonly Term[] }[];
}

/** Common events that the data lacks. */
const MORE_EVENTS: readonly Term[] = [
  { name: "focusin", description: "The element or one inside it has received focus." },
  { name: "focusout", description: "The element or one inside it has lost focus." },
  { name: "wheel", description: "The wheel of a pointing device is turned." },
  { name: "touchstart", description: "A finger is placed on the screen." },
  { name: "touchmove", description: "A finger moves along the screen." },
  { name: "touchend", description: "A finger is lifted from the screen." },
  { name: "copy", description: "The user copies to the clipboard." },
  { name: "cut", description: "The user cuts to the clipboard." },
  { name: "paste", description: "The user pastes from the clipboard." },
  { name: "animationend", description: "A CSS animation has finished." },
  { name: "transitionend", description: "A CSS transition has finished." },
];

/** The data describes no attribute of `input`. */
const INPUT_DESCRIPTIONS = new Map([
  ["type", "The kind of control, such as `text`, `checkbox` or `number`."],
  ["value", "The value that the control holds."],
  ["name", "The name under which the value is submitted with its form."],
  ["placeholder", "A hint that shows while the control is empty."],
  ["checked", "Whether a checkbox or radio button is selected."],
  ["disabled", "The control cannot be used, and its value is not submitted."],
  ["readonly", "The value can be selected but not changed."],
  ["required", "The form cannot be submitted while the control is empty."],
  ["autocomplete", "What the browser may fill the control with."],
  ["accept", "The types of file that can be chosen."],
  ["multiple", "More than one file or address can be given."],
  ["pattern", "A regular expression that the whole value must match."],
  ["min", "The lowest number or earliest date that is valid."],
  ["max", "The highest number or latest date that is valid."],
  ["step", "The interval between valid numbers or dates."],
  ["minlength", "The fewest characters that are valid."],
  ["maxlength", "The most characters that can be entered."],
]);

function describedAttributes({ name, attributes }: HtmlTag): readonly HtmlAttribute[] {
  if (name !== "input") return attributes;
  return attributes.map((each) => {
    const description = INPUT_DESCRIPTIONS.get(each.name);
    return description ? { description, ...each } : each;
  });
}

/** No reserved word, and no hyphen but the one of `aria-x`. */
function isWritable({ name }: Term): boolean {
  const word = name.startsWith("aria-") ? name.slice("aria-".length) : name;
  return isWord(word) && !RESERVED_WORDS.has(word);
}

const html = onFirstUse(() => {
  const { tags, globalAttributes, valueSets } = readWebData("html") as HtmlData;
  const isHandler = ({ name }: Term): boolean => name.startsWith("on");
  const events = globalAttributes
    .filter(isHandler)
    .map((handler) => ({ ...handler, name: handler.name.slice("on".length) }));
  const attributesAmong = (all: readonly HtmlAttribute[]): Map<string, HtmlAttribute> =>
    byName(all.filter((attribute) => isWritable(attribute) && !isHandler(attribute)));
  return {
    tags: byName(tags.filter(isWritable)),
    ownAttributes: new Map(
      tags.map((tag) => [tag.name, attributesAmong(describedAttributes(tag))]),
    ),
    globalAttributes: attributesAmong(globalAttributes),
    events: byName<Term>([...events, ...MORE_EVENTS]),
    valueSets: byName(valueSets),
  };
});

export function htmlTags(): ReadonlyMap<string, Term> {
  return html().tags;
}

/** By the name that follows `on:`. */
export function htmlEvents(): ReadonlyMap<string, Term> {
  return html().events;
}

export function globalAttributes(): ReadonlyMap<string, HtmlAttribute> {
  return html().globalAttributes;
}

/** Without the global ones. */
export function attributesOfTag(tag: string): ReadonlyMap<string, HtmlAttribute> {
  return html().ownAttributes.get(tag === "Link" ? "a" : tag) ?? new Map();
}

export function htmlAttribute(tag: string, name: string): HtmlAttribute | undefined {
  const own = attributesOfTag(tag).get(name);
  const global = globalAttributes().get(name);
  return own ? { ...global, ...own } : global;
}

export function valuesOfAttribute({ valueSet = "" }: HtmlAttribute): readonly Term[] {
  return html().valueSets.get(valueSet)?.values ?? [];
}
