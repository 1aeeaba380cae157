// Installs the package outside the checkout and uses it: from the tarball of the working tree, and
// from the git URL of the last commit; then under other releases of Node, and through other package
// managers. `node scripts/try-package.js [tarball|git|nodes|managers]` picks one of the four.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  checkout,
  FIXED,
  folderWith,
  FORMATTED,
  fromNpm,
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

const VITE_USER = {
  "vite.config.js":
    'import nectar from "nectar-toolchain/vite"; export default { plugins: [nectar()] };',
  "index.html": '<script type="module" src="/main.js"></script>',
  "main.js":
    'import { Hello, mount } from "./hello.nectar"; mount(Hello, document.body, { name: "you" });',
  "hello.nectar": 'pub component Hello(name: String) { render { <p>"Hello, "{name}</p> } }',
};

const TOO_OLD_FOR_VITE = "20.18.3";
const NODES = [TOO_OLD_FOR_VITE, "22.24.0", "24.23.0"];
const GIT_URL = `git+${pathToFileURL(checkout)}`;
const NPM_INSTALL = ["install", "--no-audit", "--no-fund", "--prefer-offline"];

let packed;
function tarball() {
  if (!packed) {
    const folder = folderWith();
    run(checkout, ["npm", "pack", "--pack-destination", folder]);
    packed = join(folder, readdirSync(folder)[0]);
  }
  return packed;
}

/** The environment in which `node` is this release. */
function underNode(version) {
  const bin = join(fromNpm(`node-${process.platform}-${process.arch}@${version}`), "bin");
  return { PATH: bin + delimiter + process.env.PATH };
}

