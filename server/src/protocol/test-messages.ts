// Our additions to the protocol for a client with a view of tests: see docs/language-server.md.
import type { Location, Range } from "vscode-languageserver";

/** Commands that a client may carry out itself. Both take a URI and the id of a test. */
export const RUN_TEST = "nectar.runTest";
export const DEBUG_TEST = "nectar.debugTest";

export const LIST_TESTS = "nectar/tests";
export const RUN_TESTS = "nectar/runTests";
export const TEST_EVENT = "nectar/testEvent";

export interface ListTestsParams {
  /** By default, every file of the workspace that has tests. */
  readonly uris?: readonly string[];
}

export interface TestFile {
  readonly uri: string;
  readonly tests: readonly { readonly id: string; readonly name: string; readonly range: Range }[];
}

export interface RunTestsParams {
  /** Comes back in each event. */
  readonly run: number;
  /** Without `ids`, all the tests of the file. */
  readonly files: readonly { readonly uri: string; readonly ids?: readonly string[] }[];
  readonly mode?: "run" | "coverage" | "debug";
}

export interface TestProblem {
  readonly message: string;
  readonly location: Location;
  /** The two values of an `assert_eq`. */
  readonly left?: string | undefined;
  readonly right?: string | undefined;
  /** The innermost first. */
  readonly stack?: readonly { readonly name: string; readonly location: Location }[];
}

export interface TestOutcome {
  readonly kind: "outcome";
  readonly uri: string;
  readonly id: string;
  readonly name: string;
  readonly range: Range;
  readonly status: "passed" | "failed" | "not-run";
  /** The failure, or the errors that kept the test from running. */
  readonly problems: readonly TestProblem[];
  readonly output: string;
  readonly duration?: number;
}

export interface DebuggerWaits {
  readonly kind: "debugger";
  readonly url: string;
  /** The folder of the scripts that are ours, which stepping should skip. */
  readonly runtime: string;
  /** A value is of such a type if it has just these properties, and this `tag` if one is given. */
  readonly types: readonly {
    readonly name: string;
    readonly tag?: string;
    readonly properties: readonly string[];
  }[];
}

export interface LinesCovered {
  readonly kind: "coverage";
  readonly uri: string;
  /** Lines count from 0. */
  readonly lines: readonly (readonly [line: number, count: number])[];
}

export type TestEvent = TestOutcome | DebuggerWaits | LinesCovered;

export interface TestEventParams {
  readonly run: number;
  readonly event: TestEvent;
}
