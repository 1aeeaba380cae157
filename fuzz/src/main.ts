// npm run fuzz -- [--seconds N | --cases N] [--seed N] [--sessions] [FOLDER]...   See docs/contributing.md.
import { spawn } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import type { Fault, Progress } from "./worker.js";

const HANG_MS = 20_000;
/** One case in so many is an editing session, which takes far longer than a single text. */
const SESSION_EVERY = 15;
const WORKER = fileURLToPath(new URL("worker.ts", import.meta.url));
const FINDINGS = fileURLToPath(new URL("../../.cache/fuzz", import.meta.url));

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    seconds: { type: "string" },
    cases: { type: "string" },
    seed: { type: "string" },
    sessions: { type: "boolean" },
  },
});
const seed = Number(values.seed ?? Date.now() % 100_000);
const cases = Number(values.cases ?? Infinity);
const deadline = Date.now() + Number(values.seconds ?? (values.cases ? Infinity : 60)) * 1000;
if ([seed, cases, deadline].some(Number.isNaN)) {
  console.error("fuzz: --seconds, --cases and --seed take numbers");
  process.exit(2);
}

let current = { number: 0, text: "" };
let failed = 0;

function record({ title, details }: Fault, text: string, original?: string): void {
  failed++;
  const path = join(FINDINGS, `${seed}-${current.number}.nectar`);
  mkdirSync(FINDINGS, { recursive: true });
  writeFileSync(path, text);
  if (original !== undefined) writeFileSync(`${path}.before`, original);
  const shown = text.length < 400 ? JSON.stringify(text) : `${text.length} characters`;
  console.log(`FAULT ${title}\n  ${path}: ${shown}\n${details.replace(/^/gm, "  ")}\n`);
}

/** Until the last case, the deadline, a hang or a crash. */
async function runWorker(): Promise<void> {
  const first = current.number + 1;
  const args = [
    "--import=tsx",
    "--max-old-space-size=1024",
    WORKER,
    seed,
    first,
    cases,
    values.sessions ? 1 : SESSION_EVERY,
    ...folders,
  ];
  const worker = spawn(process.execPath, args.map(String), {
    stdio: ["ignore", "inherit", "inherit", "pipe"],
  });
  const exited = new Promise((resolve) => worker.on("close", resolve));
  const watchdog = setTimeout(() => worker.kill("SIGKILL"), HANG_MS);
  let isOver = false;
  for await (const line of createInterface(worker.stdio[3] as Readable)) {
    watchdog.refresh();
    const progress = JSON.parse(line) as Progress;
    if (progress.kind === "fault") record(progress.fault, progress.text, progress.original);
    if (progress.kind !== "trying") continue;
    isOver = Date.now() > deadline;
    if (isOver) break;
    current = progress;
  }
  clearTimeout(watchdog);
  if (isOver) worker.kill("SIGKILL");
  if ((await exited) === 0 || isOver) return;
  if (current.number < first) throw new Error("the fuzzer did not start");
  record({ title: worker.killed ? "a hang" : "a crash", details: "" }, current.text);
}

console.log(`Fuzzing with seed ${seed}`);
while (current.number < cases && Date.now() <= deadline) await runWorker();
console.log(`${current.number - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
