// Opens a copy of a project in a fresh editor that has the packaged extension.
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { Editor } from "./editor.js";
import { REPOSITORY } from "../../../e2e-support/install.js";
import { installEditor } from "./install.js";
import { scratchFolder } from "../../../e2e-support/scratch.js";

export interface LaunchOptions {
  /** The folder, from the repository's root, of which the editor opens a copy. */
  project?: string;
  trusted?: boolean;
  settings?: object;
}

let packaged: string | undefined;

/** Installs the editor and packages the extension, once for the whole run. */
function prepare(): string {
  if (packaged !== undefined) return packaged;
  installEditor();
  const vsix = join(scratchFolder("vsix"), "nectar.vsix");
  execFileSync("npm", ["run", "package:vscode", "--", vsix], { cwd: REPOSITORY });
  return (packaged = vsix);
}

export function launchEditor(options: LaunchOptions): Promise<Editor> {
  const { project = "client-vscode/e2e/project", trusted = true, settings = {} } = options;
  const vsix = prepare();
  const home = scratchFolder("vscode");
  const folder = join(home, "my app");
  cpSync(join(REPOSITORY, project), folder, { recursive: true });
  return Editor.launch(folder, { home, vsix, trusted, settings });
}
