import { dirname } from "node:path";
import { Project, type FileSystem } from "@nectar/analysis";
import {
  checkManifest,
  checkSettings,
  type DependencyOptions,
  type Manifest,
} from "@nectar/manifest";
import {
  diskFileSystem,
  encodingWarning,
  lineEndingWarning,
  readTextFile,
  type DecodedText,
} from "@nectar/files";
import { applyLevels, checkFile, CODES, lintFile } from "@nectar/linter";
import type { Diagnostic } from "@nectar/syntax";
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
  private sizes = { read: 0, analysed: 0 };

  private readonly files: FileSystem = {
    ...diskFileSystem,
    readFile: (path) => {
      this.options.observe?.(dirname(path));
      if (!this.texts.has(path)) this.keep(path, diskFileSystem.readFile(path));
      return this.texts.get(path);
    },
    isFile: (path) => {
      this.options.observe?.(dirname(path));
      return diskFileSystem.isFile(path);
    },
  };

  constructor(private readonly options: AnalysisOptions) {}

  source(input: Input): Outcome {
    return attempt(input, () => {
      const read = readTextFile(input.path);
      const project = this.projectFor(input.path);
      const text = this.texts.get(input.path) ?? this.keep(input.path, read.text);
      this.sizes.analysed += text.length;
      try {
        const diagnose = this.options.command === "check" ? checkFile : lintFile;
        const diagnostics = [
          ...applyLevels(this.encodingWarnings(read), project.settingsFor(input.path)),
          ...diagnose(project, input.path),
        ];
        const { root, paths } = project.programOf(input.path);
        return {
          reports: reportsOf(input, text, diagnostics, (path) => project.textOf(path)),
          modules: root === input.path ? paths : [],
        };
      } catch (error) {
        // It may be half way through something, and must not spoil the next file's answer.
        this.project = undefined;
        throw error;
      }
    });
  }

  manifest(input: Input, manifest: Manifest): Outcome {
    return attempt(input, () => {
      const { command, dependencies } = this.options;
      const problems =
        command === "check"
          ? checkManifest(this.files, manifest, CODES, dependencies)
          : checkSettings(manifest, CODES);
      const warnings = this.encodingWarnings(readTextFile(manifest.path));
      const diagnostics = applyLevels([...warnings, ...problems], manifest.settings);
      return { reports: reportsOf(input, manifest.text, diagnostics) };
    });
  }

  private encodingWarnings({ text, encoding }: DecodedText): Diagnostic[] {
    if (this.options.command !== "check") return [];
    return [encodingWarning(encoding), lineEndingWarning(text)].flatMap((warning) => warning ?? []);
  }

  private keep<Text extends string | undefined>(path: string, text: Text): Text {
    this.texts.set(path, text);
    this.sizes.read += text?.length ?? 0;
    return text;
  }

  private projectFor(path: string): Project {
    // A new project may read the same neighbours again, so the old one must have earned its reading.
    const { read, analysed } = this.sizes;
    const isSpent = analysed > Math.max(BATCH_SIZE, read / 2) && !this.texts.has(path);
    if (!this.project || isSpent) {
      this.texts.clear();
      this.sizes = { read: 0, analysed: 0 };
      this.project = new Project(this.files, { dependencies: this.options.dependencies });
    }
    return this.project;
  }
}
