import {
  enclosing,
  isMissing,
  type Node,
  nodeAt,
  type NodeOf,
  type Span,
  type SyntaxTree,
  walk,
} from "@nectar/syntax";

export type OpeningTag = NodeOf<"start_tag" | "self_closing_tag">;

/** A stretch of a string's text, or of a style. */
export interface Word extends Span {
  readonly text: string;
}

export function isOpeningTag(node: Node | undefined): node is OpeningTag {
  return node?.kind === "start_tag" || node?.kind === "self_closing_tag";
}

export function attributesOf(tag: OpeningTag): NodeOf<"attribute">[] {
  return tag.children.filter((child) => child.kind === "attribute");
}

/** With its prefix, such as `on:click`. */
export function attributeName({ prefix, name }: NodeOf<"attribute">): string {
  return (prefix ? `${prefix.text}:` : "") + (name?.text ?? "");
}

export function tagNameOf({ parent }: NodeOf<"attribute">): string {
  return (isOpeningTag(parent) && parent.name?.text) || "";
}

export function isText(node: Node): boolean {
  return node.kind === "string" || node.kind === "string_content";
}

/** Whether a `string` node has its closing quote, which half-typed code may lack. */
export function isClosed({ text }: Node): boolean {
  let backslashes = 0;
  while (text[text.length - 2 - backslashes] === "\\") backslashes++;
  return text.length > 1 && text.endsWith('"') && backslashes % 2 === 0;
}

/** What lies between the quotes of a string. Any other node is its own content. */
export function contentOf(node: Node): Word {
  const quoted = node.kind === "string" && !isMissing(node);
  const start = quoted ? node.start + 1 : node.start;
  const end = quoted && isClosed(node) ? node.end - 1 : node.end;
  return { start, end, text: node.tree.text.slice(start, end) };
}

/** The matches of a global pattern, placed in the file. */
export function wordsIn({ start, text }: Word, pattern: RegExp): Word[] {
  return Array.from(text.matchAll(pattern), ({ index, 0: word }) => ({
    start: start + index,
    end: start + index + word.length,
    text: word,
  }));
}

/** The string, or the text part of an f-string, that a cursor is on. */
export function textAt(tree: SyntaxTree, offset: number): Node | undefined {
  const node = nodeAt(tree.root, offset);
  return isText(node) ? node : undefined;
}

/** The outermost expression whose value may be this text: through `if`, `match` and `+`. */
export function resultHolding(text: Node): Node {
  let node = text;
  while (node.parent && passesValueOn(node, node.parent)) node = node.parent;
  return node;
}

function passesValueOn(child: Node, parent: Node): boolean {
  switch (parent.kind) {
    case "format_string":
    case "parenthesized_expression":
    case "expression_statement":
    case "match_block":
    case "block":
      return true;
    case "binary_expression":
      return parent.operator?.text === "+";
    case "if_expression":
      return child.field !== "condition";
    case "match_expression":
    case "match_arm":
      return child.field === "body";
    default:
      return false;
  }
}

/** The texts that an attribute's value is, or may be made of. */
export function textsOf(attribute: NodeOf<"attribute">): Node[] {
  const texts: Node[] = [];
  walk(attribute, (node) => {
    const { parent } = node;
    const isOutermost =
      node === attribute || parent === attribute || parent?.kind === "interpolation";
    if (!isOutermost && !(parent && passesValueOn(node, parent))) return false;
    if (isText(node)) texts.push(node);
    return true;
  });
  return texts;
}

/** The attribute whose value this text is, or may be part of. */
export function attributeHolding(text: Node): NodeOf<"attribute"> | undefined {
  const { parent } = resultHolding(text);
  const holder = parent?.kind === "interpolation" ? parent.parent : parent;
  return holder?.kind === "attribute" ? holder : undefined;
}

/** Whether the text is, or may be part of, the value of an attribute of this name. */
export function isValueOf(text: Node, name: string): boolean {
  const attribute = attributeHolding(text);
  return attribute !== undefined && attributeName(attribute) === name;
}

/** The members of the component, page or other item that holds this node. */
export function membersAround(node: Node): readonly Node[] {
  return enclosing(node, "member_list")?.children ?? [];
}
