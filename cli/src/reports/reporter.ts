import type { Console } from "../output/console.js";
import type { Stream } from "../output/streams.js";
import type { Finding } from "../public.js";
import type { Report } from "../work/findings.js";
import { githubAnnotation } from "./github.js";
import { findingLine } from "./line.js";

export interface Reporter {
  add(reports: readonly Report[]): void;
  /** `failures` are already on standard error. */
  finish(failures: readonly string[]): void;
}

export async function createReporter(
  format: string | undefined,
  output: Console,
  stream: Stream,
): Promise<Reporter> {
  const streaming = (print: (report: Report) => string): Reporter => ({
    add: (reports) => output.write(stream, reports.map((report) => `${print(report)}\n`).join("")),
    finish: () => undefined,
  });
  const whole = (
    build: (findings: Finding[], failures: readonly string[]) => unknown,
  ): Reporter => {
    const findings: Finding[] = [];
    return {
      add: (reports) => reports.forEach(({ finding }) => findings.push(finding)),
      finish: (failures) =>
        output.write(stream, `${JSON.stringify(build(findings, failures), null, 2)}\n`),
    };
  };

  if (format === "json") return whole((findings) => findings);
  if (format === "sarif") return whole((await import("./sarif.js")).sarifLog);
  if (format === "github") return streaming(({ finding }) => githubAnnotation(finding));
  const color = output.usesColor(stream);
  if (!color && !stream.isTerminal) return streaming(({ finding }) => findingLine(finding));
  const { colouredLine, framed } = await import("./terminal.js");
  if (!stream.isTerminal) return streaming(({ finding }) => colouredLine(finding, color));
  return streaming((report) => framed(report, color, stream.columns));
}
