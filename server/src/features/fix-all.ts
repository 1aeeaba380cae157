import { fixFiles } from "@nectar/linter";
import type { TextEdit } from "@nectar/syntax";
import type { FeatureContext } from "./context.js";
import { editsBetween } from "./line-edits.js";

/**
 * The safe fixes for this file, as edits that spare the lines between. Editors run this on a save,
 * so it leaves out those that delete statements or rename variables.
 */
export function fixAll({ project, file }: FeatureContext): TextEdit[] {
  const { text } = file.tree;
  const fixed = fixFiles(project, [file.path], { isDraft: true }).texts.get(file.path);
  return fixed === undefined ? [] : editsBetween(text, fixed);
}
