import { fileURLToPath } from "node:url";
import type { Failure } from "@nectar/runner";
import * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { FileSpan } from "../features/context.js";
import { launchRun } from "../testing/launch.js";
import type { PlacedTest, RunEvent, RunRequest } from "../testing/messages.js";
import type { Session } from "./session.js";
import type { TestEvent, TestOutcome, TestProblem } from "./test-messages.js";

const MOST_ERRORS = 10;

/** One run of tests, told in the client's URIs and positions. */
export class TestEvents {
  /** The texts that were run, by path. The editor's may have changed since. */
  readonly texts = new Map<string, string>();
  private readonly documents = new Map<string, TextDocument>();

  constructor(private readonly session: Session) {}

  async run(
    request: RunRequest,
    signal: AbortSignal,
    onEvent: (event: TestEvent) => void,
  ): Promise<void> {
    const { client, workspace } = this.session;
    const refuse = (message: string): never => {
      throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, message);
    };
    if (!client.isTrusted) refuse("Tests do not run in an untrusted workspace.");
    const order = {
      ...request,
      overlays: workspace.overlays,
      dependencies: workspace.dependencies,
    };
    await launchRun(order, signal, (event) => this.convert(event).forEach(onEvent)).catch(
      (error: Error) => refuse(`The tests could not be run: ${error.message}`),
    );
  }

  private convert(event: RunEvent): TestEvent[] {
    switch (event.kind) {
      case "sources":
        for (const [path, text] of event.texts) this.texts.set(path, text);
        return [];
      case "result": {
        const { failure, output, duration } = event.result;
        const problems = failure ? [this.problemOf(failure)] : [];
        const status = failure ? "failed" : "passed";
        return [{ ...this.about(event.test), status, problems, output, duration }];
      }
      case "blocked": {
        const problems = event.errors
          .slice(0, MOST_ERRORS)
          .map((error) => ({ message: error.message, location: this.location(error) }));
        const outcome = { status: "not-run", problems, output: "" } as const;
        return event.tests.map((test) => ({ ...this.about(test), ...outcome }));
      }
      case "debugger":
        return [{ ...event, runtime: fileURLToPath(new URL("sandbox", import.meta.url)) }];
      case "coverage":
        return [...event.coverage]
          .filter(([, lines]) => lines.size > 0)
          .map(([path, lines]) => ({
            kind: "coverage",
            uri: this.session.documents.uriOf(path),
            lines: Array.from(lines, ([line, count]) => [line - 1, count] as const),
          }));
    }
  }

  private about(test: PlacedTest): Pick<TestOutcome, "kind" | "id" | "name" | "uri" | "range"> {
    return { kind: "outcome", id: test.id, name: test.name, ...this.location(test) };
  }

  private problemOf({ message, left, right, location, frames }: Failure): TestProblem {
    const stack = frames.map((frame) => ({ name: frame.name, location: this.location(frame) }));
    return { message, left, right, location: this.location(location), stack };
  }

  private location({ path, span }: FileSpan): lsp.Location {
    const document =
      this.documents.get(path) ?? TextDocument.create(path, "", 0, this.texts.get(path) ?? "");
    this.documents.set(path, document);
    const range = { start: document.positionAt(span.start), end: document.positionAt(span.end) };
    return { uri: this.session.documents.uriOf(path), range };
  }
}
