import { enclosing, type Node, type NodeOf } from "@nectar/syntax";
import { builtinType } from "../builtins/catalog.js";
import { declaredHere } from "../model/findings.js";
import { unify } from "../model/unify.js";
import {
  elementOf,
  freshVariable,
  isOpaque,
  NEVER,
  shallow,
  type Type,
  UNIT,
  UNKNOWN,
} from "../model/types.js";
import { declaredBy } from "../names/items.js";
import { passLoosely } from "./arguments.js";
import { borrowsOf, checkWrittenBorrow, consume, lend } from "./assignments.js";
import { type Binding, type Checker, isStored, type Mode } from "./checker.js";
import { check, evaluate, infer, visit } from "./expressions.js";
import { checkLocalFunction, hoistFunction } from "./functions.js";
import { quoted } from "./mismatch.js";
import { producerOf } from "./mistakes/awaits.js";
import { checkRigid } from "./mistakes/generics.js";
import { checkEffect } from "./mistakes/statements.js";
import { bindPattern } from "./patterns.js";

export function lastStatementOf(node: Node): Node | undefined {
  return node.children.findLast(({ kind }) => kind !== "token");
}

/** Loops and an `if` without `else` never give a value. */
export function isValueless(node: Node | undefined): boolean {
  if (node?.kind === "if_expression") return !node.alternative;
  return node?.kind === "while_expression" || node?.kind === "for_expression";
}

/** The type that the function or closure with this body declares. */
function returnTypeOf({ parent }: Node): Node | undefined {
  return parent && "return_type" in parent ? parent.return_type : undefined;
}

/** A block's value is its last statement if that is an expression, with or without a `;`. */
export function block(c: Checker, node: Node | undefined, expected: Type, mode: Mode): Type {
  if (!node) return UNKNOWN;
  const last = lastStatementOf(node);
  const isResult =
    last?.kind === "expression_statement" && !(returnTypeOf(node) && isValueless(last.value));
  return c.scoped(node, () => {
    let type = UNIT;
    const outerCount = c.localFunctions.length;
    for (const child of node.children) if (child.kind === "function_item") hoistFunction(c, child);
    for (const child of node.children) {
      if (isResult && child === last) type = tail(c, last, expected, mode);
      else statement(c, child);
    }
    c.localFunctions.length = outerCount;
    if (!c.flow.current.isReachable) return NEVER;
    if (last?.kind === "element") return builtinType("View", []);
    if (mode !== "must" || isResult) return type;
    if (!unify(UNIT, expected)) return yieldsNothing(c, node, expected);
    if (expected.kind === "parameter" && !yieldsIn(node))
      checkRigid(c, returnTypeOf(node) ?? node, UNIT, expected);
    return type;
  });
}

function tail(c: Checker, last: NodeOf<"expression_statement">, expected: Type, mode: Mode): Type {
  const { value } = last;
  // A block that has returned fits any type, and a function that yields needs no result.
  if (isStored(mode) && (!c.flow.current.isReachable || (isValueless(value) && yieldsIn(value)))) {
    visit(c, value);
    return UNKNOWN;
  }
  const type = evaluate(c, value, expected, mode);
  // It is the function's result, but the `;` says that none was meant.
  const isStatement = mode === "loose" && !c.frame.isClosure && !c.isInTemplate && last.token(";");
  if (isStatement && value && enclosing(last, "function_item")?.keyword?.text !== "computed")
    checkEffect(c, value, type, true);
  return type;
}

function yieldsIn(node: Node | undefined): boolean {
  const pending = node ? [node] : [];
  for (const { kind, children } of pending) {
    if (kind === "yield_statement") return true;
    for (const child of children) pending.push(child);
  }
  return false;
}

function yieldsNothing(c: Checker, body: Node, expected: Type): Type {
  if (yieldsIn(body)) return UNKNOWN;
  const returnType = returnTypeOf(body);
  if (!returnType) return c.error("type", body, `expected ${quoted(expected)}, found no value`);
  return c.error(
    "type",
    returnType,
    `the body ends without the ${quoted(expected)} it promises`,
    () => ({
      hint: "end it with an expression or a `return`",
    }),
  );
}

export function statement(c: Checker, node: Node): void {
  switch (node.kind) {
    case "expression_statement":
      evaluate(c, node.value, UNKNOWN, "drop");
      break;
    case "let_declaration":
    case "signal_declaration":
      declareLocal(c, node);
      break;
    case "return_statement":
      leaveFunction(c, node);
      break;
    case "break_statement":
    case "continue_statement":
      leaveRound(c, node);
      break;
    case "throw_statement":
      visit(c, node.value);
      c.flow.follow([]);
      break;
    case "yield_statement": {
      const { returns, yielded } = c.frame;
      const element = returns && (elementOf(returns) ?? returns);
      if (element && node.value) passLoosely(c, node.value, element);
      else yielded.push(visit(c, node.value));
      break;
    }
    case "function_item":
      checkLocalFunction(c, node);
      break;
    case "element":
      visit(c, node);
      break;
    default:
  }
}