async function formatThroughServer(nectar, cwd, env) {
  const server = spawn(nectar, ["lsp"], {
    cwd,
    env: { ...process.env, ...env },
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

const newProject = () => folderWith({ "package.json": '{ "type": "module" }' });
const commandIn = (app) => join(app, "node_modules/.bin/nectar");
const labelled = (label, trials) =>
  Object.entries(trials).map(([name, trial]) => [`${label}: ${name}`, trial]);

function tidiesAFile(nectar, env) {
  const folder = folderWith({ "a.nectar": MESSY });
  run(folder, [nectar, "fmt"], { env });
  assert.equal(read(folder, "a.nectar"), FORMATTED);
  assert.match(run(folder, [nectar, "lint"], { env, status: 1 }), /mutable-not-mutated/);
  run(folder, [nectar, "lint", "--fix"], { env });
  assert.match(run(folder, [nectar, "check"], { env }), /is clean/);
}

/** This much source makes the command set V8's flags, and V8 complains of one that it lacks. */
function checksMuchSourceQuietly(nectar, env) {
  const functions = Array.from({ length: 15_000 }, (_, i) => `pub fn n${i}() -> i32 { ${i} }\n`);
  const { status, stdout, stderr } = spawnSync(nectar, ["check"], {
    cwd: folderWith({ "a.nectar": functions.join("") }),
    env: { ...process.env, ...env },
    encoding: "utf8",
  });
  assert.equal(status, 0, stderr);
  assert.match(stdout + stderr, /^[^\n]*is clean[^\n]*\n$/);
}

/** Starts `nectar dev`, and follows the page's imports as a browser would. Returns all their text. */
async function servedBy(nectar, cwd, env) {
  const options = { cwd, env: { ...process.env, ...env }, timeout: 60_000 };
  const server = spawn(nectar, ["dev", "--port", "0"], {
    ...options,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const ended = once(server, "exit");
  try {
    const [said] = await Promise.race([once(server.stdout, "data"), ended]);
    const urls = new Set([/http:\S+/.exec(said)[0]]);
    let all = "";
    for (const url of urls) {
      const response = await fetch(url);
      assert.equal(response.status, 200, url);
      const text = await response.text();
      for (const [, path] of text.matchAll(/(?:from |import |src=)"(\/[^"]+)"/g)) {
        urls.add(new URL(path, url).href);
      }
      all += text;
    }
    const files = [...urls].map((url) => new URL(url).pathname);
    assert.equal(files.filter((path) => path.endsWith("/signals.js")).length, 1, "one runtime");
    return all;
  } finally {
    server.kill();
    await ended;
  }
}

function scriptsIn(site) {
  const names = readdirSync(join(site, "assets")).filter((name) => name.endsWith(".js"));
  return names.map((name) => read(site, `assets/${name}`)).join("");
}

async function runsAnApplication(nectar, env, hasVite) {
  const parent = folderWith();
  run(parent, [nectar, "new", "shop"], { env });
  const shop = join(parent, "shop");
  assert.match(run(shop, [nectar, "test"], { env }), /1 passed; 0 failed/);
  run(shop, [nectar, "build", "--target", "js", "--prerender", "--sw"], {
    env,
    status: hasVite ? 0 : 2,
  });
  if (!hasVite) return;
  assert.match(scriptsIn(join(shop, "dist")), /Hello from Nectar/);
  assert.match(read(shop, "dist/about/index.html"), /<h1[^>]*>About/);
  assert.match(await servedBy(nectar, shop, env), /Hello from Nectar/);
}

function commandTrials(app, environment = () => ({}), hasVite = true) {
  const nectar = commandIn(app);
  return {
    "fmt, lint and check": () => tidiesAFile(nectar, environment()),
    "check on much source": () => checksMuchSourceQuietly(nectar, environment()),
    "new, test, build and dev": () => runsAnApplication(nectar, environment(), hasVite),
    async "the language server"() {
      assert.match(await formatThroughServer(nectar, app, environment()), /"newText"/);
    },
  };
}

function nodeTrials() {
  const app = newProject();
  return [
    ["nodes: installs", () => run(app, ["npm", ...NPM_INSTALL, tarball()])],
    ...NODES.flatMap((version) =>
      labelled(
        `Node ${version}`,
        commandTrials(app, () => underNode(version), version !== TOO_OLD_FOR_VITE),
      ),
    ),
  ];
}

/** The recipes of docs/hooks-and-ci.md. */
function managerTrials() {
  const installsUnder = (node, ...lines) => {
    const [app, env] = [newProject(), underNode(node)];
    // The others do not read all of npm's settings.
    const registry = run(app, ["npm", "config", "get", "registry"]).trim();
    lay(app, { ".npmrc": `registry=${registry}\n` });
    for (const line of lines) run(app, line, { env: { ...env, YARN_REGISTRY: registry } });
    tidiesAFile(commandIn(app), env);
  };
  const installs = (...lines) => installsUnder(NODES.at(-1), ...lines);
  const npm12 = (...args) => ["node", join(fromNpm("npm@12.2.3"), "bin/npm-cli.js"), ...args];
  const yarn = (...args) => ["node", join(fromNpm("yarn@1.22.22"), "bin/yarn.js"), ...args];
  const pnpm = (...args) => ["node", join(fromNpm("pnpm@10.18.0"), "bin/pnpm.cjs"), ...args];
  return labelled("managers", {
    "npm 12, the tarball, no scripts": () =>
      installs(
        npm12(...NPM_INSTALL, "--ignore-scripts", tarball()),
        npm12("ci", "--prefer-offline"),
      ),
    "npm 12, the git URL": () => installs(npm12(...NPM_INSTALL, "--allow-git=root", GIT_URL)),
    "yarn 1, the tarball": () => installs(yarn("add", "--cache-folder", folderWith(), tarball())),
    "yarn 1, under a Node too old for Vite": () =>
      installsUnder(TOO_OLD_FOR_VITE, yarn("add", "--cache-folder", folderWith(), tarball())),
    "npm, with no registry to get Vite from": () =>
      installs(["npm", "install", "--offline", "--cache", folderWith(), tarball()]),
    "pnpm, the tarball": () => installs(pnpm("add", tarball())),
  });
}

function trialsOf(label, source) {
  const app = newProject();
  const bin = join(app, "node_modules/.bin");
  const ourTool = (name) => join(checkout, "node_modules/.bin", name);

  const trials = {
    "installs, with the licences of what it bundles"() {
      run(app, ["npm", ...NPM_INSTALL, source()]);
      assert.match(
        read(app, "node_modules/nectar-toolchain/dist/THIRD-PARTY-NOTICES.txt"),
        /^diff /m,
      );
    },
    ...commandTrials(app),
    "the typed functions"() {
      lay(app, { "user.ts": TYPED_USER });
      run(app, [ourTool("tsc"), "--strict", "--module", "nodenext", "user.ts"]);
      const answers = JSON.parse(run(app, [process.execPath, "user.js"]));
      assert.deepEqual(answers, [FORMATTED, "mutable-not-mutated", "type"]);
    },
    "the Vite plugin"() {
      lay(app, VITE_USER);
      run(app, [join(bin, "vite"), "build"]);
      assert.match(scriptsIn(join(app, "dist")), /Hello, /);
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
  return labelled(label, trials);
}

const GROUPS = {
  tarball: () => trialsOf("tarball", tarball),
  git: () => trialsOf("git", () => GIT_URL),
  nodes: nodeTrials,
  managers: managerTrials,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
await runTrials(chosen.flatMap((group) => GROUPS[group]()));
