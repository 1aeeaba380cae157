import { WARNINGS } from "@nectar/analysis";
import type { Settings } from "@nectar/manifest";
import { type Diagnostic, isErrorKind, SYNTAX_WARNINGS } from "@nectar/syntax";
import { ALL_RULES } from "./rules/index.js";

/** The warnings that come from no lint rule, and what each marks. */
export const OTHER_WARNINGS: Readonly<Record<string, string>> = {
  ...WARNINGS,
  ...SYNTAX_WARNINGS,
  encoding: "The file is not plain UTF-8, which is all that the compiler reads.",
  "unknown-rule": "`[lint]` or a `// lint:` comment names a rule that does not exist.",
};

/** Every code that `[lint]` and `// lint: allow` may name. */
export const CODES: readonly string[] = [
  ...ALL_RULES.map(({ name }) => name),
  ...Object.keys(OTHER_WARNINGS),
];

/** What a rule or warning marks, in a sentence. */
export function summaryOf(code: string): string | undefined {
  const rule = ALL_RULES.find(({ name }) => name === code);
  return rule?.summary ?? (Object.hasOwn(OTHER_WARNINGS, code) ? OTHER_WARNINGS[code] : undefined);
}

/** Gives each diagnostic the level that `[lint]` sets for it, and drops those that are off. */
export function applyLevels(diagnostics: readonly Diagnostic[], settings: Settings): Diagnostic[] {
  return diagnostics.flatMap((diagnostic) => {
    const level = isErrorKind(diagnostic.code) ? undefined : settings.lint.get(diagnostic.code);
    if (level === undefined) return diagnostic;
    return level === "off" ? [] : { ...diagnostic, severity: level };
  });
}
