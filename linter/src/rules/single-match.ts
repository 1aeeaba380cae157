import {
  commentsIn,
  contains,
  lineEndingOf,
  type MatchArm,
  type MatchExpression,
  type Node,
  spanOf,
} from "@nectar/syntax";
import type { LintFix, Rule } from "../rule.js";
import { asOperandOfEquality, isValueDropped } from "../support/expressions.js";
import { indentationAt, isEmptyBlock, reindented } from "../support/layout.js";

export const singleMatch: Rule = {
  name: "single-match",
  severity: "info",
  isOptIn: false,
  summary: "A `match` has one arm and then `_`.",
  details: `Such a match asks a single question. The message is the one in Nectar's documentation,
but the compiler does not parse \`if let\`. For a literal, write \`if\` with \`==\`. For a variant, name
the other cases in place of \`_\`, so that a new variant is noticed, or keep the match as it is.`,
  fixing: `turns a match on an integer or string into \`if\`, when it is a statement and its \`_\` arm is
empty. Safe unless a comment would be lost. No fix writes \`if let\`.`,
  example: {
    bad: `
pub fn on_key(key: String) {
    match key {
        "Escape" => {
            navigate("/");
        },
        _ => {},
    }
}
`,
    good: `
pub fn on_key(key: String) {
    if key == "Escape" {
        navigate("/");
    }
}
`,
  },
  visit: {
    match_expression(match, { report }) {
      const [arm, rest, third] = match.body?.namedChildren ?? [];
      const keyword = match.token("match");
      if (!keyword || !arm || !rest || third || arm.guard || rest.guard) return;
      if (!isVariantOrLiteral(arm.pattern) || rest.pattern?.text !== "_") return;
      const advice = isLiteral(arm.pattern)
        ? "Compare with `==` in an `if`"
        : "Name the other cases in place of `_`";
      report(() => ({
        at: keyword,
        message: "this match has a single non-wildcard arm; consider using `if let`",
        hint: `The compiler does not parse \`if let\`. ${advice}, or keep the match.`,
        fix: () => asIf(match, arm, rest),
      }));
    },
  },
};

function isLiteral(pattern: Node | undefined): boolean {
  return pattern?.kind === "integer" || pattern?.kind === "string";
}

function isVariantOrLiteral(pattern: Node | undefined): boolean {
  if (pattern?.kind === "identifier") return pattern.text === "None";
  return isLiteral(pattern) || ["variant_pattern", "path", "boolean"].includes(pattern?.kind ?? "");
}

function asIf(match: MatchExpression, arm: MatchArm, rest: MatchArm): LintFix | undefined {
  const { tree, value: subject } = match;
  const { pattern, body } = arm;
  if (!subject || !pattern || !body || !isLiteral(pattern) || isEmptyBlock(body)) return undefined;
  if (!isEmptyBlock(rest.body) || !isValueDropped(match)) return undefined;
  // The compiler does not see through a written `&` when it compares.
  if (subject.kind === "reference_expression") return undefined;

  const losesComment = commentsIn(tree, match).some(
    (comment) => !contains(subject, comment) && !contains(body, comment),
  );
  const text = `if ${asOperandOfEquality(subject)} == ${pattern.text} ${blockFor(body, match)}`;
  return {
    title: "Replace the match with `if`",
    safety: losesComment ? "unsafe" : "safe",
    edits: [{ span: spanOf(match), text }],
  };
}

function blockFor(body: Node, match: Node): string {
  const { tree } = match;
  const [outer, inner] = [indentationAt(tree, match.start), indentationAt(tree, body.start)];
  if (body.kind === "block") return reindented(body, inner, outer);
  if (outer === inner) return `{ ${body.text}; }`;
  const lineEnding = lineEndingOf(tree.text);
  return `{${lineEnding}${inner}${body.text};${lineEnding}${outer}}`;
}
