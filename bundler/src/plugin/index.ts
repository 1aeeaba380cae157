import { normalize } from "node:path";
import type { Project } from "@nectar/analysis";
import type { Plugin, ResolvedConfig } from "vite";
import type { Problem } from "../errors.js";
import { loadVite } from "../load-vite.js";
import { lookUpIn, openProject, type ProgramOptions } from "../program.js";
import type { NectarOptions } from "../vite-public.js";
import { hotPlugin } from "./hot.js";
import { ENTRY_ID, plain, servingPlugin, styleImportsOf, type Module } from "./modules.js";
import { headlineOf } from "./overlay.js";
import { LiveProgram } from "./programs.js";
import { REPORTER, REPORTER_ID } from "./thrown.js";

/** What `nectar dev` adds to the options of the exported plugin. */
export interface PluginOptions extends NectarOptions {
  readonly project?: Project;
  /** The program that `ENTRY_URL` starts. */
  readonly entry?: string;
  readonly onCompiled?: (problems: readonly Problem[]) => void;
  readonly onThrown?: (frames: readonly Problem[]) => void;
}

export function nectarPlugins(options: PluginOptions = {}): Plugin[] {
  const { project = openProject(), entry } = options;
  const programs = new Map<string, LiveProgram>();
  let config: ResolvedConfig;
  let settings: ProgramOptions;

  const log = (problems: readonly Problem[]): void =>
    problems.forEach((problem) => config.logger.warn(headlineOf(problem)));
  const { onCompiled = log, onThrown = log } = options;

  function programAt(root: string): LiveProgram {
    let program = programs.get(root);
    if (!program) {
      const query = programs.size === 0 ? "" : `program=${programs.size}`;
      program = new LiveProgram(project, root, query, root === entry);
      program.update(settings);
      programs.set(root, program);
      onCompiled(program.problems);
    }
    return program;
  }

  function update(): string[] {
    const changed = [...programs.values()].flatMap((program) => program.update(settings));
    onCompiled([...programs.values()].flatMap((program) => program.problems));
    return changed;
  }

  function find(id: string): Module | undefined {
    if (id === REPORTER_ID) return plain(REPORTER);
    for (const { modules } of programs.values()) if (modules.has(id)) return modules.get(id);
    // The program has never compiled. The overlay says why.
    return id === ENTRY_ID ? plain("") : undefined;
  }

  const importing: Plugin = {
    name: "nectar",
    enforce: "pre",
    async configResolved(resolved) {
      config = resolved;
      const { loadEnv } = await loadVite();
      settings = {
        mode: "browser",
        development: config.command === "serve",
        env: lookUpIn(loadEnv(config.mode, config.envDir, "")),
        flags: options.flags ?? [],
        base: config.base.startsWith("/") ? config.base : "/",
      };
      // A dev server that starts again keeps its plugins.
      programs.clear();
      if (entry !== undefined) programAt(entry);
    },
    watchChange(id) {
      if (config.command === "serve") return;
      project.invalidate(normalize(id));
      programs.clear();
    },
    async resolveId(source, importer) {
      if (!/\.nectar$/i.test(source) || entry !== undefined) return undefined;
      const isFromScript = importer && !importer.startsWith(FACADE) && !find(importer);
      const file = isFromScript ? await this.resolve(source, importer) : undefined;
      return file ? FACADE + file.id + FACADE_END : undefined;
    },
    load(id) {
      if (!id.startsWith(FACADE)) return undefined;
      const path = normalize(id.slice(FACADE.length, -FACADE_END.length));
      const program = programAt(project.programOf(path).root);
      if (config.command === "build") for (const each of program.paths) this.addWatchFile(each);
      const { errors, modules } = program;
      if (modules.size === 0) this.error(errors.map(headlineOf).join("\n"));
      return facadeOf(program.idOfFile(path), config.command === "serve") + styleImportsOf(modules);
    },
  };
  return [importing, servingPlugin(find), hotPlugin({ project, programs, update, onThrown })];
}

/** What JavaScript gets when it imports a `.nectar` file. */
const FACADE = "\0nectar:";
const FACADE_END = ".js";

function facadeOf(id: string, isDevelopment: boolean): string {
  return [
    isDevelopment ? `import ${JSON.stringify(REPORTER_ID)};` : "",
    `export * from ${JSON.stringify(id)};`,
    'export { mount } from "@nectar/runtime/components";',
  ].join("\n");
}
