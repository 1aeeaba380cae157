import type { Node, NodeOf } from "@nectar/syntax";
import { builtinType } from "../builtins/catalog.js";
import {
  bounded,
  dereferenced,
  DYNAMIC,
  freshVariable,
  hasVariable,
  shallow,
  type Type,
  UNKNOWN,
} from "../model/types.js";
import { childrenOfKind } from "../names/nodes.js";
import { passLoosely } from "./arguments.js";
import { type Checker, type Frame, frameOf, isStored, type Mode } from "./checker.js";
import { Alternatives } from "./control.js";
import { evaluate } from "./expressions.js";
import { checkRepeats } from "./mistakes/names.js";
import { checkHandlerBody } from "./mistakes/statements.js";
import { checkPropagation } from "./mistakes/values.js";
import { block } from "./statements.js";

/** Declares parameters in the current scope. One without a type takes `untyped`'s. */
export function declareParameters(
  c: Checker,
  list: Node | undefined,
  untyped: (node: Node, index: number) => Type = () => DYNAMIC,
): Type[] {
  checkRepeats(c, list);
  return childrenOfKind(list, "parameter").map((node, index) => {
    const type = node.type ? c.writtenType(node.type) : untyped(node, index);
    if (node.value) passLoosely(c, node.value, type);
    const isSecret = node.token("secret") !== undefined;
    const isMutable = node.token("mut") !== undefined;
    c.declare(node.name, type, {
      kind: "parameter",
      declaration: node,
      after: node,
      isSecret,
      isMutable,
    });
    return type;
  });
}

/** The body is checked where it is written, so a move in it counts from there. */
export function closure(
  c: Checker,
  node: NodeOf<"closure_expression">,
  expected: Type,
  mode: Mode,
): Type {
  const { flow, frame: outerFrame } = c;
  const wanted = dereferenced(expected);
  const shape = wanted.kind === "function" ? wanted : undefined;
  const hint = shallow(shape?.returns ?? UNKNOWN);
  const isImposed = isStored(mode) && hint.kind === "primitive";
  const count = childrenOfKind(node.parameters, "parameter").length;
  const hints = shape && count <= shape.parameters.length ? shape.parameters : [];
  // The host calls a handler or callback, with values of its own.
  const place = node.parent?.kind;
  const isCallback = place === "arguments" || place === "interpolation" || place === "pair";
  const untyped = (parameter: Node, index: number): Type => {
    if (c.lessons.conflicts.has(parameter)) return UNKNOWN;
    const given = hints[index];
    if (!given && isCallback && wanted.kind !== "variable") return DYNAMIC;
    const type = given ?? freshVariable();
    if (!given) c.openParameters.set(type, parameter);
    c.lessons.recall(parameter, type);
    return type;
  };

  return c.scoped(node, () => {
    const before = flow.current;
    flow.follow([before]);
    const declared = node.return_type && c.writtenType(node.return_type);
    c.frame = frameOf(declared ?? (isImposed ? hint : undefined), true, declared ? "must" : mode);
    const { frame } = c;
    const parameters = declareParameters(c, node.parameters, untyped);
    const { body } = node;
    const walk = body?.kind === "block" ? block : evaluate;
    const last = walk(c, body, frame.returns ?? hint, frame.returns ? frame.mode : "loose");
    if (node === c.handler) checkHandlerBody(c, body, last);
    c.frame = outerFrame;
    flow.follow([before, flow.current, ...frame.exits]);

    let inferred = resultOf(frame, last);
    // The next walk may know more, so this one must not make a type parameter unknown.
    if (inferred.kind === "unknown" && parameters.some(hasVariable)) inferred = freshVariable();
    // What was blamed on the body must not be blamed on the closure again.
    const returns = declared ?? (isImposed ? hint : inferred.kind === "never" ? UNKNOWN : inferred);
    for (const each of frame.propagations) checkPropagation(c, each, returns);
    return bounded({ kind: "function", parameters, returns });
  });
}

/** What a body without a declared result gives: all that it yields, or else returns. */
export function resultOf({ returned, yielded }: Frame, last: Type): Type {
  const results = new Alternatives(UNKNOWN, "hint");
  for (const type of yielded.length > 0 ? yielded : [...returned, last]) results.add(() => type);
  return yielded.length > 0 ? builtinType("Iterator", [results.type]) : results.type;
}
