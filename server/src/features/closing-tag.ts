import {
  isBody,
  isMissing,
  type Node,
  type NodeOf,
  type SyntaxTree,
  VOID_TAGS,
  walk,
} from "@nectar/syntax";
import { ancestorsOf, isInComment, leafBeforeOffset } from "./cursor.js";

type Tag = NodeOf<"start_tag" | "end_tag">;

/**
 * What to insert at a cursor just after a typed `>` or `</`. It counts the written tags, since the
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
  const tag = leaf.parent;
  if (leaf.text !== ">" || leaf.end !== offset || tag?.kind !== "start_tag") return undefined;
  const name = tag.name?.text;
  if (!name || VOID_TAGS.has(name)) return undefined;
  const balance = tagsAround(leaf)
    .filter((other) => other.name?.text === name)
    .reduce((sum, { kind }) => sum + (kind === "start_tag" ? 1 : -1), 0);
  return balance > 0 ? `</${name}>` : undefined;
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
