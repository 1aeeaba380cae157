import { basename } from "node:path";
import * as lsp from "vscode-languageserver";
import type { FeatureContext } from "../features/context.js";
import { findTests, testAt } from "../features/tests.js";
import { pathOf } from "./documents.js";
import type { Session } from "./session.js";
import { TestEvents } from "./test-events.js";
import { RUN_TEST, type TestOutcome, type TestProblem } from "./test-messages.js";

export const TEST_ACTION = "source.test.nectar";

const LONGEST_VALUE = 200;

/** Runs tests for a client without a view of them: a message sums up, and failures are diagnostics. */
export class TestCommand {
  private stop: AbortController | undefined;

  constructor(private readonly session: Session) {}

  get isOffered(): boolean {
    const { client } = this.session;
    return client.isTrusted && !client.commands.includes(RUN_TEST);
  }

  actions({ project, file: { path } }: FeatureContext, offset: number): lsp.CodeAction[] {
    const test = this.isOffered ? testAt(project, path, offset) : undefined;
    if (!test) return [];
    const action = (title: string, ...ids: string[]): lsp.CodeAction => ({
      title,
      kind: TEST_ACTION,
      command: lsp.Command.create(title, RUN_TEST, this.session.documents.uriOf(path), ...ids),
    });
    const others = findTests(project, path).length > 1 ? [action("Run this file's tests")] : [];
    return [action(`Run test ${JSON.stringify(test.name)}`, test.id), ...others];
  }

  /** It ends the run before. Not awaited by its request, for which some editors would block. */
  async run(uri: string, id: string | undefined): Promise<void> {
    const { session } = this;
    this.stop?.abort();
    const { signal } = (this.stop = new AbortController());
    const events = new TestEvents(session);
    const outcomes: TestOutcome[] = [];
    const files = [{ path: pathOf(uri), ids: id === undefined ? undefined : [id] }];
    try {
      await events.run({ files, mode: "run" }, signal, (event) => {
        if (event.kind === "outcome") outcomes.push(event);
      });
    } catch (error) {
      session.show(lsp.MessageType.Error, error instanceof Error ? error.message : String(error));
      return;
    }
    if (signal.aborted) return;
    const { workspace } = session;
    let revision: number | undefined;
    const isCurrent = (): boolean => {
      if (revision === workspace.revision) return true;
      revision = workspace.revision;
      return [...events.texts].every(([path, text]) => workspace.project.textOf(path) === text);
    };
    const failures = outcomes.flatMap((outcome) => this.diagnosticsOf(outcome));
    session.diagnostics.showFailures(failures, isCurrent);
    for (const { name, output } of outcomes.filter((each) => each.output !== ""))
      void session.ask(() => session.connection.console.info(`${titleOf(name)}:\n${output}`));
    // Neovim shows an error with a stack trace's weight, and asks for a key press.
    const isWell = outcomes.length > 0 && outcomes.every(({ status }) => status === "passed");
    session.show(isWell ? lsp.MessageType.Info : lsp.MessageType.Warning, summaryOf(outcomes));
  }

  /** Where it failed, and also in the test if that is elsewhere. */
  private diagnosticsOf(outcome: TestOutcome): { path: string; diagnostic: lsp.Diagnostic }[] {
    const [problem] = outcome.problems;
    if (outcome.status !== "failed" || !problem) return [];
    const { stack = [] } = problem;
    const isInTest = ({ uri, range: { start } }: lsp.Location): boolean =>
      uri === outcome.uri &&
      start.line >= outcome.range.start.line &&
      start.line <= outcome.range.end.line;
    const { start } = outcome.range;
    const inTest = [problem, ...stack].find(({ location }) => isInTest(location))?.location ?? {
      uri: outcome.uri,
      range: { start, end: start },
    };
    const frames = stack.map(({ name, location }) => ({ location, message: `in ${name}` }));
    const showsStack = this.session.client.relatedInformation && frames.length > 1;
    return [...new Set([problem.location, inTest])].map(({ uri, range }) => ({
      path: pathOf(uri),
      diagnostic: {
        range,
        severity: lsp.DiagnosticSeverity.Error,
        code: "test",
        source: "nectar",
        message: `${titleOf(outcome.name)} failed: ${describe(problem)}`,
        relatedInformation: showsStack ? frames : undefined,
      },
    }));
  }
}

const titleOf = (name: string): string => `test ${JSON.stringify(name)}`;

function describe({ message, left, right }: TestProblem): string {
  const cut = (value: string): string =>
    value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value;
  if (left === undefined || right === undefined) return message;
  return `${message} (left: ${cut(left)}, right: ${cut(right)})`;
}

function summaryOf(outcomes: readonly TestOutcome[]): string {
  const [first] = outcomes;
  if (!first) return "There is no such test any more.";
  const [error] = outcomes.find(({ status }) => status === "not-run")?.problems ?? [];
  if (error) {
    const { uri, range } = error.location;
    return `Not run: ${basename(pathOf(uri))}:${range.start.line + 1}: ${error.message}`;
  }
  if (outcomes.length === 1) return `${titleOf(first.name)} ${first.status}`;
  const failed = outcomes.filter(({ status }) => status === "failed").length;
  return `${outcomes.length - failed} passed; ${failed} failed`;
}
