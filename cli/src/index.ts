import { dirname, resolve } from "node:path";
import { MemoryFileSystem, Project } from "@nectar/analysis";
import { DEFAULT_SETTINGS, type Settings } from "@nectar/manifest";
import { diskAround, Manifests } from "@nectar/files";
import { format as formatTree } from "@nectar/formatter";
import { checkFile, fixFiles, lintFile } from "@nectar/linter";
import { parse, type Diagnostic } from "@nectar/syntax";
import type * as Public from "./public.js";
import { reportsOf } from "./work/findings.js";

const MARK = "\uFEFF";

/** A caller's source, apart from the byte-order mark that `readFile` leaves in a string. */
class Source {
  readonly path: string;
  readonly text: string;
  private readonly mark: string;

  constructor(
    source: string,
    private readonly options: Public.SourceOptions,
  ) {
    if (typeof source !== "string") throw new TypeError("the source must be a string");
    this.path = resolve(options.path ?? "input.nectar");
    this.mark = source.startsWith(MARK) ? MARK : "";
    this.text = source.slice(this.mark.length);
  }

  project(): Project {
    const project = new Project(
      this.options.path === undefined ? new MemoryFileSystem() : diskAround(),
    );
    project.setOverlay(this.path, this.text);
    return project;
  }

  result(text: string, diagnostics: readonly Diagnostic[], project?: Project): Public.Result {
    const input = { path: this.path, shown: this.options.path ?? "<input>" };
    const reports = reportsOf(input, text, diagnostics, (path) => project?.textOf(path));
    return { text: this.mark + text, findings: reports.map(({ finding }) => finding) };
  }
}

export const format: typeof Public.format = async (text, options = {}) => {
  const source = new Source(text, options);
  const settings = await settingsFor(options.path);
  const lineWidth = options.lineWidth ?? settings.lineWidth;
  const markup: unknown = options.markup ?? settings.markup;
  if (!Number.isInteger(lineWidth) || lineWidth < 1) {
    throw new RangeError("`lineWidth` must be a whole number above 0");
  }
  if (markup !== "expanded" && markup !== "compact") {
    throw new RangeError('`markup` must be "expanded" or "compact"');
  }
  const result = formatTree(parse(source.text), { lineWidth, markup });
  if (result.status === "internal-error") throw new Error(result.message);
  if (result.status === "syntax-error") return source.result(source.text, result.diagnostics);
  return source.result(result.text, []);
};

export const lint: typeof Public.lint = promising((text, options: Public.LintOptions = {}) => {
  const source = new Source(text, options);
  const before = source.project();
  const project = options.fix ? fixFiles(before, [source.path]).project : before;
  const after = project.textOf(source.path) ?? source.text;
  return source.result(after, lintFile(project, source.path), project);
});

export const check: typeof Public.check = promising((text, options: Public.SourceOptions = {}) => {
  const source = new Source(text, options);
  const project = source.project();
  return source.result(source.text, checkFile(project, source.path), project);
});

/** All three functions answer with a promise, and reject where they would throw. */
function promising<Options>(work: (text: string, options?: Options) => Public.Result) {
  return (text: string, options?: Options): Promise<Public.Result> =>
    new Promise((settle) => settle(work(text, options)));
}

async function settingsFor(path: string | undefined): Promise<Settings> {
  const manifest =
    path === undefined ? undefined : await new Manifests().governing(dirname(resolve(path)));
  return manifest?.settings ?? DEFAULT_SETTINGS;
}
