import { join } from "node:path";
import { Worker } from "node:worker_threads";

/** Shared with the watchdog. `TURN` changes when a test starts or ends. */
export const TURN = 0;
/** The milliseconds that the current test has, 0 for no limit, or `OVERDUE`. */
export const ALLOWED = 1;
export const OVERDUE = -1;

export class Deadline {
  private readonly state = new Int32Array(new SharedArrayBuffer(8));

  constructor(folder: string) {
    new Worker(join(folder, "watchdog.js"), { workerData: this.state, execArgv: [] }).unref();
  }

  /** Never returns once the watchdog has begun to end the process. */
  set(milliseconds: number): void {
    if (Atomics.exchange(this.state, ALLOWED, milliseconds) === OVERDUE)
      for (;;) Atomics.wait(this.state, ALLOWED, milliseconds, 10);
    Atomics.add(this.state, TURN, 1);
    Atomics.notify(this.state, TURN);
  }
}
