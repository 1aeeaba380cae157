import type { Node, NodeOf } from "@nectar/syntax";
import { group, headThenTail, indent, isWithin, softline, type Doc } from "../docs.js";
import type { Layouts, Printer } from "../printer.js";
import { isString } from "../tokens.js";
import { hasCommentsInside } from "./inline.js";
import { joinMembers, list, shortList, TIGHT, TIGHT_UNTRAILED, type ListStyle } from "./lists.js";

/** Calls that the compiler parses by rules of their own, which know no trailing comma. */
const BUILT_IN_FORMS = [
  "navigate",
  "env",
  "flag",
  "import",
  "download",
  "animate",
  "assert",
  "assert_eq",
];

/** A lone argument this short, as in `Some(x)`, is not worth three lines. */
const TINY_ARGUMENT = 8;
/** A last argument this short is better whole on its own line than torn open. */
const SHORT_LAST_ARGUMENT = 24;

function takesTrailingComma({ parent }: Node): boolean {
  if (parent?.kind !== "call_expression") return parent?.kind === "macro_call";
  const { callee } = parent;
  if (callee?.kind === "field_expression") return callee.name?.text !== "send";
  return !(callee?.kind === "identifier" && BUILT_IN_FORMS.includes(callee.text));
}

/** The arguments of a call that is no more than a name and those, as `Some(…)` is. */
function plainCallArguments(node: Node): Node | undefined {
  if (node.kind === "fetch_expression") return node.arguments;
  if (node.kind !== "call_expression") return undefined;
  let { callee } = node;
  while (callee?.kind === "field_expression") callee = callee.value;
  const named = callee?.kind === "identifier" || callee?.kind === "path" || callee?.kind === "self";
  return named ? node.arguments : undefined;
}

/** Whether the expression opens a bracket on its first line and closes it on its last. */
function opensUp(node: Node | undefined, alone: boolean): boolean {
  switch (node?.kind) {
    case undefined:
      return false;
    case "object_expression":
    case "array_expression":
    case "struct_expression":
    case "macro_call":
    case "block":
      return true;
    case "reference_expression":
    case "parenthesized_expression":
      return opensUp(node.value, alone);
    case "closure_expression": {
      const { body } = node;
      if (!body) return false;
      return (
        body.kind === "if_expression" ||
        plainCallArguments(body) !== undefined ||
        opensUp(body, true)
      );
    }
    case "match_expression":
    case "spawn_expression":
      return alone;
    default: {
      if (!node) return false;
      if (isString(node)) return node.text.includes("\n");
      const inner = alone ? plainCallArguments(node) : undefined;
      return inner !== undefined && hugsLastArgument(inner);
    }
  }
}

/** Two of a kind, as in `line(Point { … }, Point { … })`, are laid out alike instead. */
export function hugsLastArgument(node: Node): boolean {
  const members = node.namedChildren;
  const last = members.at(-1);
  return members.at(-2)?.kind !== last?.kind && opensUp(last, members.length === 1);
}

function callArguments(node: NodeOf<"arguments">, printer: Printer): Doc {
  const style = takesTrailingComma(node) ? TIGHT : TIGHT_UNTRAILED;
  const members = node.namedChildren;
  const last = members.at(-1);
  if (!last || !hugsLastArgument(node) || hasCommentsInside(node, printer)) {
    return members.length === 1
      ? shortList(node, style, printer, TINY_ARGUMENT)
      : list(node, style, printer);
  }
  const lastDoc = printer.print(last);
  const withLast =
    (doc: Doc): ListStyle["print"] =>
    (member) =>
      member === last ? doc : printer.print(member);
  if (members.length > 1 && isWithin(lastDoc, SHORT_LAST_ARGUMENT)) {
    return list(node, { ...style, print: withLast(lastDoc) }, printer);
  }
  const head = joinMembers(members, { ...TIGHT_UNTRAILED, print: withLast("") }, printer, [
    softline,
  ]);
  return group([
    printer.print(node.children[0] as Node),
    headThenTail(indent(head), lastDoc, [style === TIGHT ? "," : "", softline]),
    printer.print(node.children.at(-1) as Node),
  ]);
}

export const callLayouts: Layouts = { arguments: callArguments };
