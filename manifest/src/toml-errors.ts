import { LineIndex, type Diagnostic } from "@nectar/syntax";
import type { ParseError } from "toml-eslint-parser";

const PLAINER_WORDING: Readonly<Record<string, string>> = {
  "Unterminated string constant": "this string has no closing quote",
  "Defining a key multiple times is invalid": "this key is defined twice",
  "Invalid character in escape sequence": "unknown escape; write a path with `/`",
  "Expected equal (=) token": "expected `=` after the key",
  "Expected comma (,) token": "expected `,` or a closing bracket",
  "The key, equals sign, and value must be on the same line": "expected `key = value` on one line",
  "Must be a newline": "expected the end of the line",
};

/** The parser notices these at the next token, which may be lines further on. */
const UNFINISHED = /^(Unspecified|The key|Expected|Unterminated (array|inline|table))/;

export function describeError(text: string, { index, message }: ParseError): Diagnostic {
  const offset = Math.max(0, Math.min(index, text.length));
  if (/[“”„‘’]/.test(text.charAt(offset))) {
    return syntaxError(
      text,
      offset,
      'curly quotes do not make a string; write straight ones (`"`)',
    );
  }
  if (/[\u00a0\u2000-\u200c\u202f\u2060\u3000\ufeff]/.test(text.charAt(offset))) {
    const code = text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, "0");
    return syntaxError(text, offset, `the invisible character U+${code} is not a plain space`);
  }
  if (text[offset - 1] === "\r" && text[offset] !== "\n") {
    return syntaxError(text, offset, "this line ends in a lone CR; save the file with LF or CRLF");
  }
  const cause = PLAINER_WORDING[message] ?? message.charAt(0).toLowerCase() + message.slice(1);
  const isUnexpected = message.startsWith("Unexpected");
  if (!isUnexpected && !UNFINISHED.test(message)) return syntaxError(text, offset, cause);

  let word = offset;
  while (isUnexpected && /\w/.test(text.charAt(word - 1))) word--;
  const { written, end } = writtenBefore(text, word);
  if (written.endsWith("=")) {
    const advice = isUnexpected && end === word ? "; text goes in quotes" : "";
    return syntaxError(text, end, `expected a value after \`=\`${advice}`);
  }
  if (isUnexpected) return syntaxError(text, offset, cause);
  const isOpenHeader = /^\[[\w.-]*$/.test(written);
  return syntaxError(text, end, isOpenHeader ? "this table header has no closing `]`" : cause);
}

/** The nearest line, up to `offset`, that is neither blank nor a comment. */
function writtenBefore(text: string, offset: number): { written: string; end: number } {
  const lines = new LineIndex(text);
  for (let line = lines.lineAt(offset); line >= 0; line--) {
    const span = lines.lineSpan(line);
    const end = Math.min(span.end, offset);
    const written = text.slice(span.start, end).trim();
    if (written !== "" && !written.startsWith("#")) return { written, end };
  }
  return { written: "", end: offset };
}

export function syntaxError(text: string, start: number, cause: string): Diagnostic {
  const span = { start, end: /[^\r\n]/.test(text.charAt(start)) ? start + 1 : start };
  return { code: "syntax", severity: "error", span, message: `invalid TOML: ${cause}` };
}
