import type { Plugin } from "vite";

export interface NectarOptions {
  /** The names that `flag()` is true for. */
  readonly flags?: readonly string[] | undefined;
}

/** Lets JavaScript import the components of `.nectar` files. */
export default function nectar(options?: NectarOptions): Plugin[];
