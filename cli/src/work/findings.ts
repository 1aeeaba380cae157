import { LineIndex, type Diagnostic, type Span } from "@nectar/syntax";
import { displayPath } from "../paths.js";
import type { Finding, Place } from "../public.js";

/** A file to work on. */
export interface Input {
  readonly path: string;
  /** As the user typed it, or would. */
  readonly shown: string;
}

/** The part of a source line that a terminal shows under a finding. */
export interface Excerpt {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

/** Plain data that holds on to no tree, so that it can outlive one or cross between threads. */
export interface Report {
  readonly finding: Finding;
  readonly excerpt: Excerpt;
}

/** No terminal is wider, and a line can be a megabyte long. */
const EXCERPT_REACH = 300;

export function reportsOf(
  input: Input,
  text: string,
  diagnostics: readonly Diagnostic[],
  textOf: (path: string) => string | undefined = () => undefined,
): Report[] {
  if (diagnostics.length === 0) return [];
  const lines = new LineIndex(text);
  const indexes = new Map([[input.path, lines]]);
  const placeOf = (span: Span, path = input.path): Place => {
    const index = indexes.get(path) ?? new LineIndex(textOf(path) ?? "");
    indexes.set(path, index);
    const [start, end] = [index.positionAt(span.start), index.positionAt(span.end)];
    return {
      path: path === input.path ? input.shown : displayPath(path),
      line: start.line + 1,
      column: start.column + 1,
      endLine: end.line + 1,
      endColumn: end.column + 1,
    };
  };
  return diagnostics.map(({ span, severity, code, message, hint, related = [] }) => ({
    finding: {
      ...placeOf(span),
      severity,
      code,
      message,
      ...(hint === undefined ? {} : { hint }),
      related: related.map((other) => ({
        ...placeOf(other.span, other.path),
        message: other.message,
      })),
    },
    excerpt: excerptOf(text, lines.lineSpan(lines.lineAt(span.start)), span),
  }));
}

function excerptOf(text: string, line: Span, span: Span): Excerpt {
  const start = Math.min(span.start, line.end);
  const end = Math.min(span.end, line.end, start + EXCERPT_REACH);
  return {
    before: text.slice(Math.max(line.start, start - EXCERPT_REACH), start),
    marked: text.slice(start, end),
    after: text.slice(end, Math.min(line.end, end + EXCERPT_REACH)),
  };
}
