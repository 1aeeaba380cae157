import type { Rule, RuleSummary } from "../rule.js";
import { a11yHidden } from "./a11y-hidden.js";
import { a11yInteractive } from "./a11y-interactive.js";
import { a11yLabel } from "./a11y-label.js";
import { emptyBlock } from "./empty-block.js";
import { mutableNotMutated } from "./mutable-not-mutated.js";
import { pascalCaseTypes } from "./pascal-case-types.js";
import { redundantClone } from "./redundant-clone.js";
import { resourceLeak } from "./resource-leak.js";
import { semanticHtml } from "./semantic-html.js";
import { singleMatch } from "./single-match.js";
import { snakeCaseFunctions } from "./snake-case-functions.js";
import { unreachableCode } from "./unreachable-code.js";
import { unusedFunction } from "./unused-function.js";
import { unusedImport } from "./unused-import.js";
import { unusedVariable } from "./unused-variable.js";

export const ALL_RULES: readonly Rule[] = [
  unusedVariable,
  unusedFunction,
  unusedImport,
  mutableNotMutated,
  emptyBlock,
  snakeCaseFunctions,
  pascalCaseTypes,
  unreachableCode,
  singleMatch,
  redundantClone,
  semanticHtml,
  a11yLabel,
  a11yInteractive,
  a11yHidden,
  resourceLeak,
];

export const RULES: readonly RuleSummary[] = ALL_RULES;
