// One server process and the client that talks to it.
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import spawn from "cross-spawn";
import { workspace, type FileSystemWatcher, type LogOutputChannel } from "vscode";
import {
  CloseAction,
  CompletionRequest,
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  ErrorAction,
  HoverRequest,
  LanguageClient,
  TextDocumentSyncKind,
} from "vscode-languageclient/node";
import { LENS_COMMANDS } from "./commands.js";
import type { ServerCommand } from "./server-command.js";
import { START_RENAME } from "./start-rename.js";

const START_TIMEOUT_SECONDS = 60;

// Other schemes, such as git's old revisions, would report every problem a second time.
const SOURCES = ["file", "untitled"].map((scheme) => ({ language: "nectar", scheme }));
const MANIFESTS = [{ scheme: "file", pattern: "**/{Nectar,nectar}.toml" }];
export const WATCHED_FILES = "**/{*.nectar,Nectar.toml,nectar.toml,Nectar.lock,.gitignore}";

/** Logs errors without the library's pop-ups, several for one failure and none with advice. */
class QuietClient extends LanguageClient {
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}

export class Session {
  readonly client: LanguageClient;
  /** Resolves when the process is gone, with how it ended: "exited with code 1". */
  readonly ended: Promise<string>;
  private readonly process: ChildProcess;
  private readonly watcher: FileSystemWatcher;

  constructor(command: ServerCommand, folder: string | undefined, log: LogOutputChannel) {
    this.process = launch(command, folder);
    this.ended = once(this.process, "exit").then(
      ([code, signal]) => (signal ? `was ended by ${signal}` : `exited with code ${code}`),
      (error: Error) => `could not be run (${error.message})`,
    );
    this.watcher = workspace.createFileSystemWatcher(WATCHED_FILES);
    this.client = new QuietClient("nectar", "Nectar", () => Promise.resolve(this.process), {
      documentSelector: SOURCES,
      synchronize: { fileEvents: this.watcher },
      outputChannel: log,
      initializationOptions: {
        commands: [...LENS_COMMANDS, START_RENAME],
        trusted: workspace.isTrusted,
      },
      // Whoever owns the session decides about restarts and messages.
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => ({
          action: CloseAction.DoNotRestart,
          message: "The connection to the server closed.",
          handled: true,
        }),
      },
    });
  }

  /** Resolves once the server answers, or with what went wrong instead. */
  async start(): Promise<string | undefined> {
    const timeout = `did not answer within ${START_TIMEOUT_SECONDS} seconds`;
    return Promise.race([
      this.ended,
      sleep(START_TIMEOUT_SECONDS * 1000, timeout, { ref: false }),
      this.client
        .start()
        .then(() => this.syncManifests())
        .then(
          () => undefined,
          // The pipe closes just before the exit code, which says more, is known.
          (error: Error) => sleep(1000, `failed to start (${error.message})`),
        ),
    ]);
  }

  async stop(): Promise<void> {
    // The client logs a failure to stop, and the process is killed either way.
    if (this.client.isRunning()) await this.client.stop().catch(() => undefined);
    this.process.stdin?.destroy();
    this.process.kill("SIGKILL");
    this.watcher.dispose();
  }

  /**
   * Serves Nectar.toml with diagnostics, completion and hover. The document selector would also
   * make us a formatter of TOML, in conflict with the user's real one.
   */
  private syncManifests(): void {
    const registration = {
      id: "nectar-manifests",
      registerOptions: { documentSelector: MANIFESTS, syncKind: TextDocumentSyncKind.Incremental },
    } as const;
    this.client.getFeature(DidOpenTextDocumentNotification.method).register(registration);
    this.client.getFeature(DidChangeTextDocumentNotification.method).register(registration);
    this.client.getFeature(DidCloseTextDocumentNotification.method).register(registration);
    this.client.getFeature(HoverRequest.method).register(registration);
    const registerOptions = { documentSelector: MANIFESTS, triggerCharacters: ["[", '"'] };
    this.client.getFeature(CompletionRequest.method).register({ ...registration, registerOptions });
  }
}

function launch({ kind, path, args }: ServerCommand, folder: string | undefined): ChildProcess {
  const cwd = folder !== undefined && existsSync(folder) ? folder : undefined;
  // cross-spawn also starts the `.cmd` shim that npm installs on Windows.
  if (kind === "program") return spawn(path, args, { cwd });
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
  return spawn(process.execPath, [path, ...args], { cwd, env });
}
