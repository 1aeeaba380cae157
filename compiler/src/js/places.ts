import { propertyOf } from "@nectar/runtime/descriptor";
import type { Expression, ExpressionOf } from "../ir/expressions.js";
import { hasIdentity, STRING } from "../ir/types.js";
import type { Emitter } from "./emitter.js";
import * as b from "./syntax.js";
import type { js } from "./syntax.js";

/** Cheap to write twice, with no effect. */
export function isSimple(value: js.Expression | js.Super): boolean {
  if (value.type === "MemberExpression") return !value.computed && isSimple(value.object);
  return value.type === "Identifier" || value.type === "Literal";
}

/** The object that holds a place, and its key there. */
function slotOf(
  e: Emitter,
  place: Expression,
): [js.Expression, string | js.Expression] | undefined {
  switch (place.kind) {
    case "variable": {
      const { variable } = place;
      return variable.isAddressed || variable.isReactive
        ? [e.nameOf(variable), "value"]
        : undefined;
    }
    case "state":
      return [signalOf(e, place), "value"];
    case "field":
      return [e.value(place.target), propertyOf(place.name)];
    case "element":
      return [e.value(place.target), b.literal(place.position)];
    case "payload":
      return [e.value(place.target), `_${String(place.position)}`];
    case "entry":
      return [e.runtime("maps", "entry", ...e.values([place.target, place.key])), "value"];
    case "deref":
      return hasIdentity(place.type) ? undefined : [e.value(place.target), "value"];
    case "index": {
      const [given = b.UNDEFINED, index = b.UNDEFINED] = e.values([place.target, place.index]);
      const array = isSimple(given) ? given : e.hold(given);
      return [array, e.located(e.runtime("places", "within", array, index), place.at)];
    }
    default:
      return undefined;
  }
}

export function signalOf(e: Emitter, { instance, state }: ExpressionOf<"state">): js.Expression {
  return b.member(e.value(instance), propertyOf(state.name));
}

export function readPlace(e: Emitter, place: Expression): js.Expression {
  if (place.kind === "state" && place.isChange)
    return b.call(b.member(signalOf(e, place), "mutate"));
  if (place.kind === "member")
    return e.runtime("dynamic", "member", ...e.values([place.target, place.key]));
  if (place.kind === "index") {
    const [array = b.UNDEFINED, index = b.UNDEFINED] = e.values([place.target, place.index]);
    if (!isSimple(array)) return e.runtime("places", "at", array, index);
    return b.member(array, e.located(e.runtime("places", "within", array, index), place.at));
  }
  const slot = slotOf(e, place);
  if (slot) return b.member(...slot);
  if (place.kind === "variable") return e.nameOf(place.variable);
  return place.kind === "deref" ? e.value(place.target) : b.UNDEFINED;
}

export function emitBorrow(e: Emitter, place: Expression): js.Expression {
  if (hasIdentity(place.type)) return e.value(place);
  if (place.kind === "member")
    return e.runtime("places", "reference", ...e.values([place.target, place.key]));
  const slot = slotOf(e, place);
  if (!slot) return e.value(place);
  const [holder, key] = slot;
  const isCell = ["variable", "state", "deref", "entry"].includes(place.kind);
  return isCell
    ? holder
    : e.runtime("places", "reference", holder, typeof key === "string" ? b.literal(key) : key);
}

function isSamePlace(a: Expression | undefined, place: Expression): boolean {
  if (a?.kind === "variable" && place.kind === "variable") return a.variable === place.variable;
  if (a?.kind === "state" && place.kind === "state") return a.state === place.state;
  if (a?.kind === "field" && place.kind === "field") return a.name === place.name;
  return a?.kind === "deref" && place.kind === "deref";
}

/** The runtime keeps count of the bytes of a text that grows, so that asking its length stays cheap. */
function newValue(e: Emitter, { place, value }: ExpressionOf<"assign">): js.Expression {
  const [first, ...parts] = value.kind === "concat" ? value.parts : [];
  if (!first || !isSamePlace(first, place)) return e.value(value);
  return e.runtime(
    "strings",
    "append",
    ...e.values([first, { kind: "concat", parts, type: STRING }]),
  );
}

export function emitAssignment(e: Emitter, assignment: ExpressionOf<"assign">): void {
  const { place, value } = assignment;
  // A closure's copy of its argument, which turned out not to be needed.
  const source = value.kind === "copy" && !value.isNeeded ? value.value : undefined;
  if (source?.kind === "variable" && isSamePlace(source, place)) return;
  const stored = newValue(e, assignment);
  if (place.kind === "member") {
    e.push(
      b.statement(
        e.runtime("dynamic", "setMember", ...e.values([place.target, place.key]), stored),
      ),
    );
  } else if (place.kind === "deref" && hasIdentity(place.type)) {
    e.push(b.statement(e.runtime("values", "replace", e.value(place.target), stored)));
  } else {
    const slot = slotOf(e, place);
    if (slot) e.push(b.assign(b.member(...slot), stored));
    else if (place.kind === "variable") e.push(b.assign(e.nameOf(place.variable), stored));
  }
}
