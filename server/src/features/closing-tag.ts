import {
  isBody,
  isMissing,
  type Node,
  type NodeOf,
  pointAt,
  type SyntaxTree,
  type TextEdit,
  VOID_TAGS,
  walk,
} from "@nectar/syntax";
import { ancestorsOf, isInComment, leafBeforeOffset } from "./cursor.js";

type Tag = NodeOf<"start_tag" | "end_tag">;

/**
 * What to insert at a cursor just after a typed `>`, `/` or `</`. It counts the written tags, since the
 * tree of half-typed markup may pair them otherwise than their author means.
 */
export function closingTag(tree: SyntaxTree, offset: number): string | undefined {
  const { text, root } = tree;
  const leaf = leafBeforeOffset(root, offset);
  if (!leaf || (leaf.kind !== "token" && offset < leaf.end)) return undefined;
  if (leaf.kind === "string_content" || isInComment(tree, offset)) return undefined;

  if (text.endsWith("</", offset)) {
    if (/[\w>]/.test(text.charAt(offset))) return undefined;
    const name = unclosedBefore(tagsAround(leaf), offset).at(-1);
    return name && `${name}>`;
  }
  if (text.endsWith("/", offset)) return endsOpenTag(tree, offset - 1) ? ">" : undefined;
  const tag = leaf.parent;
  if (leaf.text !== ">" || leaf.end !== offset || tag?.kind !== "start_tag") return undefined;
  const name = tag.name?.text;
  if (!name || VOID_TAGS.has(name)) return undefined;
  const balance = tagsAround(leaf)
    .filter((other) => other.name?.text === name)
    .reduce((sum, { kind }) => sum + (kind === "start_tag" ? 1 : -1), 0);
  return balance > 0 ? `</${name}>` : undefined;
}

/** Whether a `/` follows the name or an attribute of a tag that has nothing more after it. */
function endsOpenTag({ text, root }: SyntaxTree, slash: number): boolean {
  const before = leafBeforeOffset(root, slash);
  const part = [...ancestorsOf(before)].find(({ parent }) => isOpeningTag(parent));
  if (!part || part.kind === "token" || part.end > slash) return false;
  return (
    text.slice(part.end, slash).trim() === "" && matchesAt(/\s*(?:[<{}",]|$)/y, text, slash + 1)
  );
}

/**
 * The correction of a tag whose `>` was just typed: `<br>` becomes `<br />`, and a `>` typed from
 * habit after the one that `closingTag` supplied goes away.
 */
export function tagCorrection({ text, root }: SyntaxTree, offset: number): TextEdit | undefined {
  const isDoubled = text.endsWith("/>>", offset);
  const end = isDoubled ? offset - 1 : offset;
  const leaf = leafBeforeOffset(root, end);
  const tag = leaf?.parent;
  if (leaf?.text !== ">" || leaf.end !== end || !isOpeningTag(tag)) return undefined;
  if (isDoubled) return { span: { start: end, end: offset }, text: "" };

  const name = tag.name?.text ?? "";
  const previous = text.charAt(leaf.start - 1);
  if (!VOID_TAGS.has(name) || previous === "/") return undefined;
  if (matchesAt(new RegExp(`\\s*</${name}>`, "y"), text, offset)) return undefined;
  return { span: pointAt(leaf.start), text: /\s/.test(previous) ? "/" : " /" };
}

function isOpeningTag(node: Node | undefined): node is NodeOf<"start_tag" | "self_closing_tag"> {
  return node?.kind === "start_tag" || node?.kind === "self_closing_tag";
}

function matchesAt(sticky: RegExp, text: string, offset: number): boolean {
  sticky.lastIndex = offset;
  return sticky.test(text);
}

/** The written tags of the template that holds this node. */
function tagsAround(node: Node): Tag[] {
  const tags: Tag[] = [];
  const template = [...ancestorsOf(node)].find(isBody);
  if (!template) return tags;
  walk(template, (inner) => {
    const isTag = inner.kind === "start_tag" || inner.kind === "end_tag";
    if (isTag && inner.name && !isMissing(inner.name)) tags.push(inner);
  });
  return tags;
}

function unclosedBefore(tags: readonly Tag[], offset: number): string[] {
  const open: string[] = [];
  for (const { kind, name } of tags) {
    if (!name || name.end > offset) break;
    if (kind === "start_tag") open.push(name.text);
    else if (open.includes(name.text)) open.length = open.lastIndexOf(name.text);
  }
  return open.filter((name) => !VOID_TAGS.has(name));
}
