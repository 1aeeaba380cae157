import { WARNING_GUIDES } from "@nectar/analysis";
import { OTHER_WARNINGS } from "./codes.js";
import type { Rule } from "./rule.js";
import { ALL_RULES } from "./rules/index.js";

/** The documentation of a rule or warning, in Markdown. Nothing if there is no such code. */
export function explainRule(code: string): string | undefined {
  const rule = ALL_RULES.find(({ name }) => name === code);
  if (rule) return documentationOf(rule);
  const guide = WARNING_GUIDES.get(code);
  if (guide) return documentationOf({ ...guide, name: code, severity: "warning", isOptIn: false });
  if (!Object.hasOwn(OTHER_WARNINGS, code)) return undefined;
  return `## ${code}\n\n${OTHER_WARNINGS[code] ?? ""}\n\nLevel: warning.\n`;
}

function documentationOf(rule: Omit<Rule, "visit">): string {
  const { name, summary, severity, details, fixing, example } = rule;
  const level = rule.isOptIn
    ? `Level: off. To turn it on, put \`${name} = "${severity}"\` under \`[lint]\` in \`Nectar.toml\`.`
    : `Level: ${severity}.`;
  const paragraphs = [
    `## ${name}`,
    summary,
    details,
    level,
    `Fix: ${fixing ?? "none."}`,
    "Reported:",
    fenced(example.bad),
    "Instead:",
    fenced(example.good),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}

function fenced(source: string): string {
  return `\`\`\`nectar\n${source.trim()}\n\`\`\``;
}
