import assert from "node:assert/strict";
import { once } from "node:events";
import { chmodSync, cpSync, mkdirSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { ENTRY, printed, project } from "./nectar.js";

const ECHO = 'read line; printf "[%s]" "$@" "$line"; echo warned >&2; exit 7';

/** Each script becomes `FOLDER/nectar`, on PATH in the order given. */
function withPrograms(scripts: Record<string, string>) {
  const entries = Object.entries(scripts).map(([folder, body]) => [
    `${folder}/nectar`,
    `#!/bin/sh\n${body}\n`,
  ]);
  const folder = project(Object.fromEntries(entries));
  for (const [name] of entries) chmodSync(join(folder.root, name), 0o755);
  const PATH = Object.keys(scripts)
    .map((name) => join(folder.root, name))
    .join(delimiter);
  return { ...folder, env: { PATH } };
}

describe("handing over to the compiler", () => {
  it("passes arguments, streams and the exit code intact", () => {
    const { run, env } = withPrograms({ real: ECHO });
    const result = run(["-O", "2", "build", "a b.nectar", "--color", "--help"], {
      env,
      input: "in\n",
    });
    assert.deepEqual(result, {
      status: 7,
      signal: null,
      stdout: "[-O][2][build][a b.nectar][--color][--help][in]",
      stderr: "warned\n",
    });
    assert.equal(run("app.nectar --emit-wasm", { env }).status, 7);
  });

  it("hands over serve, and a target that is not ours", () => {
    const { run, env } = withPrograms({ real: "exit 7" });
    assert.equal(run("serve app.wasm", { env }).status, 7);
    assert.equal(run("build --target bloom", { env }).status, 7);
  });

  it("keeps a command with --target js", () => {
    const { run, env } = withPrograms({ real: "exit 7" });
    for (const line of ["test --target js", "--target=js dev", "a.nectar --target js"]) {
      assert.match(run(`${line} --help`, { env }).stdout, /^Usage: nectar (test|dev|build)/m);
    }
  });

  it("keeps a command for a project whose target is js", () => {
    const { env } = withPrograms({ real: "exit 7" });
    const { run } = project({ "app/Nectar.toml": '[build]\ntarget = "js"', "app/a.nectar": "" });
    const status = (line: string, cwd = ".") => run(`${line} --help`, { env, cwd }).status;
    const kept = [status("build", "app"), status("test app/a.nectar"), status("dev --src=app")];
    assert.deepEqual(kept, [0, 0, 0]);
    const handed = [status("build"), status("build -o app"), status("build --target x", "app")];
    assert.deepEqual(handed, [7, 7, 7]);
  });

  it("shows the line that works when nobody can build WebAssembly", () => {
    const line = ["build", "a b.nectar", "--emit-wasm", "-O2", "-o", "a.wasm"];
    const { status, stderr } = project().run(line);
    assert.equal(status, 2);
    assert.match(stderr, /^ +nectar build 'a b.nectar' -O2 --target js$/m);
  });

  it("prefers NECTAR_COMPILER, and says when it is wrong", () => {
    const { run, env } = withPrograms({ first: "exit 3", chosen: "exit 4" });
    const using = (NECTAR_COMPILER: string) => run("test", { env: { ...env, NECTAR_COMPILER } });
    assert.equal(using("chosen/nectar").status, 4);
    assert.match(using("./gone").stderr, /cannot run the compiler .*no such file/);
    assert.match(using(ENTRY).stderr, /is this tool/);
  });

  it("goes past a link to this tool, a copy of it and a wrapper around it", () => {
    const wrapper = `exec "${process.execPath}" "${ENTRY}" "$@"`;
    const { run, root, env } = withPrograms({ wrapper, real: "exit 9" });
    const [link, copy] = [join(root, "link"), join(root, "copy")];
    mkdirSync(link);
    symlinkSync(ENTRY, join(link, "nectar"));
    cpSync(join(dirname(ENTRY), "nectar.js"), join(copy, "nectar"));
    assert.equal(run("dev", { env: { PATH: [link, copy, env.PATH].join(delimiter) } }).status, 9);

    const alone = run("serve", {
      env: { PATH: [link, copy, join(root, "wrapper")].join(delimiter) },
    });
    assert.equal(alone.status, 2);
    assert.match(alone.stderr, /needs another Nectar compiler[^]*nectar dev[^]*NECTAR_COMPILER/);
  });

  it("forwards a signal, and dies of the one that ends the compiler", async () => {
    const waiting = `process.on("SIGTERM", () => process.exit(42)); console.log("up"); setTimeout(() => {}, 30000)`;
    const { start, env } = withPrograms({ real: `exec "${process.execPath}" -e '${waiting}'` });
    const child = start(["dev"], { env });
    await printed(child, /up/);
    child.kill("SIGTERM");
    assert.deepEqual(await once(child, "exit"), [42, null]);

    const killed = withPrograms({ real: "kill -HUP $$" });
    assert.equal(killed.run("build", { env: killed.env }).signal, "SIGHUP");
  });

  it("does not repeat the Ctrl+C that a terminal has sent to the compiler too", async () => {
    const counting = `let n = 0; process.on("SIGINT", () => n++); process.on("SIGTERM", () => setTimeout(() => process.exit(n), 500)); console.log("up"); setTimeout(() => {}, 30000)`;
    const { start, env } = withPrograms({ real: `exec "${process.execPath}" -e '${counting}'` });
    const terminal = project({ "tty.cjs": 'require("node:tty").isatty = (fd) => fd === 0;' });
    const NODE_OPTIONS = `--require "${join(terminal.root, "tty.cjs")}"`;
    for (const [settings, forwarded] of [
      [env, 1],
      [{ ...env, NODE_OPTIONS }, 0],
    ] as const) {
      const child = start(["dev"], { env: settings });
      await printed(child, /up/);
      child.kill("SIGINT");
      child.kill("SIGTERM");
      assert.deepEqual(await once(child, "exit"), [forwarded, null]);
    }
  });
});
