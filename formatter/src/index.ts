import type { Diagnostic, Span, SyntaxTree, TextEdit } from "@nectar/syntax";

export interface FormatOptions {
  /** In terminal columns. 100 unless given. */
  readonly lineWidth?: number;
  /** `false` skips the safety check, for a text that will be neither written nor sent. */
  readonly verify?: boolean;
}
export type FormatFailure =
  | { readonly status: "syntax-error"; readonly diagnostics: readonly Diagnostic[] }
  | { readonly status: "internal-error"; readonly message: string };
export type FormatResult = { readonly status: "formatted"; readonly text: string } | FormatFailure;
export type FormatEditsResult =
  | { readonly status: "formatted"; readonly edits: readonly TextEdit[] }
  | FormatFailure;

const UNFINISHED: FormatFailure = { status: "internal-error", message: "the printer is not built yet" };
export const format: (tree: SyntaxTree, options?: FormatOptions) => FormatResult = () => UNFINISHED;
export const formatEdits: (tree: SyntaxTree, options?: FormatOptions, range?: Span) => FormatEditsResult = () => UNFINISHED;
