// The process of one test run, built into dist/test-run.js.
import { loadParser } from "@nectar/syntax";
import type { RunEvent, RunOrder } from "./messages.js";
import { TestRun } from "./test-run.js";

let lastSent = Promise.resolve();

function send(event: RunEvent): void {
  lastSent = new Promise((resolve) => process.send?.(event, () => resolve()));
}

async function serve(order: RunOrder): Promise<void> {
  const run = new TestRun(order, send);
  process.on("exit", () => run.close());
  await loadParser();
  await run.perform();
  await lastSent;
}

process.on("disconnect", () => process.exit(0));
process.once("message", (order: RunOrder) => {
  serve(order).then(
    () => process.exit(0),
    (error: unknown) => {
      const cause = error instanceof Error ? error.message : String(error);
      process.stderr.write(cause, () => process.exit(1));
    },
  );
});
