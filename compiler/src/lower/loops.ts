import type { Node, NodeOf } from "@nectar/syntax";
import {
  block,
  builtin,
  conditional,
  declare,
  integer,
  isVariant,
  TRUE,
  use,
} from "../ir/build.js";
import type { Expression, Variable } from "../ir/expressions.js";
import {
  BOOL,
  displayType,
  DYNAMIC,
  I32,
  isOption,
  NEVER,
  STRING,
  type Type,
  UNIT,
  UNKNOWN,
} from "../ir/types.js";
import { callSymbol } from "./calls.js";
import type { Context } from "./context.js";
import { awaited, noteWait, refuseToWait } from "./conversions.js";
import { lower, read, readAs } from "./expressions.js";
import { membersNamed } from "./members.js";
import { arithmetic, boundsOf } from "./operators.js";
import { hasParts, holdsReference, originsOf, own, temporary } from "./ownership.js";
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
  const source = unwrapped(node.value);
  const reversed = unwrapped(receiverOf(source, "rev"));
  if (reversed?.kind === "range_expression") return countDown(c, node, reversed);
  if (source?.kind === "range_expression") {
    const [from, to] = boundsOf(c, source, read(c, source.left));
    const counter = c.variable(nameOf(node.pattern), from.type);
    const body = loopBody(c, node.body, () => bindLoopVariable(c, node, counter));
    return { kind: "count", variable: counter, from, to, body, type: UNIT, at: c.at(node) };
  }
  if (source?.kind === "unary_expression" && source.operator?.text === "stream") {
    return overStream(c, node, dereference(lower(c, source.value)));
  }
  const lent = receiverOf(source, "iter_mut");
  const value = awaited(c, node, lower(c, lent ?? source));
  const isLent = lent !== undefined || value.kind === "deref" || value.type.kind === "reference";
  if (isLent && dereference(value).type.kind === "array") return overReferences(c, node, value);
  const { type } = dereference(value);
  if (type.kind === "opaque" && type.name === "Stream") return overStream(c, node, value);
  if (isLent && type.kind === "opaque" && type.name === "HashMap") {
    const entries = callNamed(c, node, dereference(value), "iter_mut");
    if (entries) return c.scoped(() => overValues(c, node, entries));
  }
  if (type.kind === "struct" || type.kind === "enum") {
    const loop = c.scoped(() => overIterator(c, node, isLent ? borrow(c, value) : value));
    if (loop) return loop;
  }
  return c.scoped(() => overValues(c, node, elementsOf(c, node.value ?? node, dereference(value))));
}

function unwrapped(node: Node | undefined): Node | undefined {
  return node?.kind === "parenthesized_expression" ? unwrapped(node.value) : node;
}

/** `for i in (a..b).rev()`, without an array of the numbers. */
function countDown(
  c: Context,
  node: NodeOf<"for_expression">,
  range: NodeOf<"range_expression">,
): Expression {
  const before: Expression[] = [];
  const bounds = boundsOf(c, range, read(c, range.left));
  const [from, to] = [temporary(c, bounds[0], before), temporary(c, bounds[1], before)];
  const counter = c.variable("", from.type);
  const body = loopBody(c, node.body, () => {
    const last = arithmetic(c, range, "-", to, integer(1));
    const value = arithmetic(c, range, "-", last, arithmetic(c, range, "-", use(counter), from));
    return declareBindings(c, matchPattern(c, node.pattern, value).bindings, false);
  });
  const at = c.at(node);
  return block(before, { kind: "count", variable: counter, from, to, body, type: UNIT, at });
}

/** `xs` of `xs.method()`. */
export function receiverOf(node: Node | undefined, method: string): Node | undefined {
  const callee = node?.kind === "call_expression" ? node.callee : undefined;
  return callee?.kind === "field_expression" && callee.name?.text === method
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
  if (holdsReference(element)) c.usageOf(variable).origins = originsOf(c, array);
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

function callNamed(
  c: Context,
  node: Node,
  receiver: Expression,
  name: string,
): Expression | undefined {
  const [method] = membersNamed(c, receiver.type, name);
  return method?.signature && callSymbol(c, node, method, receiver, [], {});
}

/** A type of the program's own is asked for its `next` value until it has none. */
function overIterator(
  c: Context,
  node: NodeOf<"for_expression">,
  source: Expression,
): Expression | undefined {
  const iterator = c.variable("", source.type);
  c.usageOf(iterator).origins = source.type.kind === "reference" ? originsOf(c, source) : [];
  const start = declare(iterator, own(c, source, iterator));
  const call = callNamed(c, node, dereference(use(iterator)), "next");
  const next = call && awaited(c, node, call);
  if (!next || !isOption(next.type)) return undefined;
  const [type = UNKNOWN] = next.type.arguments;
  const body = loopBody(c, node.body, () => {
    const steps: Expression[] = [];
    const held = temporary(c, next, steps);
    steps.push(conditional(isVariant(held, "None"), { kind: "break", type: NEVER }));
    const value: Expression = { kind: "payload", target: held, position: 0, type };
    return [...steps, ...declareBindings(c, matchPattern(c, node.pattern, value).bindings, false)];
  });
  return block([start], { kind: "while", condition: TRUE, body, type: UNIT, at: c.at(node) });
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