/** The type of a `let`, state or prop: its annotation, which the value must fit, or the value's. */
export function initialized(
  c: Checker,
  node: NodeOf<"let_declaration" | "signal_declaration" | "parameter">,
): Type {
  const { type: annotation, value } = node;
  if (!annotation) {
    const type = value ? infer(c, value) : freshVariable();
    // State has the type that its uses in other members gave it.
    const state = node.parent?.kind === "member_list" ? declaredBy(node, c.site) : undefined;
    if (state) unify(type, state.type);
    else c.lessons.recall(node, type);
    return type;
  }
  const type = c.writtenType(annotation);
  if (check(c, value, type).kind !== "unknown") checkWrittenBorrow(c, value, type);
  return type;
}

function declareLocal(c: Checker, node: NodeOf<"let_declaration" | "signal_declaration">): void {
  const type = initialized(c, node);
  const isSignal = node.kind === "signal_declaration";
  const pattern = isSignal ? node.name : node.pattern;
  const binding: Binding = {
    kind: isSignal ? "local-signal" : "local",
    declaration: node,
    after: node,
    isMutable: isSignal || node.token("mut") !== undefined,
    isSecret: node.token("secret") !== undefined,
  };
  if (pattern?.kind !== "identifier") {
    bindPattern(c, pattern, type, binding, "let");
    return;
  }
  const borrows = borrowsOf(c, node.value);
  // `_` binds nothing, so nothing moves into it.
  if (pattern.text !== "_" && type.kind !== "reference") consume(c, node.value);
  const producer = node.type ? undefined : producerOf(c, node.value);
  const local = c.declare(pattern, type, binding);
  if (local && borrows.length > 0) lend(c, local, borrows);
  if (local) local.producer = producer;
}

function leaveFunction(c: Checker, node: NodeOf<"return_statement">): void {
  const { frame, flow } = c;
  const { value } = node;
  if (!value) {
    const { returns } = frame;
    frame.returned.push(UNIT);
    if (returns && !unify(UNIT, returns)) {
      c.error("type", node, `this \`return\` needs a value of type ${quoted(returns)}`);
    } else if (returns) {
      checkRigid(c, node, UNIT, returns);
    }
  } else {
    frame.returned.push(
      evaluate(c, value, frame.returns ?? UNKNOWN, frame.returns ? frame.mode : "loose"),
    );
    if (frame.returns?.kind !== "reference") consume(c, value);
    checkEscapes(c, value);
  }
  frame.exits.push(flow.current);
  flow.follow([]);
}

function leaveRound(c: Checker, node: NodeOf<"break_statement" | "continue_statement">): void {
  const { loop } = c.frame;
  const isBreak = node.kind === "break_statement";
  if (loop) (isBreak ? loop.breaks : loop.continues).push(c.flow.current);
  else c.warn("break-outside-loop", node, `\`${isBreak ? "break" : "continue"}\` is not in a loop`);
  c.flow.follow([]);
}

/** Finds references to locals among the results that `node` can have. */
export function checkEscapes(c: Checker, node: Node | undefined): void {
  if (!node || c.localBorrows.size === 0 || c.frame.isClosure) return;
  const borrow = c.localBorrows.get(node);
  if (!borrow) {
    for (const result of resultsOf(node)) checkEscapes(c, result);
    return;
  }
  const { name, type, symbol } = borrow.variable;
  // A holder that is returned as a plain value is only read.
  const isRead = node.kind === "identifier" && c.frame.returns?.kind !== "reference";
  if (symbol.kind !== "local" || isRead || (borrow.path.length > 0 && isOpaque(shallow(type))))
    return;
  c.error("borrow", node, `cannot return a reference to the local variable \`${name}\``, () => ({
    hint: "return the value itself",
    related: declaredHere(symbol),
  }));
}

function resultsOf(node: Node): (Node | undefined)[] {
  switch (node.kind) {
    case "block":
      return [lastStatementOf(node)];
    case "expression_statement":
    case "parenthesized_expression":
      return [node.value];
    case "if_expression":
      return node.alternative ? [node.consequence, node.alternative] : [];
    case "match_expression":
      return node.body?.namedChildren.map(({ body }) => body) ?? [];
    default:
      return [];
  }
}
