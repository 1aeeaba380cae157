import type { Diagnostic } from "../diagnostic.js";
import { quoted, replace, rewrite, syntaxError } from "../report.js";

/** Rust's `r"…"`, `r#"…"#` and `b"…"`, if one starts at `start`. */
export function prefixedStringError(text: string, start: number): Diagnostic | undefined {
  const pattern = /(b?r)(#*)"([^]*?)"\2|b"((?:[^"\\]|\\[^])*)"/y;
  pattern.lastIndex = start;
  const [whole, prefix = "b", , raw, plain] = pattern.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const span = { start, end: start + whole.length };
  const meant = `"${plain ?? raw?.replace(/["\\]/g, "\\$&") ?? ""}"`;
  const message = `Nectar has no ${quoted(`${prefix}"…"`)} strings; the only prefix is \`f\``;
  return syntaxError(span, message, { fix: rewrite("Write a plain string", replace(span, meant)) });
}
