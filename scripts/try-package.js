// Installs the package outside the checkout and uses it: from the tarball of the working tree, and
// from the git URL of the last commit. `node scripts/try-package.js [tarball|git]` picks one.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  checkout,
  FIXED,
  folderWith,
  FORMATTED,
  GIT_COMMIT,
  lay,
  MESSY,
  read,
  run,
  runTrials,
} from "./trial.js";

const TYPED_USER = `
import { check, format, lint, type Finding } from "nectar-toolchain";

const source = ${JSON.stringify(MESSY)};
const findings: readonly Finding[] = (await lint(source)).findings;
const errors = (await check('pub fn f() -> i32 { "" }')).findings;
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

function trialsOf(source) {
  const app = folderWith({ "package.json": '{ "type": "module" }' });
  const bin = join(app, "node_modules/.bin");
  const nectar = join(bin, "nectar");
  const ourTool = (name) => join(checkout, "node_modules/.bin", name);

  const trials = {
    "installs, with no dependency"() {
      run(app, ["npm", "install", "--no-audit", "--no-fund", ...SOURCES[source]()]);
      const installed = readdirSync(join(app, "node_modules")).filter((name) => name[0] !== ".");
      assert.deepEqual(installed, ["nectar-toolchain"]);
    },
    "fmt, lint and check"() {
      const folder = folderWith({ "a.nectar": MESSY });
      run(folder, [nectar, "fmt"]);
      assert.equal(read(folder, "a.nectar"), FORMATTED);
      assert.match(run(folder, [nectar, "lint"], { status: 1 }), /mutable-not-mutated/);
      run(folder, [nectar, "lint", "--fix"]);
      assert.match(run(folder, [nectar, "check"]), /is clean/);
    },
    async "the language server"() {
      assert.match(await formatThroughServer(nectar, app), /"newText"/);
    },
    "the typed functions"() {
      lay(app, { "user.ts": TYPED_USER });
      run(app, [ourTool("tsc"), "--strict", "--module", "nodenext", "user.ts"]);
      const answers = JSON.parse(run(app, [process.execPath, "user.js"]));
      assert.deepEqual(answers, [FORMATTED, "mutable-not-mutated", "type"]);
    },
    "the prettier plugin"() {
      const fenced = (code) => `\`\`\`nectar\n${code.trimEnd()}\n\`\`\`\n`;
      lay(app, {
        ".prettierrc": '{ "plugins": ["nectar-toolchain/prettier-plugin"] }',
        "src/a.nectar": MESSY,
        "src/a.md": fenced(MESSY),
      });
      run(app, [ourTool("prettier"), "--check", "src"], { status: 1 });
      run(app, [ourTool("prettier"), "--write", "src"]);
      assert.equal(read(app, "src/a.nectar"), FORMATTED);
      assert.equal(read(app, "src/a.md"), fenced(FORMATTED));
    },
    "the documented git hook"() {
      const [hook] = /^#!\/bin\/sh\n[^`]+/m.exec(read(checkout, "docs/hooks-and-ci.md"));
      const env = { PATH: bin + delimiter + process.env.PATH };
      const repository = folderWith();
      run(repository, ["git", "init"]);
      lay(repository, { ".git/hooks/pre-commit": hook });
      chmodSync(join(repository, ".git/hooks/pre-commit"), 0o755);
      for (const text of [MESSY, FORMATTED, FIXED]) {
        lay(repository, { "my app.nectar": text });
        run(repository, ["git", "add", "."]);
        run(repository, GIT_COMMIT, { env, status: text === FIXED ? 0 : 1 });
      }
    },
  };
  return Object.entries(trials).map(([name, trial]) => [`${source}: ${name}`, trial]);
}

const chosen = process.argv.slice(2);
await runTrials((chosen.length > 0 ? chosen : Object.keys(SOURCES)).flatMap(trialsOf));
