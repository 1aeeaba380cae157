import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "mocha";
import type { Editor } from "./support/editor.js";
import { eventually } from "../../e2e-support/eventually.js";
import { useEditor } from "./support/suite.js";

const NOTIFICATION = ".notification-list-item-message";

/**
 * A server of the user's choosing, which hands its input to the real one. It notes its process and
 * arguments at the first document, by when the client counts it as started.
 */
function writeCustomServer(editor: Editor): void {
  editor.writeFile(
    "tools/server.mjs",
    `import { spawn } from "node:child_process";
     import { writeFileSync } from "node:fs";
     const args = process.argv.slice(2);
     const real = ${JSON.stringify(editor.bundledCommand())};
     const server = spawn(process.execPath, [real, ...args], { stdio: ["pipe", 1, 2] });
     server.on("exit", () => process.exit());
     let input = "";
     process.stdin.on("data", (data) => {
       server.stdin.write(data);
       input += data;
       if (!input.includes("textDocument/didOpen")) return;
       input = "";
       writeFileSync("started.json", JSON.stringify({ pid: process.pid, args }));
     });`,
  );
}

function configure(editor: Editor, serverPath: string, serverArgs = ["--lsp"]): void {
  const settings = { "nectar.serverPath": serverPath, "nectar.serverArgs": serverArgs };
  editor.writeFile(".vscode/settings.json", JSON.stringify(settings));
}

describe("VS Code: the server's life", () => {
  const editor = useEditor();
  const started = (): { pid: number; args: string[] } =>
    JSON.parse(editor().readFile("started.json"));

  async function waitForSuccessorOf(pid: number): Promise<void> {
    await eventually(() => assert.notEqual(started().pid, pid));
    await eventually(() => assert.throws(() => process.kill(pid, 0), /ESRCH/));
    await editor().showsStatus("server is running");
  }

  before(async () => {
    editor().writeFile(".vscode/settings.json", "{}");
    editor().writeFile("broken.nectar", "fn broken( {\n");
    writeCustomServer(editor());
    await editor().open("broken.nectar");
    await editor().shows(".squiggly-error");
  });

  it("passes the settings for inlay hints on to the running server", async () => {
    const source = "fn half(whole: i32) -> i32 { whole / 2 }\nfn main() { let part = half(8); }\n";
    editor().writeFile("hints.nectar", source);
    await editor().open("hints.nectar");
    await editor().showsCode("let part: i32 = half(whole:");
    editor().writeFile(".vscode/settings.json", '{ "nectar.inlayHints.parameters": false }');
    await editor().showsCode("let part: i32 = half(8)");
    await editor().open("broken.nectar");
    await editor().shows(".squiggly-error");
  });

  it("says what to do about a wrong path", async () => {
    configure(editor(), "tools/missing");
    await editor().shows(NOTIFICATION, /missing does not exist\. Set "nectar.serverPath" to/);
    await editor().showsStatus("does not exist");
    await editor().hides(".squiggly-error");
  });

  it("says once that a program is no server", async () => {
    await editor().run("Notifications: Clear All Notifications");
    configure(editor(), "false");
    await editor().shows(NOTIFICATION, /false --lsp exited with code 1\. Set "nectar.serverPath"/);
    assert.equal(await editor().visible(NOTIFICATION).count(), 1);
  });

  it("leaves a program that never answers when the settings change", async () => {
    configure(editor(), "sleep", ["600"]);
    await editor().showsStatus("server is starting");
    configure(editor(), "");
    await editor().showsStatus("bundled)");
  });

  it("runs the server and arguments that the settings name", async () => {
    configure(editor(), "${workspaceFolder}/tools/server.mjs", ["lsp", "--stdio"]);
    await editor().showsStatus("server.mjs)");
    await eventually(() => assert.deepEqual(started().args, ["lsp", "--stdio"]));
    await editor().shows(".squiggly-error");
  });

  it("restarts the server on command", async () => {
    const { pid } = started();
    await editor().run("Nectar: Restart Server");
    await waitForSuccessorOf(pid);
  });

  it("restarts a server that dies, and gives up on one that keeps dying", async () => {
    for (let crash = 1; crash < 5; crash++) {
      const { pid } = started();
      process.kill(pid, "SIGKILL");
      await waitForSuccessorOf(pid);
    }
    process.kill(started().pid, "SIGKILL");
    await editor().showsStatus("stopped 5 times");
  });

  it("shows the log", async () => {
    // Only the lines on the screen exist, and which those are depends on how the server died.
    await eventually(async () => {
      await editor().run("Nectar: Show Server Log");
      await editor().soonShows('.output-view [data-uri*="nectar" i] .view-line', /\w/);
    });
  });
});

describe("VS Code: an untrusted workspace", () => {
  // A user's own setting, but one that leads into the workspace.
  const editor = useEditor({
    trusted: false,
    settings: { "nectar.serverPath": "tools/server.mjs" },
  });

  it("gets the bundled server until the user trusts it", async () => {
    writeCustomServer(editor());
    await editor().open("src/main.nectar");
    await editor().showsStatus("bundled)");
    assert.ok(!existsSync(join(editor().folder, "started.json")));

    await editor().run("Workspaces: Manage Workspace Trust");
    await editor()
      .visible(".workspace-trust-editor .monaco-button", /^Trust/)
      .first()
      .click();
    await eventually(() => assert.ok(existsSync(join(editor().folder, "started.json"))));
  });
});
