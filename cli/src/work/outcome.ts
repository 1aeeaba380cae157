import { FileError, type Encoding } from "@nectar/files";
import { describeOurFault } from "../errors.js";
import { describeFailure } from "../output/wording.js";
import { displayPath } from "../paths.js";
import type { Input, Report } from "./findings.js";

/** A new text for a file. The work makes these, and the command writes or shows them. */
export interface Rewrite extends Input {
  readonly before: string;
  readonly after: string;
  readonly encoding: Encoding;
}

/** What the work on one file came to, as plain data. */
export interface Outcome {
  readonly reports?: readonly Report[];
  readonly rewrite?: Rewrite;
  /** If the file is the root of a program, all the files of that program. */
  readonly modules?: readonly string[];
  /** Why the work could not be done, with the name of the file. */
  readonly failure?: string;
}

/** Keeps whatever goes wrong with one file from reaching the others. */
export function attempt(input: Input, work: () => Outcome): Outcome {
  try {
    return work();
  } catch (error) {
    return { failure: failureOf(input, error) };
  }
}

export function failureOf({ path, shown }: Input, error: unknown): string {
  if (!(error instanceof FileError)) return `${shown}: ${describeOurFault(error)}`;
  return describeFailure(error.path === path ? shown : displayPath(error.path), error);
}
