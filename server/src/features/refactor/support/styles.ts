import { HOLE, spellingsOf, subjectsOf } from "@nectar/analysis";
import {
  commentsIn,
  contains,
  type Node,
  type NodeOf,
  type Span,
  spanOf,
  type TextEdit,
} from "@nectar/syntax";
import { attributeName, attributesOf, isOpeningTag, type OpeningTag } from "../../web/markup.js";
import { nodesIn } from "./selection.js";
import { removal, textOf, withComments } from "./writing.js";

export interface PartedStyles {
  /** The members that the new component needs. */
  readonly blocks: readonly string[];
  /** Of the rules that nothing left behind can match. */
  readonly removals: readonly TextEdit[];
}

interface Parted {
  readonly copy: string | undefined;
  readonly isSpent: boolean;
  /** With what stays of a selector list that is shared out. */
  readonly removals: readonly (Span & { readonly text?: string })[];
}

/**
 * Shares the styles of an item between the markup in `span` and the rest. Only the last part of a
 * selector is scoped, so a rule that is copied whole matches what it did before.
 */
export function partStyles(item: Node, span: Span): PartedStyles {
  const { tree } = item;
  const members = item.children.find(({ kind }) => kind === "member_list")?.namedChildren ?? [];
  const tags = nodesIn(members.filter(({ kind }) => kind !== "style_block")).filter(isOpeningTag);
  const moved = tags.filter((tag) => contains(span, tag));
  const kept = tags.filter((tag) => !contains(span, tag));

  const part = (node: Node): Parted => {
    const whole = withComments(node);
    if (node.kind === "style_rule") return partRule(node, moved, kept);
    const body = "body" in node ? node.body : undefined;
    if (body?.kind !== "rule_list" || /^@\S*keyframes/.test(node.text)) {
      return { copy: undefined, isSpent: false, removals: [] };
    }
    const parts = body.namedChildren.map(part);
    const copies = parts.flatMap(({ copy }) => copy ?? []);
    const head = textOf(tree, { start: node.start, end: body.start });
    const copy = copies.length > 0 ? `${head}{\n${copies.join("\n\n")}\n}` : undefined;
    const removals = parts.flatMap((each) => each.removals);
    const keepsComment = commentsIn(tree, whole).some(
      (each) => !removals.some((gone) => contains(gone, each)),
    );
    const isSpent = !!copy && parts.every((each) => each.isSpent) && !keepsComment;
    return { copy, isSpent, removals: isSpent ? [whole] : removals };
  };
  const parts = members.filter(({ kind }) => kind === "style_block").map(part);
  const transitions = members.filter(({ kind }) => kind === "transition_block");
  let end = 0;
  const removals = parts
    .flatMap((each) => each.removals)
    .map(({ text, ...each }) => {
      if (text !== undefined) return { span: each, text };
      const { span: gone } = removal(tree, each);
      const start = Math.max(gone.start, end);
      end = gone.end;
      return { span: { start, end }, text: "" };
    });
  return {
    blocks: [...parts.flatMap(({ copy }) => copy ?? []), ...transitions.map(({ text }) => text)],
    removals,
  };
}

/** Each selector of the rule's list goes where it can match, and stays unless it is spent. */
function partRule(
  rule: NodeOf<"style_rule">,
  moved: readonly OpeningTag[],
  kept: readonly OpeningTag[],
): Parted {
  const { selector, tree } = rule;
  const subjects = selector ? subjectsOf(selector) : [];
  const all = selector ? listedIn(selector) : [];
  const matches = (one: Span, tags: readonly OpeningTag[]): boolean =>
    subjects.some(
      (compound) => compound.some((each) => contains(one, each)) && mayMatch(compound, tags),
    );
  const going = all.filter((one) => matches(one, moved));
  const staying = all.filter((one) => !going.includes(one) || matches(one, kept));
  if (!selector || going.length === 0) return { copy: undefined, isSpent: false, removals: [] };

  const whole = withComments(rule);
  const copy = textOf(tree, whole);
  if (staying.length === 0) return { copy, isSpent: true, removals: [whole] };
  if (all.length === 1 || commentsIn(tree, selector).length > 0) {
    return { copy, isSpent: false, removals: [] };
  }
  const list = (spans: readonly Span[]): string => spans.map((one) => textOf(tree, one)).join(", ");
  return {
    copy:
      copy.slice(0, selector.start - whole.start) +
      list(going) +
      copy.slice(selector.end - whole.start),
    isSpent: false,
    removals: staying.length < all.length ? [{ ...spanOf(selector), text: list(staying) }] : [],
  };
}

/** The selectors between the commas. */
function listedIn({ children }: NodeOf<"selector">): Span[] {
  const groups: Node[][] = [[]];
  for (const child of children) {
    if (child.text === ",") groups.push([]);
    else groups.at(-1)?.push(child);
  }
  return groups.flatMap((nodes) => (nodes[0] ? spanOf(nodes[0], nodes.at(-1)) : []));
}

/** Judged by tag and class alone, so it may say too much. */
function mayMatch(compound: readonly Node[], tags: readonly OpeningTag[]): boolean {
  const wanted = /^[a-z]\w*$/.exec(compound[0]?.text ?? "")?.[0];
  const classes = compound.filter(({ kind }) => kind === "class_selector");
  return tags.some((tag) => {
    const name = tag.name?.text === "Link" ? "a" : (tag.name?.text ?? "");
    if (wanted && /^[a-z]/.test(name) && name !== wanted) return false;
    const value = attributesOf(tag).find((each) => attributeName(each) === "class")?.value;
    const words = value ? spellingsOf(value).flatMap((text) => text.split(/\s+/)) : [];
    return classes.every(({ text }) =>
      words.some((word) => word === text.slice(1) || word.includes(HOLE)),
    );
  });
}
