import { setFlagsFromString } from "node:v8";
import { statOf } from "@nectar/files";
import type { Input } from "./findings.js";

/** Below this much source, the parser is done before its optimised code would be ready. */
const WORTH_OPTIMISING = 400 * 1024;

/**
 * Call before parsing, in a process that ends after these files. V8 optimises the parser's wasm
 * in the background, and a process cannot exit until that is done, which outlasts a small job.
 */
export function tuneEngineFor(sources: readonly Input[], { runsPrograms = false } = {}): void {
  let size = 0;
  for (const { path } of sources) {
    size += statOf(path)?.size ?? 0;
    if (size < WORTH_OPTIMISING) continue;
    if (!runsPrograms) inlineLess();
    return tuneEngineForLongRun();
  }
  setFlags("--no-wasm-tier-up", "--no-wasm-dynamic-tiering");
}

/** The young generation grows to its full size at once, so that fewer short-lived trees outlive it. */
export function tuneEngineForLongRun(): void {
  setFlags("--semi-space-growth-factor=16");
}

/** Our code is wide and has no hot loop, so inlining it takes longer than the calls that it saves. */
function inlineLess(): void {
  setFlags("--max-inlined-bytecode-size-cumulative=0");
}

/**
 * Only for flags that the main thread reads, or that a compile job copies as it starts. A job
 * that sees a flag change under it, such as `--max-inlined-bytecode-size`, aborts the process.
 */
function setFlags(...flags: string[]): void {
  // V8 complains on standard error of a flag that it does not know, and these may go one day.
  if (parseInt(process.versions.v8) <= 13) for (const flag of flags) setFlagsFromString(flag);
}
