import { WARNING_GUIDES } from "@nectar/analysis";
import { OTHER_WARNINGS } from "../src/codes.js";
import { explainRule, RULES } from "../src/index.js";

export function rulesPage(): string {
  const rules = RULES.map(({ name, isOptIn, severity, summary }) =>
    row(`[${name}](#${name})`, isOptIn ? "off" : severity, summary),
  );
  const warnings = Object.entries(OTHER_WARNINGS).map(([code, text]) =>
    row(WARNING_GUIDES.has(code) ? `[${code}](#${code})` : `\`${code}\``, text),
  );
  return `<!-- Generated from linter/src/rules and analysis/src/model/warnings by \`npm run docs:rules\`. Do not edit. -->

# Lint rules

\`nectar lint --explain RULE\` prints the same text. [Linting](linter.md) tells how to set levels,
allow a finding and apply fixes.

${table(["Rule", "Level", "What it finds"], rules)}

${RULES.map(({ name }) => explainRule(name)).join("\n")}
## Other warnings

These come from \`nectar check\` and the language server. \`[lint]\` and \`// lint: allow\` take their
codes too.

${table(["Code", "What it marks"], warnings)}

${Array.from(WARNING_GUIDES.keys(), (code) => explainRule(code)).join("\n")}`;
}

function row(...cells: string[]): string {
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}

function table(headings: string[], rows: string[]): string {
  return [row(...headings), row(...headings.map(() => "---")), ...rows].join("\n");
}
