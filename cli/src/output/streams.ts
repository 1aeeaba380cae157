import { fstatSync, writeSync } from "node:fs";
import { errorCode } from "@nectar/files";

/** Repeats a read or write that a non-blocking descriptor was not ready for. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/**
 * Standard output or error. Writes are synchronous, so the two stay in order, nothing piles up in
 * memory, and Node's stream modules, which are slow to load, are needed only on a terminal.
 */
export class Stream {
  /** The reader has gone, as `head` does. That is no error: the rest is dropped. */
  closed = false;
  failure: unknown;
  private terminal: boolean | undefined;

  constructor(private readonly descriptor: 1 | 2) {}

  get isTerminal(): boolean {
    this.terminal ??= fstatSync(this.descriptor).isCharacterDevice() && this.stream.isTTY === true;
    return this.terminal;
  }

  get columns(): number {
    return (this.isTerminal && this.stream.columns) || 100;
  }

  private get stream(): NodeJS.WriteStream {
    return this.descriptor === 1 ? process.stdout : process.stderr;
  }

  write(data: string | Buffer): void {
    if (this.closed) return;
    try {
      if (this.isTerminal) {
        this.stream.write(data);
        return;
      }
      const bytes = typeof data === "string" ? Buffer.from(data) : data;
      for (let done = 0; done < bytes.length;) {
        done += whenReady(() => writeSync(this.descriptor, bytes, done));
      }
    } catch (error) {
      this.closed = true;
      if (!["EPIPE", "ECONNRESET", "EOF"].includes(errorCode(error) ?? "")) this.failure = error;
    }
  }
}

export const stdout = new Stream(1);
export const stderr = new Stream(2);
