/** What `throw` and run-time faults raise. The message is the text that `catch` gets. */
export class Thrown extends Error {
  override readonly name = "Thrown";
}

/** Ends a test, whatever `try` is around it. An `assert_eq` gives both values as text. */
export class AssertionFailure extends Error {
  override readonly name = "AssertionFailure";

  constructor(
    message: string,
    readonly left?: string,
    readonly right?: string,
  ) {
    super(message);
  }
}

export function fail(message: string): never {
  throw new Thrown(message);
}

/** The text of anything that was thrown, by a program or by its host. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The text for `catch e`. */
export function caught(error: unknown): string {
  if (error instanceof AssertionFailure) throw error;
  return messageOf(error);
}

export function unimplemented(name: string): never {
  return fail(`\`${name}\` is not supported`);
}
