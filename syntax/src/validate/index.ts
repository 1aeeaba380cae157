import type { Diagnostic } from "../diagnostic.js";
import type { SyntaxTree } from "../tree.js";

export function validate(tree: SyntaxTree): Diagnostic[] {
  return tree.comments
    .filter(({ kind }) => kind === "block_comment")
    .map((span) => ({
      code: "unsupported-syntax",
      severity: "warning",
      span,
      message: "block comments do not build",
    }));
}
