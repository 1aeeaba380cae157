import { stripVTControlCharacters } from "node:util";
import type { Project } from "@nectar/analysis";
import type { Compiled } from "@nectar/compiler";
import { causeOf } from "@nectar/files";
import type * as Vite from "vite";
import { baseOf, viteConfig, type CommonOptions } from "./config.js";
import { BuildError } from "./errors.js";
import { loadVite } from "./load-vite.js";
import { locate, type Application } from "./locate.js";
import { idOf } from "./plugin/modules.js";
import {
  compileProgram,
  lookUpIn,
  openProject,
  type Outcome,
  type ProgramOptions,
} from "./program.js";

export interface BuildOptions extends CommonOptions {
  readonly output?: string | undefined;
  readonly level: 0 | 1 | 2;
  readonly check: boolean;
}

/** Contents by path, which has slashes and starts at the output's folder. */
export type Files = Map<string, string | Uint8Array>;

/** What the builds of one application share. */
export class Builder {
  private constructor(
    private readonly vite: typeof Vite,
    readonly project: Project,
    readonly application: Application,
    readonly options: BuildOptions,
  ) {}

  static async open(options: BuildOptions): Promise<Builder> {
    const vite = await loadVite();
    const project = openProject(options.dependencies);
    return new Builder(vite, project, await locate(project, options), options);
  }

  /** Reports the problems, and gives nothing if one is an error. */
  compile(
    target: Pick<ProgramOptions, "mode" | "hydrate" | "reportsMismatches">,
    reports: "all" | "errors" = "all",
  ): Compiled | undefined {
    const { entry, root } = this.application;
    const { compiled, problems }: Outcome = compileProgram(this.project, entry, {
      ...target,
      check: this.options.check,
      env: lookUpIn(this.vite.loadEnv("production", root, "")),
      flags: this.options.flags ?? [],
      base: baseOf(this.options),
      specifierOf: idOf,
    });
    if (reports === "all" || !compiled) this.options.onCompiled(problems);
    return compiled;
  }

  /** Runs Vite, and writes nothing. */
  async bundle(config: Vite.InlineConfig): Promise<Files> {
    const { level } = this.options;
    const base: Vite.InlineConfig = {
      ...viteConfig(this.application, this.options),
      build: {
        write: false,
        copyPublicDir: false,
        reportCompressedSize: false,
        chunkSizeWarningLimit: Infinity,
        minify: level === 2 && "oxc",
        rolldownOptions: {
          treeshake: level > 0,
          checks: { pluginTimings: false, ineffectiveDynamicImport: false },
          output: level === 2 ? {} : { minify: level === 1 && "dce-only" },
        },
      },
    };
    // Vite logs a failure before it throws it.
    if (base.customLogger) base.customLogger.error = () => undefined;
    const result = await this.vite
      .build(this.vite.mergeConfig(base, config))
      .catch((error: unknown) => {
        const lines = stripVTControlCharacters(causeOf(error)).split("\n");
        throw new BuildError(
          "the program could not be bundled",
          lines.filter((line) => /\S/.test(line) && !/^\s+at /.test(line)),
        );
      });
    const outputs = [result].flat().flatMap((each) => ("output" in each ? each.output : []));
    return new Map(
      outputs.map((file) => [file.fileName, file.type === "chunk" ? file.code : file.source]),
    );
  }
}
