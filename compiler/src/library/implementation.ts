/** How the runtime implements a built-in of the catalog. */
export interface Implementation {
  /** The runtime's module, such as `strings`. */
  readonly module: string;
  /** Its export, which takes the receiver, if any, and then the arguments. */
  readonly name: string;
  /** Descriptors to pass before those: of the operand at an index, or of the result. */
  readonly types?: readonly (number | "result")[];
  /** `pending`: the call gives a pending value. `waits`: it waits without a written `await`. */
  readonly timing?: "pending" | "waits";
  /** The operand that is a callback: a function, or a method's name or position. */
  readonly callback?: number;
  /** An argument for which the catalog declares no type arrives as a dynamic value. */
  readonly takesDynamic?: boolean;
}
