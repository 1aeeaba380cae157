import type { Implementation } from "./implementation.js";

export type { Implementation };

const IMPLEMENTATIONS = new Map<string, Implementation>();

/** By the catalog's name: `sqrt`, `String.len`, `Vec.push`, `time.now`, `form.validate`. */
export function implementationOf(builtin: string): Implementation | undefined {
  return IMPLEMENTATIONS.get(builtin);
}
