import type { Node, NodeOf } from "@nectar/syntax";
import { block, builtin, integer, use } from "../ir/build.js";
import type { Expression, Variable } from "../ir/expressions.js";
import {
  BOOL,
  displayType,
  DYNAMIC,
  I32,
  NEVER,
  STRING,
  type Type,
  UNIT,
  UNKNOWN,
} from "../ir/types.js";
import type { Context } from "./context.js";
import { awaited, noteWait, refuseToWait } from "./conversions.js";
import { lower, read, readAs } from "./expressions.js";
import { boundsOf } from "./operators.js";
import { hasParts, own } from "./ownership.js";
import { declareBindings, matchPattern, subjectOf } from "./patterns.js";
import { borrow, dereference } from "./places.js";
import { refined } from "./specialise.js";

function loopBody(c: Context, body: Node | undefined, bind: () => Expression[]): Expression {
  c.frame.loopDepth++;
  const result = c.scoped(() => block([...bind(), lower(c, body, { isDiscarded: true })]));
  c.frame.loopDepth--;
  return result;
}

export function whileLoop(c: Context, node: NodeOf<"while_expression">): Expression {
  const condition = readAs(c, node.condition, BOOL);
  const body = loopBody(c, node.body, () => []);
  const type = c.typeOf(node) === NEVER ? NEVER : UNIT;
  return { kind: "while", condition, body, type, at: c.at(node) };
}

export function forLoop(c: Context, node: NodeOf<"for_expression">): Expression {
  let source = node.value;
  while (source?.kind === "parenthesized_expression") source = source.value;
  if (source?.kind === "range_expression") {
    const [from, to] = boundsOf(c, source, read(c, source.left));
    const counter = c.variable(nameOf(node.pattern), from.type);
    const body = loopBody(c, node.body, () => bindLoopVariable(c, node, counter));
    return { kind: "count", variable: counter, from, to, body, type: UNIT, at: c.at(node) };
  }
  if (source?.kind === "unary_expression" && source.operator?.text === "stream") {
    return overStream(c, node, dereference(lower(c, source.value)));
  }
  const lent = mutableSource(source);
  const value = awaited(c, node, lower(c, lent ?? source));
  const isLent = lent !== undefined || value.kind === "deref" || value.type.kind === "reference";
  if (isLent && dereference(value).type.kind === "array") return overReferences(c, node, value);
  const { type } = dereference(value);
  if (type.kind === "opaque" && type.name === "Stream") return overStream(c, node, value);
  return c.scoped(() => overValues(c, node, elementsOf(c, node.value ?? node, dereference(value))));
}

/** `xs` of `xs.iter_mut()`. */
function mutableSource(node: Node | undefined): Node | undefined {
  const callee = node?.kind === "call_expression" ? node.callee : undefined;
  return callee?.kind === "field_expression" && callee.name?.text === "iter_mut"
    ? callee.value
    : undefined;
}

function nameOf(pattern: Node | undefined): string {
  return pattern?.kind === "identifier" && pattern.text !== "_" ? pattern.text : "";
}

function bindLoopVariable(
  c: Context,
  { pattern }: NodeOf<"for_expression">,
  variable: Variable,
): Expression[] {
  if (pattern?.kind !== "identifier") {
    return declareBindings(c, matchPattern(c, pattern, use(variable)).bindings, false);
  }
  c.bind(pattern, dereference(use(variable)));
  return [];
}

/** What a `for` visits, as an array. */
export function elementsOf(c: Context, node: Node, value: Expression): Expression {
  const { type } = value;
  const { types } = c;
  const shared = (name: string, element: Type): Expression => ({
    kind: "builtin",
    name,
    arguments: [value],
    type: types.array(element),
    isShared: true,
  });
  if (type.kind === "array" || type === NEVER) return value;
  if (type === DYNAMIC) return shared("dynamic.elements", DYNAMIC);
  if (type === STRING) return builtin("String.chars", [value], types.array(STRING));
  if (type.kind === "opaque" && type.name === "HashMap")
    return shared("HashMap.iter", types.tuple(type.arguments));
  if (type.kind === "opaque" && type.name === "HashSet")
    return shared("HashSet.iter", type.arguments[0] ?? UNKNOWN);
  if (type === UNKNOWN) return c.needsAnnotation(node);
  return c.refuse(node, `\`for\` cannot visit a value of type \`${displayType(type)}\``);
}

/** The loop sees the elements that the array had when it began. */
function overValues(c: Context, node: NodeOf<"for_expression">, array: Expression): Expression {
  if (array.type.kind !== "array") return array;
  const { element } = array.type;
  const snapshot = c.variable("", array.type);
  const source = own(c, array, snapshot);
  const variable = c.variable(nameOf(node.pattern), element);
  // The elements are the snapshot's, which must be a copy if any of them is changed or kept.
  if (hasParts(element)) c.usageOf(variable).movedFrom.push(snapshot);
  const body = loopBody(c, node.body, () => bindLoopVariable(c, node, variable));
  return { kind: "each", variable, source, body, waits: false, type: UNIT, at: c.at(node) };
}

function overReferences(c: Context, node: NodeOf<"for_expression">, given: Expression): Expression {
  const before: Expression[] = [];
  const { value: array } = subjectOf(c, borrow(c, given), before);
  const type = array.type.kind === "array" ? array.type.element : UNKNOWN;
  const counter = c.variable("", I32);
  const element: Expression = { kind: "index", target: array, index: use(counter), type };
  const bind = (): Expression[] =>
    declareBindings(c, matchPattern(c, node.pattern, element).bindings, true);
  const body = loopBody(c, node.body, bind);
  const to = builtin("Vec.len", [array], I32);
  return block(before, {
    kind: "count",
    variable: counter,
    from: integer(0),
    to,
    body,
    type: UNIT,
    at: c.at(node),
  });
}

function overStream(c: Context, node: NodeOf<"for_expression">, source: Expression): Expression {
  if (source.type === NEVER) return source;
  if (!noteWait(c)) return refuseToWait(c, node);
  const result = source.type.kind === "pending" ? source.type.result : source.type;
  let chunk = result === DYNAMIC ? DYNAMIC : STRING;
  if (result.kind === "array") chunk = result.element;
  else if (result.kind === "opaque" && result.arguments[0]) chunk = result.arguments[0];
  const variable = c.variable(
    nameOf(node.pattern),
    refined(c.types, chunk, c.typeOf(node.pattern)),
  );
  const chunks = builtin("language.chunks", [own(c, source)], DYNAMIC);
  const body = loopBody(c, node.body, () => bindLoopVariable(c, node, variable));
  return { kind: "each", variable, source: chunks, body, waits: true, type: UNIT, at: c.at(node) };
}
