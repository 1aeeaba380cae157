import { enclosing, type Node, NodeCache, pointAt, walk } from "@nectar/syntax";
import { declaredHere, warning } from "../../model/findings.js";
import type { NectarSymbol } from "../../model/symbols.js";
import { placeOf } from "../assignments.js";
import type { Checker, Local } from "../checker.js";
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
    // A type of the program's own may have a `recv` that does not wait.
    const hasChannel = /\b(Channel\s*<|channel\b)/.test(node.text);
    walk(node, (each) => {
      const word = each.kind === "unary_expression" ? each.operator?.text : undefined;
      const method =
        each.kind === "field_expression" && each.field === "callee" ? each.name?.text : undefined;
      waits ||=
        word === "await" ||
        word === "stream" ||
        (method === "recv" && hasChannel) ||
        each.kind === "parallel_expression";
      return each.kind !== "closure_expression" && each.kind !== "spawn_expression";
    });
    return waits;
  });
}

/** An `await` takes the whole chain after it, so the end of the chain decides. */
function chainFrom(start: Node): { end: Node; isOpened: boolean } {
  let [end, isOpened] = [start, false];
  for (let { parent } = end; parent; { parent } = end) {
    const opens =
      parent.kind === "propagate_expression" ||
      (parent.kind === "index_expression" && end.field === "value");
    const isLink =
      parent.kind === "parenthesized_expression" ||
      parent.kind === "field_expression" ||
      (parent.kind === "call_expression" && end.field === "callee");
    if (!isLink && !opens) break;
    isOpened ||= opens;
    end = parent;
  }
  return { end, isOpened };
}

const isAwaited = ({ parent }: Node): boolean =>
  parent?.kind === "unary_expression" && /^(?:await|stream)$/.test(parent.operator?.text ?? "");

/** Whether the place needs the finished value. A plain `let` may keep a pending one for later. */
function needsValue(c: Checker, node: Node, isPart: boolean): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case "unary_expression":
      return !isAwaited(node);
    case "signal_declaration":
      return parent.type !== undefined;
    case "let_declaration":
      return parent.type !== undefined || parent.pattern?.kind !== "identifier";
    case "assignment_expression":
      return (
        node.field === "right" &&
        (parent.left?.kind !== "identifier" || parent.operator?.text !== "=")
      );
    case "return_statement":
      return isResult(parent, isPart);
    case "expression_statement": {
      // The last statement of a block is its value, and so that of an `if` around it.
      const { parent: block } = parent;
      const owner = block?.parent;
      if (block?.kind !== "block" || block.children.at(-2) !== parent || !owner) return false;
      if (owner.kind === "function_item") return isResult(parent, isPart);
      return owner.kind === "if_expression" && needsValue(c, owner, isPart);
    }
    case "interpolation":
      return c.handler === undefined;
    case "arguments":
      return !isCollected(c, parent);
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
    case "template_for":
    case "template_if":
    case "template_match":
    case "while_expression":
      return true;
    default:
      return false;
  }
}

/** Tasks may be pushed onto a list that has no declared type, to be waited for later. */
function isCollected(c: Checker, list: Node): boolean {
  const callee = list.parent?.children[0];
  if (callee?.kind !== "field_expression" || callee.name?.text !== "push") return false;
  const { root, steps = [] } = placeOf(callee.value) ?? {};
  const declaration = root && c.localNamed(root.text)?.symbol.declaration?.node;
  return steps.length === 0 && declaration?.kind === "let_declaration" && !declaration.type;
}

/** Only a function that is asynchronous itself can hand a pending value on, whole, as its result. */
function isResult(statement: Node, isPart: boolean): boolean {
  const owner = enclosing(statement, "function_item", "closure_expression", "spawn_expression");
  if (owner?.kind !== "function_item" || !owner.return_type) return false;
  return isPart || !isAsynchronous(owner);
}

const isInitialiser = (node: Node): boolean =>
  enclosing(node, "block", "closure_expression", "member_list")?.kind === "member_list" &&
  enclosing(node, "let_declaration", "signal_declaration") !== undefined;

/** `suspend` shows something else until its value is there. */
const isSuspended = (node: Node): boolean => enclosing(node, "suspend_expression") !== undefined;

const mayWait = ({ isBuiltin, isLocal, kind }: NectarSymbol): boolean =>
  !isBuiltin && !isLocal && kind !== "variant";

/** What may have left `value` pending, which was checked just now. */
export function producerOf(c: Checker, value: Node | undefined): Producer | undefined {
  const { calls } = c.facts;
  let index = calls.length - 1;
  let node = value;
  while (node?.kind === "call_expression" || node?.kind === "field_expression") {
    // The calls of a chain are recorded in order, so the search only ever goes back.
    while ((calls[index]?.node.end ?? 0) > node.end) index--;
    const symbol = calls[index]?.node === node ? calls[index]?.call.symbol : undefined;
    if (symbol && mayWait(symbol)) return symbol;
    node = node.children[0];
  }
  if (node?.kind === "fetch_expression") return "fetch";
  return node?.kind === "identifier" ? c.localNamed(node.text)?.producer : undefined;
}

/** For a call, or a local that holds a call's result. The callee's body is read only on report. */
export function checkAwaited(c: Checker, node: Node, producer: Producer, local?: Local): void {
  const symbol = producer === "fetch" ? undefined : producer;
  if (symbol && !mayWait(symbol)) return;
  const { end, isOpened } = chainFrom(node);
  // In a browser `json()` waits too, so people hand it on as it is.
  const isPart = end !== node && (symbol !== undefined || end.kind !== "call_expression");
  const isNeeded = isOpened && symbol ? !isAwaited(end) : needsValue(c, end, isPart);
  if (!isNeeded) return;
  const canWait = c.isInTemplate ? c.handler !== undefined : !isInitialiser(node);
  // One `await` where the local is made mends all of its uses.
  const declaration = local?.symbol.declaration?.node;
  const source = (declaration?.kind === "let_declaration" && declaration.value) || end;
  if (local) local.producer = undefined;
  c.report(() => {
    if (symbol && !isAsynchronous(symbol.declaration?.node)) return undefined;
    if (isSuspended(node)) return undefined;
    const message = `the result of \`${symbol?.name ?? "fetch"}\` is used before it is there`;
    return warning("missing-await", node, message, {
      hint: canWait
        ? "wait for it with `await`"
        : "nothing can wait here; do that in a method such as `init`, and keep the result in state",
      related: declaredHere(symbol),
      ...(canWait && rewriting("Add `await`", pointAt(source.start), "await ")),
    });
  });
}
