import {
  coveringNode,
  enclosing,
  lineEndingOf,
  walk,
  type Node,
  type NodeKind,
  type SyntaxTree,
} from "@nectar/syntax";

const CSS_KINDS: ReadonlySet<NodeKind | undefined> = new Set<NodeKind>([
  "selector",
  "prelude",
  "attribute_selector",
  "property_name",
  "css_value",
  "css_group",
]);

/** Whether the gaps between this node's children matter as CSS. */
export function isCss(node: Node | undefined): boolean {
  return CSS_KINDS.has(node?.kind);
}

/** A `,` or `;` of the kind that formatting may add, drop or move. */
export function isSeparator(node: Node): boolean {
  if (node.kind !== "token") return false;
  const { text } = node;
  return text === ";" || (text === "," && !isCss(node.parent));
}

export function isString({ kind }: Node): boolean {
  return kind === "string" || kind === "format_string" || kind === "prompt_string";
}

/** Whether the node is copied as written, with all that is in it. */
export function isAtom(node: Node): boolean {
  return node.children.length === 0 || isString(node) || isCssAnimation(node);
}

/** The compiler skips the body of an animation in a component, and some are written as CSS. */
function isCssAnimation(node: Node): boolean {
  if (node.kind !== "member_list") return false;
  const item = node.parent;
  if (item?.kind !== "config_item" || item.parent?.kind !== "member_list") return false;
  let isCss = false;
  walk(node, (part) => !(isCss ||= readsAsCss(part)));
  return isCss;
}

/** As code, `ease-out` is a subtraction, and the `auto` of `margin: 0 auto` is another entry. */
function readsAsCss(node: Node): boolean {
  switch (node.kind) {
    case "skipped_tokens":
      return true;
    case "config_entry":
      return !node.value;
    case "binary_expression":
      return node.operator?.text === "-" && node.left?.end === node.operator.start;
    default:
      return false;
  }
}

/** Whether only space and separators lie between `offset` and an empty line before it. */
export function followsBlankLine(text: string, offset: number): boolean {
  let lineBreaks = 0;
  for (let at = offset - 1; at >= 0; at--) {
    const character = text.charAt(at);
    if (character === " ") continue;
    if (character === "\n") {
      if (++lineBreaks === 2) return true;
    } else if (character === "," || character === ";") lineBreaks = 0;
    else if (!isSpace(character)) break;
  }
  return false;
}

export function isSpace(character: string): boolean {
  return character.trim() === "" || character === "\u0085";
}

/** The first line ending outside a string decides, since those inside are content. */
export function usesCrlf({ text, root }: SyntaxTree): boolean {
  for (let at = text.indexOf("\n"); at >= 0;) {
    const around = coveringNode(root, { start: at, end: at + 1 });
    const string = enclosing(around, "string", "format_string", "prompt_string");
    if (!string) return text[at - 1] === "\r";
    at = text.indexOf("\n", string.end);
  }
  return lineEndingOf(text) === "\r\n";
}
