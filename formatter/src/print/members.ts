import type { Node, NodeOf } from "@nectar/syntax";
import { group, hardline, indent, line, type Doc } from "../docs.js";
import type { Layouts, Printer } from "../printer.js";
import { assignment, inline } from "./inline.js";
import { interior, LINES, list, SPACED, type ListStyle } from "./lists.js";
import { isBlockLike } from "./statements.js";

/** The one separator that the compiler accepts after the member. Some own their `;`. */
function separatorAfter(member: Node): string {
  switch (member.kind) {
    case "config_entry":
    case "route":
    case "fallback_route":
    case "cache_operation":
    case "table_index":
      return ",";
    case "route_transition":
    case "selector_declaration":
    case "chunk_declaration":
    case "a11y_declaration":
      return ";";
    case "shortcut":
      return member.value && !isBlockLike(member.value) ? ";" : "";
    case "form_field":
      return member.body ? "" : ";";
    default:
      return "";
  }
}

/** The frames of an animation are like style rules, which may stand together. */
function hasBody({ kind, children }: Node): boolean {
  if (kind === "keyframe") return false;
  if (kind === "shortcut" && children.at(-1)?.kind === "block") return true;
  return kind === "error_boundary" || children.at(-1)?.field === "body";
}

const MEMBERS: ListStyle = {
  edge: hardline,
  separator: separatorAfter,
  apart: (member, next) => hasBody(member) || hasBody(next),
};

/** Structured data reads as a literal. */
function memberList(node: NodeOf<"member_list">, printer: Printer): Doc {
  const literal =
    node.parent?.kind === "structured_data" &&
    node.namedChildren.every(({ kind }) => kind === "config_entry");
  return list(node, literal ? SPACED : MEMBERS, printer);
}

function errorBoundary(node: NodeOf<"error_boundary">, printer: Printer): Doc {
  const close = node.children.at(-1) as Node;
  return [
    inline(node, printer, { children: node.children.slice(0, 2) }),
    interior(node.namedChildren, close, LINES, printer),
    printer.print(close),
  ];
}

function route(node: NodeOf<"route">, printer: Printer): Doc {
  const { children } = node;
  const options = children.filter(({ field }) => field === "guard" || field === "transition");
  if (options.length === 0) return inline(node, printer);
  return group([
    inline(node, printer, { children: children.slice(0, -options.length) }),
    indent(options.map((option) => [printer.gap(option, line), printer.print(option)])),
  ]);
}

function routeGuard(node: NodeOf<"route_guard">, printer: Printer): Doc {
  const close = node.children.at(-1) as Node;
  return [
    inline(node, printer, { children: node.children.slice(0, 2) }),
    group([interior(node.namedChildren, close, { edge: line }, printer), printer.print(close)]),
  ];
}

const entry = (
  node: NodeOf<"config_entry" | "selector_declaration" | "shortcut">,
  printer: Printer,
): Doc => assignment(node, node.value, printer);

export const memberLayouts: Layouts = {
  member_list: memberList,
  error_boundary: errorBoundary,
  route,
  route_guard: routeGuard,
  config_entry: entry,
  selector_declaration: entry,
  shortcut: entry,
};
