import { basename, dirname, extname, join, relative } from "node:path";
import { type NectarSymbol, Project } from "@nectar/analysis";
import { applyEdits, bySpan, type Diagnostic, type TextEdit } from "@nectar/syntax";
import { isBreaking, newAmong, type PathEdit } from "../fix/trial.js";
import { brokenMention, lineIn } from "../rename/mentions.js";
import { type Refusal, refusal } from "../rename/rename.js";
import { append } from "../support/groups.js";
import { manifestEdits } from "./manifests.js";
import { modLineEdits } from "./mod-lines.js";
import { EXTENSION, filesAfter, FOLDER_MODULE, type Move, moduleAt, pathAfter } from "./moves.js";
import { pathEdits } from "./paths.js";
import { canNameModule, ModuleTree, Unreachable } from "./tree.js";

export interface MovePlan {
  /** To be made before the moves, and so by the paths of now. */
  readonly edits: readonly PathEdit[];
  /** The files among those of the edits that must be made first. */
  readonly creates: readonly string[];
  /** What will be broken even so. One line, lower case, no full stop. */
  readonly problem: string | undefined;
}

/** What keeps every program whole when these files and folders move. */
export function planMoves(project: Project, moves: readonly Move[]): MovePlan {
  // A module never lies above the file that declares it, so a folder is entered by one file only.
  const entrances = moves
    .map(({ from }) => (project.fileSystem.isDirectory(from) ? join(from, FOLDER_MODULE) : from))
    .filter((path) => extname(path) === EXTENSION && project.fileSystem.isFile(path));
  const programs = new Set(entrances.flatMap((path) => project.programsOf(path)));
  let trees: ModuleTree[];
  try {
    trees = [...programs].map((program) => new ModuleTree(project, program, moves));
  } catch (error) {
    if (!(error instanceof Unreachable)) throw error;
    return { edits: manifestEdits(project, moves), creates: [], problem: error.message };
  }

  const [removed, added] = [
    trees.flatMap((tree) => tree.removed),
    trees.flatMap((tree) => tree.added),
  ];
  const all = [
    ...modLineEdits(project, removed, added),
    ...trees.flatMap((tree) => pathEdits(project, tree)),
    ...manifestEdits(project, moves),
  ];
  // Programs that share a file each ask for its edits.
  const keyOf = ({ path, span }: PathEdit): string =>
    JSON.stringify([project.identityOf(path), span.start, span.end]);
  const edits = [...new Map(all.map((edit) => [keyOf(edit), edit])).values()].sort(bySpan);
  const edited = new Set(edits.map(({ path }) => path));
  const creates = [...edited].filter((path) => !project.fileSystem.isFile(path));

  const names = [...entrances, ...moves.map(({ to }) => to)].map((path) => moduleAt(path).name);
  const roots = new Set([...programs].map(({ root }) => root));
  const suspects = entrances
    .flatMap((path) => project.filesSeeing(path))
    .filter(
      (path) =>
        entrances.some((entrance) => entrance === path || roots.has(entrance)) ||
        edited.has(path) ||
        names.some((name) => project.textOf(path)?.includes(name)),
    );
  return { edits, creates, problem: firstNewError(project, moves, edits, new Set(suspects)) };
}

function firstNewError(
  project: Project,
  moves: readonly Move[],
  edits: readonly PathEdit[],
  suspects: ReadonlySet<string>,
): string | undefined {
  const byPath = new Map<string, TextEdit[]>();
  for (const edit of edits) append(byPath, edit.path, edit);
  const texts = new Map(
    Array.from(byPath, ([path, own]) => [path, applyEdits(project.textOf(path) ?? "", own)]),
  );
  const after = new Project(filesAfter(project.fileSystem, moves, texts), project.options);
  const errorsIn = (of: Project, path: string): Diagnostic[] => {
    const file = of.analyze(path);
    return file ? [...file.tree.diagnostics, ...file.diagnostics()].filter(isBreaking) : [];
  };
  for (const old of suspects) {
    const path = pathAfter(moves, old);
    const error = newAmong(errorsIn(after, path), () => errorsIn(project, old));
    const tree = error && after.treeOf(path);
    if (tree)
      return `there will be an error at ${lineIn(path, tree, error.span)}: ${error.message}`;
  }
  return undefined;
}

export type ModuleRenaming =
  | { readonly status: "renamed"; readonly edits: readonly PathEdit[]; readonly move?: Move }
  | Refusal;

/** Renames a module that has a file, together with that file or its folder. */
export function renameModule(project: Project, module: NectarSymbol, name: string): ModuleRenaming {
  const { modulePath: path = "" } = module;
  if (name === module.name) return { status: "renamed", edits: [] };
  if (!canNameModule(name) || name === "mod")
    return refusal(`\`${name}\` cannot be the name of a module`);
  const { fileSystem } = project;
  const stem = join(moduleAt(path).folder, name);
  const isFolder = basename(path) === FOLDER_MODULE;
  const move = isFolder ? { from: dirname(path), to: stem } : { from: path, to: stem + EXTENSION };
  const isOther = (other: string): boolean =>
    ![path, move.from].some((own) => project.identityOf(own) === project.identityOf(other));
  const taken = [stem + EXTENSION, isFolder ? stem : join(stem, FOLDER_MODULE)].find(
    (other) => (fileSystem.isFile(other) || fileSystem.isDirectory(other)) && isOther(other),
  );
  if (taken !== undefined) return refusal(`\`${relative(dirname(stem), taken)}\` already exists`);
  if (project.spellingsOf(path).length > 1) {
    return refusal(`\`${basename(path)}\` is shared through a symbolic link`);
  }
  const isRival = ({ kind, name: other }: NectarSymbol): boolean =>
    kind === "module" && other === name;
  if (project.programsOf(path).some(({ items }) => items.some(isRival))) {
    return refusal(`there already is a module \`${name}\``);
  }
  const broken = project
    .filesSeeing(path)
    .find(
      (other) => project.textOf(other)?.includes(module.name) && mayHideUse(project, other, module),
    );
  if (broken !== undefined) {
    return refusal(`\`${basename(broken)}\` has a syntax error and may use \`${module.name}\``);
  }
  const { edits, problem } = planMoves(project, [move]);
  return problem === undefined ? { status: "renamed", edits, move } : refusal(problem);
}

function mayHideUse(project: Project, path: string, module: NectarSymbol): boolean {
  const tree = project.treeOf(path);
  return !!tree && brokenMention(tree, module) !== undefined;
}
