import { WARNINGS } from "@nectar/analysis";
import { RULES } from "@nectar/linter";

const OTHER_CODES: Readonly<Record<string, string>> = {
  ...WARNINGS,
  syntax: "The text does not parse.",
  name: "A name refers to nothing, or to something private.",
  type: "A value does not have the type that its place needs.",
  borrow: "A value is used after a move, or against a borrow.",
  match: "A match does not cover every case.",
  manifest: "A mistake in Nectar.toml.",
  encoding: "The compiler cannot read the file's encoding.",
  "unknown-rule": "A setting or an allow comment names no rule.",
  "unsupported-syntax": "The manual shows this form, but the compiler rejects it.",
};

export function summaryOf(code: string): string {
  return RULES.find(({ name }) => name === code)?.summary ?? OTHER_CODES[code] ?? code;
}
