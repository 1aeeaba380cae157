import type { Node, Span, SyntaxTree } from "@nectar/syntax";

/** What is linted and cached as one: a member, or an item without its members. */
export interface Member {
  readonly node: Node;
  /** The braces around the members of an item, which are not part of this piece. */
  readonly list: Node | undefined;
  /** Where the next piece starts. Text that a syntax error cut off from this one lies before it. */
  reach: number;
}

/** In source order. */
export function membersOf(tree: SyntaxTree): Member[] {
  const members: Member[] = [];
  const addAll = (parent: Node): void => {
    for (const node of parent.children) {
      if (node.kind === "token") continue;
      const previous = members.at(-1);
      if (previous) previous.reach = previous.list?.start ?? node.start - 1;
      const list = memberListOf(node);
      members.push({ node, list, reach: list?.start ?? tree.text.length });
      if (list) addAll(list);
    }
  };
  addAll(tree.root);
  return members;
}

function memberListOf(node: Node): Node | undefined {
  const last = node.children.at(-1);
  const isList = last?.kind === "member_list" || last?.kind === "item_list";
  return isList && node.kind.endsWith("_item") ? last : undefined;
}

export function extentOf({ node, reach }: Member): Span {
  return { start: node.start, end: Math.max(node.start, reach) };
}

/** The text in which a syntax error may hide a name, or change what it means. */
export function brokenStretchesOf(tree: SyntaxTree): Span[] {
  if (!tree.hasErrors) return [];
  const extents = membersOf(tree).map(extentOf);
  return [...extents.filter((extent) => tree.hasErrorIn(extent)), ...tree.skipped];
}
