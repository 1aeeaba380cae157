/** How the runtime implements a built-in of the catalog. */
export interface Implementation {
  /** The runtime's module, such as `strings`. */
  readonly module: string;
  /** Its export, which takes the receiver, if any, and then the arguments. */
  readonly name: string;
  /**
   * Descriptors to pass before those: of an operand, of the result, of what a key function gives,
   * or of the parts of the receiver that it lends.
   */
  readonly types?: readonly (number | "result" | "key" | "part")[];
  /** `pending`: the call gives a pending value. `waits`: it waits without a written `await`. */
  readonly timing?: "pending" | "waits";
  /** The operand that is a callback: a function, or a method's name or position. */
  readonly callback?: number;
  /** An argument for which the catalog declares no type arrives as a dynamic value. */
  readonly takesDynamic?: boolean;
}
