import {
  type Coverage,
  completeCoverage,
  type RunnerOptions,
  type TestResult,
  TestRunner,
} from "@nectar/runner";
import type { Arguments } from "../arguments/parse.js";
import { CommandError, EXIT, type ExitCode } from "../errors.js";
import { targetsOf } from "../inputs.js";
import { Console } from "../output/console.js";
import { stderr, stdout } from "../output/streams.js";
import { Session } from "../session.js";
import { reportCoverage } from "../testing/coverage.js";
import { type Outcome, tally } from "../testing/outcomes.js";
import { Planner, type Plan } from "../testing/plan.js";
import { createTestReporter } from "../testing/reporter.js";
import { tuneEngineFor } from "../work/engine.js";

/** By root file: what was run, and what came of it. */
type History = Map<string, { readonly fingerprint: string; readonly outcome: Outcome }>;

const LONGEST_TIMEOUT_S = 86_400;

export async function test(args: Arguments): Promise<ExitCode> {
  const tests = new TestRunner(runnerOptions(args));
  try {
    tests.warmUp();
    if (!args.has("watch")) return await testOnce(args, tests);
    const { runOnChanges } = await import("./watch.js");
    const history: History = new Map();
    const again = (observe: (folder: string) => void): Promise<ExitCode> =>
      testOnce(args, tests, { observe, history });
    return await runOnChanges(args, again, "Running tests");
  } finally {
    tests.close();
  }
}

function runnerOptions(args: Arguments): RunnerOptions {
  const [seconds, port] = [args.get("timeout"), args.get("inspect-brk")];
  if (seconds !== undefined && !(/^\d*\.?\d+$/.test(seconds) && +seconds <= LONGEST_TIMEOUT_S)) {
    const range = `from 0 (no limit) to ${LONGEST_TIMEOUT_S}`;
    throw new CommandError(`\`--timeout\` takes seconds ${range}, not \`${seconds}\``);
  }
  if (
    port !== undefined &&
    !(/^\d+$/.test(port) && (+port === 0 || (+port > 1023 && +port < 65536)))
  )
    throw new CommandError(`\`--inspect-brk\` takes a port from 1024 to 65535, not \`${port}\``);
  const onListening = (url: string): void =>
    new Console(args).write(stderr, `Debugger listening on ${url}\n`);
  return {
    timeout: seconds === undefined ? undefined : Math.ceil(Number(seconds) * 1000),
    inspect: port === undefined ? undefined : { port: Number(port), onListening },
  };
}

async function testOnce(
  args: Arguments,
  tests: TestRunner,
  watching?: { observe: (folder: string) => void; history: History },
): Promise<ExitCode> {
  const planner = new Planner(args, watching?.observe);
  // Standard output holds only the document, in the formats that are one.
  const format = args.get("format") ?? "text";
  const isDocument = format === "json" || format === "junit";
  const session = await Session.start(
    args,
    isDocument ? stderr : stdout,
    isDocument ? "text" : format,
  );
  const { sources } = await session.findInputs(watching?.observe);
  if (!watching) tuneEngineFor(sources, { runsPrograms: true });
  const groups = planner.group(await session.withManifests(sources), session);
  const reporter = createTestReporter(args, session.console, planner.project, groups.length > 1);
  const coverage: Coverage | undefined = args.has("coverage") ? new Map() : undefined;

  /** Starts at once, and reports once the programs before it have. */
  async function run(plan: Plan, turn: Promise<unknown>): Promise<Outcome> {
    const { root, compiled, fingerprint } = plan;
    const before = coverage ? undefined : watching?.history.get(root);
    if (before && before.fingerprint === fingerprint?.())
      return turn.then(() => ({ ...before.outcome, isKept: true }));
    const early: TestResult[] = [];
    let onResult: (result: TestResult) => unknown = (result) => early.push(result);
    const options = { tests: plan.tests, coverage, onResult: (each: TestResult) => onResult(each) };
    const running =
      compiled && plan.tests.length > 0 ? tests.run(planner.project, compiled, options) : [];
    await turn;
    session.record(plan);
    if (compiled && plan.tests.length > 0) reporter.start(plan);
    onResult = (result) => reporter.result(result);
    early.forEach(onResult);
    const { reports, notRun, filteredOut } = plan;
    const outcome = { root, reports, notRun, filteredOut, results: await running, isKept: false };
    if (watching && fingerprint)
      watching.history.set(root, { fingerprint: fingerprint(), outcome });
    return outcome;
  }

  const pending: Promise<Outcome>[] = [];
  for (const group of groups) {
    pending.push(run(planner.plan(group), pending.at(-1) ?? Promise.resolve()));
    // Lets the results so far through, and the next job out.
    if (groups.length > 1) await new Promise(setImmediate);
  }
  const outcomes = await Promise.all(pending);
  reporter.finish(outcomes, session.hasFailed);
  if (coverage) {
    const { project } = planner;
    completeCoverage(
      coverage,
      project,
      groups.flatMap(({ root }) => project.programOf(root).paths),
    );
    reportCoverage(coverage, session.console, isDocument ? stderr : stdout);
  }

  const { total, failed, filteredOut } = tally(outcomes);
  const hasErrors = session.counts.error > 0;
  const reason =
    filteredOut > 0
      ? `no test matches the filter \`${args.get("filter")}\``
      : `no tests in ${targetsOf(args).join(", ")}`;
  const isEmpty = total === 0 && !hasErrors && sources.length > 0 && !session.hasFailed;
  if (isEmpty) session.console.error(reason);
  const code = session.finish(hasErrors, undefined);
  return code === EXIT.success && failed > 0 ? EXIT.findings : code;
}
