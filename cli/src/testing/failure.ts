// A failed test, as text for people.
import { diffWordsWithSpace, structuredPatch } from "diff";
import picocolors from "picocolors";
import type { Project } from "@nectar/analysis";
import type { Failure, Frame, Location } from "@nectar/runner";
import { printable } from "../output/wording.js";
import { displayPath } from "../paths.js";
import { markedSource } from "../reports/terminal.js";
import { type Report, reportsOf } from "../work/findings.js";

/** Values longer than this are shown as a diff. */
const SHORT_VALUE = 70;
const MOST_FRAMES = 12;
const MOST_CHANGED_LINES = 200;

type Paint = ReturnType<typeof picocolors.createColors>;

export function placeOf({ path, line, column }: Location): string {
  return `${printable(displayPath(path))}:${line}:${column}`;
}

export function reportOf(project: Project, { location, message }: Failure): Report[] {
  const { path, span } = location;
  const diagnostic = { span, message, severity: "error", code: "test" } as const;
  return reportsOf({ path, shown: displayPath(path) }, project.textOf(path) ?? "", [diagnostic]);
}

export function failureLines(
  project: Project,
  failure: Failure,
  color: boolean,
  columns: number,
): string[] {
  const paint = picocolors.createColors(color);
  const label = paint.bold(paint.red("failure:"));
  const advice = failure.kind === "timeout" ? " (--timeout sets the limit)" : "";
  return [
    `${paint.bold(`${placeOf(failure.location)}:`)} ${label} ${printable(failure.message)}${advice}`,
    ...reportOf(project, failure).map((report) => markedSource(report, color, columns)),
    ...valueLines(failure, color),
    ...stackLines(failure.frames).map(paint.dim),
  ];
}

/** The bar keeps a printed line from passing for one of ours. */
export function outputLines(output: string): string[] {
  if (output === "") return [];
  const lines = output.replace(/\n$/, "").split("\n");
  return ["  output:", ...lines.map((line) => `    | ${printable(line)}`)];
}

export function stackLines(frames: readonly Frame[]): string[] {
  const runs: { text: string; count: number }[] = [];
  for (const frame of frames) {
    const text = `    at ${printable(frame.name)} (${placeOf(frame)})`;
    const last = runs.at(-1);
    if (last?.text === text) last.count++;
    else runs.push({ text, count: 1 });
  }
  const lines = runs.map(({ text, count }) => (count > 1 ? `${text}, repeated` : text));
  return lines.length > MOST_FRAMES ? [...lines.slice(0, MOST_FRAMES), "    …"] : lines;
}

export function valueLines({ left, right }: Failure, color: boolean): string[] {
  if (left === undefined || right === undefined) return [];
  const paint = picocolors.createColors(color);
  const isLong = Math.max(left.length, right.length) > SHORT_VALUE;
  const diff = isLong ? diffLines(spread(left), spread(right), paint) : [];
  if (diff.length > 0) return [`  ${paint.red("- left")}  ${paint.green("+ right")}`, ...diff];
  const [first, second] = [printable(left), printable(right)];
  const changes = color && !isLong ? diffWordsWithSpace(first, second) : undefined;
  const side = (
    whole: string,
    other: "added" | "removed",
    mark: (text: string) => string,
  ): string =>
    changes
      ?.filter((change) => !change[other])
      .map(({ value, added, removed }) => (added || removed ? mark(value) : value))
      .join("") ?? whole;
  return [
    `   left: ${side(first, "added", paint.red)}`,
    `  right: ${side(second, "removed", paint.green)}`,
  ];
}

function diffLines(left: string, right: string, paint: Paint): string[] {
  const options = { context: 3, maxEditLength: MOST_CHANGED_LINES };
  const hunks = structuredPatch("", "", `${left}\n`, `${right}\n`, "", "", options)?.hunks ?? [];
  const total = left.split("\n").length;
  return hunks.flatMap(({ lines, oldStart, oldLines }, index) => [
    ...(oldStart > 1 ? ["    …"] : []),
    ...lines.map((line) => {
      const text = `  ${line[0]} ${printable(line.slice(1))}`;
      return line[0] === "-" ? paint.red(text) : line[0] === "+" ? paint.green(text) : text;
    }),
    ...(index === hunks.length - 1 && oldStart + oldLines <= total ? ["    …"] : []),
  ]);
}

/** A value's text with each element, field and line of a string on a line of its own. */
function spread(value: string): string {
  let depth = 0;
  const newLine = (): string => `\n${"  ".repeat(Math.min(Math.max(depth, 0), 20))}`;
  return value.replace(/"(?:[^"\\]|\\.)*"|\[\]|\{\}|\[|\{ ?|\]| ?\}|, /g, (token) => {
    if (token.startsWith('"'))
      return token.replace(/\\./g, (escape) => (escape === "\\n" ? escape + newLine() : escape));
    if (token === "[]" || token === "{}") return token;
    if (token === ", ") return `,${newLine()}`;
    const opens = /[[{]/.test(token);
    depth += opens ? 1 : -1;
    return opens ? token.trim() + newLine() : `,${newLine()}${token.trim()}`;
  });
}
