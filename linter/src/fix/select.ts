import type { Project } from "@nectar/analysis";
import { readAllowComments } from "../allow/comments.js";
import { runRules } from "../engine/run.js";
import type { Claim, LintFix } from "../rule.js";
import type { PathEdit } from "./trial.js";

export interface Candidate {
  readonly path: string;
  readonly code: string;
  readonly fix: LintFix;
  readonly edits: readonly PathEdit[];
}

/** The fixes on offer in one file, in source order. None if it has a syntax error. */
export function candidatesIn(project: Project, path: string, unsafe: boolean): Candidate[] {
  const analysis = project.analyze(path);
  if (!analysis || analysis.tree.hasErrors) return [];
  const { allows } = readAllowComments(analysis.tree);
  return runRules(project, analysis, unsafe)
    .filter((lint) => !allows(lint))
    .sort((a, b) => a.span.start - b.span.start)
    .flatMap(({ code, fixes }) =>
      (fixes?.() ?? []).map((fix) => {
        const edits = fix.edits.map((edit) => ({
          ...edit,
          path: project.holderOf(edit.path ?? path),
        }));
        return { path, code, fix, edits };
      }),
    );
}

/** As many as can be made together: none overlaps or touches an earlier one, or takes its name. */
export function compatible(project: Project, candidates: readonly Candidate[]): Candidate[] {
  const taken = new Map<string, Uint8Array>();
  const offsetsOf = ({ path, span }: PathEdit): Uint8Array => {
    const offsets = taken.get(path) ?? new Uint8Array((project.textOf(path) ?? "").length + 1);
    taken.set(path, offsets);
    return offsets.subarray(span.start, span.end + 1);
  };
  const owners = new Map<string, Set<Claim["owner"]>>();
  const isClaimed = ({ name, owner }: Claim): boolean => {
    const others = owners.get(name);
    return !!others && (owner === undefined || others.has(owner) || others.has(undefined));
  };
  return candidates.filter(({ edits, fix: { claim } }) => {
    if (edits.some((edit) => offsetsOf(edit).includes(1)) || (claim && isClaimed(claim))) {
      return false;
    }
    for (const edit of edits) offsetsOf(edit).fill(1);
    if (claim) owners.set(claim.name, (owners.get(claim.name) ?? new Set()).add(claim.owner));
    return true;
  });
}
