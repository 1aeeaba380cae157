import type { Node, NodeOf } from "@nectar/syntax";
import { append, group, indent, line, softline, type Doc } from "../docs.js";
import type { Layouts, Printer } from "../printer.js";
import { assignment, inline } from "./inline.js";
import { list, shortList, SPACED, TIGHT, TIGHT_UNTRAILED } from "./lists.js";

const LEVELS: Readonly<Record<string, number>> = {
  ...{ "||": 1, "&&": 2, "==": 3, "!=": 3, "<": 4, ">": 4, "<=": 4, ">=": 4 },
  ...{ "+": 5, "-": 5, "*": 6, "/": 6, "%": 6 },
};

/** An operation as short as `count + 1` reads worse broken than past the margin. */
const SHORT_OPERATION = 20;

function levelOf(node: Node): number | undefined {
  return node.kind === "binary_expression" ? LEVELS[node.operator?.text ?? ""] : undefined;
}

/** Operators of one level break together, each at the start of a line. */
function operatorChain(node: Node, printer: Printer): Doc {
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
