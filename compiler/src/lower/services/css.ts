import type { Node } from "@nectar/syntax";
import { entriesOf, literalText } from "./settings.js";

/** A value from the program stays inside its declaration, and inside a `<style>`. */
export function cssValue(text: string): string {
  return text.replace(/[{};<\\]|\/\*|[\n\r\f]/g, (found) =>
    found === "/*" ? "/ *" : `\\${found.charCodeAt(0).toString(16)} `,
  );
}

/** The `key: value` entries of a block as CSS declarations, with `-` for `_`. */
export function declarationsOf(block: Node | undefined, prefix = ""): string[] {
  return entriesOf(block).flatMap(({ key, value }) =>
    key && value
      ? `${prefix}${key.text.replaceAll("_", "-")}: ${cssValue(literalText(value))};`
      : [],
  );
}

export function cssRule(prelude: string, lines: readonly string[]): string {
  const inner = lines.flatMap((line) => line.split("\n")).map((line) => `  ${line}\n`);
  return `${prelude} {\n${inner.join("")}}`;
}
