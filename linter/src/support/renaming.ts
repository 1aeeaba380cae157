import type { Node } from "@nectar/syntax";
import { renameSymbol } from "../rename/rename.js";
import type { LintedFile, LintFix } from "../rule.js";

/** `load`, `HTTP` and `Rows` for `loadHTTPRows`, and likewise at each `_`. */
export function wordsOf(name: string): string[] {
  const boundary = /_+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z\d])(?=[A-Z](?!s(?![a-z]))[a-z])/;
  return name.split(boundary).filter((word) => word !== "");
}

/** Nothing if the rename is refused. */
export function renameFix(
  { project, analysis, takesUnsafeFixes }: LintedFile,
  name: Node,
  wanted: string,
  safety: LintFix["safety"],
): LintFix | undefined {
  if (safety === "unsafe" && !takesUnsafeFixes) return undefined;
  const symbol = analysis.symbolOf(name);
  const result = symbol && renameSymbol(project, symbol, wanted);
  if (!symbol || result?.status !== "renamed") return undefined;
  const { owner } = symbol;
  const isSeenEverywhere = owner?.kind === "module" || owner?.kind === "trait";
  return {
    title: `Rename \`${name.text}\` to \`${wanted}\``,
    safety,
    isProven: true,
    edits: result.edits.map((edit) =>
      edit.path === analysis.path ? { span: edit.span, text: edit.text } : edit,
    ),
    claim: { name: wanted, owner: isSeenEverywhere ? undefined : owner?.name },
  };
}
