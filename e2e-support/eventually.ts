import { setTimeout as sleep } from "node:timers/promises";

/** Long enough for a busy two-core machine. A passing test never waits it out. */
export const PATIENCE_MILLISECONDS = 90_000;

/** Repeats an attempt until it stops throwing. When time runs out, its last error is the failure. */
export async function eventually<T>(
  attempt: () => T | Promise<T>,
  milliseconds = PATIENCE_MILLISECONDS,
): Promise<T> {
  const deadline = Date.now() + milliseconds;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(200);
    }
  }
}
