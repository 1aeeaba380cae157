import type { Node } from "@nectar/syntax";
import { block, isPure } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { hasIdentity, type Type, UNIT } from "../ir/types.js";
import type { Context } from "./context.js";
import { originsOf, own, rootOf, temporary } from "./ownership.js";

export function isPlace(expression: Expression): boolean {
  return expression.kind === "variable" || expression.kind === "state" || "target" in expression;
}

/** The place behind a reference. Any other value is returned as it is. */
export function dereference(value: Expression): Expression {
  if (value.kind === "borrow") return value.place;
  if (value.type.kind !== "reference") return value;
  return { kind: "deref", target: value, type: value.type.target, at: value.at };
}

/** State as its getter gives it. It is copied only if something goes on to change it. */
export function fromGetter(value: Expression): Expression {
  return value.kind === "state" ? { ...value, isFromGetter: true } : value;
}

function isFromGetter(place: Expression): boolean {
  const root = rootOf(place);
  return root.kind === "state" && root.isFromGetter === true;
}

/** The place that a change to this value goes to. A value that is no place gets one. */
export function placeToChange(c: Context, given: Expression, statements: Expression[]): Expression {
  return isPlace(given) && !isFromGetter(given) ? given : temporary(c, own(c, given), statements);
}

/** A value as it leaves a block or a branch: still a reference if one is wanted, else owned. */
export function leaving(c: Context, value: Expression, wanted: Type | undefined): Expression {
  return wanted?.kind === "reference" && isPlace(value) ? borrow(c, value) : own(c, value);
}

/** `&mut place`. */
export function borrow(c: Context, given: Expression): Expression {
  if (given.type.kind === "reference") return given;
  if (given.kind === "deref") return given.target;
  const statements: Expression[] = [];
  const place = placeToChange(c, given, statements);
  if (hasIdentity(place.type)) noteWrite(c, place);
  else noteAssignment(c, place);
  if (place.kind === "variable" && !hasIdentity(place.type)) place.variable.isAddressed = true;
  const type = c.types.reference(place.type);
  return block(statements, { kind: "borrow", place, type, at: place.at });
}

function noteWrite(c: Context, place: Expression): void {
  const root = rootOf(place);
  if (root.kind === "variable") c.usageOf(root.variable).isChanged = true;
  for (const { state } of originsOf(c, place)) state.isWritten = true;
}

/** Notes that the value at this place is changed in place. */
export function noteChange(c: Context, place: Expression): void {
  const root = rootOf(place);
  noteWrite(c, place);
  c.lowering.copies.noteChange(
    c.frame,
    place.type,
    root.kind === "variable" ? root.variable : undefined,
  );
}

function noteAssignment(c: Context, place: Expression): void {
  if (place.kind === "variable") place.variable.isAssigned = true;
  else if (place.kind === "deref" && hasIdentity(place.type)) noteChange(c, place);
  else if (place.kind !== "deref" && "target" in place) noteChange(c, place.target);
  else noteWrite(c, place);
}

/**
 * The same place, with its indexes evaluated into `statements`, so that it can be named twice or
 * after other code has run. `isDelayed` says that such code may assign variables.
 */
export function stabilise(
  c: Context,
  place: Expression,
  statements: Expression[],
  isDelayed: boolean,
): Expression {
  if (place.kind === "variable" || place.kind === "state") return place;
  if (place.kind === "borrow") {
    return { ...place, place: stabilise(c, place.place, statements, isDelayed) };
  }
  if (!("target" in place)) return temporary(c, place, statements);
  const target = stabilise(c, place.target, statements, isDelayed);
  const fixed = (operand: Expression): Expression =>
    operand.kind === "constant" || (isPure(operand) && !isDelayed)
      ? operand
      : temporary(c, operand, statements);
  if (place.kind === "index") return { ...place, target, index: fixed(place.index) };
  if ("key" in place) return { ...place, target, key: fixed(place.key) };
  return { ...place, target };
}

/** The statements that mark all state behind a place or reference as changed. */
export function marksFor(c: Context, place: Expression): Expression[] {
  return originsOf(c, place).map((state) => ({ ...state, isChange: true }));
}

/** The place as it is reached in order to change it, which marks the state that it is part of. */
export function forChange(c: Context, place: Expression, statements: Expression[]): Expression {
  if (place.kind === "state") return { ...place, isChange: true };
  if (place.kind === "borrow") {
    // A reference to state itself is the signal, which notices writes.
    const isSignal = place.place.kind === "state" && !hasIdentity(place.place.type);
    if (isSignal) statements.push(...marksFor(c, place));
    return isSignal ? place : { ...place, place: forChange(c, place.place, statements) };
  }
  if ("target" in place) return { ...place, target: forChange(c, place.target, statements) };
  statements.push(...marksFor(c, place));
  return place;
}

/** Stores what `valueFor` gives, which may read the place and must be of its type. */
export function assign(
  c: Context,
  node: Node,
  target: Expression,
  valueFor: (place: Expression) => Expression,
  isDelayed = true,
): Expression {
  const written = dereference(target);
  const root = rootOf(written);
  // A view's row can be changed only in its parts, and only if it is lent, as by `for x in &mut xs`.
  const isLentPart = root !== written && originsOf(c, root).length > 0;
  if (!isPlace(written) || (root.kind === "variable" && root.variable.isReactive && !isLentPart)) {
    return c.refuse(node, "this cannot be assigned to", "assign to a variable or to state");
  }
  const statements: Expression[] = [];
  let place = stabilise(c, placeToChange(c, written, statements), statements, isDelayed);
  let value = valueFor(place);
  noteAssignment(c, place);
  if (place.kind !== "variable" && place.kind !== "state") {
    // The place is found after the value, whose evaluation may replace or shorten what holds it.
    if (!isPure(value)) value = temporary(c, value, statements);
    place = forChange(c, place, statements);
  }
  return block(statements, { kind: "assign", place, value, type: UNIT, at: c.at(node) });
}
