import type { Diagnostic, Fix } from "./diagnostic.js";
import type { TextEdit } from "./edits.js";
import { pointAt, spanOf, type Span } from "./span.js";

/** The warnings that a tree can carry, which `[lint]` and `// lint: allow` can set. */
export const SYNTAX_WARNINGS = {
  "unsupported-syntax": "A form that Nectar's documentation shows, but that the compiler rejects.",
  "ignored-syntax": "A form that builds, but that the compiler drops or reads as something else.",
} as const;

export interface Advice {
  readonly hint?: string;
  readonly fix?: Fix | undefined;
  readonly related?: { readonly span: Span; readonly message: string };
}

function diagnostic(
  code: "syntax" | keyof typeof SYNTAX_WARNINGS,
  span: Span,
  message: string,
  { hint, fix, related }: Advice,
): Diagnostic {
  return {
    code,
    severity: code === "syntax" ? "error" : "warning",
    span: spanOf(span),
    message,
    ...(hint && { hint }),
    ...(fix && { fixes: () => [fix] }),
    ...(related && { related: [{ span: spanOf(related.span), message: related.message }] }),
  };
}

export function syntaxError(span: Span, message: string, advice: Advice = {}): Diagnostic {
  return diagnostic("syntax", span, message, advice);
}

export function unsupported(span: Span, message: string, advice: Advice = {}): Diagnostic {
  return diagnostic("unsupported-syntax", span, message, advice);
}

export function ignored(span: Span, message: string, advice: Advice = {}): Diagnostic {
  return diagnostic("ignored-syntax", span, message, advice);
}

/** What broken code means is a guess, so these are offered in the editor and never applied unseen. */
export function rewrite(title: string, ...edits: TextEdit[]): Fix {
  return { title, safety: "unsafe", edits };
}

export function insert(offset: number, text: string): TextEdit {
  return { span: pointAt(offset), text };
}

export function replace(span: Span, text: string): TextEdit {
  return { span: spanOf(span), text };
}

export function wrap(span: Span, before: string, after: string): TextEdit[] {
  return [insert(span.start, before), insert(span.end, after)];
}

/** Source text for a one-line message. */
export function quoted(text: string): string {
  const line = [...(text.slice(0, 80).split(/[\r\n]/, 1)[0] ?? "")].slice(0, 40).join("");
  return `\`${line.length < text.length ? `${line}…` : line}\``;
}

export function listed(words: readonly string[]): string {
  const all = words.map(quoted);
  return all.length > 1 ? `${all.slice(0, -1).join(", ")} or ${all.at(-1)}` : all.join("");
}

export function missingSeparator(after: Span, separator: "," | ";", what: string): Diagnostic {
  return syntaxError(pointAt(after.end), `expected \`${separator}\` after this ${what}`, {
    fix: rewrite(`Add \`${separator}\``, insert(after.end, separator)),
  });
}

export function needless(span: Span, text: string, message: string): Diagnostic {
  return syntaxError(span, message, { fix: rewrite(`Remove \`${text}\``, replace(span, "")) });
}
