import { firstIndexWhere, type Node } from "@nectar/syntax";
import type { NectarSymbol } from "../model/symbols.js";
import type { Type } from "../model/types.js";

/** A local, as far as ownership cares. */
export interface Variable {
  readonly symbol: NectarSymbol;
  readonly name: string;
  readonly type: Type;
  /** In the order of the text. The first is the declaration. */
  readonly events: FlowEvent[];
}

export type EventKind =
  /** The declaration, or an assignment to the whole. */
  "set" | "set-part" | "use" | "move" | "borrow" | "borrow-mut";

export interface FlowEvent {
  kind: EventKind;
  readonly variable: Variable;
  readonly node: Node;
  /** The fields and indexes that lead to the part concerned. */
  readonly path: readonly string[];
  readonly block: Block;
  readonly order: number;
}

/** A stretch of events with no branch in it. */
export interface Block {
  readonly firstOrder: number;
  readonly isReachable: boolean;
  readonly loop: Loop | undefined;
  readonly next: Block[];
}

export interface Loop {
  readonly outer: Loop | undefined;
  readonly firstOrder: number;
  lastOrder: number;
}

/** From the event `start` on, the variable that it sets refers to what `borrow` borrowed. */
export interface Loan {
  readonly borrow: FlowEvent;
  readonly start: FlowEvent;
}

const WHOLE: readonly string[] = [];

/** The control-flow graph of one body, built while its types are inferred. */
export class Flow {
  current: Block = { firstOrder: 0, isReachable: true, loop: undefined, next: [] };
  last: FlowEvent | undefined = undefined;
  readonly moved = new Set<Variable>();
  readonly loans: Loan[] = [];
  /** For each call, the borrows and moves that are its arguments. */
  readonly calls: FlowEvent[][] = [];
  private loop: Loop | undefined = undefined;
  private order = 0;

  add(kind: EventKind, variable: Variable, node: Node, path = WHOLE): FlowEvent {
    const event = { kind, variable, node, path, block: this.current, order: ++this.order };
    variable.events.push(event);
    return (this.last = event);
  }

  /** Goes on in a new block that follows these. With none, what comes next is never reached. */
  follow(previous: readonly Block[]): Block {
    const reached = previous.filter(({ isReachable }) => isReachable);
    const isReachable = reached.length > 0;
    this.current = { firstOrder: ++this.order, isReachable, loop: this.loop, next: [] };
    for (const { next } of reached) next.push(this.current);
    return this.current;
  }

  /** Runs `walk` in a new block, to which the blocks that it returns jump back. */
  repeat(walk: () => readonly Block[]): void {
    const loop = { outer: this.loop, firstOrder: this.order + 1, lastOrder: Infinity };
    this.loop = loop;
    const head = this.follow([this.current]);
    for (const block of walk()) if (block.isReachable) block.next.push(head);
    loop.lastOrder = this.order;
    this.loop = loop.outer;
  }
}

/** The order beyond which nothing can lead to an event of this variable's present life. */
export function horizonOf({ events }: Variable): number {
  const declared = events[0]?.order ?? 0;
  const last = events.at(-1);
  let horizon = last?.order ?? 0;
  for (let loop = last?.block.loop; loop && loop.firstOrder > declared; loop = loop.outer) {
    horizon = loop.lastOrder;
  }
  return horizon;
}

/** Thousands of moves or loans across thousands of branches. Past this the rest goes unchecked. */
const MAX_STEPS = 2_000_000;

/** Follows paths through one graph, and keeps count of the work. */
export class PathFinder {
  steps = 0;

  get isExhausted(): boolean {
    return this.steps > MAX_STEPS;
  }

  /**
   * Visits those of `events` that can happen after `from`, following each path until `stopsAt` says
   * so. Blocks in `visited` are left out, and those entered are added to it.
   */
  followFrom(
    from: FlowEvent,
    events: readonly FlowEvent[],
    horizon: number,
    stopsAt: (event: FlowEvent) => boolean,
    visited = new Set<Block>(),
  ): void {
    const pending: Block[] = [];
    const scan = (block: Block, firstOrder: number): void => {
      for (let at = firstIndexWhere(events, ({ order }) => order >= firstOrder); ; at++) {
        const event = events[at];
        this.steps++;
        if (event?.block !== block) break;
        if (stopsAt(event)) return;
      }
      for (const next of block.next) {
        if (next.firstOrder > horizon || visited.has(next)) continue;
        visited.add(next);
        pending.push(next);
      }
    };
    if (from.block.isReachable) scan(from.block, from.order + 1);
    for (const block of pending) scan(block, block.firstOrder);
  }
}
