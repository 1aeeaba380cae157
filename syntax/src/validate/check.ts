import type { Diagnostic } from "../diagnostic.js";
import type { Node, NodeKind, NodeOf } from "../generated/nodes.js";
import { missingSeparator } from "../report.js";

/** With `coversLine`, the rest of the line is part of the same mistake and is not reported. */
export type Reporter = (diagnostic: Diagnostic, coversLine?: boolean) => void;

/** A check may read its node's ancestors, and the siblings of all but an item or member. */
export type Checks = { readonly [K in NodeKind]?: (node: NodeOf<K>, report: Reporter) => void };

/** Calls `found` for each member of a bracketed list that the next one follows with no comma. */
export function eachWithoutComma(list: Node, found: (member: Node) => void): void {
  const { children } = list;
  for (let i = 1; i < children.length - 2; i++) {
    const member = children[i] as Node;
    if (member.kind !== "token" && children[i + 1]?.kind !== "token") found(member);
  }
}

export function requireCommas(list: Node, what: string, report: Reporter): void {
  eachWithoutComma(list, (member) => report(missingSeparator(member, ",", what)));
}

/** The comma just before a list's closing bracket. */
export function trailingComma(list: Node): Node | undefined {
  const last = list.children.at(-2);
  return last?.kind === "token" && last.text === "," ? last : undefined;
}

export function endsWithSemicolon(node: Node): boolean {
  const last = node.children.at(-1);
  return last?.kind === "token" && last.text === ";";
}

export function onOneLine(first: Node, second: Node): boolean {
  return !first.tree.text.slice(first.end, second.start).includes("\n");
}
