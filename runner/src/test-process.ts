import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { join } from "node:path";
import { type Ending, type Fault, type Job, type Reply, REPLY_MARK } from "./protocol.js";

const MEMORY_MB = 1024;
/** Half of the usual limit of a main thread. Windows may give it less. */
const STACK_FLAGS = process.platform === "win32" ? [] : ["--stack-size=3900"];

export interface ProcessOptions {
  /** Where the build put the test process and the runtime. */
  readonly folder: string;
  /** Waits for a debugger on this port of loopback, 0 for any, and says at which address. */
  readonly inspect?: { readonly port: number; onListening(url: string): void } | undefined;
}

type OnEnd = (ending: Ending, output: string) => void;

/** A process that runs one job at a time, until a test brings it down or it is stopped. */
export class TestProcess {
  isAlive = true;
  private readonly child: ChildProcessWithoutNullStreams;
  private active: { job: Job; left: number; onEnd: OnEnd; done(): void } | undefined;
  private output = "";
  private complaints = "";
  private overdue: Fault | undefined;
  private started = 0;

  constructor({ folder, inspect }: ProcessOptions) {
    const flags = [`--max-old-space-size=${MEMORY_MB}`, ...STACK_FLAGS];
    if (inspect) flags.push(`--inspect-brk=127.0.0.1:${inspect.port}`);
    this.child = spawn(process.execPath, [...flags, join(folder, "main.js")], {
      // In an editor, the program that runs us may be Electron.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" },
      windowsHide: true,
    });
    let unread = "";
    this.child.stdout.setEncoding("utf8").on("data", (data: string) => {
      const lines = data.split("\n");
      lines[0] = unread + lines[0];
      unread = lines.pop() ?? "";
      for (const line of lines)
        if (line[0] === REPLY_MARK.at(-1)) this.receive(JSON.parse(line.slice(1)) as Reply);
    });
    this.child.stderr.setEncoding("utf8").on("data", (data: string) => {
      this.complaints += data;
      const url = /Debugger listening on (\S+)/.exec(data)?.[1];
      if (url) inspect?.onListening(url);
      if (/Starting inspector on .* failed/.test(data)) this.stop();
    });
    // The end of the process is handled below, whatever a write to it met.
    this.child.stdin.on("error", () => undefined);
    this.child.on("error", (error) => this.ended(error.message));
    this.child.on("close", (code, signal) => this.ended(signal ?? `exit code ${code}`));
  }

  /** Resolves when every test has ended, or one has ended the process. */
  run(job: Job, onEnd: OnEnd): Promise<void> {
    this.started = Date.now();
    this.child.stdin.write(`${JSON.stringify(job)}\n`);
    return new Promise((done) => (this.active = { job, left: job.tests.length, onEnd, done }));
  }

  stop(): void {
    this.child.kill("SIGKILL");
  }

  private receive(reply: Reply): void {
    if (reply.kind === "print") this.output += reply.text;
    else if (reply.kind === "end") this.endTest(reply);
    else {
      const message = `the test did not end within ${(this.active?.job.timeout ?? 0) / 1000} s`;
      this.overdue = { kind: "timeout", message, sites: reply.sites };
    }
  }

  private endTest(ending: Ending): void {
    const { active, output } = this;
    if (!active) return;
    this.output = "";
    this.started = Date.now();
    active.onEnd(ending, output);
    if (--active.left > 0 && this.isAlive) return;
    this.active = undefined;
    active.done();
  }

  private ended(how: string): void {
    this.isAlive = false;
    this.endTest({ fault: this.overdue ?? this.crash(how), duration: Date.now() - this.started });
  }

  private crash(how: string): Fault {
    if (/out of memory|invalid (size|array length|table size)/i.test(this.complaints)) {
      const message = `out of memory: a test may use up to ${MEMORY_MB} MB`;
      return { kind: "memory", message, sites: [] };
    }
    const cause = this.complaints.trim().split("\n").at(-1) || how;
    return { kind: "crash", message: `the test's process ended: ${cause}`, sites: [] };
  }
}
