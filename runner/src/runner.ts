import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import type { Project } from "@nectar/analysis";
import type { Compiled, CompiledTest, Output } from "@nectar/compiler";
import { Counter, type Coverage } from "./coverage.js";
import { Locator } from "./locations.js";
import type { Ending } from "./protocol.js";
import type { TestResult } from "./results.js";
import { type ProcessOptions, TestProcess } from "./test-process.js";

export const DEFAULT_TIMEOUT_MS = 10_000;

export interface RunnerOptions extends Partial<ProcessOptions> {
  /** For each test, in milliseconds. 0 is no limit, which also holds under a debugger. */
  readonly timeout?: number | undefined;
}

export interface RunOptions {
  /** Some of the program's tests. By default, all. */
  readonly tests?: readonly CompiledTest[];
  /** Counts are added to this. */
  readonly coverage?: Coverage | undefined;
  /** Told of each result as it comes, in the order of the tests. */
  readonly onResult?: (result: TestResult) => void;
}

/** Runs the tests of several programs side by side. Close it when done, or to cancel. */
export class TestRunner {
  private readonly processes = new Set<TestProcess>();
  private readonly idle: TestProcess[] = [];
  private readonly queue: (() => void)[] = [];
  private vacancies: number;
  private isClosed = false;

  constructor(private readonly options: RunnerOptions = {}) {
    this.vacancies = options.inspect ? 1 : availableParallelism();
  }

  /** Starts a process now, so that it is ready by the time a program is compiled. */
  warmUp(): void {
    if (!this.options.inspect) this.idle.push(this.take());
  }

  /** No file of the project may change meanwhile. Once closed, it gives the results so far. */
  async run(project: Project, compiled: Compiled, options: RunOptions = {}): Promise<TestResult[]> {
    const { tests = compiled.tests, coverage, onResult } = options;
    const script = wrapped(compiled.script());
    const locator = new Locator(project, script);
    const counter = coverage && new Counter(script);
    const indexes = tests.map((test) => compiled.tests.indexOf(test));
    const { inspect, timeout = DEFAULT_TIMEOUT_MS } = this.options;
    const job = {
      code: inspect ? withInlineMap(script) : script.code,
      timeout: inspect ? 0 : timeout,
      coverage: coverage !== undefined,
    };
    const results: TestResult[] = [];
    const onEnd = (ending: Ending, output: string): void => {
      const test = tests[results.length];
      if (!test || this.isClosed) return;
      const result = resultOf(test, ending, output, locator);
      results.push(result);
      counter?.add(ending.ranges ?? []);
      onResult?.(result);
    };

    if (this.vacancies-- <= 0) await new Promise<void>((resolve) => this.queue.push(resolve));
    while (results.length < tests.length && !this.isClosed) {
      const process = this.take();
      await process.run({ ...job, tests: indexes.slice(results.length) }, onEnd);
      this.idle.push(process);
    }
    this.vacancies++;
    this.queue.shift()?.();
    if (coverage) counter?.addTo(coverage);
    return results;
  }

  close(): void {
    this.isClosed = true;
    for (const process of this.processes) process.stop();
  }

  private take(): TestProcess {
    for (let process = this.idle.pop(); process; process = this.idle.pop()) {
      if (process.isAlive) return process;
      this.processes.delete(process);
    }
    const { inspect, folder = fileURLToPath(new URL("sandbox", import.meta.url)) } = this.options;
    const process = new TestProcess({ folder, inspect });
    this.processes.add(process);
    return process;
  }
}

/** A debugger can stop before a script runs, to place its breakpoints, but not before a bare function. */
function wrapped({ code, map }: Output): Output {
  return {
    code: `(function (require) {\n${code}\n})`,
    map: { ...map, mappings: `;${map.mappings}` },
  };
}

function withInlineMap({ code, map }: Output): string {
  const encoded = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}`;
}

function resultOf(
  test: CompiledTest,
  ending: Ending,
  output: string,
  locator: Locator,
): TestResult {
  const location = locator.ofTest(test);
  const result = { name: test.name, location, output, duration: ending.duration };
  if (!ending.fault) return { ...result, failure: undefined };
  const { sites, ...fault } = ending.fault;
  const frames = sites.flatMap((site) => locator.frameAt(site) ?? []);
  return { ...result, failure: { ...fault, location: frames[0] ?? location, frames } };
}
