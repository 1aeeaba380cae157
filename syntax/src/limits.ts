import type { NodeKind } from "./generated/nodes.js";

/** In UTF-16 units. */
export const LARGEST_SOURCE = 8 * 1024 * 1024;

/** Tree levels: 256 nested closures in calls, the costliest kind of nesting, take 1,280. */
const DEEPEST = 1400;

/** These nest to the left without limit, and every reader of the tree walks them in a loop. */
const CHAIN_KINDS: ReadonlySet<string> = new Set<NodeKind>([
  "binary_expression",
  "field_expression",
  "call_expression",
  "index_expression",
  "propagate_expression",
]);

export class PastLimit extends Error {
  constructor(
    readonly offset: number,
    message: string,
  ) {
    super(message);
  }
}

export function requireWithinSize(text: string): void {
  if (text.length <= LARGEST_SOURCE) return;
  throw new PastLimit(0, "this file is larger than 8 MB, the most that can be analysed");
}

/** The depth of the child at `index`, which begins at `start`. */
export function depthBelow(kind: NodeKind, depth: number, index: number, start: number): number {
  if (index === 0 && CHAIN_KINDS.has(kind)) return depth;
  if (depth >= DEEPEST) throw new PastLimit(start, "this is nested too deeply to be analysed");
  return depth + 1;
}
