import type { Diagnostic } from "@nectar/syntax";

/** A diagnostic with the text that its span points into. */
export interface Problem {
  readonly path: string;
  readonly text: string;
  readonly diagnostic: Diagnostic;
}

export const isError = ({ diagnostic }: Problem): boolean => diagnostic.severity === "error";

/** The job cannot be done, for a reason outside the program's text that the user can act on. */
export class BuildError extends Error {
  constructor(
    message: string,
    readonly details: readonly string[] = [],
  ) {
    super(message);
  }
}
