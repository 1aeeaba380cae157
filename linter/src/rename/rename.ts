import type { NectarSymbol, Project } from "@nectar/analysis";
import type { PathEdit } from "../fix/trial.js";
import { planRename } from "./edits.js";
import { whyIncomplete } from "./mentions.js";
import { whyCallIsLost, whyNameCollides, whyNameIsFixed, whyNameIsInvalid } from "./obstacles.js";
import { whyMeaningChanges } from "./verify.js";

export interface Refusal {
  readonly status: "refused";
  /** One line, lower case, no full stop, with code in backticks. */
  readonly reason: string;
}

export type RenameResult =
  { readonly status: "renamed"; readonly edits: readonly PathEdit[] } | Refusal;

export function refusal(reason: string): Refusal {
  return { status: "refused", reason };
}

/**
 * The edits that rename a symbol wherever it is named, in every program and package. It is
 * refused unless every name, in every file, will mean what it meant before.
 */
export function renameSymbol(project: Project, given: NectarSymbol, newName: string): RenameResult {
  const symbol = given.origin ?? given;
  const plain = whyNameIsFixed(symbol) ?? whyNameIsInvalid(symbol, newName);
  if (plain !== undefined) return refusal(plain);
  if (newName === symbol.name) return { status: "renamed", edits: [] };

  const plan = planRename(project, symbol, newName);
  const reason =
    whyNameCollides(plan) ?? whyCallIsLost(plan) ?? whyIncomplete(plan) ?? whyMeaningChanges(plan);
  return reason === undefined ? { status: "renamed", edits: plan.edits } : refusal(reason);
}
