import { isErrorKind, LineIndex } from "@nectar/syntax";
import type { ErrorPayload } from "vite";
import type { Problem } from "../errors.js";
import { shown } from "../locate.js";

const CONTEXT_LINES = 2;
const MOST_LISTED = 10;

export function headlineOf({ path, text, diagnostic }: Problem): string {
  const { line, column } = new LineIndex(text).positionAt(diagnostic.span.start);
  const { code, severity, message } = diagnostic;
  const label = isErrorKind(code) ? `${code} error:` : `${severity} [${code}]`;
  return `${shown(path)}:${line + 1}:${column + 1}: ${label} ${message}`;
}

/** The first problem with its marked source, and the others as a list. */
export function overlayOf(first: Problem, others: readonly Problem[] = []): ErrorPayload["err"] {
  const { span, hint } = first.diagnostic;
  const lines = new LineIndex(first.text);
  const { line, column } = lines.positionAt(span.start);
  const frame: string[] = [];
  for (let at = Math.max(0, line - CONTEXT_LINES); at <= line; at++) {
    const { start, end } = lines.lineSpan(at);
    frame.push(`${String(at + 1).padEnd(4)} | ${first.text.slice(start, end)}`);
  }
  const indent = first.text.slice(span.start - column, span.start).replace(/[^\t]/g, " ");
  const width = Math.min(span.end, lines.lineSpan(line).end) - span.start;
  frame.push(`     | ${indent}${"^".repeat(Math.max(1, width))}`);
  return {
    message: headlineOf(first) + (hint === undefined ? "" : `\nhint: ${hint}`),
    frame: frame.join("\n"),
    stack: others.slice(0, MOST_LISTED).map(headlineOf).join("\n"),
    id: first.path,
    loc: { file: first.path, line: line + 1, column: column + 1 },
  };
}
