import type { FunctionItem, Node } from "@nectar/syntax";
import type { LintFix, Rule } from "../rule.js";
import { hasCommentIn, isEmptyBlock, removalKeepingComments } from "../support/layout.js";

const HINT = "If it is meant to be empty, say why in a comment inside it.";

export const emptyBlock: Rule = {
  name: "empty-block",
  severity: "warning",
  isOptIn: false,
  summary: "The body of a function, method, action, `if` or `else` is empty.",
  details: `A reader cannot tell whether the code is unfinished. A comment in the body settles that,
and silences the rule. Methods of traits and of their \`impl\`s, loops, closures, match arms, tests
and templates are left alone.`,
  fixing: "removes an empty `else`. Safe. The other findings have no fix.",
  example: {
    bad: `
pub fn greet(known: bool) {
    if known {
        console_log("welcome back");
    } else {}
}
`,
    good: `
pub fn greet(known: bool) {
    if known {
        console_log("welcome back");
    }
}
`,
  },
  visit: {
    function_item(item, { report }) {
      const { name } = item;
      if (!name || !isEmptyBlock(item.body) || mayBeEmpty(item)) return;
      report(() => ({
        at: name,
        message: `function \`${name.text}\` has an empty body`,
        hint: HINT,
      }));
    },
    if_expression(node, { report }) {
      const { consequence, alternative } = node;
      const [ifWord, elseWord] = [node.token("if"), node.token("else")];
      if (ifWord && isEmptyBlock(consequence)) {
        report(() => ({ at: ifWord, message: "if block has an empty body", hint: HINT }));
      }
      if (!elseWord || !consequence || !alternative || !isEmptyBlock(alternative)) return;
      report(() => ({
        at: elseWord,
        message: "else block has an empty body",
        hint: "Remove it.",
        fix: () => removeElse(consequence, elseWord, alternative),
      }));
    },
  },
};

function mayBeEmpty({ keyword, parent }: FunctionItem): boolean {
  if (keyword?.text !== "fn" && keyword?.text !== "action") return true;
  const owner = parent?.parent;
  return owner?.kind === "trait_item" || (owner?.kind === "impl_item" && !!owner.trait);
}

function removeElse(consequence: Node, elseWord: Node, { tree, end }: Node): LintFix {
  const span = { start: consequence.end, end };
  const edit = hasCommentIn(tree, span)
    ? removalKeepingComments(tree, { start: elseWord.start, end })
    : { span, text: "" };
  return { title: "Remove the empty `else`", safety: "safe", edits: [edit] };
}
