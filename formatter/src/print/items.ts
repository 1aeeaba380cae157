import type { Node, NodeOf } from "@nectar/syntax";
import { group, hardline, indent, line, type Doc } from "../docs.js";
import type { Layouts, Printer } from "../printer.js";
import { assignment, hasCommentsInside, inline } from "./inline.js";
import {
  bracketed,
  COMMA_LINES,
  commasBetween,
  joinMembers,
  list,
  shortList,
  SPACED,
  TIGHT,
  type ListStyle,
} from "./lists.js";

/** `use` and `mod x;` lines, and statements, may stand together. Other items stand alone. */
function family(node: Node): "import" | "statement" | undefined {
  if (node.kind === "use_item" || (node.kind === "mod_item" && !node.body)) return "import";
  return node.kind.endsWith("_item") ? undefined : "statement";
}

const ITEMS: ListStyle = {
  edge: hardline,
  apart: (item, next) => family(item) === undefined || family(item) !== family(next),
};

/** It may start with line breaks, those before its first comment or item. */
export function sourceFile(root: Node, printer: Printer): Doc {
  const [first] = root.children;
  if (!first) return [printer.comments(root, "never"), hardline];
  const parts = joinMembers(root.children, ITEMS, printer, [
    printer.memberGap(first, "", "never", ""),
  ]);
  return [parts, printer.comments(root, "kept"), hardline];
}

/** A `where` clause that does not fit takes its own lines, and so does the `{` after it. */
function declaration(
  node: NodeOf<"function_item" | "struct_item" | "enum_item" | "component_item">,
  printer: Printer,
): Doc {
  const { children, where_clause: clause, body } = node;
  if (!clause || !body) return signature(node, children, printer);
  const head = signature(node, children.slice(0, children.indexOf(clause)), printer);
  return [
    group([head, printer.gap(clause, line), printer.print(clause), printer.gap(body, line)]),
    printer.print(body),
  ];
}

/** The parameters break before a long return type does. */
function signature(node: Node, children: readonly Node[], printer: Printer): Doc {
  const returned = node.kind === "function_item" ? node.return_type : undefined;
  if (!returned || hasCommentsInside(node, printer)) return inline(node, printer, { children });
  const type = printer.print(returned);
  const parameters = children.find(({ field }) => field === "parameters");
  const shareGroup =
    typeof type !== "string" && parameters?.namedChildren.some(({ kind }) => kind === "parameter");
  const print = (child: Node): Doc => {
    if (child === returned) return type;
    return shareGroup && child === parameters
      ? bracketed(child, TIGHT, printer)
      : printer.print(child);
  };
  if (!shareGroup) return inline(node, printer, { children, print });
  const last = children.at(-1) as Node;
  if (last.field !== "body") return group(inline(node, printer, { children, print }));
  return [
    group(inline(node, printer, { children: children.slice(0, -1), print })),
    " ",
    printer.print(last),
  ];
}

function whereClause(node: NodeOf<"where_clause">, printer: Printer): Doc {
  const bounds = node.namedChildren;
  const style = { edge: line, separator: commasBetween };
  return [
    printer.print(node.children[0] as Node),
    indent(joinMembers(bounds, style, printer, [printer.gap(bounds[0] as Node, line)])),
  ];
}

function parameters(node: NodeOf<"parameters">, printer: Printer): Doc {
  const onlySelf = node.namedChildren.every(({ kind }) => kind === "self_parameter");
  const short = onlySelf || node.parent?.kind === "closure_expression";
  return (short ? shortList : list)(node, TIGHT, printer);
}

export const itemLayouts: Layouts = {
  item_list: (node, printer) => list(node, ITEMS, printer),
  function_item: declaration,
  struct_item: declaration,
  enum_item: declaration,
  component_item: declaration,
  where_clause: whereClause,
  parameters,
  parameter: (node, printer) => assignment(node, node.value, printer),
  field_list: (node, printer) => list(node, COMMA_LINES, printer),
  variant_list: (node, printer) =>
    list(node, node.parent?.kind === "inline_enum" ? SPACED : COMMA_LINES, printer),
  use_group: (node, printer) => list(node, TIGHT, printer),
};
