import { integer, TRUE } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { State } from "../../ir/program.js";
import { I32, partsOf, type Type } from "../../ir/types.js";
import type { ChoiceNode, ComponentNode, ListNode, ViewNode } from "../../ir/views.js";
import { type Emitter, RETURN } from "../emitter.js";
import * as b from "../syntax.js";
import type { js } from "../syntax.js";
import {
  hasChanged,
  inline,
  referToView,
  renderFunction,
  routerOperands,
  slotOf,
} from "../views/shared.js";
import { emitFragment } from "./fragments.js";

export function render(
  e: Emitter,
  nodes: readonly ViewNode[],
  declare?: () => js.Identifier[],
): js.Expression {
  return renderFunction(e, emitFragment, nodes, declare);
}

/** The operand that says that the same object may hold something new. */
function volatility(e: Emitter, type: Type): js.Expression[] {
  return e.module.linker.program.changesInPlace(type) ? [b.literal(true)] : [];
}

function follower(e: Emitter, value: Expression): js.Expression {
  return e.runtime("components", "follow", e.thunk(value), ...volatility(e, value.type));
}

function propSignal(e: Emitter, prop: State, value: Expression, mark?: Expression): js.Expression {
  if (mark) return e.runtime("components", "followLent", e.thunk(value), e.thunk(mark));
  if (value.kind === "constant" || value.kind === "closure")
    return e.runtime("signals", "signal", inline(e, value));
  const needsCopy = prop.isWritten && volatility(e, prop.type).length > 0;
  return needsCopy ? e.runtime("components", "followCopy", e.thunk(value)) : follower(e, value);
}

function component(
  e: Emitter,
  { view, props, lent, handlers, children, at }: ComponentNode,
): js.Expression {
  const signals = b.object(
    props.map(([prop, value]) => [prop.name, propSignal(e, prop, value, lent.get(prop))]),
  );
  const made = b.call(
    referToView(e.module, view),
    signals,
    ...(children.length > 0 ? [render(e, children)] : []),
  );
  return handlers.reduce(
    (root, { event, callback }) =>
      e.runtime("roots", "onRoots", root, b.literal(event), inline(e, callback)),
    e.located(made, at),
  );
}

/** The value of a node that gives its own DOM, and needs no anchor. */
export function directValue(e: Emitter, node: ViewNode): js.Expression | undefined {
  switch (node.kind) {
    case "component":
      return component(e, node);
    case "slot": {
      const slot = slotOf(e);
      const fallback =
        node.fallback.length > 0 ? render(e, node.fallback) : e.module.runtime("dom", "anchor");
      return b.call(slot ? b.logical(slot, "??", fallback) : fallback);
    }
    case "outlet":
      return e.runtime("router", "outlet");
    case "router":
      return e.runtime("router", "router", ...routerOperands(e, emitFragment, node));
    default:
      return undefined;
  }
}

function choice(
  e: Emitter,
  { subject, branches, failure }: ChoiceNode,
  anchor: js.Expression,
): js.Expression {
  if (subject) e.define(subject.variable, follower(e, subject.value));
  const indexed = branches.map(({ condition }, index) => ({ condition, body: integer(index) }));
  const last = indexed.at(-1)?.condition === TRUE ? indexed.pop()?.body : undefined;
  const otherwise = last ?? failure ?? integer(-1);
  const choose: Expression =
    indexed.length > 0 ? { kind: "if", branches: indexed, otherwise, type: I32 } : otherwise;
  return e.runtime(
    "blocks",
    "branch",
    anchor,
    e.thunk(choose),
    ...branches.map(({ nodes }) => render(e, nodes)),
  );
}

function rowVolatility(e: Emitter, type: Type): js.Expression[] {
  const changes = (each: Type): boolean => e.module.linker.program.changesInPlace(each);
  if (!changes(type)) return [];
  return [b.literal(type.kind === "struct" && !partsOf(type).some(changes) ? "fields" : "depth")];
}

function list(
  e: Emitter,
  { variable, source, key, row }: ListNode,
  anchor: js.Expression,
): js.Expression {
  const read = e.thunk(source);
  const rest = [render(e, row, () => [e.declare(variable)]), ...rowVolatility(e, variable.type)];
  if (!key) return e.runtime("lists", "each", anchor, read, ...rest);
  let item = b.UNDEFINED;
  const statements = e.nested(() => {
    item = e.declare(variable);
    e.run(key, RETURN);
  });
  return e.runtime("lists", "keyed", anchor, read, b.arrow([item], statements), ...rest);
}

function blockCall(e: Emitter, node: ViewNode, anchor: js.Expression): js.Expression {
  switch (node.kind) {
    case "choice":
      return choice(e, node, anchor);
    case "list":
      return list(e, node, anchor);
    case "embed":
      return e.runtime("blocks", "embed", anchor, e.thunk(node.value));
    case "suspense": {
      const shown = render(e, node.nodes, () => [e.declare(node.variable)]);
      return e.runtime(
        "blocks",
        "suspense",
        anchor,
        e.value(node.load),
        render(e, node.fallback),
        shown,
      );
    }
    case "skeleton": {
      const choose = b.arrow([], b.callGlobal("Number", hasChanged(e, node.item)));
      return e.runtime(
        "blocks",
        "branch",
        anchor,
        choose,
        render(e, node.skeleton),
        render(e, node.nodes),
      );
    }
    case "boundary":
      return e.runtime(
        "blocks",
        "boundary",
        anchor,
        render(e, node.nodes),
        render(e, node.fallback),
      );
    default:
      return e.runtime("blocks", "place", anchor, render(e, [node]));
  }
}

/** Fills the place of an anchor. */
export function bindBlock(e: Emitter, node: ViewNode, anchor: js.Expression): void {
  e.push(b.statement(blockCall(e, node, anchor)));
}
