import { firstIndexWhere, spanOf } from "@nectar/syntax";
import { error, type DeferredProblem } from "../model/findings.js";
import { isCopy } from "../model/unify.js";
import { type Flow, type FlowEvent, horizonOf, type Loan, PathFinder } from "./flow.js";
import { lineOf } from "./moves.js";

/** Borrows, assignments and moves that happen while a loan that forbids them is live. */
export function findLoanConflicts(flow: Flow): DeferredProblem[] {
  const findings = new Map<FlowEvent, DeferredProblem>();
  const paths = new PathFinder();
  for (const loan of flow.loans) {
    if (paths.isExhausted) break;
    const found = firstConflictWith(loan, paths);
    if (found) findings.set(found.event, conflict(found.event, loan.borrow, found.laterUse));
  }
  // A borrow written as an argument lasts until the call ends.
  for (const events of flow.calls) {
    const earlier: FlowEvent[] = [];
    for (const event of events) {
      const borrow = earlier.find((each) => conflicts(each, event));
      if (borrow && !findings.has(event)) findings.set(event, conflict(event, borrow));
      if (event.kind !== "move" && earlier.length < MAX_COMPARED_ARGUMENTS) earlier.push(event);
    }
  }
  return [...findings.values()];
}

const MAX_COMPARED_ARGUMENTS = 100;

function conflicts(borrow: FlowEvent, event: FlowEvent): boolean {
  const { kind, variable, path } = event;
  if (variable !== borrow.variable || kind === "use") return false;
  if (kind === "borrow" && borrow.kind === "borrow") return false;
  if (kind === "move" && isCopy(variable.type)) return false;
  return path.every((step, index) => (borrow.path[index] ?? step) === step);
}

function firstConflictWith(
  { borrow, start }: Loan,
  paths: PathFinder,
): { event: FlowEvent; laterUse: FlowEvent } | undefined {
  const holder = start.variable;
  const horizon = horizonOf(holder);
  const { events } = borrow.variable;
  const during = events.slice(
    firstIndexWhere(events, ({ order }) => order > start.order),
    firstIndexWhere(events, ({ order }) => order > horizon),
  );
  const suspects = during.filter((event) => conflicts(borrow, event));
  paths.steps += during.length;
  if (suspects.length === 0) return undefined;

  let found: { event: FlowEvent; laterUse: FlowEvent } | undefined;
  const relevant = [...suspects, ...holder.events].sort((a, b) => a.order - b.order);
  paths.steps += relevant.length;
  paths.followFrom(start, relevant, horizon, (event) => {
    if (found || event.variable === holder) return found !== undefined || event.kind === "set";
    const laterUse = nextUse(event, holder.events, horizon, paths);
    if (laterUse) found = { event, laterUse };
    return true;
  });
  return found;
}

function nextUse(
  from: FlowEvent,
  events: readonly FlowEvent[],
  horizon: number,
  paths: PathFinder,
): FlowEvent | undefined {
  let use: FlowEvent | undefined;
  paths.followFrom(from, events, horizon, (event) => {
    if (event.kind !== "set") use ??= event;
    return true;
  });
  return use;
}

function conflict(event: FlowEvent, borrow: FlowEvent, laterUse?: FlowEvent): DeferredProblem {
  return () => {
    const name = `\`${event.variable.name}\``;
    let attempt = `assign to ${name}`;
    if (event.kind === "move") attempt = `move ${name}`;
    if (event.kind === "borrow") attempt = `borrow ${name}`;
    if (event.kind === "borrow-mut") attempt = `borrow ${name} as mutable`;
    const loan = borrow.kind === "borrow-mut" ? "mutable borrow" : "borrow";
    const message = `cannot ${attempt} while the ${loan} on line ${lineOf(borrow.node)} is in use`;
    const related = [{ span: spanOf(borrow.node), message: `${name} is borrowed here` }];
    if (!laterUse) return error("borrow", event.node, message, { related });
    related.push({ span: spanOf(laterUse.node), message: "the borrow is used later here" });
    const hint = `finish using \`${laterUse.variable.name}\` first`;
    return error("borrow", event.node, message, { related, hint });
  };
}
