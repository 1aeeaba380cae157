// Keeps one server running: starts it, restarts it after a crash, and explains a failure.
import { commands, EventEmitter, window, workspace, type LogOutputChannel } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { RESTART_SERVER, SHOW_LOG } from "./commands.js";
import {
  SERVER_PATH_ADVICE,
  type ServerCommand,
  serverCommand,
  SettingsError,
} from "./server-command.js";
import { Session } from "./session.js";
import type { StatusItem } from "./status-item.js";

const CRASH_LIMIT = 5;
const CRASH_WINDOW_MINUTES = 3;

interface Button {
  title: string;
  command: [id: string, ...args: string[]];
}

const LOG: Button = { title: "Show Log", command: [SHOW_LOG] };
const RESTART: Button = { title: "Restart", command: [RESTART_SERVER] };
const SETTINGS: Button = {
  title: "Open Settings",
  command: ["workbench.action.openSettings", "nectar.server"],
};

export class LanguageServer {
  private readonly started = new EventEmitter<LanguageClient>();
  /** Each restart has a new client. */
  readonly onDidStart = this.started.event;
  private session: Session | undefined;
  private crashTimes: number[] = [];
  /** Stops and starts happen one after another, however fast they are asked for. */
  private queue = Promise.resolve();

  constructor(
    private readonly bundledServer: string,
    private readonly log: LogOutputChannel,
    private readonly status: StatusItem,
  ) {}

  get client(): LanguageClient | undefined {
    return this.session?.client.isRunning() ? this.session.client : undefined;
  }

  /** Throws a `SettingsError` if the settings name no program. */
  command(): ServerCommand {
    const settings = workspace.getConfiguration("nectar");
    return serverCommand(
      {
        serverPath: settings.get("serverPath"),
        serverArgs: settings.get("serverArgs"),
        trusted: workspace.isTrusted,
        workspaceFolder: firstFolder(),
      },
      this.bundledServer,
    );
  }

  restart(): Promise<void> {
    this.crashTimes = [];
    return this.replaceSession();
  }

  stop(): Promise<void> {
    this.queue = this.queue.then(() => this.endSession());
    return this.queue;
  }

  private replaceSession(): Promise<void> {
    this.status.showStarting();
    this.queue = this.stop().then(() => {
      // Not awaited: a server that never answers must not block the next restart.
      this.runSession().catch((error: Error) => {
        if (error instanceof SettingsError) this.fail(error.message, SETTINGS);
        else this.fail(`The Nectar server could not be run: ${error.message}`, SETTINGS, LOG);
      });
    });
    return this.queue;
  }

  private async endSession(): Promise<void> {
    const session = this.session;
    this.session = undefined;
    await session?.stop();
  }

  private async runSession(): Promise<void> {
    const command = this.command();
    const commandLine = [command.path, ...command.args].join(" ");
    this.log.info(`Starting ${commandLine}`);
    const session = new Session(command, firstFolder(), this.log);
    this.session = session;

    const fault = await session.start();
    if (this.session !== session) return;
    if (fault !== undefined) {
      if (command.kind === "bundled") this.fail(`The Nectar server ${fault}.`, LOG, RESTART);
      else {
        const advice = `${SERVER_PATH_ADVICE} Check "nectar.serverArgs" too.`;
        this.fail(`The Nectar server ${commandLine} ${fault}. ${advice}`, SETTINGS, LOG);
      }
      return this.stop();
    }

    const version = session.client.initializeResult?.serverInfo?.version;
    this.status.showRunning(command.kind === "bundled" ? "bundled" : command.path, version);
    this.started.fire(session.client);
    const ending = await session.ended;
    if (this.session === session) await this.recoverFromCrash(ending);
  }

  private recoverFromCrash(ending: string): Promise<void> {
    const now = Date.now();
    const recent = this.crashTimes.filter((time) => now - time < CRASH_WINDOW_MINUTES * 60_000);
    this.crashTimes = [...recent, now];
    this.log.error(`The server ${ending}.`);
    if (this.crashTimes.length < CRASH_LIMIT) return this.replaceSession();
    const summary = `stopped ${CRASH_LIMIT} times in ${CRASH_WINDOW_MINUTES} minutes`;
    this.fail(`The Nectar server ${summary} and was not restarted.`, LOG, RESTART);
    return this.stop();
  }

  private fail(message: string, ...buttons: Button[]): void {
    this.log.error(message);
    this.status.showFailed(message);
    // A notification turns `[text](target)` into a link, and the message quotes settings.
    const plain = message.replaceAll("](", "] (");
    void window
      .showErrorMessage(plain, ...buttons)
      .then((button) => button && commands.executeCommand(...button.command));
  }
}

function firstFolder(): string | undefined {
  return workspace.workspaceFolders?.find(({ uri }) => uri.scheme === "file")?.uri.fsPath;
}
