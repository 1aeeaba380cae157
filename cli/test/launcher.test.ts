import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ENTRY } from "./nectar.js";

/** Whether V8 was given a cache and took it (true), refused it (false), or was given none. */
function cacheUse(before: string) {
  const script = `${before}; const [script] = require(process.argv[1]).scripts.values();
    console.error(JSON.stringify({ rejected: script.cachedDataRejected }))`;
  const { stderr } = spawnSync(process.execPath, ["-e", script, ENTRY, "x", "--help"]);
  const { rejected } = JSON.parse(/\{.*\}/.exec(String(stderr))?.[0] ?? "");
  return rejected === undefined ? "none" : !rejected;
}

describe("the built command", () => {
  it("starts from its code cache under the Node that built it", () => {
    assert.equal(cacheUse(""), true);
  });

  it("gives V8 no cache under any other Node", () => {
    const other = 'Object.defineProperty(process.versions, "node", { value: "20.0.0" })';
    assert.equal(cacheUse(other), "none");
  });

  it("keeps the compiler out of what fmt, lint, check and the server load", () => {
    const holdsCompiler = (name: string) =>
      /^\s*\/\/ compiler\/src\//m.test(readFileSync(join(dirname(ENTRY), name), "utf8"));
    assert.deepEqual(["main.js", "server.js", "test.js"].map(holdsCompiler), [false, false, true]);
  });

  it("comes with the licences of the libraries in it", () => {
    const notices = readFileSync(join(dirname(ENTRY), "THIRD-PARTY-NOTICES.txt"), "utf8");
    for (const name of [
      "prettier",
      "diff",
      "semver",
      "web-tree-sitter",
      "@vscode/web-custom-data",
    ]) {
      assert.match(notices, new RegExp(`^${name} \\d.*\\n\\n[^]{0,200}Copyright`, "mi"));
    }
  });
});
