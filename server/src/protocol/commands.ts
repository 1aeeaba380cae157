import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import * as lsp from "vscode-languageserver";
import type { Session } from "./session.js";
import { TestCommand } from "./test-command.js";
import { RUN_TEST } from "./test-messages.js";

const APPLY_FIX = "nectar.applyFix";
const CREATE_FILE = "nectar.createFile";

/** Does, when it is chosen, what a code action cannot ask of this client. */
export class Commands {
  /** The client takes no action with an edit in it, but can be sent the edit afterwards. */
  readonly carriesEdits: boolean;
  readonly tests: TestCommand;
  readonly names: string[];
  /** With their texts. */
  private readonly offeredFiles = new Map<string, string>();

  constructor(private readonly session: Session) {
    const { client } = session;
    this.carriesEdits = !client.codeActionLiterals && client.appliesEdits;
    this.tests = new TestCommand(session);
    this.names = [
      ...(this.carriesEdits ? [APPLY_FIX] : []),
      ...(client.createsFiles ? [] : [CREATE_FILE]),
      ...(this.tests.isOffered ? [RUN_TEST] : []),
    ];
    session.onRequest(lsp.ExecuteCommandRequest.type, (params) => this.run(params));
  }

  applying(title: string, edit: lsp.WorkspaceEdit): lsp.Command {
    return lsp.Command.create(title, APPLY_FIX, edit, this.session.workspace.revision);
  }

  creating(title: string, path: string, text: string): lsp.Command {
    this.offeredFiles.set(path, text);
    return lsp.Command.create(title, CREATE_FILE, path);
  }

  private run({ command, arguments: given }: lsp.ExecuteCommandParams): null {
    const [first, second] = (given ?? []) as unknown[];
    if (command === APPLY_FIX && lsp.WorkspaceEdit.is(first)) {
      this.apply(first, second);
    } else if (
      command === CREATE_FILE &&
      typeof first === "string" &&
      this.offeredFiles.has(first)
    ) {
      this.create(first);
    } else if (command === RUN_TEST && typeof first === "string") {
      void this.tests.run(first, typeof second === "string" ? second : undefined);
    } else {
      throw new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, `cannot run ${command}`);
    }
    return null;
  }

  private apply(edit: lsp.WorkspaceEdit, revision: unknown): void {
    const { session } = this;
    if (revision !== session.workspace.revision) {
      const message = "a file has changed since this fix was offered";
      throw new lsp.ResponseError(lsp.LSPErrorCodes.ContentModified, message);
    }
    void session.ask(() => session.connection.workspace.applyEdit(edit));
  }

  private create(path: string): void {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, this.offeredFiles.get(path) ?? "", { flag: "wx" });
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      throw new lsp.ResponseError(
        lsp.LSPErrorCodes.RequestFailed,
        `cannot create ${path}: ${cause}`,
      );
    }
    this.session.workspace.changedOnDisk(path);
    this.session.workspace.syncWithDisk();
  }
}
