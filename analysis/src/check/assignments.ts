import { type Node, type NodeOf, pointAt, type RelatedPlace } from "@nectar/syntax";
import { declaredHere, type Details } from "../model/findings.js";
import type { NectarSymbol } from "../model/symbols.js";
import {
  bounded,
  dereferenced,
  elementOf,
  isOpaque,
  shallow,
  type Type,
  UNIT,
  UNKNOWN,
} from "../model/types.js";
import { withoutParentheses } from "../names/nodes.js";
import type { FlowEvent } from "../ownership/flow.js";
import type { Checker, Local } from "./checker.js";
import { check, infer } from "./expressions.js";
import { quoted } from "./mismatch.js";
import { checkChange, checkTarget } from "./mistakes/statements.js";
import { arithmetic } from "./operators.js";

/** A name, and the fields and indexes that lead from it to a part. */
interface Lvalue {
  readonly root: Node;
  readonly steps: readonly Node[];
}

export function placeOf(given: Node | undefined): Lvalue | undefined {
  const steps: Node[] = [];
  let node = withoutParentheses(given);
  while (node?.kind === "field_expression" || node?.kind === "index_expression") {
    steps.push(node);
    node = withoutParentheses(node.value);
  }
  return node && { root: node, steps: steps.reverse() };
}

/** Indexes that are spelled differently are taken to differ, which can only miss a conflict. */
function pathOf({ steps }: Lvalue): string[] {
  return steps.map((step) =>
    step.kind === "field_expression"
      ? (step.name?.text ?? "")
      : `[${step.children[2]?.text ?? ""}]`,
  );
}

function localAt(c: Checker, place: Lvalue | undefined): Local | undefined {
  return place?.root.kind === "identifier" ? c.localNamed(place.root.text) : undefined;
}

/** What a reference points to belongs to someone else, so its loans are not ours to track. */
const owns = (local: Local): boolean =>
  shallow(local.type).kind !== "reference" && local.symbol.kind !== "local-signal";

export function markMutated(c: Checker, node: Node | undefined): void {
  const { root, steps = [] } = placeOf(node) ?? {};
  const [first] = steps;
  if (root?.kind === "identifier") c.recast(root, "mutate");
  else if (root?.kind === "self" && first?.kind === "field_expression" && first.name) {
    c.recast(first.name, "mutate");
  }
}

/** Moves the local that `given` names whole. It must have been evaluated just now. */
export function consume(c: Checker, given: Node | undefined): void {
  const { last, moved } = c.flow;
  if (!last || c.isInTemplate || last.node !== withoutParentheses(given)) return;
  const local = c.localNamed(last.variable.name);
  if (last.kind !== "use" || !local?.canMove) return;
  c.facts.moves.push({ node: last.node, local });
  last.kind = "move";
  moved.add(last.variable);
}

export function borrow(c: Checker, node: NodeOf<"reference_expression">, expected: Type): Type {
  const mutable = node.token("mut") !== undefined;
  const target = infer(c, node.value, dereferenced(expected));
  if (mutable) {
    markMutated(c, node.value);
    checkChange(c, node.value, false);
  }
  const place = placeOf(node.value);
  const local = localAt(c, place);
  if (place && local && owns(local)) {
    const event = c.flow.add(mutable ? "borrow-mut" : "borrow", local, node, pathOf(place));
    c.localBorrows.set(node, event);
  }
  return bounded({ kind: "reference", mutable, target });
}

/** The loans that go with a value that was evaluated just now: `&x`, or a holder of one. */
export function borrowsOf(c: Checker, given: Node | undefined): readonly FlowEvent[] {
  const { last } = c.flow;
  if (!last || last.node !== withoutParentheses(given)) return [];
  if (last.kind === "borrow" || last.kind === "borrow-mut") return [last];
  return c.localNamed(last.variable.name)?.borrows ?? [];
}

/** To be called right after the event that sets `holder`. */
export function lend(c: Checker, holder: Local, borrows: readonly FlowEvent[]): void {
  const start = c.flow.last;
  holder.borrows = borrows;
  if (start) for (const each of borrows) c.flow.loans.push({ borrow: each, start });
}

/** References are transparent but for two cases, in which the `&` is plainly a mistake. */
export function checkWrittenBorrow(c: Checker, given: Node | undefined, declared: Type): void {
  const node = withoutParentheses(given);
  if (node?.kind !== "reference_expression") return;
  if (declared.kind === "reference") {
    if (!declared.mutable || node.token("mut")) return;
    c.error("type", node, `expected ${quoted(declared)}, found a shared reference`, () => ({
      hint: "write `&mut`",
    }));
  } else if (!isOpaque(declared) && !elementOf(declared)) {
    c.error("type", node, `expected ${quoted(declared)}, found a reference`, () => ({
      hint: "remove the `&`",
    }));
  }
}

