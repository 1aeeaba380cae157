import { dirname } from "node:path";
import { type FileSystem, Project } from "@nectar/analysis";
import { compile, type Compiled, type CompiledTest, type CompileOptions } from "@nectar/compiler";
import { diskFileSystem, readTextFile } from "@nectar/files";
import { checkManifest, type DependencyOptions, type Manifest } from "@nectar/manifest";
import { Locator, testsIn } from "@nectar/runner";
import type { Diagnostic } from "@nectar/syntax";
import { dependencyOptions } from "../arguments/dependencies.js";
import type { Arguments } from "../arguments/parse.js";
import { displayPath } from "../paths.js";
import type { Governed, Session } from "../session.js";
import { type Report, reportsOf } from "../work/findings.js";
import { failureOf } from "../work/outcome.js";
import { errorsIn, type Outcome } from "./outcomes.js";

/** A program, and those of its files that the command line means. */
export interface Group {
  readonly root: string;
  readonly manifest: Manifest | undefined;
  readonly paths: Set<string>;
}

export interface Plan extends Omit<Outcome, "results" | "isKept"> {
  /** Nothing if the program has errors, or no test to run. */
  readonly compiled?: Compiled;
  readonly tests: readonly CompiledTest[];
  /** The same for two plans whose runs would be the same. */
  readonly fingerprint?: () => string;
  readonly failure?: string;
}

/** From the files on the command line to compiled programs, and the tests to run in each. */
export class Planner {
  readonly project: Project;
  private readonly dependencies: DependencyOptions;
  private readonly options: CompileOptions;
  private readonly filter: string;
  private readonly shown = new Map<string, string>();
  /** Several programs may load one file. Its tests run, and its errors show, in the first. */
  private readonly claimed = new Set<string>();
  private readonly reported = new Set<string>();

  constructor(args: Arguments, observe?: (folder: string) => void) {
    const observed =
      <T>(ask: (path: string) => T) =>
      (path: string): T => {
        observe?.(dirname(path));
        return ask(path);
      };
    const files: FileSystem = {
      ...diskFileSystem,
      readFile: observed((path) => diskFileSystem.readFile(path)),
      isFile: observed((path) => diskFileSystem.isFile(path)),
    };
    this.dependencies = dependencyOptions(args);
    this.project = new Project(files, { dependencies: this.dependencies });
    this.filter = args.get("filter") ?? "";
    this.options = {
      mode: "test",
      keepsUnreached: args.has("coverage"),
      env: (name) => (Object.hasOwn(process.env, name) ? process.env[name] : undefined),
      flags: args.all("flags").flatMap((list) => list.match(/[^\s,]+/g) ?? []),
    };
  }

  /** A root file stands for its modules too. */
  group(sources: readonly Governed[], session: Session): Group[] {
    const groups = new Map<string, Group>();
    for (const source of sources) {
      try {
        // This says why a file cannot be read, which the project does not.
        if (this.project.textOf(source.path) === undefined) readTextFile(source.path);
        const { root, paths } = this.project.programOf(source.path);
        const group = groups.get(root) ?? { root, manifest: source.manifest, paths: new Set() };
        for (const path of root === source.path ? paths : [source.path]) group.paths.add(path);
        groups.set(root, group);
        this.shown.set(source.path, source.shown);
      } catch (error) {
        session.fail(failureOf(source, error));
      }
    }
    return [...groups.values()];
  }

  plan(group: Group): Plan {
    const { project } = this;
    const { root } = group;
    const paths = [...group.paths].filter((path) => !this.claimed.has(path));
    for (const path of paths) this.claimed.add(path);
    const found = paths.flatMap((path) => testsIn(project, path));
    const wanted = found.filter(({ name }) => name.includes(this.filter));
    const locator = new Locator(project);
    const blocked = {
      root,
      tests: [],
      reports: [],
      filteredOut: found.length - wanted.length,
      notRun: wanted.map((test) => ({ name: test.name, location: locator.ofTest(test) })),
    };
    try {
      const errors = this.errorsOf(group);
      if (errors.length > 0 || wanted.length === 0)
        return { ...blocked, reports: this.fresh(errors) };
      const compiled = compile(project, root, this.options);
      const findings = compiled.diagnostics.flatMap((each) => this.reportsOn(each.path, each));
      const reports = this.fresh(findings);
      if (errorsIn({ reports: findings }).length > 0) return { ...blocked, reports };
      const tests = compiled.tests.filter(
        ({ path, name }) => paths.includes(path) && name.includes(this.filter),
      );
      const script = compiled.script();
      const fingerprint = (): string => JSON.stringify([script, tests]);
      const ready = { ...compiled, script: () => script };
      return { ...blocked, reports, notRun: [], compiled: ready, tests, fingerprint };
    } catch (error) {
      return { ...blocked, failure: failureOf({ path: root, shown: displayPath(root) }, error) };
    }
  }

  private errorsOf({ root, manifest }: Group): Report[] {
    const { project, dependencies } = this;
    const inManifest = manifest
      ? checkManifest(project.fileSystem, manifest, [], dependencies)
      : [];
    const blocking = inManifest.filter(({ severity }) => severity === "error");
    return [
      ...(manifest ? blocking.flatMap((each) => this.reportsOn(manifest.path, each)) : []),
      ...project.errorsOf(root).flatMap(({ path, diagnostic }) => this.reportsOn(path, diagnostic)),
    ];
  }

  private reportsOn(path: string, diagnostic: Diagnostic): Report[] {
    const textOf = (file: string): string | undefined => this.project.textOf(file);
    const input = { path, shown: this.shown.get(path) ?? displayPath(path) };
    return reportsOf(input, textOf(path) ?? "", [diagnostic], textOf);
  }

  private fresh(reports: readonly Report[]): Report[] {
    return reports.filter(({ finding }) => {
      const key = JSON.stringify(finding);
      return !this.reported.has(key) && this.reported.add(key);
    });
  }
}
