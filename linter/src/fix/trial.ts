import type { Project } from "@nectar/analysis";
import { applyEdits, type Diagnostic, type TextEdit } from "@nectar/syntax";
import { append } from "../support/groups.js";

export interface PathEdit extends TextEdit {
  readonly path: string;
}

/** A copy of a project with some edits made. */
export interface Trial {
  readonly before: Project;
  readonly after: Project;
  readonly edits: ReadonlyMap<string, readonly TextEdit[]>;
}

export interface Damage {
  readonly path: string;
  /** With its span in the edited text. */
  readonly diagnostic: Diagnostic;
}

export function tryEdits(before: Project, all: readonly PathEdit[]): Trial {
  const edits = new Map<string, TextEdit[]>();
  for (const edit of all) append(edits, edit.path, edit);
  const after = before.fork();
  for (const [path, own] of edits)
    after.setOverlay(path, applyEdits(before.textOf(path) ?? "", own));
  return { before, after, edits };
}

/** A form that the edits bring in and that the compiler cannot parse. */
export function syntaxDamage(trial: Trial): Damage | undefined {
  return damageIn(trial, trial.edits.keys(), (project, path) => project.treeOf(path)?.diagnostics);
}

/** An error that the edits cause. */
export function meaningDamage(trial: Trial): Damage | undefined {
  return damageIn(trial, filesAtRisk(trial), (project, path) =>
    project
      .analyze(path)
      ?.diagnostics()
      .filter(({ severity }) => severity === "error"),
  );
}

/** The edited files, and all of a program that no longer loads as many. */
function filesAtRisk({ before, after, edits }: Trial): Set<string> {
  const paths = new Set(edits.keys());
  const programs = new Map(Array.from(paths, (path) => [before.programOf(path), path]));
  for (const [program, edited] of programs) {
    const now = after.programOf(edited);
    if (now.root === program.root && now.paths.length >= program.paths.length) continue;
    for (const path of program.paths) paths.add(path);
  }
  return paths;
}

function damageIn(
  { before, after }: Trial,
  paths: Iterable<string>,
  diagnosticsOf: (project: Project, path: string) => readonly Diagnostic[] | undefined,
): Damage | undefined {
  for (const path of paths) {
    const now = diagnosticsOf(after, path) ?? [];
    const [first] = now;
    const old = first ? (diagnosticsOf(before, path) ?? []) : [];
    if (!first || countIsKept(now, old)) continue;
    const known = new Set(old.map(({ message }) => message));
    return { path, diagnostic: now.find(({ message }) => !known.has(message)) ?? first };
  }
  return undefined;
}

/** Messages hold names and lines, which edits change, so only their number is compared. */
function countIsKept(now: readonly Diagnostic[], old: readonly Diagnostic[]): boolean {
  const count = (all: readonly Diagnostic[], code: string): number =>
    all.filter((each) => each.code === code).length;
  const codes = new Set(now.map(({ code }) => code));
  return [...codes].every((code) => count(now, code) <= count(old, code));
}
