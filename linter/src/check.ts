import type { FileAnalysis, Project } from "@nectar/analysis";
import { byPosition, type Diagnostic } from "@nectar/syntax";
import { readAllowComments } from "./allow/comments.js";
import { applyLevels } from "./codes.js";
import { runRules } from "./engine/run.js";

/** All that is wrong with a file: syntax, names, types, ownership, matches and lints. */
export function checkFile(project: Project, path: string): Diagnostic[] {
  return reported(project, path, (analysis) => [
    ...analysis.tree.diagnostics,
    ...analysis.diagnostics(),
  ]);
}

/** A file's syntax errors and lints. */
export function lintFile(project: Project, path: string): Diagnostic[] {
  return reported(project, path, ({ tree }) =>
    tree.diagnostics.filter(({ severity }) => severity === "error"),
  );
}

function reported(
  project: Project,
  path: string,
  besideLints: (analysis: FileAnalysis) => Diagnostic[],
): Diagnostic[] {
  const analysis = project.analyze(path);
  if (!analysis) return [];
  const { allows, mistakes } = readAllowComments(analysis.tree);
  const all = [...besideLints(analysis), ...runRules(project, analysis), ...mistakes];
  return applyLevels(all, project.settingsFor(path))
    .filter((diagnostic) => !allows(diagnostic))
    .sort(byPosition);
}
