import picocolors from "picocolors";
import type { Project } from "@nectar/analysis";
import type { TestResult } from "@nectar/runner";
import type { Arguments } from "../arguments/parse.js";
import type { Console } from "../output/console.js";
import { stdout } from "../output/streams.js";
import { counted, printable } from "../output/wording.js";
import { displayPath } from "../paths.js";
import { githubAnnotation } from "../reports/github.js";
import { jsonReport, junitReport } from "./documents.js";
import { failureLines, outputLines, reportOf, stackLines, valueLines } from "./failure.js";
import { errorsIn, type Outcome, tally } from "./outcomes.js";
import type { Plan } from "./plan.js";

export interface TestReporter {
  start(plan: Plan): void;
  result(result: TestResult): void;
  /** `isBroken`: some file could not be read or compiled, which standard error has said. */
  finish(outcomes: readonly Outcome[], isBroken: boolean): void;
}

export function createTestReporter(
  args: Arguments,
  output: Console,
  project: Project,
  namesPrograms: boolean,
): TestReporter {
  const format = args.get("format");
  const print = (...lines: string[]): void =>
    output.write(stdout, lines.map((line) => `${line}\n`).join(""));
  if (format === "json" || format === "junit") {
    const write = format === "json" ? jsonReport : junitReport;
    return { start() {}, result() {}, finish: (outcomes) => print(write(outcomes)) };
  }

  const color = output.usesColor(stdout);
  const paint = picocolors.createColors(color);
  const verdict = (isOk: boolean): string => (isOk ? paint.green("ok") : paint.red("FAILED"));
  const isQuiet = args.has("quiet");

  function explain({ name, failure, output: printed }: TestResult): void {
    if (!failure) return;
    const lines = failureLines(project, failure, color, stdout.columns);
    print("", paint.bold(`---- ${printable(name)} ----`), ...lines, ...outputLines(printed));
    if (format !== "github") return;
    const details = [...valueLines(failure, false), ...stackLines(failure.frames)];
    const message = [`test "${name}" failed: ${failure.message}`, ...details].join("\n");
    print(
      ...reportOf(project, failure).map(({ finding }) => githubAnnotation({ ...finding, message })),
    );
  }

  return {
    start({ root, tests }) {
      const where = namesPrograms ? ` in ${displayPath(root)}` : "";
      output.note(`running ${counted(tests.length, "test")}${where}`, stdout);
    },
    result({ name, failure, output: printed, duration }) {
      if (isQuiet && !failure) return;
      const time = args.has("verbose") ? paint.dim(` (${Math.round(duration)} ms)`) : "";
      print(`test ${printable(name)} ... ${verdict(!failure)}${time}`);
      if (args.has("verbose") && !failure) print(...outputLines(printed));
    },
    finish(outcomes, isBroken) {
      const { total, passed, failed, notRun, filteredOut } = tally(outcomes);
      const kept = outcomes.filter(({ isKept }) => isKept);
      if (kept.length > 0) {
        const programs = counted(kept.length, "program");
        output.note(`no change reached ${programs}, whose results are kept`, stdout);
      }
      if (failed > 0) print("", "failures:");
      outcomes.flatMap(({ results }) => results).forEach(explain);
      if (failed > 0) print("");
      const errors = outcomes.flatMap(errorsIn).length;
      if (isQuiet || (isBroken && total === 0)) return;
      if (total === 0 && errors === 0) print("running 0 tests");
      const counts = [`${passed} passed`, `${failed} failed`];
      if (notRun > 0) counts.push(`${notRun} not run`);
      if (filteredOut > 0) counts.push(`${filteredOut} filtered out`);
      if (errors > 0) counts.push(counted(errors, "error"));
      const isOk = passed === total && errors === 0 && !isBroken;
      print(`test result: ${verdict(isOk)}. ${counts.join("; ")}`);
    },
  };
}
