import { type Node, type NodeOf, stringValue } from "@nectar/syntax";
import {
  builtin,
  constant,
  declare,
  integer,
  isVariant,
  NOTHING,
  string,
  use,
} from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { BOOL, DYNAMIC, I32, NEVER, type Type, UNKNOWN } from "../ir/types.js";
import type { Context } from "./context.js";
import { convert } from "./conversions.js";
import { numberLiteral } from "./literals.js";
import { fieldOf } from "./members.js";
import { compare } from "./operators.js";
import { originsOf, own, temporary } from "./ownership.js";
import { borrow, dereference } from "./places.js";

export interface Binding {
  readonly name: Node;
  readonly value: Expression;
}

export interface Matched {
  /** All must hold. Each may rely on those before it. */
  readonly tests: Expression[];
  readonly bindings: Binding[];
}

/** What it means for a pattern to match a subject, which must be cheap to evaluate again. */
export function matchPattern(c: Context, pattern: Node | undefined, subject: Expression): Matched {
  const matched: Matched = { tests: [], bindings: [] };
  add(c, pattern, subject, matched);
  return matched;
}

/** Lets the names stand for the parts themselves, as in a guard or a template. */
export function substituteBindings(c: Context, bindings: readonly Binding[]): void {
  for (const { name, value } of bindings) c.bind(name, dereference(withoutMove(value)));
}

function withoutMove(place: Expression): Expression {
  if (place.kind === "variable") return { ...place, isMove: false };
  return "target" in place ? { ...place, target: withoutMove(place.target) } : place;
}

/** Declares the names as variables. Under a `&mut` subject they are references. */
export function declareBindings(
  c: Context,
  bindings: readonly Binding[],
  isLent: boolean,
): Expression[] {
  return bindings.map(({ name, value }) => {
    const given = isLent || isBehindReference(value) ? borrow(c, value) : value;
    const variable = c.variable(name.text, given.type);
    if (given.type.kind === "reference") c.usageOf(variable).origins = originsOf(c, given);
    const statement = declare(variable, own(c, given, variable));
    c.bind(name, dereference(use(variable)));
    return statement;
  });
}

/** As in `match (&mut a, &mut b)`, where the subject is no reference but holds some. */
function isBehindReference(place: Expression): boolean {
  if (!("target" in place)) return false;
  return place.kind === "deref" || isBehindReference(place.target);
}

export interface Subject {
  readonly value: Expression;
  /** It is reached through `&mut`. */
  readonly isLent: boolean;
}

/** Evaluates what is matched once. */
export function subjectOf(c: Context, given: Expression, statements: Expression[]): Subject {
  if (given.kind === "deref" || given.type.kind === "reference") {
    const reference = borrow(c, given);
    const held = reference.kind === "variable" ? reference : temporary(c, reference, statements);
    return { value: dereference({ ...held, isMove: false }), isLent: true };
  }
  const isStable = given.kind === "variable" && !given.variable.isReactive;
  return { value: isStable ? given : temporary(c, given, statements), isLent: false };
}

function add(c: Context, node: Node | undefined, given: Expression, matched: Matched): void {
  if (!node || node.kind === "rest_pattern") return;
  if (node.kind === "identifier" && c.symbolOf(node)?.kind !== "variant" && node.text !== "None") {
    if (node.text !== "_") matched.bindings.push({ name: node, value: given });
    return;
  }
  const subject = dereference(given);
  switch (node.kind) {
    case "identifier":
    case "path":
      variant(c, node, [], subject, matched);
      break;
    case "variant_pattern":
      variant(c, node.name ?? node, node.payload?.namedChildren ?? [], subject, matched);
      break;
    case "tuple_pattern":
      tuple(c, node, subject, matched);
      break;
    case "array_pattern":
      array(c, node, subject, matched);
      break;
    case "struct_pattern":
      for (const part of node.body?.namedChildren ?? []) {
        if (part.kind !== "field_pattern" || !part.name) continue;
        const value = fieldOf(c, part, subject, part.name.text) ?? c.needsAnnotation(part);
        if (part.pattern) add(c, part.pattern, value, matched);
        else matched.bindings.push({ name: part.name, value });
      }
      break;
    default:
      matched.tests.push(compare(c, node, "==", subject, literal(c, node, subject.type)));
  }
}

function literal(c: Context, node: Node, type: Type): Expression {
  if (node.kind === "string") return string(stringValue(node));
  if (node.kind === "boolean") return constant(node.text === "true", BOOL);
  if (node.kind !== "negative_pattern") return numberLiteral(c, node, { type });
  return numberLiteral(c, node.value ?? node, { type }, -1);
}

function variant(
  c: Context,
  path: Node,
  parts: readonly Node[],
  given: Expression,
  matched: Matched,
): void {
  const last = path.kind === "path" ? (path.namedChildren.at(-1) ?? path) : path;
  const owner = c.symbolOf(last)?.owner;
  let subject = given;
  if (given.type === DYNAMIC || given.type === UNKNOWN) {
    const open = [given.type, given.type];
    const builtinOwner = last.text === "Ok" || last.text === "Err" ? "Result" : "Option";
    const type = owner ? c.types.named(owner, open) : c.types.library(builtinOwner, ...open);
    subject = convert(c, path, given, type);
  }
  const { type } = subject;
  const found = type.kind === "enum" && type.variants.find(({ name }) => name === last.text);
  if (!found) {
    const isText = type.kind === "primitive" && type.name === "String";
    // A contract's inline enum holds its names as text.
    if (isText) matched.tests.push(compare(c, path, "==", subject, string(last.text)));
    else
      matched.tests.push(
        type === NEVER ? subject : c.refuse(path, "this pattern cannot match here"),
      );
    // The arm is never reached, but its names must mean something.
    const unreached: Expression = { ...NOTHING, type: NEVER };
    for (const part of parts) add(c, part, unreached, matched);
    return;
  }
  matched.tests.push(isVariant(subject, found.name));
  for (const [position, part] of parts.entries()) {
    const payload = found.payload[position] ?? UNKNOWN;
    add(c, part, { kind: "payload", target: subject, position, type: payload }, matched);
  }
}

function tuple(
  c: Context,
  node: NodeOf<"tuple_pattern">,
  subject: Expression,
  matched: Matched,
): void {
  const { type } = subject;
  const parts = node.namedChildren;
  if (type.kind !== "tuple" && parts.length === 1) {
    add(c, parts[0], subject, matched);
    return;
  }
  for (const [position, part] of parts.entries()) {
    const value = fieldOf(c, part, subject, String(position)) ?? c.needsAnnotation(node);
    add(c, part, value, matched);
  }
}

function array(
  c: Context,
  node: NodeOf<"array_pattern">,
  given: Expression,
  matched: Matched,
): void {
  const subject =
    given.type.kind === "array" ? given : convert(c, node, given, c.types.array(given.type));
  const open = subject.type === NEVER ? NEVER : UNKNOWN;
  const type = subject.type.kind === "array" ? subject.type.element : open;
  const parts = node.namedChildren;
  const hasRest = parts.some(({ kind }) => kind === "rest_pattern");
  const length = builtin("Vec.len", [subject], I32);
  const needed = integer(parts.length - Number(hasRest));
  matched.tests.push(compare(c, node, hasRest ? ">=" : "==", length, needed));
  for (const [position, part] of parts.entries()) {
    const index = integer(position);
    add(c, part, { kind: "index", target: subject, index, type }, matched);
  }
}
