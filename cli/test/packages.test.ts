import assert from "node:assert/strict";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { lay } from "../../files/test/scratch.js";
import { project } from "./nectar.js";

const manifest = (name: string, dependencies = "", version = "0.1.0") =>
  `[package]\nname = "${name}"\nversion = "${version}"\n\n[dependencies]\n${dependencies}`;

/** A package in the cache: each version with the lines of its `[dependencies]`. */
function cached(name: string, versions: Record<string, string>) {
  const files = { [`.nectar/cache/${name}/index`]: `${Object.keys(versions).join("\r\n")}\r\n` };
  for (const [version, dependencies] of Object.entries(versions)) {
    files[`.nectar/cache/${name}/${version}/Nectar.toml`] = manifest(name, dependencies, version);
  }
  return files;
}

function app(dependencies: string, ...layouts: Record<string, string>[]) {
  const folder = project(
    Object.assign({ "app/Nectar.toml": manifest("app", dependencies) }, ...layouts),
  );
  return { ...folder, install: () => folder.run("install", { cwd: "app" }) };
}

describe("init and add", () => {
  it("starts a manifest named after the folder, once", () => {
    const { run, read, root } = project();
    mkdirSync(join(root, "My App"));
    assert.equal(run("init", { cwd: "My App" }).status, 0);
    assert.equal(read("My App/Nectar.toml"), manifest("My-App"));
    assert.equal(run("init --name other", { cwd: "My App" }).status, 2);
    assert.equal(read("My App/Nectar.toml"), manifest("My-App"));
  });

  it("adds to a manifest in its own encoding", () => {
    const utf16 = (text: string) =>
      Buffer.from(`\uFEFF${text}`.replaceAll("\n", "\r\n"), "utf16le");
    const { run, bytes } = project({ "nectar.toml": utf16(`# é\n${manifest("app")}`) });
    assert.equal(run("add ui --version ^1.0").status, 0);
    assert.deepEqual(bytes("nectar.toml"), utf16(`# é\n${manifest("app", 'ui = "^1.0"\n')}`));
  });

  it("updates an entry whose name differs only in hyphens and underscores", () => {
    const { run, read } = project({ "Nectar.toml": '[dependencies]\nui-kit = "1"\n' });
    assert.match(run("add ui_kit --version 2").stderr, /updated `ui-kit`/);
    assert.equal(read("Nectar.toml"), '[dependencies]\nui-kit = "2"\n');
    assert.equal(run("add ui-kit --path=").status, 2);
  });

  it("refuses what would spoil the manifest", () => {
    assert.match(project().run("add ui").stderr, /run `nectar init`/);
    const { run, read } = project({ "Nectar.toml": "[package]\nname = \n" });
    assert.match(run("add ui --version newest").stderr, /not a version requirement/);
    assert.match(run("add ui").stderr, /Nectar.toml:2: invalid TOML/);
    assert.equal(read("Nectar.toml"), "[package]\nname = \n");
  });
});

describe("install", () => {
  it("is silent with no manifest or no dependencies", () => {
    const silence = { status: 0, signal: null, stdout: "", stderr: "" };
    assert.deepEqual(project().run("install"), silence);
    assert.deepEqual(app("").install(), silence);
  });

  it("resolves folders and the cache transitively, to the highest match", () => {
    const { install, read } = app(
      'shared = { path = "../libs/shared" }\nhttp = "1.2"',
      {
        "libs/shared/Nectar.toml": manifest("shared", 'util = { path = "../util" }'),
        "libs/util/lib.nectar": "",
      },
      cached("http", { "1.10.0": 'json = "~0.8"', "1.2.0": "", "2.0.0": "", "1.11.0-rc.1": "" }),
      cached("json", { "0.8.3": "", "0.9.0": "" }),
    );
    const { stdout } = install();
    assert.equal(
      stdout,
      "resolved 4 dependencies\n  http v1.10.0\n  json v0.8.3\n  shared v0.1.0\n  util v0.0.0\n",
    );
    const lock = read("app/Nectar.lock");
    assert.match(
      lock,
      /^version = 1\n\n\[\[packages\]\]\nname = "http"\nversion = "1.10.0"\nsource = "registry\+/,
    );
    assert.match(lock, /source = "path\+..\/libs\/util"\n$/);
  });

  it("keeps a locked version while it fits, in the compiler's spelling too", () => {
    const lock = { "app/Nectar.lock": '[[package]]\nname = "http"\nversion = "1.2.0"\n' };
    const versions = cached("http", { "1.2.0": "", "1.5.0": "" });
    assert.match(app('http = "1"', versions, lock).install().stdout, /v1.2.0/);
    assert.match(app('http = "1.3"', versions, lock).install().stdout, /v1.5.0/);
  });

  it("steps down to a version that suits everyone", () => {
    const { install } = app(
      'json = "1"\nhttp = "*"',
      cached("json", { "1.2.9": "", "1.5.0": "", "2.0.0": "" }),
      cached("http", { "1.0.0": 'json = "~1.2"', "2.0.0": 'json = "2"' }),
    );
    assert.match(install().stdout, /http v1.0.0\n {2}json v1.2.9/);
  });

  it("shows the chains of a conflict, and writes no lockfile", () => {
    const { install, root } = app(
      'json = "1"\nhttp = "1"',
      cached("json", { "1.0.0": "", "2.0.0": "" }),
      cached("http", { "1.0.0": 'json = "^2"' }),
    );
    const { status, stderr } = install();
    assert.equal(status, 2);
    assert.match(
      stderr,
      /conflicting requirements for `json`\n +app -> json 1\n +app -> http v1.0.0 -> json \^2/,
    );
    assert(!existsSync(join(root, "app/Nectar.lock")));
  });

  it("shows the chain to a missing package or version", () => {
    const http = cached("http", { "1.0.0": 'json = "1"' });
    assert.match(
      app('http = "1"', http).install().stderr,
      /`json` is not in the cache\n +app -> http v1.0.0 -> json 1/,
    );
    assert.match(
      app('http = "3"', http).install().stderr,
      /no version of `http`[^]*the cache has 1.0.0/,
    );
    assert.match(app('ui = { path = "../ui" }').install().stderr, /does not exist\n +app -> ui/);
  });

  it("shows a cycle, through the project or beyond it", () => {
    const back = { "a/Nectar.toml": manifest("a", 'app = { path = "../app" }') };
    assert.match(app('a = { path = "../a" }', back).install().stderr, /cycle\n +app -> a -> app\n/);
    const pair = [cached("a", { "1.0.0": 'b = "1"' }), cached("b", { "1.0.0": 'a = "1"' })];
    assert.match(
      app('a = "1"\nb = "1"', ...pair).install().stderr,
      /app -> a v1.0.0 -> b v1.0.0 -> a\n/,
    );
  });

  it("warns when a cached package has changed since it was locked", () => {
    const { install, root } = app('a = "1"', cached("a", { "1.0.0": "" }));
    assert.equal(install().stderr + install().stderr, "");
    lay(root, { ".nectar/cache/a/1.0.0/lib.nectar": "" });
    assert.match(install().stderr, /`a` v1.0.0 differ/);
  });
});
