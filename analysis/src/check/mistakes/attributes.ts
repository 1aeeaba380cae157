import { type Node, type NodeOf, spanOf } from "@nectar/syntax";
import type { Checker } from "../checker.js";
import { rewriting, withGap } from "./wording.js";

export type Attribute = NodeOf<"attribute">;

/** With its prefix, such as `on:click`. */
export function fullNameOf({ prefix, name }: Attribute): string {
  return (prefix ? `${prefix.text}:` : "") + (name?.text ?? "");
}

export function quotedValueOf(attributes: readonly Attribute[], name: string): string | undefined {
  const value = attributes.find((each) => fullNameOf(each) === name)?.value;
  return value?.kind === "string" ? value.text.slice(1, -1) : undefined;
}

export function attributesOf(tag: Node | undefined): Attribute[] {
  return tag?.children.filter((child) => child.kind === "attribute") ?? [];
}

export function checkRepeatedAttributes(c: Checker, attributes: readonly Attribute[]): void {
  if (attributes.length < 2) return;
  const seen = new Map<string, Attribute>();
  for (const attribute of attributes) {
    const name = fullNameOf(attribute);
    // One event may have several handlers.
    const key = attribute.prefix?.text === "on" ? attribute.text : name;
    const first = seen.get(key);
    if (!first) {
      seen.set(key, attribute);
      continue;
    }
    c.warn("duplicate-attribute", attribute, `\`${name}\` is given twice`, () => ({
      hint: name === "class" || name === "style" ? "join the two values" : "keep one of them",
      related: [{ span: spanOf(first), message: "it is first given here" }],
      ...(first.text === attribute.text && rewriting("Remove the repeat", withGap(attribute), "")),
    }));
  }
}
