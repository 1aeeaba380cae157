import {
  enclosing,
  type Node,
  nodeAt,
  type NodeOf,
  type Span,
  spanOf,
  type SyntaxTree,
  touches,
  walk,
} from "@nectar/syntax";
import {
  attributeName,
  contentOf,
  isText,
  isValueOf,
  membersAround,
  textsOf,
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

/** Every mention of a class in the templates of the item around `node`. */
export function usedClasses(node: Node): Word[] {
  const attributes: NodeOf<"attribute">[] = [];
  for (const member of membersAround(node)) {
    if (member.kind !== "render_block" && member.kind !== "error_boundary") continue;
    walk(member, (inner) => {
      if (inner.kind !== "attribute") return true;
      if (attributeName(inner) === "class") attributes.push(inner);
      return false;
    });
  }
  return attributes.flatMap(textsOf).flatMap(classNamesIn);
}

export interface ClassMention {
  /** Without a selector's dot. */
  readonly span: Span;
  readonly isSelector: boolean;
}

/** In order, all that the item says of the class under the cursor, in a template or a selector. */
export function classMentions(tree: SyntaxTree, offset: number): ClassMention[] {
  const node = nodeAt(tree.root, offset);
  const name = enclosing(node, "class_selector")?.text.slice(1) ?? usedClassAt(node, offset)?.text;
  if (!name) return [];
  const selectors = styledClasses(node)
    .filter((styled) => styled.name === name)
    .map(({ selector: { start, end } }) => ({ span: { start: start + 1, end }, isSelector: true }));
  const uses = usedClasses(node)
    .filter(({ text }) => text === name)
    .map((use) => ({ span: spanOf(use), isSelector: false }));
  return [...selectors, ...uses].sort((a, b) => a.span.start - b.span.start);
}

function usedClassAt(node: Node, offset: number): Word | undefined {
  if (!isText(node) || !isValueOf(node, "class")) return undefined;
  return classNamesIn(node).find((word) => touches(word, offset));
}

/** The class under the cursor in a `class` attribute, and where it is styled. */
export function classAt(
  tree: SyntaxTree,
  offset: number,
): { readonly name: Word; readonly styles: StyledClass[] } | undefined {
  const text = nodeAt(tree.root, offset);
  const name = usedClassAt(text, offset);
  if (!name) return undefined;
  const styles = styledClasses(text).filter((styled) => styled.name === name.text);
  return styles.length > 0 ? { name, styles } : undefined;
}

/** The rule with one declaration a line, cut short if it is long. */
export function excerptOf({ selector, body }: NodeOf<"style_rule">): string {
  const declarations = body?.namedChildren ?? [];
  const lines = declarations.slice(0, LONGEST_EXCERPT).map(({ text }) => `    ${text}`);
  if (declarations.length > LONGEST_EXCERPT) lines.push("    …");
  return [`${selector?.text ?? ""} {`, ...lines, "}"].join("\n");
}
