import type { Project } from "@nectar/analysis";
import type { Compiled } from "@nectar/compiler";
import { isError, type Problem } from "../errors.js";
import { compileProgram, type ProgramOptions } from "../program.js";
import {
  ENTRY_ID,
  idOf,
  modulesOf,
  plain,
  styleImportsOf,
  withQuery,
  type Module,
} from "./modules.js";
import { REPORTER_ID } from "./thrown.js";

/** A program as it last compiled, and what is wrong with it now. */
export class LiveProgram {
  /** Empty until it has compiled once. */
  modules = new Map<string, Module>();
  problems: readonly Problem[] = [];
  paths: readonly string[] = [];
  /** Absent while the program has errors. */
  private compiled: Compiled | undefined;

  constructor(
    private readonly project: Project,
    readonly root: string,
    /** Two programs may share a file, and each has its own code for it. */
    private readonly query: string,
    private readonly hasEntry: boolean,
  ) {}

  get errors(): Problem[] {
    return this.problems.filter(isError);
  }

  readonly idOfFile = (path: string): string =>
    this.query === "" ? idOf(path) : withQuery(idOf(path), this.query);

  /** Compiles it again, and returns the ids of the modules that came out otherwise. */
  update(options: ProgramOptions): string[] {
    const specifierOf = this.idOfFile;
    const outcome = compileProgram(this.project, this.root, { ...options, specifierOf });
    this.problems = outcome.problems;
    this.paths = outcome.paths;
    this.compiled = outcome.compiled;
    if (!outcome.compiled) return [];

    const styles = options.development ? "always" : "if any";
    const modules = modulesOf(outcome.compiled, { idOfFile: specifierOf, styles });
    if (this.hasEntry) {
      modules.set(
        ENTRY_ID,
        plain(
          `import ${JSON.stringify(REPORTER_ID)};${outcome.compiled.entry()}${styleImportsOf(modules)}`,
        ),
      );
    }
    return this.replaceModules(modules);
  }

  /** As `update`, for one edited file alone, if that can be done. An `update` must follow. */
  draft(path: string): string[] | undefined {
    const file = this.project.analyze(path);
    const isSound =
      file &&
      !file.tree.hasErrors &&
      file.diagnostics().every(({ severity }) => severity !== "error");
    const module = isSound ? this.compiled?.draft(path) : undefined;
    if (!module) return undefined;
    const drafted = modulesOf(
      { modules: () => [module] },
      { idOfFile: this.idOfFile, styles: "always" },
    );
    return this.replaceModules(new Map([...this.modules, ...drafted]));
  }

  private replaceModules(modules: Map<string, Module>): string[] {
    const changed = [...modules].filter(([id, { code }]) => this.modules.get(id)?.code !== code);
    this.modules = modules;
    return changed.map(([id]) => id);
  }
}
