// Installs the package outside the checkout and uses it: from the tarball of the working tree, and
// from the git URL of the last commit. `node scripts/try-package.js [tarball|git]` picks one.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkout, folderWith, FORMATTED, MESSY, run } from "./trial.js";

const TYPED_USER = `
import { check, format, lint, type Finding } from "nectar-toolchain";

const source = ${JSON.stringify(MESSY)};
const findings: readonly Finding[] = (await lint(source)).findings;
const errors = (await check('fn f() -> i32 { "" }')).findings;
console.log(JSON.stringify([(await format(source)).text, findings[0]?.code, errors[0]?.code]));
// @ts-expect-error a width is a number
export const mistyped = () => format(source, { lineWidth: "80" });
`;

const SOURCES = {
  tarball() {
    const folder = folderWith();
    run(checkout, ["npm", "pack", "--pack-destination", folder]);
    return ["--offline", join(folder, readdirSync(folder)[0])];
  },
  git: () => ["--prefer-offline", `git+${pathToFileURL(checkout)}`],
};

async function formatThroughServer(nectar, cwd) {
  const server = spawn(nectar, ["lsp"], {
    cwd,
    stdio: ["pipe", "pipe", "inherit"],
    timeout: 60_000,
  });
  const ended = once(server, "exit");
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const textDocument = { uri: "untitled:a", languageId: "nectar", version: 1, text: MESSY };
  const options = { tabSize: 4, insertSpaces: true };

  send({
    id: 1,
    method: "initialize",
    params: { processId: null, rootUri: null, capabilities: {} },
  });
  let [heard, hasAsked] = ["", false];
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    heard += chunk;
    if (heard.includes('"id":2')) break;
    if (hasAsked || !heard.includes('"capabilities"')) continue;
    hasAsked = true;
    send({ method: "initialized", params: {} });
    send({ method: "textDocument/didOpen", params: { textDocument } });
    send({ id: 2, method: "textDocument/formatting", params: { textDocument, options } });
  }
  server.stdin.end();
  await ended;
  return heard;
}

async function tryInstalling(source) {
  const app = folderWith({
    "package.json": '{ "type": "module" }',
    "a.nectar": MESSY,
    "user.ts": TYPED_USER,
  });
  run(app, ["npm", "install", "--no-audit", "--no-fund", ...source]);
  const installed = readdirSync(join(app, "node_modules")).filter((name) => !name.startsWith("."));
  assert.deepEqual(installed, ["nectar-toolchain"]);

  const nectar = join(app, "node_modules/.bin/nectar");
  run(app, [nectar, "fmt"]);
  assert.equal(readFileSync(join(app, "a.nectar"), "utf8"), FORMATTED);
  assert.match(run(app, [nectar, "lint"], { status: 1 }), /mutable-not-mutated/);
  run(app, [nectar, "lint", "--fix"]);
  assert.match(run(app, [nectar, "check"]), /is clean/);
  assert.match(await formatThroughServer(nectar, app), /"newText"/);

  run(app, [
    join(checkout, "node_modules/.bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "user.ts",
  ]);
  const answers = JSON.parse(run(app, [process.execPath, "user.js"]));
  assert.deepEqual(answers, [FORMATTED, "mutable-not-mutated", "type"]);
}

for (const name of process.argv[2] ? [process.argv[2]] : Object.keys(SOURCES)) {
  await tryInstalling(SOURCES[name]());
  console.log(`installed from ${name}: fmt, lint, check, lsp and the typed functions work`);
}
