// The runner and its test processes exchange lines of JSON, on standard input and output.

/** The name under which a compiled program appears in stacks and in a debugger. */
export const SCRIPT_NAME = "nectar-program.js";

/** Starts each reply, since a module that `NODE_OPTIONS` preloads may print too. */
export const REPLY_MARK = "\n\x01";

export interface Job {
  /** A script whose value is the program, as a function of `require`. */
  readonly code: string;
  /** Indexes into the program's tests. Each gets one `end`, in this order. */
  readonly tests: readonly number[];
  /** For each test, in milliseconds. 0 is no limit. */
  readonly timeout: number;
  readonly coverage: boolean;
}

/** A place in the generated code: a line from 1, and a column from 0. */
export type Site = readonly [line: number, column: number];

export interface Fault {
  readonly kind: "assertion" | "throw" | "timeout" | "deadlock" | "recursion" | "memory" | "crash";
  readonly message: string;
  /** The two values of an `assert_eq`, as text. */
  readonly left?: string | undefined;
  readonly right?: string | undefined;
  /** The innermost first. */
  readonly sites: readonly Site[];
}

/** How often the code between two offsets ran. Ranges nest, and the innermost counts. */
export type CountedRange = readonly [start: number, end: number, count: number];

export interface Ending {
  readonly fault?: Fault | undefined;
  readonly duration: number;
  readonly ranges?: readonly CountedRange[] | undefined;
}

export type Reply =
  | { readonly kind: "print"; readonly text: string }
  | ({ readonly kind: "end" } & Ending)
  /** The test ran out of time, and the process is about to end. */
  | { readonly kind: "overdue"; readonly sites: readonly Site[] };
