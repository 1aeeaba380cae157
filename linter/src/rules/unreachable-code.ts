import { type Block, type Span, spanOf } from "@nectar/syntax";
import type { LintFix, Rule } from "../rule.js";
import { hasCommentIn, removal, withTrailingComment } from "../support/layout.js";

export const unreachableCode: Rule = {
  name: "unreachable-code",
  severity: "warning",
  isOptIn: false,
  summary: "Code follows a `return` in the same block.",
  details: `It never runs, so either it or the \`return\` is a mistake. Code after \`break\` or
\`continue\`, or after a branch that returns, is left alone.`,
  fixing: `deletes the dead statements. Safe if they hold no comment and the block is the body of a
function, a loop or an \`if\` without \`else\`. Otherwise unsafe, since it can change the type that the
compiler gives a branch.`,
  example: {
    bad: `
pub fn discount(member: bool) -> i32 {
    if member {
        return 10;
        console_log("discounted");
    }
    0
}
`,
    good: `
pub fn discount(member: bool) -> i32 {
    if member {
        return 10;
    }
    0
}
`,
  },
  visit: {
    block(block, { report }) {
      const { children } = block;
      const exit = children.findIndex(({ kind }) => kind === "return_statement");
      const [first, last] = [children[exit + 1], children.at(-2)];
      if (exit < 0 || !first || !last || first.kind === "token") return;
      report(() => ({
        at: spanOf(first, last),
        message: "unreachable code after return statement",
        hint: "Delete it, or move it above the `return`.",
        unnecessary: true,
        fix: () => deletion(block, spanOf(first, last)),
      }));
    },
  },
};

function deletion(block: Block, statements: Span): LintFix {
  const { tree } = block;
  const dead = withTrailingComment(tree, statements);
  return {
    title: "Delete the unreachable code",
    safety: keepsItsType(block) && !hasCommentIn(tree, dead) ? "safe" : "unsafe",
    spoilsDraft: true,
    edits: [removal(tree, dead)],
  };
}

function keepsItsType({ parent, field }: Block): boolean {
  switch (parent?.kind) {
    case "function_item":
    case "channel_handler":
    case "test_item":
    case "for_expression":
    case "while_expression":
      return field === "body";
    case "if_expression":
      return field === "consequence" && !parent.alternative;
    default:
      return false;
  }
}
