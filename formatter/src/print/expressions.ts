import { lastLeaf, type Node, type NodeOf } from "@nectar/syntax";
import { append, group, indent, line, softline, type Doc } from "../docs.js";
import type { Layouts, Printer } from "../printer.js";
import { isAtom } from "../tokens.js";
import { isBrokenAtDots } from "./chains.js";
import { assignment, inline } from "./inline.js";
import { list, shortList, SPACED, TIGHT, TIGHT_UNTRAILED } from "./lists.js";

const LEVELS: Readonly<Record<string, number>> = {
  ...{ "||": 1, "&&": 2, "==": 3, "!=": 3, "<": 4, ">": 4, "<=": 4, ">=": 4 },
  ...{ "+": 5, "-": 5, "*": 6, "/": 6, "%": 6 },
};

const COMPARISONS: readonly unknown[] = [LEVELS["=="], LEVELS["<"]];

/** An operation as short as `count + 1` reads worse broken than past the margin. */
const SHORT_OPERATION = 20;

function levelOf(node: Node): number | undefined {
  return node.kind === "binary_expression" ? LEVELS[node.operator?.text ?? ""] : undefined;
}

/** Whether it is like `count(…) == 0`, where the arguments are the better place to break. */
export function comparesCall(node: Node, printer: Printer): boolean {
  if (node.kind !== "binary_expression") return false;
  const [left, , right] = node.children as [Node, Node, Node];
  if (left.kind !== "call_expression" || !COMPARISONS.includes(levelOf(node))) return false;
  const isShort = isAtom(right) && right.end - right.start <= SHORT_OPERATION / 2;
  return (
    isShort && (left.arguments?.namedChildren.length ?? 0) > 1 && !isBrokenAtDots(left, printer)
  );
}

/** Whether the expression breaks into indented lines, which would run into those of a body. */
export function breaksIntoIndentedLines(node: Node | undefined, printer: Printer): boolean {
  while (
    node?.kind === "unary_expression" ||
    node?.kind === "reference_expression" ||
    node?.kind === "parenthesized_expression" ||
    node?.kind === "let_condition"
  ) {
    node = node.value;
  }
  if (node?.kind === "binary_expression") return !comparesCall(node, printer);
  return node !== undefined && (node.kind === "range_expression" || isBrokenAtDots(node, printer));
}

/** Operators of one level break together, each at the start of a line. */
function operatorChain(node: Node, printer: Printer): Doc {
  if (comparesCall(node, printer)) return inline(node, printer);
  const level = levelOf(node);
  const links: Node[] = [];
  let first = node;
  do {
    links.push(first);
    first = first.children[0] as Node;
  } while (first.kind === "binary_expression" && levelOf(first) === level);

  const head = printer.print(first);
  const rest: Doc[] = [];
  for (const link of links.reverse()) {
    const [, operator, operand] = link.children as [Node, Node, Node];
    // An operator that a comment follows stays at the end of its line.
    rest.push(printer.gap(operator, printer.hasComments(operand) ? " " : line));
    append(rest, printer.print(operator));
    append(rest, printer.gap(operand, " "));
    append(rest, printer.print(operand));
  }
  const [space, tail] = rest;
  if (rest.length === 2 && space === line && typeof head === "string" && typeof tail === "string") {
    if (head.length + tail.length < SHORT_OPERATION) return `${head} ${tail}`;
  }
  return group([head, indent(rest)]);
}

function range(node: NodeOf<"range_expression">, printer: Printer): Doc {
  const [from, dots, to] = node.children as [Node, Node, Node];
  // `?.` is one token.
  const spaced = lastLeaf(from).text === "?";
  const head = printer.print(from);
  const tail = [printer.print(dots)];
  append(tail, printer.gap(to, ""));
  append(tail, printer.print(to));
  const [end] = tail;
  if (
    !spaced &&
    !printer.hasComments(dots) &&
    tail.length === 1 &&
    typeof head === "string" &&
    typeof end === "string"
  ) {
    if (head.length + end.length < SHORT_OPERATION) return head + end;
  }
  return group([head, indent([printer.gap(dots, spaced ? line : softline), tail])]);
}

function tuple(node: NodeOf<"tuple_expression">, printer: Printer): Doc {
  // `(a,)` is a tuple only by its comma, and the compiler rejects one in `center: (a, b)`.
  if (node.namedChildren.length === 1)
    return list(node, { edge: softline, separator: () => "," }, printer);
  return list(node, node.parent?.kind === "config_entry" ? TIGHT_UNTRAILED : TIGHT, printer);
}

function closureParameters(node: NodeOf<"closure_parameters">, printer: Printer): Doc {
  if (node.children.length === 1) return inline(node, printer);
  // After the value of a `virtual` option, `||` would be an operator.
  const staysApart =
    node.children.length === 2 && node.parent?.parent?.kind === "virtual_expression";
  return staysApart ? inline(node, printer) : shortList(node, TIGHT, printer);
}

function virtualList(node: NodeOf<"virtual_expression">, printer: Printer): Doc {
  const body = node.children.at(-1) as Node;
  const keyword = printer.print(node.children[0] as Node);
  const options: Doc[] = [];
  for (const child of node.children.slice(1, -1)) {
    // A comma can be what parts an option from the row, so each stays as written.
    if (child.kind === "token") append(options, ",");
    else options.push(printer.gap(child, line), printer.print(child));
  }
  return [group([keyword, indent(options), printer.gap(body, line)]), printer.print(body)];
}

export const expressionLayouts: Layouts = {
  binary_expression: operatorChain,
  range_expression: range,
  assignment_expression: (node, printer) => assignment(node, node.right, printer),
  array_expression: (node, printer) => list(node, TIGHT, printer),
  tuple_expression: tuple,
  object_expression: (node, printer) => list(node, SPACED, printer),
  initializer_list: (node, printer) => list(node, SPACED, printer),
  task_list: (node, printer) => list(node, SPACED, printer),
  pair: (node, printer) => assignment(node, node.value, printer),
  initializer: (node, printer) => assignment(node, node.value, printer),
  closure_parameters: closureParameters,
  virtual_expression: virtualList,
};
