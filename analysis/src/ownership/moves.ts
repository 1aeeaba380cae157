import { type Node, spanOf } from "@nectar/syntax";
import { displayType } from "../model/display.js";
import { error, type DeferredProblem } from "../model/findings.js";
import { isCopy } from "../model/unify.js";
import { type Block, type Flow, type FlowEvent, horizonOf, PathFinder } from "./flow.js";

export function lineOf(node: Node): string {
  return String(node.tree.lines.lineAt(node.start) + 1);
}

/** For each move, the first use that it spoils. Further ones are the same mistake. */
export function findUsesAfterMove(flow: Flow): DeferredProblem[] {
  const findings: DeferredProblem[] = [];
  const paths = new PathFinder();
  for (const variable of flow.moved) {
    if (paths.isExhausted) break;
    if (isCopy(variable.type)) continue;
    const horizon = horizonOf(variable);
    const visited = new Set<Block>();
    const tooLate = new Set<FlowEvent>();
    for (const move of variable.events) {
      if (move.kind !== "move" || tooLate.has(move)) continue;
      let first: FlowEvent | undefined;
      const stopsAt = (event: FlowEvent): boolean => {
        if (event.kind === "set" || tooLate.has(event)) return true;
        tooLate.add(event);
        if (!first || event.order < first.order) first = event;
        return false;
      };
      paths.followFrom(move, variable.events, horizon, stopsAt, visited);
      if (first) findings.push(usedAfterMove(first, move));
    }
  }
  return findings;
}

function usedAfterMove(use: FlowEvent, move: FlowEvent): DeferredProblem {
  const { name, type } = use.variable;
  return () => {
    const where = `on line ${lineOf(move.node)}`;
    const when = use.order <= move.order ? `${where}, in an earlier round of the loop` : where;
    const end = { start: move.node.end, end: move.node.end };
    return error("borrow", use.node, `\`${name}\` is used after it was moved ${when}`, {
      hint: `\`${displayType(type)}\` is not copied; write \`${name}.clone()\` there to keep it`,
      related: [{ span: spanOf(move.node), message: `\`${name}\` is moved here` }],
      fixes: () => [
        {
          title: `Clone \`${name}\` where it is moved`,
          safety: "unsafe",
          edits: [{ span: end, text: ".clone()" }],
        },
      ],
    });
  };
}
