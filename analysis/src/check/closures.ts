import type { Node, NodeOf } from "@nectar/syntax";
import { fits } from "../model/fit.js";
import { bounded, dereferenced, settled, shallow, type Type, UNKNOWN } from "../model/types.js";
import { childrenOfKind } from "../names/nodes.js";
import { type Checker, frameOf, type Mode } from "./checker.js";
import { Alternatives } from "./control.js";
import { evaluate, visit } from "./expressions.js";
import { checkRepeats } from "./mistakes/names.js";
import { block } from "./statements.js";

/** Declares parameters in the current scope. One without a type takes its hint. */
export function declareParameters(
  c: Checker,
  list: Node | undefined,
  hints: readonly Type[] = [],
): Type[] {
  checkRepeats(c, list);
  return childrenOfKind(list, "parameter").map((node, index) => {
    const type = node.type ? c.writtenType(node.type) : settled(hints[index] ?? UNKNOWN);
    visit(c, node.value);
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
  const count = childrenOfKind(node.parameters, "parameter").length;
  const hints = shape?.parameters.length === count ? shape.parameters : [];
  const hint = shallow(shape?.returns ?? UNKNOWN);
  const isImposed = mode === "must" && hint.kind === "primitive";

  return c.scoped(node, () => {
    const before = flow.current;
    flow.follow([before]);
    const parameters = declareParameters(c, node.parameters, hints);
    const declared = node.return_type && c.writtenType(node.return_type);
    const frame = (c.frame = frameOf(declared ?? (isImposed ? hint : undefined), true));
    const { body } = node;
    const walk = body?.kind === "block" ? block : evaluate;
    const last = walk(c, body, frame.returns ?? hint, frame.returns ? "must" : "loose");
    c.frame = outerFrame;
    flow.follow([before, flow.current, ...frame.exits]);

    const results = new Alternatives(UNKNOWN, "loose");
    for (const type of [last, ...frame.returned]) results.add(() => type);
    const inferred = results.type.kind === "never" ? UNKNOWN : results.type;
    // What was blamed on the body must not be blamed on the closure again.
    const returns = declared ?? (isImposed && !fits(inferred, hint) ? UNKNOWN : inferred);
    return bounded({ kind: "function", parameters, returns });
  });
}
