import type { NectarSymbol, Program, Project } from "@nectar/analysis";
import {
  applyEdits,
  coveringNode,
  type Diagnostic,
  enclosing,
  RESERVED_WORDS,
  type SyntaxTree,
  type TextEdit,
} from "@nectar/syntax";
import { append } from "../support/groups.js";
import { declaresBreakpoints, worksByBeingLoaded } from "../support/loading.js";

export interface PathEdit extends TextEdit {
  readonly path: string;
}

/** A copy of a project with some edits made. */
export interface Trial {
  readonly before: Project;
  readonly after: Project;
  /** By the path that `holderOf` gives, so that a file with two paths is here once. */
  readonly edits: ReadonlyMap<string, readonly TextEdit[]>;
}

export interface Damage {
  readonly path: string;
  /** With its span in the edited text. */
  readonly diagnostic: Diagnostic;
}

/** The warnings which say that a name has lost its meaning, or that stand in for an error. */
const BREAKING = ["unknown-component", "unresolved-import", "unknown-bound", "inferred-type"];

export function isBreaking({ severity, code }: Diagnostic): boolean {
  return severity === "error" || BREAKING.includes(code);
}

export function tryEdits(before: Project, all: readonly PathEdit[]): Trial {
  const edits = new Map<string, TextEdit[]>();
  for (const edit of all) append(edits, before.holderOf(edit.path), edit);
  const after = before.fork();
  for (const [path, own] of edits)
    after.setOverlay(path, applyEdits(before.textOf(path) ?? "", own));
  return { before, after, edits };
}

/** Whether the edits add no error to any file that can see them, and unload nothing that runs. */
export function areHarmless(project: Project, edits: readonly PathEdit[]): boolean {
  return isHarmless(tryEdits(project, edits));
}

export function isHarmless(trial: Trial): boolean {
  return !syntaxDamage(trial) && !unloadsWhatRuns(trial) && !meaningDamage(trial);
}

/** A form that the edits bring in and that the compiler cannot parse. */
export function syntaxDamage(trial: Trial): Damage | undefined {
  return damageIn(trial, trial.edits.keys(), (project, path) => project.treeOf(path)?.diagnostics);
}

/** An error that the edits cause, in any file. */
export function meaningDamage(trial: Trial): Damage | undefined {
  return damageIn(trial, filesAtRisk(trial), (project, path) =>
    project.analyze(path)?.diagnostics().filter(isBreaking),
  );
}

/** The edited files, and those that see them and hold a name that the edits touch or unload. */
function filesAtRisk(trial: Trial): Set<string> {
  const { before, edits } = trial;
  const paths = new Set(edits.keys());
  const words = new Set<string>();
  const seeing = new Set<string>();
  const searched = new Set<Program>();
  for (const [path, own] of edits) {
    const tree = before.treeOf(path);
    const changed = tree ? own.flatMap((edit) => outlineWordsIn(tree, edit)) : [];
    for (const word of changed) words.add(word);
    const programs = before.programsOf(path);
    // Under another path the same text is part of another program, and is checked there too.
    for (const twin of before.spellingsOf(path)) paths.add(twin);
    if (changed.length === 0 || programs.every((program) => searched.has(program))) continue;
    for (const program of programs) searched.add(program);
    for (const other of before.filesSeeing(path, { byTags: true })) seeing.add(other);
  }
  for (const { program } of shrunkenPrograms(trial)) {
    for (const path of program.paths) paths.add(path);
  }
  for (const path of seeing) {
    const isTouched = (before.textOf(path) ?? "").split(/\W+/).some((word) => words.has(word));
    if (isTouched) paths.add(path);
  }
  return paths;
}

/** The names that an edit takes from a file's outline or puts there. No file sees into a body. */
function outlineWordsIn(tree: SyntaxTree, { span, text }: TextEdit): string[] {
  const body = enclosing(coveringNode(tree.root, span), "block");
  if (body && body.start < span.start && span.end < body.end) return [];
  const written = `${tree.text.slice(span.start, span.end)} ${text}`;
  return (written.match(/\w+/g) ?? []).filter((word) => !RESERVED_WORDS.has(word));
}

interface Shrunken {
  readonly program: Program;
  /** The files that it no longer loads. */
  readonly lost: readonly string[];
}

function shrunkenPrograms({ before, after, edits }: Trial): Shrunken[] {
  const programs = new Set([...edits.keys()].flatMap((path) => before.programsOf(path)));
  return [...programs].flatMap((program) => {
    const kept = new Set(after.programOf(program.guest ?? program.root).paths);
    const lost = program.paths.filter((path) => !kept.has(path));
    return lost.length > 0 ? { program, lost } : [];
  });
}

function unloadsWhatRuns(trial: Trial): boolean {
  return shrunkenPrograms(trial).some(({ program: { items }, lost }) => {
    if (lost.some((path) => declaresBreakpoints(trial.before.treeOf(path)))) return true;
    const isLost = ({ declaration }: NectarSymbol): boolean =>
      lost.includes(declaration?.path ?? "");
    // With no router, the first page or else the first component is what the program shows.
    const [entry] = ["router", "page", "component"].flatMap((wanted) =>
      items.filter(({ kind }) => kind === wanted),
    );
    return items.some((item) => isLost(item) && (item === entry || worksByBeingLoaded(item)));
  });
}

function damageIn(
  { before, after }: Trial,
  paths: Iterable<string>,
  diagnosticsOf: (project: Project, path: string) => readonly Diagnostic[] | undefined,
): Damage | undefined {
  for (const path of paths) {
    const diagnostic = newAmong(
      diagnosticsOf(after, path) ?? [],
      () => diagnosticsOf(before, path) ?? [],
    );
    if (diagnostic) return { path, diagnostic };
  }
  return undefined;
}

/** One of a file's diagnostics that it did not have before. */
export function newAmong(
  now: readonly Diagnostic[],
  before: () => readonly Diagnostic[],
): Diagnostic | undefined {
  const old = now.length > 0 ? before() : [];
  if (countIsKept(now, old)) return undefined;
  const known = new Set(old.map(({ message }) => message));
  return now.find(({ message }) => !known.has(message)) ?? now[0];
}

/** Messages hold names and lines, which edits change, so only their number is compared. */
function countIsKept(now: readonly Diagnostic[], old: readonly Diagnostic[]): boolean {
  const count = (all: readonly Diagnostic[], code: string): number =>
    all.filter((each) => each.code === code).length;
  const codes = new Set(now.map(({ code }) => code));
  return [...codes].every((code) => count(now, code) <= count(old, code));
}
