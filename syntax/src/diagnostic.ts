import { bySpan, type TextEdit } from "./edits.js";
import type { Span } from "./span.js";

export type Severity = "error" | "warning" | "info";

/** The codes that print as `<code> error:`. Any other prints as `<severity> [<code>]`. */
export const ERROR_KINDS = ["syntax", "name", "type", "borrow", "match"] as const;
export type ErrorKind = (typeof ERROR_KINDS)[number];

export interface FileEdit extends TextEdit {
  /** Absent for the file that the diagnostic is in. */
  readonly path?: string;
}

export interface Fix {
  readonly title: string;
  /** A safe fix keeps behaviour and comments, so it may be applied unseen. */
  readonly safety: "safe" | "unsafe";
  readonly edits: readonly FileEdit[];
}

export interface RelatedPlace {
  /** Absent for the file that the diagnostic is in. */
  readonly path?: string;
  readonly span: Span;
  readonly message: string;
}

/** The one record behind terminal reports, CI formats and editor underlines. */
export interface Diagnostic {
  /** An `ErrorKind`, or the kebab-case name that `[lint]` and `// lint: allow` use. */
  readonly code: string;
  readonly severity: Severity;
  readonly span: Span;
  /** One line, lower case, no full stop, with code in backticks. */
  readonly message: string;
  /** What to do next. */
  readonly hint?: string;
  readonly related?: readonly RelatedPlace[];
  /** Best first. A function, since most fixes are never asked for and some search the program. */
  readonly fixes?: () => readonly Fix[];
  /** The span is dead code, which editors fade. */
  readonly unnecessary?: boolean;
}

export function isErrorKind(code: string): code is ErrorKind {
  return (ERROR_KINDS as readonly string[]).includes(code);
}

export const byPosition: (a: Diagnostic, b: Diagnostic) => number = bySpan;
