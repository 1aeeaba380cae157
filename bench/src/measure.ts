import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const NECTAR = process.env.NECTAR_BIN ?? `${ROOT}dist/nectar.js`;

export interface Setting {
  /** The milliseconds that `node -e 0` takes. */
  readonly n: number;
  readonly scratch: string;
  /** Real programs, to use in place of generated ones. */
  readonly folder: string | undefined;
}

/** A figure holds if `value` is at most `limit`. */
export interface Figure {
  readonly work: string;
  readonly measured: string;
  readonly value: number;
  readonly limit: number;
  readonly unit: string;
}

export function inN(work: string, milliseconds: number, limit: number, { n }: Setting): Figure {
  const measured = `${milliseconds.toFixed(milliseconds < 100 ? 1 : 0)} ms`;
  return { work, measured, value: milliseconds / n, limit, unit: "N" };
}

export function percentile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? NaN;
}

function runNode(args: readonly string[], cwd?: string): string {
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  // 1 stands for findings.
  if (status !== 0 && status !== 1) throw new Error(`${args.join(" ")} failed: ${stderr}`);
  return stderr;
}

/** The median wall time of a Node process, in milliseconds. */
export function timeNode(runs: number, args: readonly string[], cwd?: string): number {
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    runNode(args, cwd);
    return performance.now() - start;
  });
  return percentile(times, 0.5);
}

const REPORT_PEAK = `
  process.on("exit", () => fs.writeSync(2, "\\n" + process.resourceUsage().maxRSS));
  require(process.argv[1]);`;

/** The most megabytes that the command had resident. */
export function peakMemory(args: readonly string[], cwd: string): number {
  return (
    Number(
      runNode(["-e", REPORT_PEAK, NECTAR, ...args], cwd)
        .split("\n")
        .at(-1),
    ) / 1024
  );
}

export function residentMemory(pid: number | undefined): number {
  const { stdout } = spawnSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" });
  return parseInt(stdout) / 1024;
}
