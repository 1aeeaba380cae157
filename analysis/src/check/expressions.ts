import type { Node, NodeOf } from "@nectar/syntax";
import { builtinType } from "../builtins/catalog.js";
import { merged } from "../model/unify.js";
import { LiteralType } from "../model/numbers.js";
import {
  BOOL,
  bounded,
  DYNAMIC,
  freshVariable,
  shallow,
  STRING,
  type Type,
  UNIT,
  UNKNOWN,
} from "../model/types.js";
import { childrenOfKind } from "../names/nodes.js";
import { typeNamed } from "../names/written-types.js";
import { assignment, borrow } from "./assignments.js";
import { callByName, checkDropped } from "./calls.js";
import { chain, isLink } from "./chains.js";
import { type Checker, isStored, type Mode } from "./checker.js";
import { closure } from "./closures.js";
import { forLoop, ifElse, match, tryCatch, whileLoop } from "./control.js";
import { arrayLiteral, structLiteral, tupleLiteral } from "./literals.js";
import { checkAwaited } from "./mistakes/awaits.js";
import { checkShown } from "./mistakes/handlers.js";
import { checkFetchOptions } from "./mistakes/members.js";
import { checkRepeats } from "./mistakes/names.js";
import { checkEffect } from "./mistakes/statements.js";
import { checkLiteral } from "./mistakes/strings.js";
import { checkRange } from "./mistakes/values.js";
import { unary } from "./operators.js";
import { block } from "./statements.js";
import { template } from "./templates.js";
import { nameValue, pathValue, selfValue } from "./values.js";

/** The type of a value that must fit `expected`. */
export function check(c: Checker, node: Node | undefined, expected: Type): Type {
  return evaluate(c, node, expected, "must");
}

export function infer(c: Checker, node: Node | undefined, hint: Type = UNKNOWN): Type {
  return evaluate(c, node, hint, "hint");
}

/** For a place that takes a value of any type. */
export function visit(c: Checker, node: Node | undefined): Type {
  return evaluate(c, node, UNKNOWN, "loose");
}

export function evaluate(c: Checker, node: Node | undefined, expected: Type, mode: Mode): Type {
  if (!node) return UNKNOWN;
  const passedOn = passingOn(c, node, expected, mode);
  const stored = isStored(mode) ? expected : undefined;
  if (passedOn) {
    // Its parts were converted already, except for what `await` has yet to wait for.
    const isConverted =
      stored && node.kind !== "unary_expression" && shallow(passedOn).kind !== "never";
    c.record(node, isConverted ? merged(stored, passedOn) : passedOn, expected, stored);
    return passedOn;
  }
  if (mode === "drop") c.dropped = node;
  const type = typeOfValue(c, node, expected, mode);
  c.record(node, type, expected, stored);
  if (node.kind === "integer" || node.kind === "unary_expression") checkRange(c, node);
  if (mode === "drop") checkEffect(c, node, type);
  if (mode === "must" && !c.expect(node, type, expected)) return UNKNOWN;
  if (mode === "should" && !c.tolerate(node, type, expected)) return UNKNOWN;
  if (mode === "drop" && node.kind === "call_expression") checkDropped(c, node, type);
  return type;
}

/** The forms that hand what is expected of them on to their parts, so that those get the blame. */
function passingOn(c: Checker, node: Node, expected: Type, mode: Mode): Type | undefined {
  switch (node.kind) {
    case "block":
      return node.children.length <= 2 ? undefined : block(c, node, expected, mode);
    case "parenthesized_expression":
      return evaluate(c, node.value, expected, mode);
    case "unary_expression": {
      if (node.operator?.text !== "await" || !node.value) return undefined;
      const type = evaluate(c, node.value, expected, mode);
      c.storeInto(undefined);
      return type;
    }
    case "if_expression":
      return node.alternative && ifElse(c, node, expected, mode);
    case "match_expression":
      return match(c, node, expected, mode);
    case "try_expression":
      return tryCatch(c, node, expected, mode);
    case "trace_expression":
      visitAll(c, node.arguments);
      return block(c, node.body, expected, mode);
    default:
      return undefined;
  }
}

