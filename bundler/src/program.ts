import { dirname } from "node:path";
import { Project } from "@nectar/analysis";
import { compile, siteFacts, type Compiled, type CompileOptions } from "@nectar/compiler";
import { diskFileSystem } from "@nectar/files";
import { linkProviders, type DependencyOptions } from "@nectar/manifest";
import type { Diagnostic } from "@nectar/syntax";
import { isError, type Problem } from "./errors.js";

export interface ProgramOptions extends Omit<CompileOptions, "providers"> {
  /** False lets name, type, borrow and match errors through. */
  readonly check?: boolean | undefined;
}

export interface Outcome {
  /** Absent if any of the problems is an error. */
  readonly compiled: Compiled | undefined;
  readonly problems: readonly Problem[];
  /** The source files that were read, whether they compiled or not. */
  readonly paths: readonly string[];
}

export function openProject(dependencies: DependencyOptions = {}): Project {
  return new Project(diskFileSystem, { dependencies });
}

/** Checks a program, links its providers and compiles it. */
export function compileProgram(project: Project, root: string, options: ProgramOptions): Outcome {
  const problems: Problem[] = [];
  const report = (path: string, diagnostic: Diagnostic): void =>
    void problems.push({ path, text: project.textOf(path) ?? "", diagnostic });
  const reportErrors = (path: string, diagnostics: readonly Diagnostic[] = []): void =>
    diagnostics.filter(({ severity }) => severity === "error").forEach((d) => report(path, d));

  const checked = new Set<string>();
  const check = (paths: readonly string[]): void => {
    for (const path of paths.filter((each) => !checked.has(each))) {
      checked.add(path);
      const analysis = project.analyze(path);
      reportErrors(path, analysis?.tree.diagnostics);
      if (options.check !== false) reportErrors(path, analysis?.diagnostics());
    }
  };
  const outcome = (compiled?: Compiled): Outcome => ({
    compiled: problems.some(isError) ? undefined : compiled,
    problems,
    paths: [...checked],
  });

  const manifest = project.manifestFor(root);
  if (manifest) reportErrors(manifest.path, manifest.packageProblems);
  const { paths } = project.programOf(root);
  check([root, ...paths]);
  if (problems.length > 0) return outcome();

  const own = siteFacts(project, paths).providers;
  const { providers, warnings } = linkProviders(diskFileSystem, manifest, dirname(root), own);
  const compiled = compile(project, root, { ...options, providers });
  // Tags and dependencies bring in files that no `mod` names.
  check(compiled.paths);
  if (problems.length > 0) return outcome();
  for (const warning of warnings) report(warning.path ?? root, warning);
  for (const diagnostic of compiled.diagnostics) report(diagnostic.path, diagnostic);
  return outcome(compiled);
}

export function lookUpIn(values: Readonly<Record<string, string>>): CompileOptions["env"] {
  return (name) => (Object.hasOwn(values, name) ? values[name] : undefined);
}
