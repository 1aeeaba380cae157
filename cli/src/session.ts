import { dirname } from "node:path";
import type { Manifest } from "@nectar/manifest";
import { Manifests } from "@nectar/files";
import type { Arguments } from "./arguments/parse.js";
import { EXIT, type ExitCode } from "./errors.js";
import { findInputs, targetsOf, type Inputs } from "./inputs.js";
import { Console } from "./output/console.js";
import { stdout, type Stream } from "./output/streams.js";
import { counted } from "./output/wording.js";
import { displayPath } from "./paths.js";
import { createReporter, type Reporter } from "./reports/reporter.js";
import { reportsOf, type Input } from "./work/findings.js";
import { failureOf, type Outcome, type Rewrite } from "./work/outcome.js";

export interface Governed extends Input {
  readonly manifest: Manifest | undefined;
}

/** One run of a command on files: it finds the files, prints what befalls them and counts. */
export class Session {
  readonly manifests = new Manifests();
  readonly counts = { error: 0, warning: 0, info: 0 };
  private readonly failures = new Set<string>();
  private readonly unusable = new Set<Manifest>();

  private constructor(
    private readonly args: Arguments,
    readonly console: Console,
    private readonly reporter: Reporter,
  ) {}

  /** Findings go to `stream`, which is standard error when the output is source or a diff. */
  static async start(
    args: Arguments,
    stream: Stream = stdout,
    format = args.get("format"),
  ): Promise<Session> {
    const output = new Console(args);
    return new Session(args, output, await createReporter(format, output, stream));
  }

  get hasFailed(): boolean {
    return this.failures.size > 0;
  }

  async findInputs(onFolder?: (path: string) => void): Promise<Inputs> {
    const inputs = await findInputs(this.args, this.manifests, onFolder);
    for (const failure of inputs.failures) this.fail(failure);
    if (inputs.sources.length + inputs.manifests.length === 0 && !this.hasFailed) {
      const targets = targetsOf(this.args).join(", ");
      this.console.note(`no Nectar files in ${targets}, apart from any that are excluded`);
    }
    return inputs;
  }

  /** Each source with its manifest. One whose manifest cannot be read is reported and left out. */
  async withManifests(sources: readonly Input[]): Promise<Governed[]> {
    const governed: Governed[] = [];
    for (const source of sources) {
      try {
        governed.push({
          ...source,
          manifest: await this.manifests.governing(dirname(source.path)),
        });
      } catch (error) {
        this.fail(failureOf(source, error));
      }
    }
    return governed;
  }

  /** Also leaves out the sources under mistaken settings: those may exclude them, or set a width. */
  async withSoundSettings(sources: readonly Input[]): Promise<Governed[]> {
    return (await this.withManifests(sources)).filter(({ manifest }) => {
      const errors =
        manifest?.settingsProblems.filter(({ severity }) => severity === "error") ?? [];
      if (!manifest || errors.length === 0) return true;
      if (!this.unusable.has(manifest)) {
        this.unusable.add(manifest);
        const input = inputFor(manifest);
        const failure = `${input.shown}: its settings cannot be used, so its files were skipped`;
        this.record({ reports: reportsOf(input, manifest.text, errors), failure });
      }
      return false;
    });
  }

  record({ reports = [], failure }: Outcome): void {
    for (const { finding } of reports) this.counts[finding.severity]++;
    if (reports.length > 0) this.reporter.add(reports);
    if (failure !== undefined) this.fail(failure);
  }

  fail(failure: string): void {
    if (!this.failures.has(failure)) this.console.error(failure);
    this.failures.add(failure);
  }

  async printDiff(rewrite: Rewrite): Promise<void> {
    const { unifiedDiff } = await import("./reports/diff.js");
    this.console.write(stdout, unifiedDiff(rewrite, this.console.usesColor(stdout)));
  }

  /** Such as "1 error, 2 warnings", or nothing. */
  describeFindings(): string {
    const { error, warning, info } = this.counts;
    return [
      error && counted(error, "error"),
      warning && counted(warning, "warning"),
      info && counted(info, "suggestion"),
    ]
      .filter(Boolean)
      .join(", ");
  }

  finish(hasFindings: boolean, summary: string | undefined): ExitCode {
    this.console.clearProgress();
    this.reporter.finish([...this.failures]);
    if (summary) this.console.note(summary);
    if (this.hasFailed) return EXIT.failure;
    return hasFindings ? EXIT.findings : EXIT.success;
  }
}

export function inputFor({ path }: Manifest): Input {
  return { path, shown: displayPath(path) };
}
