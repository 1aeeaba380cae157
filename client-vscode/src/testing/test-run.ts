// One run of tests: asks the server for it, and shows what comes back.
import type {
  LinesCovered,
  RunTestsParams,
  TestEvent,
  TestOutcome,
  TestProblem,
} from "@nectar/server/test-messages";
import * as vscode from "vscode";
import type { Location } from "vscode-languageclient/node";
import { attachDebugger } from "./debugger.js";
import type { TestTree } from "./test-tree.js";

export type Mode = NonNullable<RunTestsParams["mode"]>;

export type Launch = (
  params: Omit<RunTestsParams, "run">,
  token: vscode.CancellationToken,
  onEvent: (event: TestEvent) => void,
) => Promise<void>;

/** Carries its lines, which VS Code asks for when it shows the file. */
export class CoveredFile extends vscode.FileCoverage {
  readonly lines: vscode.StatementCoverage[];

  constructor({ uri, lines }: LinesCovered) {
    const covered = lines.filter(([, count]) => count > 0).length;
    super(vscode.Uri.parse(uri), { covered, total: lines.length });
    this.lines = lines.map(
      ([line, count]) => new vscode.StatementCoverage(count, new vscode.Position(line, 0)),
    );
  }
}

export class Run {
  private readonly stop = new vscode.CancellationTokenSource();
  private readonly waiting = new Set<vscode.TestItem>();

  constructor(
    private readonly run: vscode.TestRun,
    private readonly tree: TestTree,
  ) {
    run.token.onCancellationRequested(() => this.cancel());
  }

  cancel(): void {
    this.stop.cancel();
  }

  async perform(request: vscode.TestRunRequest, mode: Mode, launch: Launch): Promise<void> {
    const { run, stop, waiting } = this;
    const files = new Map<string, string[]>();
    for (const test of this.testsOf(request)) {
      const uri = test.parent?.id ?? "";
      files.set(uri, [...(files.get(uri) ?? []), test.id]);
      waiting.add(test);
      run.started(test);
    }
    try {
      const params = { files: Array.from(files, ([uri, ids]) => ({ uri, ids })), mode };
      await launch(params, stop.token, (event) => this.show(event));
      for (const test of waiting) run.skipped(test);
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      for (const test of waiting) {
        if (stop.token.isCancellationRequested) run.skipped(test);
        else run.errored(test, new vscode.TestMessage(message));
      }
    } finally {
      run.end();
      stop.dispose();
    }
  }

  private testsOf({
    include = this.tree.files,
    exclude = [],
  }: vscode.TestRunRequest): Set<vscode.TestItem> {
    const tests = include.flatMap((item) =>
      item.parent ? [item] : Array.from(item.children, ([, test]) => test),
    );
    const isExcluded = (test: vscode.TestItem): boolean =>
      exclude.some((item) => item === test || item === test.parent);
    return new Set(tests.filter((test) => !isExcluded(test)));
  }

  private show(event: TestEvent): void {
    if (event.kind === "outcome") this.showOutcome(event);
    else if (event.kind === "coverage") this.run.addCoverage(new CoveredFile(event));
    else attachDebugger(event, this.run, () => this.cancel());
  }

  private showOutcome({ uri, id, name, status, problems, output, duration }: TestOutcome): void {
    const { run } = this;
    const test = this.tree.find(uri, id);
    if (!test) return;
    this.waiting.delete(test);
    const verdict = { passed: "ok", failed: "FAILED", "not-run": "not run" }[status];
    const lines = [`test ${name} ... ${verdict}`, ...problems.flatMap(linesOf)];
    run.appendOutput(forTerminal(`${output}${lines.join("\n")}\n`), undefined, test);
    if (status === "passed") run.passed(test, duration);
    else if (status === "failed") run.failed(test, problems.map(messageOf), duration);
    else run.errored(test, problems.map(messageOf));
  }
}

function messageOf({ message, left, right, location }: TestProblem): vscode.TestMessage {
  // By convention `assert_eq` takes the actual value first.
  const shown =
    left === undefined || right === undefined
      ? new vscode.TestMessage(message)
      : vscode.TestMessage.diff(message, right, left);
  const { start, end } = location.range;
  const range = new vscode.Range(start.line, start.character, end.line, end.character);
  shown.location = new vscode.Location(vscode.Uri.parse(location.uri), range);
  return shown;
}

function linesOf({ message, left, right, location, stack = [] }: TestProblem): string[] {
  const placeOf = ({ uri, range: { start } }: Location): string =>
    `${vscode.workspace.asRelativePath(vscode.Uri.parse(uri))}:${start.line + 1}:${start.character + 1}`;
  return [
    `  ${placeOf(location)}: ${message}`,
    ...(left === undefined ? [] : [`     left: ${left}`, `    right: ${right}`]),
    ...(stack.length > 1 ? stack : []).map((at) => `    at ${at.name} (${placeOf(at.location)})`),
  ];
}

/** The output is a terminal, which would obey control characters. */
function forTerminal(text: string): string {
  return text
    .replace(/\r?\n/g, "\n")
    .replace(/[^\P{Cc}\n\t]/gu, (control) => `\\u{${control.charCodeAt(0).toString(16)}}`)
    .replaceAll("\n", "\r\n");
}
