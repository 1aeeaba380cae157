import { forkScript } from "../workspace/fork.js";
import type { RunEvent, RunOrder } from "./messages.js";

/**
 * Compiles and runs tests in another process, so that the server loads no compiler and goes on
 * answering. Rejects if that process fails. It ends on `signal`, or with the server.
 */
export function launchRun(
  order: RunOrder,
  signal: AbortSignal,
  onEvent: (event: RunEvent) => void,
): Promise<void> {
  const child = forkScript("test-run.js", "pipe");
  let complaints = "";
  child.stderr?.setEncoding("utf8").on("data", (data: string) => (complaints += data));
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => {
      // It is not killed, since it has processes of its own to end.
      if (child.connected) child.disconnect();
      resolve();
    });
    child.on("message", (event: RunEvent) => {
      if (!signal.aborted) onEvent(event);
    });
    child.on("error", reject);
    child.on("close", (code, ending) => {
      if (code === 0) resolve();
      else reject(new Error(complaints.trim() || `it ended with ${ending ?? `code ${code}`}`));
    });
    child.send(order);
  });
}
