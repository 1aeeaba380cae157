import type { Implementation } from "./implementation.js";

export type Entry = readonly [builtin: string, implementation: Implementation];

/** The owner of functions that need no prefix, and of the methods that every value has. */
export const FREE = [""];

/** The descriptor of the receiver or first argument comes first. */
export const TYPED = { types: [0] } as const;

/**
 * An entry for each owner and name. A name's export is its camel
 * case, unless it is written `name=export`.
 */
export function entries(
  owners: readonly string[],
  module: string,
  names: string,
  options?: Omit<Implementation, "module" | "name">,
): Entry[] {
  return (names.match(/\S+/g) ?? []).flatMap((word) => {
    const [builtin = "", exported] = word.split("=");
    const name = exported ?? builtin.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
    const implementation = { module, name, ...options };
    return owners.map((owner): Entry => [owner ? `${owner}.${builtin}` : builtin, implementation]);
  });
}
