// Decides which program is the language server. Knows nothing of VS Code's API.
import { statSync } from "node:fs";
import { homedir } from "node:os";
import { extname, isAbsolute, resolve } from "node:path";
import which from "which";

export interface ServerSettings {
  /** The two settings as found in settings.json, where nothing enforces their types. */
  serverPath: unknown;
  serverArgs: unknown;
  trusted: boolean;
  workspaceFolder: string | undefined;
}

export interface ServerCommand {
  /** A script runs on the editor's own runtime, so `node` need not be on PATH. */
  kind: "bundled" | "script" | "program";
  path: string;
  args: string[];
}

/** A mistake in the user's settings. The message says how to mend it. */
export class SettingsError extends Error {}

export const SERVER_PATH_ADVICE =
  'Set "nectar.serverPath" to the nectar program, or clear it to use the bundled server.';

const DEFAULT_ARGS = ["--lsp"];
const SCRIPT_EXTENSIONS = [".js", ".mjs", ".cjs"];
const FOLDER_VARIABLE = "${workspaceFolder}";

export function serverCommand(settings: ServerSettings, bundledServer: string): ServerCommand {
  const written = settings.trusted ? readPath(settings.serverPath) : "";
  if (written === "") return { kind: "bundled", path: bundledServer, args: DEFAULT_ARGS };

  const args = readArgs(settings.serverArgs);
  const isScript = SCRIPT_EXTENSIONS.includes(extname(written));
  if (!isScript && !/[\\/]/.test(written)) {
    const path = which.sync(written, { nothrow: true });
    if (path === null) throw wrongPath(written, "is not on PATH");
    return { kind: "program", path, args };
  }

  const path = absolutePath(written, settings.workspaceFolder);
  // On Windows this also finds `nectar.cmd` for `nectar`.
  const program = isScript ? null : which.sync(path, { nothrow: true });
  if (program !== null) return { kind: "program", path: program, args };
  requireFile(path);
  if (!isScript) throw wrongPath(path, "is not executable");
  return { kind: "script", path, args };
}

function readPath(value: unknown): string {
  if (value === undefined || value === null) return "";
  if (typeof value === "string") return value.trim();
  throw wrongPath(JSON.stringify(value), "is not a string");
}

function readArgs(value: unknown): string[] {
  if (value === undefined || value === null) return DEFAULT_ARGS;
  if (Array.isArray(value) && value.every((arg) => typeof arg === "string")) return value;
  throw new SettingsError('Set "nectar.serverArgs" to a list of strings, such as ["--lsp"].');
}

function absolutePath(written: string, folder: string | undefined): string {
  const path = written.replace(/^~(?=[\\/])/, homedir);
  if (folder !== undefined) return resolve(folder, path.split(FOLDER_VARIABLE).join(folder));
  if (isAbsolute(path)) return path;
  throw wrongPath(written, "is relative, and no folder is open");
}

function requireFile(path: string): void {
  let isFolder: boolean;
  try {
    isFolder = statSync(path).isDirectory();
  } catch (error) {
    const denied = error instanceof Error && "code" in error && error.code === "EACCES";
    throw wrongPath(path, denied ? "cannot be read" : "does not exist");
  }
  if (isFolder) throw wrongPath(path, "is a folder");
}

function wrongPath(path: string, fault: string): SettingsError {
  return new SettingsError(`The Nectar server ${path} ${fault}. ${SERVER_PATH_ADVICE}`);
}
