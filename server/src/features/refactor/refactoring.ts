import type { Span, TextEdit } from "@nectar/syntax";
import type { FeatureContext } from "../context.js";

export const REFACTORING_KINDS = [
  "refactor.extract",
  "refactor.inline",
  "refactor.move",
  "refactor.rewrite",
  "source.organizeImports",
] as const;

export interface NewFile {
  readonly path: string;
  readonly text: string;
}

export interface Change {
  /** Of the file that was asked about. */
  readonly edits: readonly TextEdit[];
  readonly creates?: NewFile;
  /** The name of the item that goes there, which other files may use. */
  readonly moves?: string;
  /** A name that was made up, which the user will want to choose. */
  readonly newName?: string;
}

export interface FinishedChange extends Omit<Change, "newName" | "moves"> {
  /** Where the made-up name first stands, once the edits are made. */
  readonly newNameAt?: number;
}

export interface Refactoring {
  readonly title: string;
  /** One of `REFACTORING_KINDS`, or a kind below one. */
  readonly kind: string;
  /** Line breaks are `\n` and nothing is indented, since the formatter lays it out afterwards. */
  readonly draft: () => Change;
}

/** Runs at every move of the cursor, so it reads little more than the member around `range`. */
export type Offer = (context: FeatureContext, range: Span) => Refactoring[];
