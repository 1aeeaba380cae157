import { isAbsolute } from "node:path";
import {
  COMPILE_PREVIEW,
  PREVIEW_RUNTIME,
  type PreviewParams,
  type PreviewResult,
} from "@nectar/server/preview-messages";
import { Disposable, Range, Uri, ViewColumn, type WebviewPanel, window, workspace } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import type { LanguageServer } from "../language-server.js";
import { WATCHED_FILES } from "../session.js";
import { pageHtml } from "./html.js";
import { type FromPage, readPlace, type ToPage } from "./messages.js";

/** Lets the language client send the edit first. */
const PAUSE_MS = 20;
const RETRY_MS = 1000;

/** Has the server compile after each edit, one request at a time, and hands the page the result. */
export class PreviewPanel {
  private readonly panel: WebviewPanel;
  private target: PreviewParams | undefined;
  /** What the page was last started with. */
  private started: { client: LanguageClient; target: PreviewParams } | undefined;
  private isReady = false;
  private isBusy = false;
  private isOutdated = false;
  private timer: NodeJS.Timeout | undefined;
  private codeColumn = ViewColumn.One;

  constructor(
    private readonly server: LanguageServer,
    folder: string,
    onClosed: () => void,
  ) {
    const panel = (this.panel = window.createWebviewPanel(
      "nectar.preview",
      "Preview",
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, localResourceRoots: [], retainContextWhenHidden: true },
    ));
    const watcher = workspace.createFileSystemWatcher(WATCHED_FILES);
    const changed = (): void => this.refreshSoon();
    const edited = ({ languageId, uri }: { languageId: string; uri: Uri }): void => {
      if (languageId === "nectar" || uri.path.endsWith(".toml")) changed();
    };
    const listeners = Disposable.from(
      watcher,
      watcher.onDidChange(changed),
      watcher.onDidCreate(changed),
      watcher.onDidDelete(changed),
      workspace.onDidChangeTextDocument(({ document }) => edited(document)),
      workspace.onDidCloseTextDocument(edited),
      panel.onDidChangeViewState(changed),
      panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message)),
    );
    panel.onDidDispose(() => {
      this.isReady = false;
      clearTimeout(this.timer);
      listeners.dispose();
      onClosed();
    });
    panel.webview.html = pageHtml(folder);
  }

  show(target: PreviewParams): void {
    if (target.uri !== this.target?.uri || target.id !== this.target.id) this.target = target;
    this.codeColumn = window.activeTextEditor?.viewColumn ?? this.codeColumn;
    this.panel.title = `Preview: ${target.id}`;
    if (this.isReady) this.panel.reveal(undefined, true);
    this.refreshSoon();
  }

  close(): void {
    this.panel.dispose();
  }

  private receive(message: FromPage): void {
    if (message.kind === "reveal") {
      this.reveal(message.place);
      return;
    }
    // Also when the page has loaded again, as after a move to another window.
    this.isReady = true;
    this.started = undefined;
    this.refreshSoon();
  }

  private reveal(place: string): void {
    const found = readPlace(place);
    // A program can write any place into its own elements.
    if (!found || !/\.nectar$|^untitled:/.test(found.path)) return;
    const { line, column, path } = found;
    const uri = isAbsolute(path) ? Uri.file(path) : Uri.parse(path);
    const isShown = window.visibleTextEditors.find(
      ({ document }) => document.uri.toString() === uri.toString(),
    );
    void window.showTextDocument(uri, {
      viewColumn: isShown?.viewColumn ?? this.codeColumn,
      selection: new Range(line, column, line, column),
    });
  }

  private refreshSoon(delay = PAUSE_MS): void {
    this.isOutdated = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.refresh(), delay);
  }

  private async refresh(): Promise<void> {
    const { target } = this;
    if (!target || !this.isReady || this.isBusy || !this.panel.visible) return;
    this.isBusy = true;
    this.isOutdated = false;
    try {
      await this.compile(target);
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      this.post({ kind: "problems", problems: [{ message }] });
      if (!this.server.client) this.refreshSoon(RETRY_MS);
      return;
    } finally {
      this.isBusy = false;
    }
    if (this.isOutdated) this.refreshSoon();
  }

  private async compile(target: PreviewParams): Promise<void> {
    const { client } = this.server;
    if (!client) throw new Error("the Nectar server is not running");
    if (client !== this.started?.client || target !== this.started.target) {
      const runtime = await client.sendRequest<string>(PREVIEW_RUNTIME, {});
      this.post({ kind: "start", key: `${target.uri} ${target.id}`, runtime });
      this.started = { client, target };
    }
    const result = await client.sendRequest<PreviewResult>(COMPILE_PREVIEW, target);
    this.post(
      "problems" in result
        ? { kind: "problems", ...result }
        : { kind: "compiled", compiled: result },
    );
  }

  private post(message: ToPage): void {
    if (this.isReady) void this.panel.webview.postMessage(message);
  }
}
