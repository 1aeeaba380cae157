import type { Node, NodeKind } from "./generated/nodes.js";

const BODY_OWNERS: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "function_item",
  "test_item",
  "channel_handler",
  "gesture",
  "shortcut",
  "render_block",
  "error_boundary",
  "style_block",
  "transition_block",
]);

/** Whether the node's children are items or members. */
export function holdsMembers({ kind }: Node): boolean {
  return kind === "source_file" || kind === "item_list" || kind === "member_list";
}

/** Whether `node` is the braces of a function, test, template or style, which declare no member. */
export function isBody(node: Node): boolean {
  return node.field === "body" && node.parent !== undefined && BODY_OWNERS.has(node.parent.kind);
}

/** Whether the node stands for something that half-typed code lacks. */
export function isMissing(node: Node): boolean {
  return node.start === node.end;
}

/** The value of a `string` node, with its escapes resolved. As in Rust, a CRLF in it is `\n`. */
export function stringValue(node: Pick<Node, "text">): string {
  return node.text
    .slice(1, -1)
    .replaceAll("\r\n", "\n")
    .replace(/\\([^])/g, (_, escaped: string) => ({ n: "\n", t: "\t" })[escaped] ?? escaped);
}
