import { ignored, replace, rewrite, unsupported } from "../report.js";
import type { SyntaxTree } from "../tree.js";
import { coveringNode, enclosing } from "../walk.js";
import type { Reporter } from "./check.js";

export function checkComments(tree: SyntaxTree, report: Reporter): void {
  for (const comment of tree.comments) {
    if (comment.kind !== "block_comment") continue;
    const around = coveringNode(tree.root, comment);
    const inside = tree.text.slice(comment.start + 2, comment.end - 2);
    const line = tree.lines.lineSpan(tree.lines.lineAt(comment.end));
    const endsLine = tree.text.slice(comment.end, line.end).trim() === "";
    const fix = endsLine
      ? rewrite(
          "Use `//`",
          replace(comment, `//${inside.trimEnd().replace(/\n([ \t]*)\*?/g, "\n$1//")}`),
        )
      : undefined;
    const isFollowed = (): boolean =>
      around.children.some(({ start, text }) => start >= comment.end && text !== "}");
    if (enclosing(around, "rule_list") && isFollowed()) {
      report(
        ignored(comment, "the compiler takes `/* */` for part of the style; write `//`", { fix }),
      );
    } else {
      report(unsupported(comment, "the compiler has no `/* */` comments; write `//`", { fix }));
    }
  }
}
