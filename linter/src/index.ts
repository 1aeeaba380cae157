export { allowFixes } from "./allow/fixes.js";
export { checkFile, lintFile } from "./check.js";
export { applyLevels, CODES } from "./codes.js";
export { explainRule } from "./explain.js";
export { type AppliedFix, fixFiles, type FixOptions, type FixResult } from "./fix/loop.js";
export { type Refusal, type RenameResult, renameSymbol } from "./rename/rename.js";
export { type RenameTarget, renameTargetAt } from "./rename/target.js";
export type { RuleSummary } from "./rule.js";
export { RULES } from "./rules/index.js";
