// The tasks `nectar: check`, `test`, `dev` and `build`.
import { dirname, relative, resolve } from "node:path";
import * as vscode from "vscode";
import type { LanguageServer } from "./language-server.js";
import { SettingsError } from "./server-command.js";
import { taskCommand, type TaskName, TASKS } from "./task-command.js";

interface Definition extends vscode.TaskDefinition {
  readonly command: TaskName;
  readonly args?: readonly string[];
  /** Where it runs, from the workspace folder. */
  readonly path?: string;
}

const GROUPS: Partial<Record<TaskName, vscode.TaskGroup>> = {
  check: vscode.TaskGroup.Build,
  build: vscode.TaskGroup.Build,
  test: vscode.TaskGroup.Test,
};

export function provideTasks(server: LanguageServer): vscode.Disposable {
  function create(definition: Definition, folder: vscode.WorkspaceFolder): vscode.Task {
    const { command, path } = definition;
    const name = path ? `${command} in ${path}` : command;
    const execution = executionOf(server, definition, resolve(folder.uri.fsPath, path ?? ""));
    // The matcher reads paths from the workspace folder, where they would name other files.
    const matchers = path ? [] : ["$nectar"];
    const task = new vscode.Task(definition, folder, name, "nectar", execution, matchers);
    task.group = GROUPS[command];
    return task;
  }

  return vscode.tasks.registerTaskProvider("nectar", {
    async provideTasks() {
      if (!vscode.workspace.isTrusted) return [];
      const tasks: vscode.Task[] = [];
      for (const folder of vscode.workspace.workspaceFolders ?? []) {
        for (const path of await packagesIn(folder)) {
          const place = path === "" ? {} : { path };
          tasks.push(
            ...TASKS.map((command) => create({ type: "nectar", command, ...place }, folder)),
          );
        }
      }
      return tasks;
    },
    resolveTask({ definition, scope }) {
      const isKnown = TASKS.some((command) => command === definition.command);
      if (!vscode.workspace.isTrusted || !isKnown || typeof scope !== "object") return undefined;
      return create(definition as Definition, scope);
    },
  });
}

/** The folder itself, if it has sources and no manifest. */
async function packagesIn(folder: vscode.WorkspaceFolder): Promise<string[]> {
  const find = (glob: string, most: number): Thenable<vscode.Uri[]> =>
    vscode.workspace.findFiles(new vscode.RelativePattern(folder, glob), "**/node_modules", most);
  const manifests = await find("**/{Nectar,nectar}.toml", 50);
  const paths = manifests.map(({ fsPath }) => relative(folder.uri.fsPath, dirname(fsPath)));
  if (paths.length > 0) return paths.map((path) => path.replaceAll("\\", "/")).sort();
  return (await find("**/*.nectar", 1)).length > 0 ? [""] : [];
}

function executionOf(
  server: LanguageServer,
  definition: Definition,
  cwd: string,
): vscode.ProcessExecution | vscode.CustomExecution {
  let command;
  try {
    command = taskCommand(definition.command, server.command(), cwd);
  } catch (error) {
    if (error instanceof SettingsError) return refusal(error.message);
    throw error;
  }
  if (!command) {
    return refusal(
      `\`nectar ${definition.command}\` needs Vite, which the extension does not carry. ` +
        "Install the npm package nectar-toolchain in this project or globally, and run the task again.",
    );
  }
  const args = [...command.args, ...(definition.args ?? [])];
  if (command.kind === "program") return new vscode.ProcessExecution(command.path, args, { cwd });
  const env = { ELECTRON_RUN_AS_NODE: "1" };
  return new vscode.ProcessExecution(process.execPath, [command.path, ...args], { cwd, env });
}

function refusal(message: string): vscode.CustomExecution {
  return new vscode.CustomExecution(() => {
    const [written, closed] = [
      new vscode.EventEmitter<string>(),
      new vscode.EventEmitter<number>(),
    ];
    return Promise.resolve({
      onDidWrite: written.event,
      onDidClose: closed.event,
      open() {
        written.fire(`${message}\r\n`);
        closed.fire(2);
      },
      close: () => undefined,
    });
  });
}
