import { basename } from "node:path";
import type { Move } from "@nectar/linter";
import type { Node } from "@nectar/syntax";
import type { PathEdit } from "./context.js";

export interface Refusal {
  readonly status: "refused";
  readonly reason: string;
}

/** `move` is of a module's file or folder, and follows the edits. */
export type Renaming =
  | { readonly status: "renamed"; readonly edits: readonly PathEdit[]; readonly move?: Move }
  | Refusal;

export function refused(reason: string): Refusal {
  return { status: "refused", reason };
}

/** Such as `cart.nectar:12`. */
export function whereIs(path: string, { tree, start }: Node): string {
  return `${basename(path)}:${String(tree.lines.lineAt(start) + 1)}`;
}
