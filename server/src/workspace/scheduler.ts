/** A message takes up to this many turns of the event loop to be decoded, handled and answered. */
const QUIET_TURNS = 4;
const SLICE_MS = 4;

export type Priority = "answer" | "diagnostics" | "indexing" | "background";

/** Runs work between the client's messages, the most pressing first, with no timer involved. */
export class Scheduler {
  private readonly waiting: Record<Priority, (() => void)[]> = {
    answer: [],
    diagnostics: [],
    indexing: [],
    background: [],
  };
  private quietTurns = 0;
  private isTicking = false;
  private sliceStart = 0;

  /** A message is on its way in or out, so all other work holds back. */
  noteMessage(): void {
    this.quietTurns = 0;
    this.sliceStart = performance.now();
  }

  /** Resolves once no message and no more pressing work is waiting. */
  turn(priority: Priority): Promise<void> {
    if (!this.isTicking) setImmediate(this.tick);
    this.isTicking = true;
    return new Promise((resolve) => this.waiting[priority].push(resolve));
  }

  /** Whether the running work has had its share, and should wait for another `turn`. */
  isSliceOver(milliseconds = SLICE_MS): boolean {
    return performance.now() - this.sliceStart > milliseconds;
  }

  private readonly tick = (): void => {
    const queue = Object.values(this.waiting).find(({ length }) => length > 0);
    this.isTicking = queue !== undefined;
    if (!queue) return;
    setImmediate(this.tick);
    if (++this.quietTurns <= QUIET_TURNS) return;
    this.noteMessage();
    queue.shift()?.();
  };
}
