// What the server and the process of a test run say to each other.
import type { TypeName } from "@nectar/compiler";
import type { DependencyOptions } from "@nectar/manifest";
import type { Coverage, TestResult } from "@nectar/runner";
import type { FileSpan } from "../features/context.js";
import type { FoundTest } from "../features/tests.js";

export interface TestSelection {
  readonly path: string;
  /** By default, all of the file's. */
  readonly ids?: readonly string[] | undefined;
}

export interface RunRequest {
  readonly files: readonly TestSelection[];
  readonly mode: "run" | "coverage" | "debug";
}

export interface RunOrder extends RunRequest {
  /** The editor's texts, saved or not, by path. */
  readonly overlays: ReadonlyMap<string, string>;
  readonly dependencies: DependencyOptions | undefined;
}

export interface PlacedTest extends FoundTest {
  readonly path: string;
}

export interface Obstacle extends FileSpan {
  readonly message: string;
}

export type RunEvent =
  /** The texts that the offsets of later events count in. */
  | { readonly kind: "sources"; readonly texts: ReadonlyMap<string, string> }
  | { readonly kind: "result"; readonly test: PlacedTest; readonly result: TestResult }
  /** The program has errors, so these tests did not run. */
  | { readonly kind: "blocked"; readonly tests: PlacedTest[]; readonly errors: Obstacle[] }
  /** A process waits for a debugger. */
  | { readonly kind: "debugger"; readonly url: string; readonly types: readonly TypeName[] }
  | { readonly kind: "coverage"; readonly coverage: Coverage };
