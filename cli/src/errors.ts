export const EXIT = { success: 0, findings: 1, failure: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** The command cannot do its job, for a reason that the user can act on. */
export class CommandError extends Error {
  constructor(
    message: string,
    /** Further lines, printed under the message. */
    readonly details: readonly string[] = [],
  ) {
    super(message);
  }
}

export function describeOurFault(error: unknown): string {
  const cause = error instanceof Error ? error.message : String(error);
  return `internal error (${cause.split("\n", 1).join("")}); the fault is ours, please report it`;
}
