import { basename } from "node:path";
import type { Project } from "@nectar/analysis";
import {
  checkManifest,
  checkSettings,
  type DependencyOptions,
  MANIFEST_NAMES,
  readManifest,
} from "@nectar/manifest";
import { byPosition, type Diagnostic } from "@nectar/syntax";
import { readAllowComments } from "./allow/comments.js";
import { applyLevels, CODES } from "./codes.js";
import { type Lint, runRules } from "./engine/run.js";
import { areHarmless } from "./fix/trial.js";
import type { LintFix } from "./rule.js";

export interface DiagnoseOptions {
  /** Only syntax errors and lints, as `nectar lint` reports. */
  readonly lintsOnly?: boolean;
  /** The warning about how the file's bytes are encoded, which only the disk can tell. */
  readonly encoding?: Diagnostic | undefined;
  readonly dependencies?: DependencyOptions | undefined;
}

/** What is wrong with a source or a manifest: the one answer of the command and the server. */
export function diagnose(
  project: Project,
  path: string,
  options: DiagnoseOptions = {},
): Diagnostic[] {
  const text = project.textOf(path);
  if (text === undefined) return [];
  const ofText = [
    options.lintsOnly ? undefined : options.encoding,
    lineEndingWarning(text),
  ].flatMap((warning) => warning ?? []);
  const isManifest = MANIFEST_NAMES.some((name) => name === basename(path));
  if (!isManifest) {
    return [...applyLevels(ofText, project.settingsFor(path)), ...ofSource(project, path, options)];
  }
  const manifest = readManifest(project.fileSystem, path);
  if (!manifest) return [];
  const problems = options.lintsOnly
    ? checkSettings(manifest, CODES)
    : checkManifest(project.fileSystem, manifest, CODES, options.dependencies);
  return applyLevels([...ofText, ...problems], manifest.settings);
}

/** All that is wrong with a file: syntax, names, types, ownership, matches and lints. */
export function checkFile(project: Project, path: string): Diagnostic[] {
  return diagnose(project, path);
}

/** A file's syntax errors and lints. */
export function lintFile(project: Project, path: string): Diagnostic[] {
  return diagnose(project, path, { lintsOnly: true });
}

function ofSource(project: Project, path: string, { lintsOnly }: DiagnoseOptions): Diagnostic[] {
  const analysis = project.analyze(path);
  if (!analysis) return [];
  const { tree } = analysis;
  const besideLints = lintsOnly
    ? tree.diagnostics.filter(({ severity }) => severity === "error")
    : [...tree.diagnostics, ...analysis.diagnostics()];
  const lints = runRules(project, analysis).map((lint) => withTriedFixes(project, path, lint));
  const { allows, mistakes } = readAllowComments(tree);
  return applyLevels([...besideLints, ...lints, ...mistakes], project.settingsFor(path))
    .filter((diagnostic) => !allows(diagnostic))
    .sort(byPosition);
}

/** An editor offers no fix that `--fix` would leave out as harmful. */
function withTriedFixes(project: Project, path: string, lint: Lint): Diagnostic {
  const { fixes } = lint;
  if (!fixes) return lint;
  const isSound = ({ isProven, edits }: LintFix): boolean =>
    isProven ??
    areHarmless(
      project,
      edits.map((edit) => ({ ...edit, path: edit.path ?? path })),
    );
  return { ...lint, fixes: () => fixes().filter(isSound) };
}

/** A text whose lines end in a lone CR is one line to Nectar, so a first comment hides all of it. */
function lineEndingWarning(text: string): Diagnostic | undefined {
  const start = text.indexOf("\r");
  const body = text.trimEnd();
  if (start < 0 || start >= body.length || body.includes("\n")) return undefined;
  return {
    code: "encoding",
    severity: "warning",
    span: { start, end: start + 1 },
    message: "the lines of this file end in a lone CR, so Nectar reads them as one line",
    hint: "save the file with LF or CRLF line ends",
  };
}
