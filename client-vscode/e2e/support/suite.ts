// Mocha hooks that give a suite a fresh editor and project.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before } from "mocha";
import type { Editor } from "./editor.js";
import { CACHE, SET_UP_MILLISECONDS } from "../../../e2e-support/install.js";
import { launchEditor, type LaunchOptions } from "./launch.js";

/** Call this inside `describe`. It returns a function that gives the running editor. */
export function useEditor(options: LaunchOptions = {}): () => Editor {
  let editor: Editor | undefined;

  before(async function () {
    this.timeout(SET_UP_MILLISECONDS);
    editor = await launchEditor(options);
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
