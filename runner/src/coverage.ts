import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import type { Project } from "@nectar/analysis";
import type { Output } from "@nectar/compiler";
import { isBody, LineIndex, type Node, type Span, walk } from "@nectar/syntax";
import type { CountedRange } from "./protocol.js";

/** By path and then by line, from 1: how often it ran. Only lines with code are there. */
export type Coverage = Map<string, Map<number, number>>;

interface Point {
  readonly offset: number;
  readonly path: string;
  readonly line: number;
  count: number;
}

/** Adds up V8's counts for one script, at each place that maps to Nectar. */
export class Counter {
  private readonly points: Point[] = [];

  constructor({ code, map }: Output) {
    const lines = code.split("\n");
    let start = 0;
    decodedMappings(new TraceMap(map)).forEach((segments, index) => {
      for (const [column, source = -1, line = 0] of segments) {
        const path = map.sources[source];
        if (path) this.points.push({ offset: start + column, path, line: line + 1, count: 0 });
      }
      start += (lines[index]?.length ?? 0) + 1;
    });
  }

  add(ranges: readonly CountedRange[]): void {
    const waiting = ranges.toSorted((a, b) => b[0] - a[0] || a[1] - b[1]);
    const open: CountedRange[] = [];
    for (const point of this.points) {
      while ((waiting.at(-1)?.[0] ?? Infinity) <= point.offset) open.push(...waiting.splice(-1));
      while ((open.at(-1)?.[1] ?? Infinity) <= point.offset) open.pop();
      point.count += open.at(-1)?.[2] ?? 0;
    }
  }

  /** A line ran as often as the busiest place on it. */
  addTo(total: Coverage): void {
    const own: Coverage = new Map();
    for (const { path, line, count } of this.points) {
      const lines = linesOf(own, path);
      lines.set(line, Math.max(lines.get(line) ?? 0, count));
    }
    for (const [path, lines] of own) {
      const sums = linesOf(total, path);
      for (const [line, count] of lines) sums.set(line, (sums.get(line) ?? 0) + count);
    }
  }
}

function linesOf(coverage: Coverage, path: string): Map<number, number> {
  const lines = coverage.get(path) ?? new Map<number, number>();
  coverage.set(path, lines);
  return lines;
}

/**
 * Leaves the lines that tests are meant to cover: those of `paths`, outside the tests. A body that
 * was not compiled, such as a generic one that nothing calls, counts by its statements.
 */
export function completeCoverage(
  coverage: Coverage,
  project: Project,
  paths: Iterable<string>,
): void {
  const wanted = new Set(paths);
  for (const path of coverage.keys()) if (!wanted.has(path)) coverage.delete(path);
  for (const path of wanted) {
    const tree = project.treeOf(path);
    if (!tree) continue;
    const index = new LineIndex(tree.text);
    const lines = linesOf(coverage, path);
    const linesIn = ({ start, end }: Span): number[] => {
      const first = index.lineAt(start);
      return Array.from({ length: index.lineAt(end) - first + 1 }, (_, at) => first + at + 1);
    };
    walk(tree.root, (node) => {
      if (node.kind === "test_item") for (const line of linesIn(node)) lines.delete(line);
      else if (!isBody(node)) return true;
      else if (!linesIn(node).some((line) => lines.has(line)))
        for (const { start } of stepsIn(node)) lines.set(index.lineAt(start) + 1, 0);
      return false;
    });
  }
}

function stepsIn(body: Node): Node[] {
  const steps: Node[] = [];
  walk(body, (node) => {
    const isStep = node.parent?.kind === "block" || node.kind === "match_arm";
    if (node !== body && (isStep || (node.kind === "element" && node.parent === body)))
      steps.push(node);
  });
  return steps;
}
