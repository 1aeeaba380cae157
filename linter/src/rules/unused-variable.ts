import type { FileAnalysis } from "@nectar/analysis";
import { contains, firstIndexWhere, type LetDeclaration, type Node, spanOf } from "@nectar/syntax";
import type { LintFix, Rule } from "../rule.js";
import { localsOf } from "../support/locals.js";
import { isShorthand, namesSpelled, standsAlone } from "../support/names.js";

export const unusedVariable: Rule = {
  name: "unused-variable",
  severity: "warning",
  isOptIn: false,
  summary: "A variable from `let` is never used.",
  details: `It is often left over from an edit, or a sign that another name was used in its place.
Any mention counts as a use, also in an f-string, a closure or a template, and so does assigning to
it. Names that start with \`_\`, parameters, state and the bindings of \`for\`, \`match\` and \`catch\`
are left alone.`,
  fixing: `puts \`_\` before the name and keeps the value, which may have effects. Safe. If that
would hide an \`_x\` that is used further down, the unsafe fix binds \`_\` instead.`,
  example: {
    bad: `
pub fn checkout(cents: i32) {
    let receipt = fetch(f"/pay/{cents}");
}
`,
    good: `
pub fn checkout(cents: i32) {
    let _receipt = fetch(f"/pay/{cents}");
}
`,
  },
  visit: {
    let_declaration(statement, { analysis, report }) {
      for (const { name, uses } of localsOf(statement, analysis)) {
        if (uses.length > 0 || name.text.startsWith("_")) continue;
        report(() => ({
          at: name,
          message: `variable \`${name.text}\` is declared but never used`,
          hint: `If that is intended, name it \`_${name.text}\`.`,
          unnecessary: true,
          fix: () => markUnused(name, statement, analysis),
        }));
      }
    },
  },
};

function markUnused(name: Node, statement: LetDeclaration, analysis: FileAnalysis): LintFix {
  const captures = wouldCapture(`_${name.text}`, statement, analysis);
  const marked = captures ? "_" : `_${name.text}`;
  return {
    title: `Rename \`${name.text}\` to \`${marked}\``,
    safety: captures ? "unsafe" : "safe",
    spoilsDraft: true,
    isProven: true,
    edits: [{ span: spanOf(name), text: isShorthand(name) ? `${name.text}: ${marked}` : marked }],
  };
}

function wouldCapture(
  spelling: string,
  statement: LetDeclaration,
  analysis: FileAnalysis,
): boolean {
  const scope = { start: statement.end, end: statement.parent?.end ?? statement.end };
  const names = namesSpelled(analysis.tree, spelling);
  let reach = scope.end;
  for (let at = firstIndexWhere(names, ({ start }) => start >= statement.start); ; at++) {
    const other = names[at];
    if (!other || other.start >= reach) return false;
    if (statement.pattern && contains(statement.pattern, other)) return true;
    // Beyond a `let` of that name in the same block, every use means that one.
    if (other.field === "pattern" && other.parent?.parent === statement.parent) {
      reach = Math.min(reach, other.parent?.end ?? reach);
    } else if (contains(scope, other) && standsAlone(other)) {
      const declared = analysis.symbolOf(other)?.declaration?.name;
      if (declared?.tree !== analysis.tree || !contains(scope, declared)) return true;
    }
  }
}
