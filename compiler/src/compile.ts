import type { Project } from "@nectar/analysis";
import type { Compiled, CompileOptions } from "./compiled.js";
import { draftModule } from "./draft.js";
import { emitEntry, emitModules, emitScript, emitTypeNames } from "./js/index.js";
import { lowerProgram } from "./lower/index.js";

/**
 * Compiles the program that `root` belongs to. Ask `project.errorsOf(root)` first: code with errors
 * compiles too, and throws where it reaches one.
 */
export function compile(project: Project, root: string, options: CompileOptions): Compiled {
  const { program, diagnostics } = lowerProgram(project, root, options);
  return {
    diagnostics,
    tests: program.tests.map(({ name, path, span }) => ({ name, path, span })),
    paths: [...program.sources.keys()],
    modules: () => emitModules(program, options),
    draft: (path) => draftModule(project, program, options, path),
    entry: () => emitEntry(program, options),
    typeNames: () => emitTypeNames(program, options),
    script: () => emitScript(program, options),
  };
}
