import type { Span } from "@nectar/syntax";
import type { Fault } from "./protocol.js";

/** Lines and columns count from 1. */
export interface Location {
  readonly path: string;
  readonly span: Span;
  readonly line: number;
  readonly column: number;
}

export interface Frame extends Location {
  /** Such as `Cart::total` or `test "adds up"`. */
  readonly name: string;
}

export interface Failure extends Omit<Fault, "sites"> {
  /** The innermost frame, or else the test's name. */
  readonly location: Location;
  /** The innermost first. Only Nectar code is among them. */
  readonly frames: readonly Frame[];
}

export interface TestResult {
  readonly name: string;
  /** Of the test's name. */
  readonly location: Location;
  /** Nothing if the test passed. */
  readonly failure: Failure | undefined;
  /** What it printed. */
  readonly output: string;
  /** In milliseconds. */
  readonly duration: number;
}
