import { dirname, sep } from "node:path";
import { Project, type FileSystem } from "@nectar/analysis";
import type { DependencyOptions, Manifest } from "@nectar/manifest";
import {
  type DecodedText,
  diskFileSystem,
  encodingWarning,
  FileError,
  readTextFile,
  Surroundings,
} from "@nectar/files";
import { diagnose } from "@nectar/linter";
import { reportsOf, type Input } from "./findings.js";
import { attempt, type Outcome } from "./outcome.js";

export interface AnalysisOptions {
  readonly command: "lint" | "check";
  readonly dependencies?: DependencyOptions;
  /** Told of each folder that an answer depends on. */
  readonly observe?: ((folder: string) => void) | undefined;
}

/** About how much source is worked on before its trees are let go. */
export const BATCH_SIZE = 512 * 1024;

/** Lints or checks file after file. Neighbours share a project, which is renewed now and then. */
export class Analyser {
  private project: Project | undefined;
  private readonly texts = new Map<string, string | undefined>();
  private readonly decoded = new Map<string, DecodedText>();
  private sizes = { read: 0, analysed: 0 };

  private readonly here = new Surroundings([process.cwd()]);
  private readonly elsewhere = new Surroundings();
  private readonly files: FileSystem = {
    ...diskFileSystem,
    surroundingsOf: (path) =>
      (path.startsWith(process.cwd() + sep) ? this.here : this.elsewhere).of(path),
    readFile: (path) => {
      this.options.observe?.(dirname(path));
      if (!this.texts.has(path)) this.keep(path, this.read(path));
      return this.texts.get(path);
    },
    isFile: (path) => {
      this.options.observe?.(dirname(path));
      return diskFileSystem.isFile(path);
    },
  };

  constructor(private readonly options: AnalysisOptions) {}

  source(input: Input): Outcome {
    return this.report(input, (project) => {
      const { root, paths } = project.programOf(input.path);
      return root === input.path ? paths : [];
    });
  }

  manifest(input: Input, { path }: Manifest): Outcome {
    return this.report({ path, shown: input.shown }, () => []);
  }

  private report(input: Input, modulesIn: (project: Project) => readonly string[]): Outcome {
    return attempt(input, () => {
      const project = this.projectFor(input.path);
      const read = this.decoded.get(input.path) ?? readTextFile(input.path);
      const text = this.texts.get(input.path) ?? this.keep(input.path, read.text);
      this.sizes.analysed += text.length;
      try {
        const diagnostics = diagnose(project, input.path, {
          lintsOnly: this.options.command === "lint",
          encoding: encodingWarning(read.encoding),
          dependencies: this.options.dependencies,
        });
        const reports = reportsOf(input, text, diagnostics, (path) => project.textOf(path));
        const modules = modulesIn(project);
        project.release(input.path);
        return { reports, modules };
      } catch (error) {
        // It may be half way through something, and must not spoil the next file's answer.
        this.project = undefined;
        throw error;
      }
    });
  }

  /** Most files are read for a neighbour first, and need no second reading in their own turn. */
  private read(path: string): string | undefined {
    try {
      const read = readTextFile(path);
      this.decoded.set(path, read);
      return read.text;
    } catch (error) {
      if (error instanceof FileError) return diskFileSystem.readFile(path);
      throw error;
    }
  }

  private keep<Text extends string | undefined>(path: string, text: Text): Text {
    this.texts.set(path, text);
    this.sizes.read += text?.length ?? 0;
    return text;
  }

  private projectFor(path: string): Project {
    // A new project may read the same files again, so keep this one until it has checked half as much.
    const { read, analysed } = this.sizes;
    const isSpent = analysed > Math.max(BATCH_SIZE, read / 2) && !this.texts.has(path);
    if (!this.project || isSpent) {
      this.texts.clear();
      this.decoded.clear();
      this.sizes = { read: 0, analysed: 0 };
      this.project = new Project(this.files, { dependencies: this.options.dependencies });
    }
    return this.project;
  }
}
