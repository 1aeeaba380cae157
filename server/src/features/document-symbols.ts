import { isMissing, type Node, type Span, spanOf, type SyntaxTree, walk } from "@nectar/syntax";

export type OutlineKind =
  | "module"
  | "class"
  | "struct"
  | "enum"
  | "variant"
  | "trait"
  | "object"
  | "function"
  | "method"
  | "field"
  | "property"
  | "event"
  | "section";

/** Holds no nodes, so it can outlive its tree. */
export interface OutlineEntry {
  readonly name: string;
  readonly kind: OutlineKind;
  /** Its keyword, or the signature or type as written. */
  readonly detail: string;
  readonly span: Span;
  readonly whole: Span;
  readonly children: readonly OutlineEntry[];
}

type Heading = Omit<OutlineEntry, "children">;

const LONGEST_LABEL = 120;

/** From the tree alone, without entering a body. */
export function documentSymbols(tree: SyntaxTree): OutlineEntry[] {
  return entriesOf(tree.root.children);
}

function entriesOf(nodes: readonly Node[]): OutlineEntry[] {
  return nodes.flatMap((node) => {
    if (node.kind === "let_declaration") return stateEntries(node);
    const heading = headingOf(node);
    const children = entriesOf(membersOf(node));
    return heading ? [{ ...heading, children }] : children;
  });
}

function membersOf(node: Node): readonly Node[] {
  const body = node.children.find(({ field }) => field === "body");
  const isList = ["member_list", "item_list", "field_list", "variant_list"].includes(
    body?.kind ?? "",
  );
  const hasProps = node.kind === "component_item" || node.kind === "page_item";
  const props = (hasProps && node.parameters?.children) || [];
  return [...props, ...((isList && body?.children) || [])];
}

function stateEntries(node: Node & { kind: "let_declaration" }): OutlineEntry[] {
  const entries: OutlineEntry[] = [];
  if (!node.pattern) return entries;
  walk(node.pattern, (part) => {
    const isShorthand = part.parent?.kind === "field_pattern" && !part.parent.pattern;
    if (part.field === "name" && !isShorthand) return false;
    const named = part.kind === "identifier" && heading(node, part, "field", node.type?.text);
    if (named && named.name !== "_") entries.push({ ...named, children: [] });
    return true;
  });
  return entries;
}

/** How a declaration appears in an outline, if it does. */
export function headingOf(node: Node): Heading | undefined {
  switch (node.kind) {
    case "mod_item":
      return heading(node, node.name, "module");
    case "component_item":
    case "page_item":
    case "store_item":
    case "agent_item":
    case "form_item":
      return heading(node, node.name, "class");
    case "struct_item":
    case "contract_item":
      return heading(node, node.name, "struct");
    case "enum_item":
      return heading(node, node.name, "enum");
    case "variant":
      return heading(node, node.name, "variant", node.payload?.text);
    case "trait_item":
      return heading(node, node.name, "trait");
    case "router_item":
    case "app_item":
    case "config_item":
      return heading(node, node.name ?? node.keyword, "object");
    case "impl_item": {
      const named = heading(node, node.name, "section", "");
      const trait = node.trait ? `${node.trait.text} for ` : "";
      return named && { ...named, name: `impl ${trait}${named.name}` };
    }
    case "function_item": {
      const kind = node.parent?.kind === "member_list" ? "method" : "function";
      const result = node.return_type ? ` -> ${node.return_type.text}` : "";
      const signature = `${node.keyword?.text ?? ""}${node.parameters?.text ?? ""}${result}`;
      return heading(node, node.name, kind, signature);
    }
    case "cache_operation":
      return heading(node, node.name, "method");
    case "test_item":
      return heading(node, node.title, "function");
    case "field_declaration":
    case "form_field":
    case "signal_declaration":
      return heading(node, node.name, "field", node.type?.text);
    case "parameter":
      return heading(node, node.name, "property", node.type?.text);
    case "selector_declaration":
    case "prompt_declaration":
      return heading(node, node.name, "property");
    case "route":
      return heading(node, node.path, "property", node.target?.text);
    case "gesture":
      return heading(node, node.name, "event");
    case "shortcut":
      return heading(node, node.title, "event");
    case "channel_handler":
      return heading(node, node.keyword, "event", "");
    case "fallback_route":
      return heading(node, node.keyword, "section", node.target?.text);
    case "render_block":
    case "error_boundary":
    case "style_block":
    case "transition_block":
      return heading(node, node.keyword, "section", "");
    case "config_block":
      return heading(node, node.key, "section", node.label?.text);
    default:
      return undefined;
  }
}

function heading(
  node: Node,
  name: Node | undefined,
  kind: OutlineKind,
  detail = node.children.find(({ field }) => field === "keyword")?.text ?? "",
): Heading | undefined {
  if (!name || isMissing(name)) return undefined;
  // Editors reject an entry whose name is blank.
  const label = (name.kind === "string" && oneLine(name.text.slice(1, -1))) || oneLine(name.text);
  return { name: label, kind, detail: oneLine(detail), span: spanOf(name), whole: spanOf(node) };
}

function oneLine(text: string): string {
  return text
    .slice(0, LONGEST_LABEL)
    .replace(/\(\s+/g, "(")
    .replace(/,?\s+\)/g, ")")
    .replace(/\s+/g, " ")
    .trim();
}
