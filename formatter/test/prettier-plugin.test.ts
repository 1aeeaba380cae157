import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

const PRETTIER = resolve("node_modules/prettier/bin/prettier.cjs");
const DIST = dirname(resolve(process.env.NECTAR_BIN ?? "dist/nectar.js"));

const WIDE = `fn f() {\n    call(${"argument, ".repeat(8)}1);\n}\n`;

describe("the prettier plugin", () => {
  let project: string;

  // Installed as a user would have it, so that the package's `exports` are what finds the plugin.
  beforeEach(() => {
    project = mkdtempSync(join(tmpdir(), "nectar-prettier-"));
    const installed = join(project, "node_modules", "nectar-toolchain");
    mkdirSync(installed, { recursive: true });
    copyFileSync("package.json", join(installed, "package.json"));
    symlinkSync(DIST, join(installed, "dist"), "junction");
    write(".prettierrc", '{ "plugins": ["nectar-toolchain/prettier-plugin"] }\n');
  });
  afterEach(() => rmSync(project, { recursive: true }));

  const write = (name: string, text: string) => writeFileSync(join(project, name), text);
  const read = (name: string) => readFileSync(join(project, name), "utf8");
  const prettier = (...args: string[]) =>
    spawnSync(process.execPath, [PRETTIER, "--no-color", ...args], {
      cwd: project,
      encoding: "utf8",
    });

  it("checks and writes files and Markdown fences as `nectar fmt` would", () => {
    const fences = (code: string) =>
      `- Item\n\n  \`\`\`nectar\n${code}\n  \`\`\`\n\n\`\`\`nectar\nfn broken(\n\`\`\`\n`;
    write("a.nectar", 'fn f(){say("a  \n b")}');
    write("wide.nectar", WIDE);
    write("notes.md", fences("  fn f(){} fn g(){a}"));
    assert.equal(prettier("--check", ".").status, 1);
    assert.equal(prettier("--write", ".").status, 0);
    assert.equal(read("a.nectar"), 'fn f() {\n    say("a  \n b")\n}\n');
    assert.equal(read("wide.nectar"), WIDE);
    assert.equal(read("notes.md"), fences("  fn f() {}\n\n  fn g() {\n      a\n  }"));
    assert.equal(prettier("--check", ".").status, 0);
  });

  it("takes the width and the excludes from Nectar.toml", () => {
    write("Nectar.toml", '[format]\nline-width = 60\n\n[files]\nexclude = ["made.nectar"]\n');
    write("wide.nectar", WIDE);
    write("made.nectar", "fn  f( ){}\n");
    assert.equal(prettier("--write", ".").status, 0);
    assert.match(read("wide.nectar"), /call\(\n {8}argument,\n/);
    assert.equal(read("made.nectar"), "fn  f( ){}\n");
  });

  it("takes the markup style from Nectar.toml", () => {
    write("Nectar.toml", '[format]\nmarkup = "compact"\n');
    write("a.nectar", 'page P{render{<p>"a"<b>"c"</b></p>}}');
    assert.equal(prettier("--write", "a.nectar").status, 0);
    assert.match(read("a.nectar"), /<p>"a" <b>"c"<\/b><\/p>/);
  });

  it("passes `--debug-check`", () => {
    write("a.nectar", "fn  f( ){a}");
    assert.equal(prettier("--debug-check", "a.nectar").status, 0);
  });

  it("keeps CRLF when prettier is told to", () => {
    write("a.nectar", 'fn f(){"a\r\nb"}\r\n');
    assert.equal(prettier("--write", "--end-of-line", "auto", "a.nectar").status, 0);
    assert.equal(read("a.nectar"), 'fn f() {\r\n    "a\r\nb"\r\n}\r\n');
  });

  it("shows a syntax error in place, and leaves the file", () => {
    write("a.nectar", "fn f() {\nlet a = 1\n}\n");
    const { status, stderr } = prettier("--write", "a.nectar");
    assert.equal(status, 2);
    assert.match(stderr, /a\.nectar: SyntaxError: .*\(2:\d+\)/);
    assert.doesNotMatch(stderr, /\n.*\bat .*\.mjs/);
    assert.equal(read("a.nectar"), "fn f() {\nlet a = 1\n}\n");
  });
});
