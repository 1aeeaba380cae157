import { Project } from "@nectar/analysis";
import { compile, type TypeName } from "@nectar/compiler";
import { diskFileSystem } from "@nectar/files";
import { checkManifest } from "@nectar/manifest";
import { completeCoverage, type Coverage, type TestResult, TestRunner } from "@nectar/runner";
import type { Diagnostic } from "@nectar/syntax";
import { findTests } from "../features/tests.js";
import type { Obstacle, PlacedTest, RunEvent, RunOrder } from "./messages.js";

type Placed = Diagnostic & { readonly path: string };

/** Compiles the programs of the chosen tests from the editor's texts, and runs those tests. */
export class TestRun {
  private readonly runner: TestRunner;
  private readonly coverage: Coverage | undefined;
  private readonly covered = new Set<string>();
  private readonly types: TypeName[] = [];

  constructor(
    private readonly order: RunOrder,
    private readonly send: (event: RunEvent) => void,
  ) {
    const onListening = (url: string): void => send({ kind: "debugger", url, types: this.types });
    this.coverage = order.mode === "coverage" ? new Map() : undefined;
    this.runner = new TestRunner(
      order.mode === "debug" ? { inspect: { port: 0, onListening } } : {},
    );
    this.runner.warmUp();
  }

  async perform(): Promise<void> {
    const { coverage, order } = this;
    const options = { dependencies: order.dependencies, adoptsUnloadedFiles: true };
    const project = new Project(diskFileSystem, options);
    for (const [path, text] of order.overlays) project.setOverlay(path, text);
    const running: Promise<void>[] = [];
    for (const [root, tests] of this.testsByRoot(project)) {
      running.push(this.runProgram(project, root, tests));
      // Lets results and a cancellation through. A debugger is first told of every program's types.
      if (order.mode !== "debug") await Promise.race([running.at(-1), new Promise(setImmediate)]);
    }
    await Promise.all(running);
    if (!coverage) return;
    completeCoverage(coverage, project, this.covered);
    this.send({ kind: "coverage", coverage });
  }

  close(): void {
    this.runner.close();
  }

  private testsByRoot(project: Project): Map<string, PlacedTest[]> {
    const groups = new Map<string, PlacedTest[]>();
    for (const { path, ids } of this.order.files) {
      const tests = findTests(project, path).filter(({ id }) => ids?.includes(id) ?? true);
      if (tests.length === 0) continue;
      const { root } = project.programOf(path);
      groups.set(root, [...(groups.get(root) ?? []), ...tests.map((test) => ({ ...test, path }))]);
    }
    return groups;
  }

  private async runProgram(project: Project, root: string, wanted: PlacedTest[]): Promise<void> {
    const { coverage } = this;
    const sendSources = (paths: readonly string[]): void => {
      const texts = new Map(paths.map((path) => [path, project.textOf(path) ?? ""]));
      this.send({ kind: "sources", texts });
    };
    const block = (tests: PlacedTest[], errors: Obstacle[]): void => {
      sendSources([...tests, ...errors].map(({ path }) => path));
      this.send({ kind: "blocked", tests, errors });
    };

    const mistakes = this.errorsOf(project, root);
    if (mistakes.length > 0) return block(wanted, mistakes);
    const compiled = compile(project, root, {
      mode: "test",
      namesFunctions: this.order.mode === "debug",
      keepsUnreached: coverage !== undefined,
      env: (name) => (Object.hasOwn(process.env, name) ? process.env[name] : undefined),
    });
    const refusals = obstaclesIn(compiled.diagnostics);
    if (refusals.length > 0) return block(wanted, refusals);

    const keyOf = ({ path, span }: Omit<Obstacle, "message">): string => `${span.start}:${path}`;
    const byPlace = new Map(wanted.map((test) => [keyOf(test), test]));
    const tests = compiled.tests.filter((test) => byPlace.has(keyOf(test)));
    const waiting = tests.map((test) => byPlace.get(keyOf(test))).reverse();
    const loaded = new Set(waiting);
    for (const test of wanted.filter((each) => !loaded.has(each)))
      block([test], [{ ...test, message: "no `mod` line loads this file" }]);

    sendSources(compiled.paths);
    for (const path of project.programOf(root).paths) this.covered.add(path);
    if (this.order.mode === "debug") this.types.push(...compiled.typeNames());
    const onResult = (result: TestResult): void => {
      const test = waiting.pop();
      if (test) this.send({ kind: "result", test, result });
    };
    await this.runner.run(project, compiled, { tests, coverage, onResult });
  }

  private errorsOf(project: Project, root: string): Obstacle[] {
    const manifest = project.manifestFor(root);
    const inManifest = manifest
      ? checkManifest(project.fileSystem, manifest, [], this.order.dependencies).map((each) => ({
          ...each,
          path: manifest.path,
        }))
      : [];
    const inCode = project.errorsOf(root).map(({ path, diagnostic }) => ({ ...diagnostic, path }));
    return obstaclesIn([...inManifest, ...inCode]);
  }
}

function obstaclesIn(diagnostics: readonly Placed[]): Obstacle[] {
  return diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ path, span: { start, end }, message }) => ({ path, span: { start, end }, message }));
}
