import { commands, window, workspace, type ExtensionContext } from "vscode";
import { closeTagsWhileTyping } from "./closing-tags.js";
import { RESTART_SERVER, SHOW_LOG } from "./commands.js";
import { LanguageServer } from "./language-server.js";
import { outdentWhileTyping } from "./outdenting.js";
import { providePreview } from "./preview/command.js";
import { renameOnRequest } from "./start-rename.js";
import { StatusItem } from "./status-item.js";
import { provideTasks } from "./tasks.js";
import { TestExplorer } from "./testing/explorer.js";

const SERVER_SETTINGS = ["nectar.serverPath", "nectar.serverArgs"];

let running: LanguageServer | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("Nectar", { log: true });
  const status = new StatusItem();
  const server = new LanguageServer(context.asAbsolutePath("dist/server/nectar.js"), log, status);
  running = server;
  context.subscriptions.push(
    log,
    status,
    closeTagsWhileTyping(server),
    outdentWhileTyping(server),
    renameOnRequest(),
    new TestExplorer(server),
    provideTasks(server),
    providePreview(server, context.asAbsolutePath("dist/preview")),
    commands.registerCommand(RESTART_SERVER, () => server.restart()),
    commands.registerCommand(SHOW_LOG, () => log.show(true)),
    workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    workspace.onDidChangeConfiguration(async (change) => {
      if (SERVER_SETTINGS.some((name) => change.affectsConfiguration(name))) await server.restart();
    }),
  );
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
