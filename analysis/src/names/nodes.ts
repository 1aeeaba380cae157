import type { Node, NodeKind, NodeOf } from "@nectar/syntax";
import type { ItemKind } from "../model/symbols.js";

export type Identifier = NodeOf<"identifier">;

export function childrenOfKind<K extends NodeKind>(node: Node | undefined, kind: K): NodeOf<K>[] {
  return (node?.children.filter((child) => child.kind === kind) ?? []) as NodeOf<K>[];
}

/** The names of `a` or `a::b::c`. */
export function segmentsOf(node: Node | undefined): Identifier[] {
  return node?.kind === "identifier" ? [node] : childrenOfKind(node, "identifier");
}

/** The items of a file, with those of its inline modules. */
export function* itemsWithin(container: Node): Generator<Node> {
  for (const item of container.children) {
    yield item;
    if (item.kind === "mod_item" && item.body) yield* itemsWithin(item.body);
  }
}

export function isStatement({ kind }: Node): boolean {
  return kind.endsWith("_statement") || kind.endsWith("_declaration") || kind === "element";
}

export function withoutParentheses(node: Node | undefined): Node | undefined {
  while (node?.kind === "parenthesized_expression") node = node.value;
  return node;
}

export type NamedItem = NodeOf<
  | "function_item"
  | "struct_item"
  | "enum_item"
  | "contract_item"
  | "trait_item"
  | "component_item"
  | "page_item"
  | "store_item"
  | "agent_item"
  | "form_item"
  | "router_item"
  | "app_item"
  | "config_item"
>;

/** Whether this is an item that defines a name and is no module. */
export function isNamedItem(node: Node): node is NamedItem {
  if (node.kind === "config_item") return !node.keyword?.text.startsWith("breakpoint");
  return (
    node.kind.endsWith("_item") &&
    !["use_item", "mod_item", "impl_item", "test_item"].includes(node.kind)
  );
}

/** The kinds of item are named by their keywords. */
export function itemKindOf(item: NamedItem): ItemKind {
  if (item.kind === "config_item") return (item.keyword?.text ?? "embed") as ItemKind;
  return item.kind.slice(0, -"_item".length) as ItemKind;
}

export function typeParametersOf(node: Node): readonly Node[] {
  return ("type_parameters" in node ? node.type_parameters?.namedChildren : undefined) ?? [];
}

/** Those of a `where` clause, and any written among the type parameters. */
export function boundsOf(node: Node): NodeOf<"bound">[] {
  const clause = "where_clause" in node ? node.where_clause : undefined;
  const inline = typeParametersOf(node).filter((each) => each.kind === "bound");
  return [...inline, ...childrenOfKind(clause, "bound")];
}
