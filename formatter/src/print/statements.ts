import { firstLeaf, nextSibling, type Node, type NodeOf } from "@nectar/syntax";
import { append, concat, group, indent, line, type Doc } from "../docs.js";
import type { Layouts, Printer } from "../printer.js";
import { isSeparator } from "../tokens.js";
import { breaksIntoIndentedLines } from "./expressions.js";
import { assignment, hasCommentsInside, inline } from "./inline.js";
import { bracketed, COMMA_LINES, LINES, list, type ListStyle } from "./lists.js";

const ONE_LINE_IF_IT_FITS: ListStyle = { edge: line };

/** Whether the expression reads as a statement that its own `}` ends. */
export function isBlockLike(node: Node): boolean {
  switch (node.kind) {
    case "block":
    case "if_expression":
    case "match_expression":
    case "for_expression":
    case "while_expression":
    case "try_expression":
    case "spawn_expression":
    case "select_expression":
    case "parallel_expression":
    case "suspend_expression":
    case "trace_expression":
      return true;
    case "virtual_expression":
      return node.body?.kind === "block";
    default:
      return false;
  }
}

/** With no `;` before them, these would continue the expression of the previous statement. */
const CONTINUATIONS = ["(", "[", "-", "||", "<"];

function needsSemicolon(statement: NodeOf<"expression_statement" | "throw_statement">): boolean {
  const written = statement.children.at(-1)?.kind === "token";
  const endsInBlock = isBlockLike(statement.children[0] as Node);
  if (written && !endsInBlock) return true;
  const next = nextSibling(statement);
  if (!next || next.kind === "token") return written;
  if (!endsInBlock) return true;
  const first = firstLeaf(next);
  if (first.text === "{") return written;
  // `| |` is printed as `||`.
  return (
    CONTINUATIONS.includes(first.text) ||
    (first.text === "|" && first.parent?.children.length === 2)
  );
}

function statement(
  node: NodeOf<"expression_statement" | "throw_statement">,
  printer: Printer,
): Doc {
  const parts = [
    node.kind === "throw_statement"
      ? inline(node, printer, { children: node.children.filter((child) => !isSeparator(child)) })
      : printer.print(node.value as Node),
  ];
  if (needsSemicolon(node)) append(parts, ";");
  return concat(parts);
}

/** The expression of a block that holds nothing else, not even a `;`. */
function soleValue({ children }: Node): Node | undefined {
  const only = children.length === 3 ? children[1] : undefined;
  if (only?.kind === "element") return only;
  return only?.kind === "expression_statement" && only.children.length === 1
    ? only.value
    : undefined;
}

function isStatement(node: Node): boolean {
  return node.parent?.kind === "expression_statement";
}

/** Whether the statement gives its function's result. */
function isResult(statement: Node): boolean {
  const owner = statement.parent?.parent;
  return (
    owner?.kind === "function_item" &&
    owner.return_type !== undefined &&
    statement.children.length === 1 &&
    nextSibling(statement)?.kind === "token"
  );
}

/** An `if … else` that is all of a value's block is a value too: that is how ladders are made. */
function isValueIf(node: Node): boolean {
  while (isStatement(node)) {
    const block = node.parent?.parent;
    const owner = block?.parent;
    if (!block || !owner || node.kind !== "if_expression" || !node.alternative) return false;
    if (!node.consequence || !soleValue(node.consequence)) return false;
    if (isResult(node.parent as Node)) return true;
    if (soleValue(block) !== node) return false;
    if (owner.kind !== "if_expression") return mayShareLine(block);
    node = owner;
  }
  return true;
}

/** Whether the block stays on one line if it fits. The branches of an `if` are decided there. */
function mayShareLine(block: Node): boolean {
  const owner = block.parent;
  switch (owner?.kind) {
    case "closure_expression":
      return true;
    case "function_item":
    case "test_item":
    case "channel_handler":
    case "gesture":
    case "shortcut":
    case "for_expression":
    case "while_expression":
    case "try_expression":
    case "select_expression":
    case "expression_statement":
      return false;
    case "spawn_expression":
    case "trace_expression":
    case "suspend_expression":
      return !isStatement(owner) && soleValue(block) !== undefined;
    default:
      return soleValue(block) !== undefined;
  }
}

/** `if`, `while`, `for` and `match`, in code or a template. After a broken head, `{` gets a line. */
export function controlFlow(
  node: Node,
  printer: Printer,
  printBody = (body: Node): Doc => printer.print(body),
): Doc {
  const { children } = node;
  const at = children.findIndex(({ field }) => field === "body" || field === "consequence");
  const body = children[at] as Node;
  const head = inline(node, printer, { children: children.slice(0, at) });
  const parts: Doc[] = [];
  if (
    typeof head !== "string" &&
    !printer.hasComments(body) &&
    breaksIntoIndentedLines(children[at - 1], printer)
  ) {
    parts.push(group([head, line]));
  } else {
    parts.push(head);
    append(parts, printer.gap(body, " "));
  }
  const print = (child: Node): Doc =>
    child.kind === "token" ? printer.print(child) : printBody(child);
  parts.push(inline(node, printer, { children: children.slice(at), print }));
  return parts;
}

function ifExpression(node: NodeOf<"if_expression">, printer: Printer): Doc {
  const isValue = isValueIf(node);
  const doc = controlFlow(node, printer, (block) =>
    bracketed(block, isValue && block.children.length === 3 ? ONE_LINE_IF_IT_FITS : LINES, printer),
  );
  // The rungs of a ladder break together.
  const isRung = isStatement(node) && node.parent?.parent?.field === "alternative";
  return isValue && !isRung ? group(doc) : doc;
}

/** A guard that does not fit beside its pattern goes below it, and the `{` of a body below that. */
export function matchArm(node: NodeOf<"match_arm" | "template_match_arm">, printer: Printer): Doc {
  const { body, children } = node;
  if (!node.guard) return assignment(node, body, printer);
  const head = ([pattern, ...guard]: readonly Node[]): Doc => [
    printer.print(pattern as Node),
    indent([line, inline(node, printer, { children: guard })]),
  ];
  const isBraced = body?.kind === "block" || body?.kind === "template_block";
  if (!isBraced || hasCommentsInside(node, printer)) {
    return assignment(node, body, printer, (parts) => group(head(parts)));
  }
  return [group([head(children.slice(0, -1)), line]), printer.print(body)];
}

const binding = (node: NodeOf<"let_declaration" | "signal_declaration">, printer: Printer): Doc =>
  assignment(node, node.value, printer);

export const statementLayouts: Layouts = {
  block: (node, printer) => list(node, mayShareLine(node) ? ONE_LINE_IF_IT_FITS : LINES, printer),
  expression_statement: statement,
  throw_statement: statement,
  let_declaration: binding,
  signal_declaration: binding,
  if_expression: ifExpression,
  while_expression: controlFlow,
  for_expression: controlFlow,
  match_expression: controlFlow,
  match_block: (node, printer) => list(node, COMMA_LINES, printer),
  match_arm: matchArm,
};
