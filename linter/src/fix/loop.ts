import type { Project } from "@nectar/analysis";
import { format } from "@nectar/formatter";
import type { SyntaxTree } from "@nectar/syntax";
import { isLocalDirective } from "../support/directives.js";
import { type Candidate, candidatesIn, compatible } from "./select.js";
import { isHarmless, type Trial, tryEdits } from "./trial.js";

export interface FixOptions {
  /** Also delete code, and rename what other code may know by name. */
  readonly unsafe?: boolean;
  /** The code may be half written, as it is on a save: keep its statements and variables. */
  readonly isDraft?: boolean;
}

export interface AppliedFix {
  /** The file that had the finding. */
  readonly path: string;
  /** A rename may edit several. */
  readonly edited: readonly string[];
  readonly code: string;
  readonly title: string;
}

export interface FixResult {
  /** The files that changed. Only unsafe fixes reach beyond those that were asked for. */
  readonly texts: ReadonlyMap<string, string>;
  readonly applied: readonly AppliedFix[];
  /** The project as it is with these texts, to ask for what remains. */
  readonly project: Project;
}

/** Fixes that lie within each other take a round each, and code may nest 256 deep. */
const MOST_ROUNDS = 300;

/** Applies the fixes of lint rules until none is left. The given project is not changed. */
export function fixFiles(
  original: Project,
  paths: Iterable<string>,
  { unsafe = false, isDraft = false }: FixOptions = {},
): FixResult {
  const asked = new Map(Array.from(paths, (path) => [original.identityOf(path), path]));
  const askedAs = (path: string): string | undefined => asked.get(original.identityOf(path));
  const isWanted = ({ fix, edits }: Candidate): boolean =>
    (unsafe || (fix.safety === "safe" && edits.every(({ path }) => askedAs(path)))) &&
    !(isDraft && fix.spoilsDraft) &&
    edits.every(({ path }) => project.treeOf(path)?.hasErrors === false);

  let project = original;
  let pending = [...asked.values()];
  const changed = new Set<string>();
  const applied: AppliedFix[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const offered = pending.flatMap((path) => candidatesIn(project, path, unsafe)).filter(isWanted);
    const { made, trial } = harmlessAmong(project, offered);
    if (!trial) break;
    for (const { path, code, fix, edits } of made) {
      const edited = [
        ...new Set(edits.map((edit) => askedAs(edit.path) ?? project.holderOf(edit.path))),
      ];
      applied.push({ path, code, title: fix.title, edited });
      for (const each of edited) changed.add(each);
    }
    // An edit can bring out findings in any file of its programs, or of a package that they use.
    const reached = new Set(
      Array.from(trial.edits.keys()).flatMap((path) => project.programsOf(path)),
    );
    const usesPackages = [...reached].some(
      ({ root }) => project.manifestFor(root)?.dependencies.length,
    );
    const next = usesPackages
      ? [...asked.values()]
      : [...reached].flatMap((program) => program.paths);
    pending = [
      ...new Set([
        ...offered.map(({ path }) => path),
        ...next.flatMap((path) => askedAs(path) ?? []),
      ]),
    ];
    project = trial.after;
  }

  const texts = new Map<string, string>();
  for (const path of changed) texts.set(path, finalText(original, project, path));
  for (const [path, text] of texts) {
    if (text !== project.textOf(path)) project.setOverlay(project.holderOf(path), text);
  }
  return { texts, applied, project };
}

interface Round {
  readonly made: readonly Candidate[];
  readonly trial?: Trial;
}

/** Tries the fixes together. If that does harm, halves them until the culprits are left out. */
function harmlessAmong(project: Project, offered: readonly Candidate[]): Round {
  let best: Round = { made: [] };
  const attempt = (more: readonly Candidate[]): void => {
    const made = compatible(project, [...best.made, ...more]);
    if (made.length === best.made.length) return;
    const edits = made.flatMap((each) => each.edits);
    const trial = tryEdits(project, edits);
    if (!losesComments(trial, made) && isHarmless(trial)) {
      best = { made, trial };
    } else if (more.length > 1) {
      attempt(more.slice(0, more.length >> 1));
      attempt(more.slice(more.length >> 1));
    }
  };
  attempt(offered);
  return best;
}

function losesComments({ before, after, edits }: Trial, made: readonly Candidate[]): boolean {
  if (made.some(({ fix }) => fix.safety === "unsafe")) return false;
  const commentsOf = (tree: SyntaxTree | undefined): string | undefined =>
    tree?.comments
      .filter((comment) => !isLocalDirective(tree, comment))
      .map(({ start, end }) => tree.text.slice(start, end))
      .join("\n");
  return [...edits.keys()].some(
    (path) => commentsOf(before.treeOf(path)) !== commentsOf(after.treeOf(path)),
  );
}

/** A fix changes what fits on a line, so a file that was formatted is formatted again. */
function finalText(original: Project, fixed: Project, path: string): string {
  const { lineWidth, markup } = original.settingsFor(path);
  const formatted = (project: Project, verify: boolean): string | undefined => {
    const tree = project.treeOf(path);
    const result = tree && format(tree, { lineWidth, markup, verify });
    return result?.status === "formatted" ? result.text : undefined;
  };
  const wasFormatted = formatted(original, false) === original.textOf(path);
  return (wasFormatted ? formatted(fixed, true) : undefined) ?? fixed.textOf(path) ?? "";
}
