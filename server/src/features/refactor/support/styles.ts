import { HOLE, spellingsOf, subjectsOf } from "@nectar/analysis";
import {
  commentsIn,
  contains,
  type Node,
  type NodeOf,
  type Span,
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
  readonly removals: readonly Span[];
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
    if (node.kind === "style_rule") {
      const isNeeded = mayMatch(node, moved);
      const isSpent = isNeeded && !mayMatch(node, kept) && !isPartlyGlobal(node);
      return {
        copy: isNeeded ? textOf(tree, whole) : undefined,
        isSpent,
        removals: isSpent ? [whole] : [],
      };
    }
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
    .map((each) => {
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

function isPartlyGlobal({ selector }: NodeOf<"style_rule">): boolean {
  return /(?:^|,)\s*(?::root|html|body)\b[^\s,]*\s*(?:,|$)/.test(selector?.text ?? "");
}

/** Judged by tag and class alone, so it may say too much. */
function mayMatch({ selector }: NodeOf<"style_rule">, tags: readonly OpeningTag[]): boolean {
  return (selector ? subjectsOf(selector) : []).some((compound) => {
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
  });
}