function typeOfValue(c: Checker, node: Node, expected: Type, mode: Mode): Type {
  // A mere hint must not fix a type parameter: in `1.5 * pick(1, 2)` the call is an integer.
  const imposed = mode === "must" ? expected : UNKNOWN;
  switch (node.kind) {
    case "identifier":
      return nameValue(c, node);
    case "string":
      checkLiteral(c, node);
      return STRING;
    case "integer":
      return LiteralType.integer(node.text);
    case "float":
      return LiteralType.float();
    case "boolean":
      return BOOL;
    case "self":
      return selfValue(c, node);
    case "path":
      return pathValue(c, node);
    case "call_expression":
      return isLink(node) ? chain(c, node, imposed) : callByName(c, node, imposed);
    case "assignment_expression":
      return assignment(c, node);
    case "if_expression":
      ifElse(c, node, UNKNOWN, "drop");
      return UNIT;
    case "format_string":
      for (const hole of childrenOfKind(node, "format_hole"))
        checkShown(c, hole.value, visit(c, hole.value));
      return STRING;
    case "unary_expression":
      return unary(c, node);
    case "reference_expression":
      return borrow(c, node, expected);
    case "array_expression":
      return arrayLiteral(c, node, expected, mode);
    case "struct_expression":
      return structLiteral(c, node, imposed);
    case "closure_expression":
      return closure(c, node, expected, mode);
    case "for_expression":
      return forLoop(c, node);
    case "while_expression":
      return whileLoop(c, node);
    default:
      return isLink(node) ? chain(c, node, imposed) : typeOfRareForm(c, node, expected, mode);
  }
}

function typeOfRareForm(c: Checker, node: Node, expected: Type, mode: Mode): Type {
  switch (node.kind) {
    case "macro_call":
      if (node.name?.text !== "vec") return visitAll(c, node.arguments);
      if (node.arguments?.kind === "array_expression")
        return evaluate(c, node.arguments, expected, mode);
      return arrayLiteral(c, node.arguments, expected, mode);
    case "tuple_expression":
      return tupleLiteral(c, node, expected, mode);
    case "block": {
      // As a value, `{}` is an empty object.
      const isIdle = mode === "drop" || (mode === "loose" && node.parent?.kind === "match_arm");
      return isIdle || shallow(expected).kind === "unit" ? UNIT : DYNAMIC;
    }
    case "object_expression":
      checkRepeats(c, node);
      for (const pair of node.namedChildren) evaluate(c, pair.value, DYNAMIC, "loose");
      return DYNAMIC;
    case "fetch_expression":
      return fetch(c, node);
    case "prompt_expression":
      for (const { name } of childrenOfKind(node.value, "placeholder")) visit(c, name);
      return STRING;
    case "spawn_expression":
      return aside(c, node.body);
    case "select_expression":
      aside(c, node.body);
      return DYNAMIC;
    case "suspend_expression":
      visitAll(c, node.arguments);
      aside(c, node.body);
      return DYNAMIC;
    case "parallel_expression": {
      const elements = node.body?.namedChildren.map((task) => visit(c, task)) ?? [];
      return elements.length === 0 ? UNIT : bounded({ kind: "tuple", elements });
    }
    case "channel_expression": {
      const [written] = node.type_arguments?.namedChildren.map((type) => c.writtenType(type)) ?? [];
      visitAll(c, node.arguments);
      return builtinType("Channel", [written ?? freshVariable()]);
    }
    case "virtual_expression":
      return virtualList(c, node);
    case "element":
      template(c, node);
      return builtinType("View", []);
    default:
      return UNKNOWN;
  }
}

export function visitAll(c: Checker, list: Node | undefined): Type {
  for (const node of list?.children ?? []) if (node.kind !== "token") visit(c, node);
  return UNKNOWN;
}

/** A block that runs beside the code around it, which goes on whatever the block does. */
function aside(c: Checker, body: Node | undefined): Type {
  const before = c.flow.current;
  c.flow.follow([before]);
  c.taskDepth++;
  const type = block(c, body, UNKNOWN, "loose");
  c.taskDepth--;
  c.flow.follow([before, c.flow.current]);
  return type.kind === "never" ? UNKNOWN : type;
}

function fetch(c: Checker, node: NodeOf<"fetch_expression">): Type {
  const [url, ...options] = node.arguments?.namedChildren ?? [];
  check(c, url, STRING);
  for (const option of options) {
    evaluate(c, option, builtinType("FetchOptions", []), "loose");
    checkFetchOptions(c, option);
  }
  checkAwaited(c, node, "fetch");
  return node.result ? typeNamed(node.result, c.site, c) : builtinType("Response", []);
}

function virtualList(c: Checker, node: NodeOf<"virtual_expression">): Type {
  for (const { value } of childrenOfKind(node, "virtual_option")) visit(c, value);
  const wasInTemplate = c.isInTemplate;
  c.isInTemplate = true;
  visit(c, node.body);
  c.isInTemplate = wasInTemplate;
  return builtinType("View", []);
}
