import { declaresResult, type FileAnalysis, type NectarSymbol } from "@nectar/analysis";
import { commentsIn, contains, type FunctionItem, type Node, type Span } from "@nectar/syntax";
import { timesWritten } from "../engine/uses.js";
import { findDoubtfulMention } from "../rename/mentions.js";
import type { LintedFile, LintFix, Rule } from "../rule.js";
import { directivesAbove } from "../support/directives.js";
import { removal, startsLine, withTrailingComment } from "../support/layout.js";
import { namesSpelled } from "../support/names.js";

export const unusedFunction: Rule = {
  name: "unused-function",
  severity: "warning",
  isOptIn: false,
  summary: "A private function is not used anywhere in the program.",
  details: `Dead functions still have to be read and kept compiling. A use is any mention outside
the function's own body, in any file of the program, even when only one file is linted. \`pub\`
functions, \`main\`, names that start with \`_\` and the methods of any item are left alone.`,
  fixing: "deletes the function with the comment directly above it. Unsafe.",
  example: {
    bad: `
fn legacy_rate() -> i32 {
    19
}

pub fn rate() -> i32 {
    21
}
`,
    good: `
pub fn rate() -> i32 {
    21
}
`,
  },
  visit: {
    function_item(item, { analysis, report }) {
      const { name, parent } = item;
      if (!name || parent?.kind === "member_list" || item.token("pub")) return;
      if (name.text === "main" || name.text.startsWith("_")) return;
      const symbol = analysis.symbolOf(name);
      if (!symbol) return;
      report((file) => {
        if (mayBeUsed(symbol, item, file)) return undefined;
        return {
          at: name,
          message: `function \`${name.text}\` is defined but never called`,
          hint: "Delete it, or make it `pub` if it is called from outside the program.",
          unnecessary: true,
          fix: () => deletion(symbol, item, file),
        };
      });
    },
  },
};

function mayBeUsed(symbol: NectarSymbol, item: FunctionItem, file: LintedFile): boolean {
  const { project, analysis } = file;
  const isHiddenIn = (path: string): boolean => {
    const tree = project.textOf(path)?.includes(symbol.name) ? project.treeOf(path) : undefined;
    return tree !== analysis.tree && !!tree?.hasErrors && timesWritten(symbol.name, tree) > 0;
  };
  const isDotCalledIn = (path: string): boolean => {
    const other = project.textOf(path)?.includes(`.${symbol.name}`) && project.analyze(path);
    if (!other) return false;
    return namesSpelled(other.tree, symbol.name)
      .filter((name) => name.tree !== item.tree || !contains(item, name))
      .some((name) => mayBeDotCall(name, symbol, other));
  };
  return (
    file.mayBeUsedHere(symbol) ||
    analysis.program.isIncomplete ||
    project.isUsed(symbol, item) ||
    project.filesSeeing(analysis.path).some((path) => isHiddenIn(path) || isDotCalledIn(path))
  );
}

/** The language takes `xs.peek()` for a call of `fn peek`, where we have a method of that name. */
function mayBeDotCall(name: Node, symbol: NectarSymbol, analysis: FileAnalysis): boolean {
  const call = name.parent?.field === "callee" ? name.parent.parent : undefined;
  if (call?.kind !== "call_expression" || name.parent?.kind !== "field_expression") return false;
  const method = analysis.referenceOf(name)?.symbol;
  const count = (call.arguments?.namedChildren.length ?? 0) + 1;
  return (
    !!method?.isBuiltin && !declaresResult(method) && symbol.signature?.parameters.length === count
  );
}

function deletion(symbol: NectarSymbol, item: FunctionItem, file: LintedFile): LintFix | undefined {
  if (!file.takesUnsafeFixes) return undefined;
  if (findDoubtfulMention(file.project, symbol, file.project.filesSeeing(file.analysis.path)))
    return undefined;
  const { tree } = item;
  const span = withTrailingComment(tree, withCommentAbove(item));
  const main = removal(tree, span);
  const directives = directivesAbove(item)
    .filter(({ end }) => end < span.start)
    .map((comment) => removal(tree, comment).span)
    .map(({ start, end }) => ({ span: { start, end: Math.min(end, main.span.start) }, text: "" }));
  return {
    title: `Delete \`${symbol.name}\``,
    safety: "unsafe",
    edits: [...directives, main],
  };
}

/** Comments that go on to govern other code. */
const FAR_REACHING = /^\/\/\s*(?:lint:\s*allow-file|fmt:\s*(?:off|on))|^\/\/!/;

function withCommentAbove(item: FunctionItem): Span {
  const { tree } = item;
  let { start } = item;
  if (!startsLine(tree.text, item)) return item;
  for (let line = tree.lines.lineAt(start) - 1; line >= 0; line--) {
    const [comment] = commentsIn(tree, tree.lines.lineSpan(line));
    if (comment?.kind !== "line_comment" || !startsLine(tree.text, comment)) break;
    if (FAR_REACHING.test(tree.text.slice(comment.start, comment.end))) break;
    ({ start } = comment);
  }
  return { start, end: item.end };
}
