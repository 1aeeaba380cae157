import type { Scheduler } from "./scheduler.js";

export interface CheckHost {
  /** Checks one file and publishes the result. Never throws. */
  check(path: string): void;
  /** The other files whose diagnostics these changes may alter. Never throws. */
  affectedBy(changes: readonly string[]): string[];
}

/** A slower check of a file that is not being edited would hold up the next keystroke. */
const QUICK_CHECK_MS = 8;
const TYPING_PAUSE_MS = 200;

/**
 * Decides what to check next, one file a turn: those that were edited, then those that depend on
 * them. Changes that arrive in the meantime are merged.
 */
export class CheckQueue {
  private readonly edited = new Set<string>();
  private readonly changes = new Set<string>();
  private readonly affected = new Set<string>();
  private readonly slow = new Set<string>();
  private pause: NodeJS.Timeout | undefined;
  private isRunning = false;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly host: CheckHost,
  ) {}

  edit(path: string): void {
    this.edited.add(path);
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      this.pause = undefined;
      void this.run();
    }, TYPING_PAUSE_MS);
    this.change(path);
  }

  change(path: string): void {
    this.changes.add(path);
    void this.run();
  }

  drop(path: string): void {
    for (const paths of [this.edited, this.affected, this.slow]) paths.delete(path);
  }

  private async run(): Promise<void> {
    if (this.isRunning) return;
    this.isRunning = true;
    do await this.scheduler.turn("diagnostics");
    while (this.step());
    this.isRunning = false;
  }

  private step(): boolean {
    const [edited] = this.edited;
    if (edited !== undefined) {
      this.check(edited);
    } else if (this.changes.size > 0) {
      for (const path of this.host.affectedBy([...this.changes])) this.affected.add(path);
      this.changes.clear();
    } else {
      const next = [...this.affected].find((path) => !this.pause || !this.slow.has(path));
      if (next === undefined) return false;
      this.check(next);
    }
    return true;
  }

  private check(path: string): void {
    this.edited.delete(path);
    this.affected.delete(path);
    const start = performance.now();
    this.host.check(path);
    if (performance.now() - start > QUICK_CHECK_MS) this.slow.add(path);
  }
}
