import {
  type Attribute,
  type Element,
  enclosing,
  LAYOUT_TAGS,
  type Node,
  spanOf,
  stringValue,
} from "@nectar/syntax";
import type { Context } from "../rule.js";

/** The elements that take focus and react to the keyboard by themselves. */
export const INTERACTIVE_TAGS = [
  "button",
  "a",
  "input",
  "select",
  "textarea",
  "details",
  "summary",
];

export function isBuiltinTag(tag: string): boolean {
  return LAYOUT_TAGS.has(tag) || tag === "Link" || tag === "Outlet" || tag === "Fragment";
}

export function tagOf(element: Element): string {
  return element.open?.name?.text ?? "";
}

/** `name` is as written, with any prefix: `alt`, `aria-label`, `on:click`. */
export function attributeOf({ open }: Element, name: string): Attribute | undefined {
  return open?.children.find(
    (child): child is Attribute => child.kind === "attribute" && fullNameOf(child) === name,
  );
}

function fullNameOf({ prefix, name }: Attribute): string {
  // White space may stand between the parts of `aria - label`.
  const parts = name?.kind === "hyphenated_name" ? name.children : [name];
  return (prefix ? `${prefix.text}:` : "") + parts.map((part) => part?.text).join("");
}

/** The value of an attribute, if it is written as a literal. */
export function literalValueOf(element: Element, name: string): string | undefined {
  const written = attributeOf(element, name)?.value;
  const value = written?.kind === "interpolation" ? written.value : written;
  if (value?.kind === "boolean") return value.text;
  return value?.kind === "string" ? stringValue(value) : undefined;
}

function isInComponentOrPage(node: Node): boolean {
  return enclosing(node, "component_item", "page_item") !== undefined;
}

/** Reports at the start of the element's tag, if it is in a component or page. */
export function reportElement(
  element: Element,
  context: Context,
  fault: string,
  hint: string,
): void {
  const name = element.open?.name;
  if (!name || !isInComponentOrPage(element)) return;
  context.report(() => ({ at: spanOf(element, name), message: `<${name.text}> ${fault}`, hint }));
}
