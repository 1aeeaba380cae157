// Mocha hooks that give a suite a fresh editor and project.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before } from "mocha";
import { Editor } from "./editor.js";
import { CACHE, installEditor, REPOSITORY } from "./install.js";

const SET_UP_MILLISECONDS = 30 * 60_000;

let scratch: string | undefined;

/** Installs the editor and packages the extension, once for the whole run. */
function prepare(): { scratch: string; vsix: string } {
  if (scratch === undefined) {
    const folder = mkdtempSync(join(tmpdir(), "nectar-vscode-"));
    process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
    scratch = folder;
  }
  const vsix = join(scratch, "nectar.vsix");
  if (!existsSync(vsix)) {
    installEditor();
    execFileSync("npm", ["run", "package:vscode", "--", vsix], { cwd: REPOSITORY });
  }
  return { scratch, vsix };
}

interface SuiteOptions {
  /** The folder, from the repository's root, of which the editor opens a copy. */
  project?: string;
  trusted?: boolean;
  settings?: object;
}

/** Call this inside `describe`. It returns a function that gives the running editor. */
export function useEditor(options: SuiteOptions = {}): () => Editor {
  const { project = "client-vscode/e2e/project", trusted = true, settings = {} } = options;
  let editor: Editor | undefined;

  before(async function () {
    this.timeout(SET_UP_MILLISECONDS);
    const { scratch, vsix } = prepare();
    const home = mkdtempSync(join(scratch, "editor-"));
    const folder = join(home, "my app");
    cpSync(join(REPOSITORY, project), folder, { recursive: true });
    editor = await Editor.launch(folder, { home, vsix, trusted, settings });
  });

  afterEach(async function () {
    if (this.currentTest?.state !== "failed" || editor === undefined) return;
    const name = `${this.currentTest.title.replace(/\W+/g, "-")}.png`;
    const path = join(CACHE, "vscode-failures", name);
    mkdirSync(join(path, ".."), { recursive: true });
    await editor.page.screenshot({ path });
    console.log(`      Screenshot: ${path}`);
  });

  after(() => editor?.close());

  return () => {
    if (editor === undefined) throw new Error("The editor did not start.");
    return editor;
  };
}
