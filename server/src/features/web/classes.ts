import { enclosing, type Node, type NodeOf, type SyntaxTree, touches, walk } from "@nectar/syntax";
import {
  attributeName,
  contentOf,
  isText,
  isValueOf,
  membersAround,
  textAt,
  type Word,
  wordsIn,
} from "./markup.js";

export interface StyledClass {
  readonly name: string;
  readonly selector: NodeOf<"class_selector">;
  readonly rule: NodeOf<"style_rule">;
}

const LONGEST_EXCERPT = 20;

export function classNamesIn(text: Node): Word[] {
  return wordsIn(contentOf(text), /\S+/g);
}

/** Every mention of a class in the `style` blocks of the item around `node`. */
export function styledClasses(node: Node): StyledClass[] {
  const found: StyledClass[] = [];
  for (const member of membersAround(node)) {
    if (member.kind !== "style_block") continue;
    walk(member, (selector) => {
      const rule = selector.kind === "class_selector" && enclosing(selector, "style_rule");
      if (rule) found.push({ name: selector.text.slice(1), selector, rule });
      return selector.kind !== "declaration_list";
    });
  }
  return found;
}

/** The classes that the templates of the item around `node` use. */
export function usedClasses(node: Node): Set<string> {
  const names = new Set<string>();
  const collect = (text: Node): void => {
    if (!isText(text) || !isValueOf(text, "class")) return;
    for (const name of classNamesIn(text)) names.add(name.text);
  };
  for (const member of membersAround(node)) {
    if (member.kind !== "render_block" && member.kind !== "error_boundary") continue;
    walk(member, (inner) => {
      if (inner.kind !== "attribute") return true;
      if (attributeName(inner) === "class") walk(inner, collect);
      return false;
    });
  }
  return names;
}

/** The class under the cursor in a `class` attribute, and where it is styled. */
export function classAt(
  tree: SyntaxTree,
  offset: number,
): { readonly name: Word; readonly styles: StyledClass[] } | undefined {
  const text = textAt(tree, offset);
  if (!text || !isValueOf(text, "class")) return undefined;
  const name = classNamesIn(text).find((word) => touches(word, offset));
  const styles = styledClasses(text).filter((styled) => styled.name === name?.text);
  return name && styles.length > 0 ? { name, styles } : undefined;
}

/** The rule with one declaration a line, cut short if it is long. */
export function excerptOf({ selector, body }: NodeOf<"style_rule">): string {
  const declarations = body?.namedChildren ?? [];
  const lines = declarations.slice(0, LONGEST_EXCERPT).map(({ text }) => `    ${text}`);
  if (declarations.length > LONGEST_EXCERPT) lines.push("    …");
  return [`${selector?.text ?? ""} {`, ...lines, "}"].join("\n");
}
