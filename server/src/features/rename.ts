import { renameSymbol, renameTargetAt } from "@nectar/linter";
import type { Span } from "@nectar/syntax";
import type { FeatureContext, PathEdit } from "./context.js";
import { searchScope } from "./search.js";

export interface Refusal {
  readonly status: "refused";
  readonly reason: string;
}

/** The text that a rename from here replaces: `count` in `get_count`. */
export function prepareRename(
  { project, file }: FeatureContext,
  offset: number,
): { readonly status: "found"; readonly span: Span } | Refusal | undefined {
  return renameTargetAt(project, file.path, offset);
}

export function rename(
  context: FeatureContext,
  offset: number,
  newName: string,
  workspacePaths: Iterable<string>,
): { readonly status: "renamed"; readonly edits: readonly PathEdit[] } | Refusal {
  const { project, file } = context;
  const target = renameTargetAt(project, file.path, offset);
  if (!target) return { status: "refused", reason: "there is no name here to rename" };
  if (target.status === "refused") return target;
  const scope = searchScope(context, target.symbol, workspacePaths);
  return renameSymbol(project, target.symbol, newName, scope);
}
