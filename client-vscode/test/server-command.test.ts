import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { serverCommand, SettingsError, type ServerSettings } from "../src/server-command.js";

const BUNDLED = { kind: "bundled", path: "/extension/nectar.js", args: ["--lsp"] };

describe("the server's command", () => {
  let folder: string;

  before(() => {
    folder = mkdtempSync(join(tmpdir(), "nectar $& tools-"));
    mkdirSync(join(folder, "bin"));
    writeFileSync(join(folder, "bin/nectar"), "", { mode: 0o755 });
    writeFileSync(join(folder, "bin/notes.txt"), "");
    writeFileSync(join(folder, "nectar.js"), "");
  });
  after(() => rmSync(folder, { recursive: true }));

  function commandFor(serverPath: unknown, others: Partial<ServerSettings> = {}) {
    const settings = { serverPath, serverArgs: ["lsp"], trusted: true, workspaceFolder: folder };
    return serverCommand({ ...settings, ...others }, BUNDLED.path);
  }

  function refuses(message: string, serverPath: unknown, others?: Partial<ServerSettings>) {
    assert.throws(
      () => commandFor(serverPath, others),
      (error) => error instanceof SettingsError && error.message.includes(message),
    );
  }

  it("is the bundled server when no path is set", () => {
    for (const unset of ["", " ", null, undefined]) assert.deepEqual(commandFor(unset), BUNDLED);
  });

  it("is the bundled server in an untrusted workspace", () => {
    assert.deepEqual(commandFor("bin/nectar", { trusted: false }), BUNDLED);
  });

  it("finds a program by an absolute path, or from the workspace folder", () => {
    const path = join(folder, "bin/nectar");
    for (const written of [path, "bin/nectar", "${workspaceFolder}/bin/nectar"]) {
      assert.deepEqual(commandFor(written), { kind: "program", path, args: ["lsp"] });
    }
  });

  it("finds a bare name on PATH", () => {
    const original = process.env.PATH;
    process.env.PATH = join(folder, "bin");
    try {
      assert.equal(commandFor("nectar").path, join(folder, "bin/nectar"));
      refuses("honey is not on PATH", "honey");
    } finally {
      process.env.PATH = original;
    }
  });

  it("takes a JavaScript file as a script, executable or not", () => {
    assert.equal(commandFor("./nectar.js").kind, "script");
  });

  it("says what is wrong with a path, and what to do", () => {
    refuses('does not exist. Set "nectar.serverPath" to the nectar program, or clear it', "a/b");
    refuses(`${join(homedir(), "no-such-nectar")} does not exist`, "~/no-such-nectar");
    refuses("does not exist", "nectar.js/nectar");
    refuses("is a folder", "./bin");
    refuses("is not executable", "bin/notes.txt");
    refuses("no folder is open", "bin/nectar", { workspaceFolder: undefined });
    refuses("is not a string", ["nectar"]);
    refuses("a list of strings", "bin/nectar", { serverArgs: "--lsp" });
  });
});
