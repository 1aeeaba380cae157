import type { ChildProcess } from "node:child_process";
import type { PreviewResult } from "../protocol/preview-messages.js";
import { forkScript } from "../workspace/fork.js";
import type { PreviewOrder } from "./previewer.js";

const IDLE_MS = 5 * 60_000;

/**
 * Compiles in another process, so that the server loads no compiler and goes on answering. That
 * starts with the first order, and ends when it has long had none, or with the server.
 */
export class PreviewProcess {
  private child: ChildProcess | undefined;
  private idle: NodeJS.Timeout | undefined;
  private readonly waiting: ((result: PreviewResult) => void)[] = [];

  compile(order: PreviewOrder): Promise<PreviewResult> {
    const child = (this.child ??= this.start());
    clearTimeout(this.idle);
    this.idle = setTimeout(() => this.end(child, "it gave no answer"), IDLE_MS).unref();
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      child.send(order);
    });
  }

  private start(): ChildProcess {
    const child = forkScript("preview.js", "inherit");
    child.on("message", (result: PreviewResult) => {
      if (child === this.child) this.waiting.shift()?.(result);
    });
    child.on("error", ({ message }) => this.end(child, message));
    child.on("exit", (code, signal) =>
      this.end(child, `it ended with ${signal ?? `code ${code}`}`),
    );
    return child;
  }

  private end(child: ChildProcess, cause: string): void {
    if (child !== this.child) return;
    this.child = undefined;
    child.kill();
    const problems = [{ message: `the compiler failed: ${cause}` }];
    for (const answer of this.waiting.splice(0)) answer({ problems });
  }
}
