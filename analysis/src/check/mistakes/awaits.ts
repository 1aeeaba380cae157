import { enclosing, type Node, NodeCache, pointAt, walk } from "@nectar/syntax";
import { declaredHere, warning } from "../../model/findings.js";
import type { NectarSymbol } from "../../model/symbols.js";
import type { Checker } from "../checker.js";
import { rewriting } from "./wording.js";

/** What gave a value that may still be pending. */
export type Producer = NectarSymbol | "fetch";

const waiting = new NodeCache<boolean>();

/** Whether a function is marked `async`, or waits outside the closures and tasks in it. */
export function isAsynchronous(node: Node | undefined): boolean {
  if (node?.kind !== "function_item") return false;
  return waiting.get(node, undefined, () => {
    let waits = node.token("async") !== undefined;
    if (waits || !/await|parallel|stream|recv/.test(node.text)) return waits;
    walk(node, (each) => {
      const word = each.kind === "unary_expression" ? each.operator?.text : undefined;
      const method =
        each.kind === "field_expression" && each.field === "callee" ? each.name?.text : undefined;
      waits ||=
        word === "await" ||
        word === "stream" ||
        method === "recv" ||
        each.kind === "parallel_expression";
      return each.kind !== "closure_expression" && each.kind !== "spawn_expression";
    });
    return waits;
  });
}

/** A field or method of a pending value is pending too, so the end of the chain decides. */
function endOfChain(node: Node): Node {
  for (let { parent } = node; parent; { parent } = node) {
    const isLink =
      parent.kind === "parenthesized_expression" ||
      parent.kind === "field_expression" ||
      (parent.kind === "call_expression" && node.field === "callee");
    if (!isLink) break;
    node = parent;
  }
  return node;
}

/** Whether the place needs the finished value. A plain `let` may keep a pending one for later. */
function needsValue(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case "unary_expression":
      return parent.operator?.text !== "await" && parent.operator?.text !== "stream";
    case "let_declaration":
      return parent.type !== undefined || parent.pattern?.kind !== "identifier";
    case "assignment_expression":
      return (
        node.field === "right" &&
        (parent.left?.kind !== "identifier" || parent.operator?.text !== "=")
      );
    case "return_statement":
      return isResult(parent);
    case "expression_statement":
      return (
        parent.parent?.field === "body" &&
        parent.parent.parent?.kind === "function_item" &&
        parent.parent.children.at(-2) === parent &&
        isResult(parent)
      );
    case "arguments":
      // A task's handle may be collected, to be waited for later.
      return (
        !/\.push$/.test(parent.parent?.children[0]?.text ?? "") &&
        !enclosing(parent, "suspend_expression")
      );
    case "binary_expression":
    case "cast_expression":
    case "for_expression":
    case "format_hole":
    case "if_expression":
    case "index_expression":
    case "initializer":
    case "let_condition":
    case "match_expression":
    case "range_expression":
    case "while_expression":
      return true;
    default:
      return false;
  }
}

/** Only a function that is asynchronous itself can hand a pending value on as its result. */
function isResult(statement: Node): boolean {
  const owner = enclosing(statement, "function_item", "closure_expression", "spawn_expression");
  return owner?.kind === "function_item" && !!owner.return_type && !isAsynchronous(owner);
}

/** For a call, or a local that holds a call's result. The callee's body is read only on report. */
export function checkAwaited(c: Checker, node: Node, producer: Producer): void {
  const symbol = producer === "fetch" ? undefined : producer;
  const isCallable = !symbol || (!symbol.isBuiltin && !symbol.isLocal && symbol.kind !== "variant");
  if (!isCallable || c.isInTemplate) return;
  c.report(() => {
    if (symbol && !isAsynchronous(symbol.declaration?.node)) return undefined;
    const end = endOfChain(node);
    if (!needsValue(end)) return undefined;
    const message = `the result of \`${symbol?.name ?? "fetch"}\` is used before it is there`;
    return warning("missing-await", node, message, {
      hint: "wait for it with `await`",
      related: declaredHere(symbol),
      ...rewriting("Add `await`", pointAt(end.start), "await "),
    });
  });
}
