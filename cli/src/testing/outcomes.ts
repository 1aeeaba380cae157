import type { Location, TestResult } from "@nectar/runner";
import type { Report } from "../work/findings.js";

/** What came of one program's tests. */
export interface Outcome {
  readonly root: string;
  /** Its errors, and the compiler's warnings. */
  readonly reports: readonly Report[];
  readonly results: readonly TestResult[];
  /** The tests that its errors kept from running. */
  readonly notRun: readonly { readonly name: string; readonly location: Location }[];
  readonly filteredOut: number;
  /** It is that of an earlier round of `--watch`, since no change has reached the program. */
  readonly isKept: boolean;
}

export type Tally = Record<"total" | "passed" | "failed" | "notRun" | "filteredOut", number>;

export function tally(outcomes: readonly Outcome[]): Tally {
  const results = outcomes.flatMap((outcome) => outcome.results);
  const failed = results.filter(({ failure }) => failure).length;
  const notRun = outcomes.flatMap((outcome) => outcome.notRun).length;
  return {
    total: results.length + notRun,
    passed: results.length - failed,
    failed,
    notRun,
    filteredOut: outcomes.reduce((sum, { filteredOut }) => sum + filteredOut, 0),
  };
}

export function errorsIn({ reports }: Pick<Outcome, "reports">): Report[] {
  return reports.filter(({ finding }) => finding.severity === "error");
}
