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

  const manifest = project.manifestFor(root);
  for (const diagnostic of manifest?.packageProblems ?? []) {
    if (manifest && diagnostic.severity === "error") report(manifest.path, diagnostic);
  }
  for (const { path, diagnostic } of project.errorsOf(root)) {
    if (options.check !== false || diagnostic.code === "syntax") report(path, diagnostic);
  }
  const { paths } = project.programOf(root);
  if (problems.length > 0) {
    return {
      compiled: undefined,
      problems,
      paths: [...paths, ...problems.map(({ path }) => path)],
    };
  }

  const own = siteFacts(project, paths).providers;
  const { providers, warnings } = linkProviders(diskFileSystem, manifest, dirname(root), own);
  const compiled = compile(project, root, { ...options, providers });
  for (const warning of warnings) report(warning.path ?? root, warning);
  for (const diagnostic of compiled.diagnostics) {
    // What the compiler refuses throws when it is reached, so the rest of the program can run.
    const severity = options.check === false ? "warning" : diagnostic.severity;
    report(diagnostic.path, { ...diagnostic, severity });
  }
  return {
    compiled: problems.some(isError) ? undefined : compiled,
    problems,
    paths: compiled.paths,
  };
}

export function lookUpIn(values: Readonly<Record<string, string>>): CompileOptions["env"] {
  return (name) => (Object.hasOwn(values, name) ? values[name] : undefined);
}
