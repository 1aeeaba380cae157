// A thread of the test process. When a test runs out of time it reports where the test is, and
// ends the process, which therefore never outlives a runner that was killed.
import { workerData } from "node:worker_threads";
import { SCRIPT_NAME, type Site } from "../protocol.js";
import { ALLOWED, OVERDUE, TURN } from "./deadline.js";
import { endProcess, reply } from "./pipes.js";

/** A test that is waiting runs no code, so it never pauses. */
const PAUSE_WITHIN_MS = 300;
/** How often to look for the runner, while there is no limit. */
const LOOK_EVERY_MS = 1000;

const state = workerData as Int32Array;

const runner = process.ppid;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

function untilOverdue(): void {
  for (;;) {
    const turn = Atomics.load(state, TURN);
    const allowed = Atomics.load(state, ALLOWED);
    if (Atomics.wait(state, TURN, turn, allowed || LOOK_EVERY_MS) !== "timed-out") continue;
    if (allowed === 0 && !isRunning(runner)) endProcess();
    // The test may end at the last moment.
    if (allowed > 0 && Atomics.compareExchange(state, ALLOWED, allowed, OVERDUE) === allowed)
      return;
  }
}

function finish(sites: Site[]): void {
  reply({ kind: "overdue", sites });
  endProcess();
}

async function locate(): Promise<void> {
  const session = new (await import("node:inspector")).Session();
  const programs = new Set<string>();
  session.connectToMainThread();
  session.on("Debugger.scriptParsed", ({ params }) => {
    if (params.url.endsWith(SCRIPT_NAME)) programs.add(params.scriptId);
  });
  session.on("Debugger.paused", ({ params }) => {
    const own = params.callFrames.filter(({ location }) => programs.has(location.scriptId));
    finish(own.map(({ location }) => [location.lineNumber + 1, location.columnNumber ?? 0]));
  });
  session.post("Debugger.enable");
  session.post("Debugger.pause");
}

untilOverdue();
setTimeout(() => finish([]), PAUSE_WITHIN_MS);
locate().catch(() => finish([]));
