import type { Diagnostic, FileEdit } from "@nectar/syntax";
import type { NectarSymbol } from "./symbols.js";

/** What a diagnostic finds missing, for tools that can create it. */
export type Missing =
  /** `paths` are the files that `mod name;` would load, the usual one first. */
  | { readonly kind: "module-file"; readonly paths: readonly string[] }
  /** The `mod.nectar` that would load a file in a new folder, and the `edits` that would load it. */
  | {
      readonly kind: "folder-module";
      readonly title: string;
      readonly path: string;
      readonly text: string;
      readonly edits: readonly FileEdit[];
    }
  /** A method of `owner` that is called, or named by an `on:` attribute. */
  | {
      readonly kind: "method";
      readonly name: string;
      readonly owner: NectarSymbol;
      readonly isHandler: boolean;
    };

export interface Problem extends Diagnostic {
  readonly missing?: Missing;
}

/** Works on copies made with `{ ...diagnostic }` too. */
export function missingIn(diagnostic: Diagnostic): Missing | undefined {
  return (diagnostic as Problem).missing;
}