export function assignment(c: Checker, node: NodeOf<"assignment_expression">): Type {
  const { right } = node;
  const operator = node.operator?.text.slice(0, -1) ?? "";
  const target = targetOf(c, node.left, operator !== "");
  let value: Type;
  if (operator === "") {
    value = check(c, right, target.isFunction ? UNKNOWN : target.type);
    consume(c, right);
  } else {
    value = arithmetic(c, operator, node, target.type, infer(c, right, target.type));
    c.expect(right, value, target.type);
  }
  target.store(value, operator === "" ? right : undefined);
  return UNIT;
}

interface Target {
  readonly type: Type;
  readonly isFunction: boolean;
  /** To be called once the value is evaluated. `source` is that value, if it is stored as it is. */
  readonly store: (value: Type, source?: Node) => void;
}

/** Checks the left side of an assignment, which may be a tuple of places. */
function targetOf(c: Checker, given: Node | undefined, isRead: boolean): Target {
  const left = withoutParentheses(given);
  if (left?.kind === "tuple_expression" && !isRead) {
    const parts = left.namedChildren.map((each) => targetOf(c, each, false));
    const type: Type = { kind: "tuple", elements: parts.map((part) => part.type) };
    return { type, isFunction: false, store: () => parts.forEach(({ store }) => store(UNKNOWN)) };
  }
  const place = placeOf(left);
  const local = localAt(c, place);
  const isWhole = place?.steps.length === 0;

  let type: Type;
  if (left && local && isWhole && !isRead) {
    // Assigning does not read, so it may follow a move.
    c.refer(left, local, "write");
    if (local.frame !== c.frame || c.taskDepth > 0) local.isShared = true;
    c.record(left, (type = local.type));
  } else {
    type = infer(c, left);
  }
  markMutated(c, left);
  const name = left?.kind === "field_expression" ? left.name : left;
  const written = name && c.recast(name, "write")?.symbol;
  if (left && written) checkWritable(c, left, written);
  if (left) checkTarget(c, left, written);
  checkChange(c, left, true);
  if (left && local && !isWhole && !isOpaque(shallow(local.type)))
    checkWritable(c, left, local.symbol);

  const store = (value: Type, source?: Node): void => {
    if (!left || !local || !place) return;
    if (isWhole) local.producer = undefined;
    if (!isWhole) {
      if (owns(local)) c.flow.add("set-part", local, left, pathOf(place));
    } else if (owns(local) || shallow(value).kind === "reference") {
      const borrows = source ? borrowsOf(c, source) : [];
      c.flow.add("set", local, left);
      lend(c, local, borrows);
    } else {
      // With no `*`, this is how a value is written through a reference.
      c.flow.add("use", local, left);
    }
  };
  return { type, isFunction: written?.signature !== undefined, store };
}

export function checkWritable(c: Checker, target: Node, symbol: NectarSymbol): void {
  const { kind, name, isMutable } = symbol;
  if (isMutable || !["prop", "state", "local", "parameter"].includes(kind)) return;
  const { type } = symbol;
  const related = (): RelatedPlace[] => declaredHere(symbol);
  if (kind === "parameter") {
    if (type.kind !== "reference" || type.mutable || target.kind !== "identifier") return;
    c.error("borrow", target, `cannot assign to \`${name}\`, which is a shared reference`, () => ({
      hint: "declare the parameter as `&mut`",
      related: related(),
    }));
  } else if (kind === "prop") {
    if (type.kind === "reference" && type.mutable) return;
    c.warn("immutable-assignment", target, `\`${name}\` is a prop, which its parent sets`, () => ({
      hint: "copy it into state to change it",
      related: related(),
    }));
  } else if (type.kind !== "reference") {
    const message = `\`${name}\` is assigned to, but is not declared \`mut\``;
    c.warn("immutable-assignment", target, message, () => declaringMut(symbol));
  }
}

export function declaringMut(symbol: NectarSymbol): Details {
  const keyword = symbol.declaration?.node.children[0];
  const path = symbol.declaration?.path;
  const edits = keyword ? [{ path, span: pointAt(keyword.end), text: " mut" }] : [];
  return {
    related: declaredHere(symbol),
    fixes: () => [{ title: `Declare \`${symbol.name}\` as \`mut\``, safety: "unsafe", edits }],
  };
}
