import type { Reference } from "@nectar/analysis";
import type { Rule } from "../rule.js";
import { removal } from "../support/layout.js";
import { localsOf } from "../support/locals.js";

export const mutableNotMutated: Rule = {
  name: "mutable-not-mutated",
  severity: "warning",
  isOptIn: false,
  summary: "A variable is declared with `let mut` but never changes.",
  details: `\`mut\` tells the reader to watch for a change. A change is an assignment to the
variable or a part of it, \`&mut\`, passing it to a \`&mut\` parameter, or calling a method that takes
\`&mut self\` or \`mut self\` or is not known. The state of components, pages and agents is left alone,
since there \`mut\` makes it reactive.`,
  fixing: "removes `mut`. Safe.",
  example: {
    bad: `
pub fn seats(rows: i32) -> i32 {
    let mut per_row = 12;
    rows * per_row
}
`,
    good: `
pub fn seats(rows: i32) -> i32 {
    let per_row = 12;
    rows * per_row
}
`,
  },
  visit: {
    let_declaration(statement, { analysis, report }) {
      const mut = statement.token("mut");
      if (!mut) return;
      // One `mut` serves every name of a pattern, so it is needed if any of them changes.
      const locals = localsOf(statement, analysis);
      if (locals.some(({ uses }) => uses.some(isChange))) return;
      for (const { name, uses } of locals) {
        report(() => ({
          at: name,
          message: `variable \`${name.text}\` is declared as \`mut\` but is never mutated`,
          hint: "Remove `mut`.",
          fix: () => ({
            title: "Remove `mut`",
            safety: "safe",
            spoilsDraft: uses.length === 0,
            isProven: true,
            edits: [removal(mut.tree, mut)],
          }),
        }));
      }
    },
  },
};

function isChange({ role }: Reference): boolean {
  return role === "write" || role === "mutate";
}
