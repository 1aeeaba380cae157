// The Test Explorer, and the commands behind the lenses on tests.
import {
  DEBUG_TEST,
  RUN_TEST,
  RUN_TESTS,
  TEST_EVENT,
  type TestEvent,
  type TestEventParams,
} from "@nectar/server/test-messages";
import * as vscode from "vscode";
import type { LanguageServer } from "../language-server.js";
import { WATCHED_FILES } from "../session.js";
import { CoveredFile, type Launch, type Mode, Run } from "./test-run.js";
import { TestTree } from "./test-tree.js";

const TYPING_PAUSE_MILLISECONDS = 300;
/** The client holds file events back for a quarter of a second before the server hears of them. */
const DISK_PAUSE_MILLISECONDS = 600;

export class TestExplorer implements vscode.Disposable {
  private readonly controller = vscode.tests.createTestController("nectar", "Nectar");
  private readonly tree: TestTree;
  private readonly listeners = new Map<number, (event: TestEvent) => void>();
  private readonly changedOnDisk = new vscode.EventEmitter<void>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly disposables: vscode.Disposable[] = [this.controller, this.changedOnDisk];
  private lastRun = 0;

  constructor(private readonly server: LanguageServer) {
    const { Run, Debug, Coverage } = vscode.TestRunProfileKind;
    this.tree = new TestTree(this.controller, server);
    this.controller.refreshHandler = () => this.tree.refresh();
    this.addCommand(RUN_TEST, this.addProfile("Run", Run, "run"), "run");
    this.addCommand(DEBUG_TEST, this.addProfile("Debug", Debug, "debug"), "debug");
    this.addProfile("Coverage", Coverage, "coverage").loadDetailedCoverage = (_, file) =>
      Promise.resolve(file instanceof CoveredFile ? file.lines : []);
    this.followChanges();
  }

  dispose(): void {
    for (const timer of this.timers.values()) clearTimeout(timer);
    vscode.Disposable.from(...this.disposables).dispose();
  }

  private followChanges(): void {
    const { server, tree } = this;
    const onEdit = ({ uri, languageId }: vscode.TextDocument): void => {
      if (languageId !== "nectar" || !["file", "untitled"].includes(uri.scheme)) return;
      const key = uri.toString();
      this.afterPause(key, TYPING_PAUSE_MILLISECONDS, () => tree.refresh([key]));
    };
    const onDisk = (): void =>
      this.afterPause("", DISK_PAUSE_MILLISECONDS, async () => {
        await tree.refresh();
        this.controller.invalidateTestResults();
        this.changedOnDisk.fire();
      });
    const watcher = vscode.workspace.createFileSystemWatcher(WATCHED_FILES);
    this.disposables.push(
      watcher,
      watcher.onDidCreate(onDisk),
      watcher.onDidChange(onDisk),
      watcher.onDidDelete(onDisk),
      vscode.workspace.onDidRenameFiles(onDisk),
      vscode.workspace.onDidDeleteFiles(onDisk),
      vscode.workspace.onDidChangeWorkspaceFolders(onDisk),
      vscode.workspace.onDidOpenTextDocument(onEdit),
      vscode.workspace.onDidCloseTextDocument(onEdit),
      vscode.workspace.onDidChangeTextDocument(({ document }) => onEdit(document)),
      server.onDidStart((client) => {
        client.onNotification(TEST_EVENT, ({ run, event }: TestEventParams) =>
          this.listeners.get(run)?.(event),
        );
        void tree.refresh();
      }),
    );
  }

  private afterPause(key: string, milliseconds: number, work: () => Promise<void>): void {
    clearTimeout(this.timers.get(key));
    const timer = setTimeout(() => {
      this.timers.delete(key);
      void work();
    }, milliseconds);
    this.timers.set(key, timer);
  }

  private addProfile(
    label: string,
    kind: vscode.TestRunProfileKind,
    mode: Mode,
  ): vscode.TestRunProfile {
    const handler = (request: vscode.TestRunRequest, token: vscode.CancellationToken): void => {
      let run = this.start(request, mode);
      token.onCancellationRequested(() => run.cancel());
      if (!request.continuous) return;
      const watching = this.changedOnDisk.event(() => {
        run.cancel();
        run = this.start(
          new vscode.TestRunRequest(request.include, request.exclude, request.profile, true),
          mode,
        );
      });
      token.onCancellationRequested(() => void watching.dispose());
    };
    return this.controller.createRunProfile(label, kind, handler, true, undefined, mode === "run");
  }

  private addCommand(command: string, profile: vscode.TestRunProfile, mode: Mode): void {
    const run = async (uri: string, id?: string): Promise<void> => {
      await this.tree.refresh([vscode.Uri.parse(uri).toString()]);
      const test = this.tree.find(uri, id);
      if (test) this.start(new vscode.TestRunRequest([test], undefined, profile), mode);
    };
    this.disposables.push(vscode.commands.registerCommand(command, run));
  }

  private start(request: vscode.TestRunRequest, mode: Mode): Run {
    const run = new Run(this.controller.createTestRun(request), this.tree);
    void run.perform(request, mode, this.launch);
    return run;
  }

  private readonly launch: Launch = async (params, token, onEvent) => {
    const client = this.server.client;
    if (!client) throw new Error("The Nectar server is not running.");
    if (!vscode.workspace.isTrusted) throw new Error("Tests do not run in an untrusted workspace.");
    const run = ++this.lastRun;
    this.listeners.set(run, onEvent);
    try {
      await client.sendRequest(RUN_TESTS, { ...params, run }, token);
    } finally {
      this.listeners.delete(run);
    }
  };
}
