// Both directions are synchronous. So a line arrives even if an endless loop follows it, and no
// handle keeps the event loop alive for a test that waits in vain.
import { readSync, writeSync } from "node:fs";
import { type Job, type Reply, REPLY_MARK } from "../protocol.js";

const NEWLINE = 10;

/** From any thread. In the watchdog's, `process.exit` would end only that. */
export function endProcess(): void {
  process.kill(process.pid, "SIGKILL");
}

function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      // Anything else means that the runner has gone.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") endProcess();
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function reply(message: Reply): void {
  const bytes = Buffer.from(`${REPLY_MARK}${JSON.stringify(message)}\n`);
  for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(1, bytes, done));
}

/** The runner sends a job only once the one before is done. */
export function nextJob(): Job | undefined {
  const chunks: Buffer[] = [];
  while (chunks.at(-1)?.at(-1) !== NEWLINE) {
    const chunk = Buffer.allocUnsafe(1 << 16);
    const size = whenReady(() => readSync(0, chunk));
    if (size === 0) return undefined;
    chunks.push(chunk.subarray(0, size));
  }
  return JSON.parse(Buffer.concat(chunks).toString()) as Job;
}
