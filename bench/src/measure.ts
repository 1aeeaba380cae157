import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const NECTAR = process.env.NECTAR_BIN ?? `${ROOT}dist/nectar.js`;

export interface Setting {
  readonly scratch: string;
  /** Real programs, to use in place of generated ones. */
  readonly folder: string | undefined;
}

/** A ratio, which holds if it is at most `limit`. */
export interface Figure {
  readonly work: string;
  readonly measured: string;
  readonly value: number;
  readonly limit: number;
}

/** Ours and the peer's, or the large case and the small one. */
export type Pair = readonly [number, number];

export function ratio(work: string, [ours, other]: Pair, limit: number, unit = "ms"): Figure {
  const shown = (value: number): string => value.toFixed(value < 100 ? 1 : 0);
  return {
    work,
    measured: `${shown(ours)} and ${shown(other)} ${unit}`,
    value: ours / other,
    limit,
  };
}

export function percentile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? NaN;
}

export function medians(pairs: readonly Pair[]): Pair {
  const of = (side: 0 | 1): number =>
    percentile(
      pairs.map((pair) => pair[side]),
      0.5,
    );
  return [of(0), of(1)];
}

/** The medians of two measures that take turns, so that a busy moment falls on both. */
export function inTurn(rounds: number, first: () => number, second: () => number): Pair {
  return medians(Array.from({ length: rounds }, () => [first(), second()]));
}

/** Exit code 1 stands for findings, unless the process `mustPass`. */
function runNode(args: readonly string[], cwd: string, mustPass: boolean): string {
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
    maxBuffer: Infinity,
  });
  if (status !== 0 && (mustPass || status !== 1))
    throw new Error(`${args.join(" ")} failed: ${stderr}`);
  return stderr;
}

/** The wall time of a Node process, in milliseconds. */
export function timeNode(args: readonly string[], cwd: string, mustPass = false): number {
  const start = performance.now();
  runNode(args, cwd, mustPass);
  return performance.now() - start;
}

const REPORT_PEAK = `
  process.on("exit", () => fs.writeSync(2, "\\n" + process.resourceUsage().maxRSS));
  require(process.argv[1]);`;

/** The most megabytes that the command's own process had resident. */
export function peakMemory(args: readonly string[], cwd: string): number {
  const said = runNode(["-e", REPORT_PEAK, NECTAR, ...args], cwd, false);
  return Number(said.split("\n").at(-1)) / 1024;
}

export function residentMemory(pid: number | undefined): number {
  const { stdout } = spawnSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" });
  return parseInt(stdout) / 1024;
}
