import { FileError, readTextFile, type DecodedText } from "@nectar/files";
import { format, type FormatOptions } from "@nectar/formatter";
import { parse } from "@nectar/syntax";
import { reportsOf, type Input } from "./findings.js";
import { attempt, type Outcome } from "./outcome.js";

export interface FormatJob extends Input {
  readonly lineWidth: number | undefined;
  readonly markup: FormatOptions["markup"];
  /** Whether to parse the result again and compare, as any text that may be kept must be. */
  readonly verify: boolean;
}

export function formatFile(job: FormatJob): Outcome {
  return attempt(job, () => formatText(job, readTextFile(job.path)));
}

export function formatText(job: FormatJob, { text, encoding }: DecodedText): Outcome {
  const { path, shown, lineWidth, markup, verify } = job;
  const result = format(parse(text), { lineWidth, markup, verify });
  switch (result.status) {
    case "syntax-error":
      return { reports: reportsOf(job, text, result.diagnostics) };
    case "internal-error":
      throw new FileError(path, result.message);
    case "formatted":
      if (result.text === text) return {};
      return { rewrite: { path, shown, before: text, after: result.text, encoding } };
  }
}
