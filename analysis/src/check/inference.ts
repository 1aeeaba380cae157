import { type Node, walk } from "@nectar/syntax";
import { hasVariable, resolveFully, type Type, UNIT, UNKNOWN } from "../model/types.js";
import { watch } from "../model/watch.js";
import { type FunctionNode, typeParameterName } from "../names/functions.js";
import { assumeType } from "../names/inferred.js";
import { declaredBy, memberNameOf } from "../names/items.js";
import { membersMentioning } from "../names/mentions.js";
import type { Site } from "../names/site.js";
import { findLoanConflicts } from "../ownership/loans.js";
import { findUsesAfterMove } from "../ownership/moves.js";
import { Checker, type Facts } from "./checker.js";
import { infer } from "./expressions.js";
import { checkFunction } from "./functions.js";
import { softened } from "./leniency.js";
import { Lessons } from "./passes.js";
import { block, isValueless, lastStatementOf } from "./statements.js";
import { template } from "./templates.js";

const MAX_WALKS = 4;

/** Walks a unit, and again while a later line tells what an earlier one needed. */
export function walkUnit(site: Site, node: Node, walkOnce: (c: Checker) => void): Checker {
  const lessons = new Lessons();
  for (let count = 1; ; count++) {
    const c = new Checker(site, node, lessons);
    walkOnce(c);
    if (!lessons.finishWalk() || count === MAX_WALKS) return c;
  }
}

/** All that is found in a node, the faults of its moves and borrows included. */
export function factsOf(site: Site, node: Node, walkOnce: (c: Checker) => void): Facts {
  const facts = withOwnership(walkUnit(site, node, walkOnce));
  if (facts.findings.length === 0) return facts;
  const findings = softened(facts.findings.splice(0), () => {
    const c = new Checker(site, node, new Lessons(), true);
    walkOnce(c);
    return withOwnership(c).findings;
  });
  for (const each of findings) facts.findings.push(each);
  return facts;
}

function withOwnership({ facts, flow }: Checker): Facts {
  const lateUses = flow.moved.size > 0 ? findUsesAfterMove(flow) : [];
  for (const each of lateUses) facts.findings.push(each);
  // Such a use may be only a warning, and then the value has to be copied.
  if (lateUses.length > 0) facts.moves.length = 0;
  if (flow.loans.length + flow.calls.length > 0) {
    for (const each of findLoanConflicts(flow)) facts.findings.push(each);
  }
  for (const { events } of facts.locals) events.length = 0;
  return facts;
}

/** A function's unwritten result or `callShapes`, or the type of unannotated state or a selector. */
export function inferDeclaration(node: Node, site: Site): Type {
  watch(node);
  let type = UNKNOWN;
  if (node.kind === "function_item" || node.kind === "channel_handler") {
    if (plainlyGivesNothing(node)) return UNIT;
    walkUnit(site, node, (c) => (type = checkFunction(c, node, undefined)));
  } else if (node.parent?.kind === "function_item") {
    const generic = node.parent;
    const { callShapes } = walkUnit(site, generic, (c) => checkFunction(c, generic, undefined));
    const names = node.children.flatMap((each) => typeParameterName(each)?.text ?? []);
    type = { kind: "tuple", elements: names.map((name) => callShapes.get(name) ?? UNKNOWN) };
  } else if ("value" in node) {
    walkUnit(site, node, (c) => (type = infer(c, node.value)));
    if (hasVariable(type) && node.kind !== "selector_declaration") learnFromUses(node, type, site);
  }
  const result = resolveFully(type);
  return result.kind === "never" && node.kind !== "function_item" ? UNKNOWN : result;
}

/** Most functions without a result type end in an assignment or a loop, which needs no walk. */
function plainlyGivesNothing({ body }: FunctionNode): boolean {
  if (!body) return true;
  const last = lastStatementOf(body);
  if (last?.kind === "element" || last?.kind === "throw_statement") return false;
  const value = last?.kind === "expression_statement" ? last.value : undefined;
  if (value && value.kind !== "assignment_expression" && !isValueless(value)) return false;
  let givesValue = false;
  walk(body, (node) => {
    givesValue ||=
      node.kind === "yield_statement" || (node.kind === "return_statement" && !!node.value);
    return !givesValue && node.kind !== "closure_expression";
  });
  return !givesValue;
}

/** `None` and `[]` leave a part of the type to the members that use the state. */
function learnFromUses(state: Node, type: Type, site: Site): void {
  const name = memberNameOf(state)?.text ?? "";
  assumeType(state, type);
  for (const member of membersMentioning(state.parent, name)) {
    if (!hasVariable(type)) return;
    if (member === state) continue;
    walkUnit(site, member, (c) => {
      if (member.kind === "function_item" || member.kind === "channel_handler") {
        checkFunction(c, member, declaredBy(member, site));
      } else if (member.kind === "gesture" || member.kind === "shortcut") {
        block(c, member.body, UNKNOWN, "loose");
      } else if (member.kind === "render_block") {
        template(c, member.body);
      }
    });
  }
}
