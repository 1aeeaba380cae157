// The process in which tests run. It is a process, and not a thread, since V8 ends the whole
// process when an array outgrows its limit.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import { compileFunction, runInThisContext } from "node:vm";
import type * as Dom from "linkedom";
import { type CountedRange, type Fault, type Job, SCRIPT_NAME } from "../protocol.js";
import { openPage } from "./browser.js";
import { startCounting } from "./counters.js";
import { Deadline } from "./deadline.js";
import { faultOf } from "./faults.js";
import { nextJob, reply } from "./pipes.js";

type Program = (load: (specifier: string) => unknown) => (() => unknown)[];

const LONGEST_OUTPUT = 100_000;
const DEADLOCK: Fault = {
  kind: "deadlock",
  message: "the test waits for something that can never happen",
  sites: [],
};

const folder = __dirname;
const deadline = new Deadline(folder);

/** These files are function bodies that return what they export. */
function bundle<T>(name: string): () => T {
  const filename = join(folder, name);
  return compileFunction(readFileSync(filename, "utf8"), [], { filename }) as () => T;
}

const freshRuntime = bundle<Record<string, () => unknown>>("runtime.js");
let dom: typeof Dom | undefined;
let takeCounts: (() => Promise<CountedRange[]>) | undefined;
/** Ends the current test from outside. */
let interrupt: (fault: Fault) => void;
/** Failures of pending values that nothing has waited for so far. */
const unclaimed = new Map<Promise<unknown>, unknown>();

function captureOutput(): void {
  let room = LONGEST_OUTPUT;
  const print = (...parts: unknown[]): void => {
    if (room < 0) return;
    const line = format(...parts.map((part) => (part instanceof Error ? part.message : part)));
    const text = `${line.slice(0, room)}\n`;
    room -= line.length + 1;
    reply({ kind: "print", text: room < 0 ? `${text}… and more, which was dropped\n` : text });
  };
  console.log = console.info = console.debug = console.warn = console.error = print;
}

async function start(program: Program, index: number): Promise<void> {
  const runtime = freshRuntime();
  // A page lives on after an error in a handler, hook or effect. A test outlives no failed assertion.
  const { host } = runtime.host?.() as { host: { report: (error: unknown) => void } };
  const log = host.report;
  host.report = (error) => {
    const fault = faultOf(error);
    if (fault.kind === "assertion") interrupt(fault);
    else log(error);
  };
  const test = program((specifier) => runtime[specifier.replace("@nectar/runtime/", "")]?.())[
    index
  ];
  if (!test) throw new Error("the compiled program lacks this test");
  await test();
}

async function run(program: Program, index: number): Promise<Fault | undefined> {
  const closePage = openPage(() => (dom ??= bundle<typeof Dom>("dom.js")()));
  captureOutput();
  unclaimed.clear();
  let interruption: Fault | undefined;
  const fault = await new Promise<Fault | undefined>((resolve) => {
    interrupt = (cause) => resolve((interruption ??= cause));
    start(program, index).then(
      () => resolve(undefined),
      (error) => resolve(faultOf(error)),
    );
  });
  // What the test left in the background runs as far as it can without waiting for a timer.
  closePage();
  await new Promise(setImmediate);
  closePage();
  const [background] = [...unclaimed.values()].map(faultOf);
  // A task that failed may be why another waits.
  return fault === DEADLOCK ? (background ?? fault) : (fault ?? interruption ?? background);
}

async function work({ code, tests, timeout, coverage }: Job): Promise<void> {
  if (coverage) takeCounts ??= await startCounting();
  let program: Program | undefined;
  for (const index of tests) {
    program ??= runInThisContext(code, { filename: SCRIPT_NAME }) as Program;
    const started = process.hrtime.bigint();
    deadline.set(timeout);
    const fault = await run(program, index);
    deadline.set(0);
    const duration = Number(process.hrtime.bigint() - started) / 1e6;
    reply({ kind: "end", fault, duration, ranges: coverage ? await takeCounts?.() : undefined });
  }
}

async function main(): Promise<void> {
  Error.stackTraceLimit = 40;
  process.on("beforeExit", () => interrupt(DEADLOCK));
  process.on("uncaughtException", (error) => interrupt(faultOf(error)));
  process.on("unhandledRejection", (error, pending) => unclaimed.set(pending, error));
  process.on("rejectionHandled", (pending) => unclaimed.delete(pending));
  for (let job = nextJob(); job; job = nextJob()) await work(job);
}

main().then(
  () => process.exit(0),
  (error: unknown) => {
    process.stderr.write(`${String(error)}\n`);
    process.exit(1);
  },
);
