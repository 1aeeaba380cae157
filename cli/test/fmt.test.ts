import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BROKEN, ENTRY, MESSY, project, TIDY } from "./nectar.js";

const EXCLUDING = { "Nectar.toml": '[files]\nexclude = ["generated/**"]\n' };

describe("nectar fmt", () => {
  it("formats the current folder, and leaves tidy and broken files untouched", () => {
    const { run, read, root } = project({
      "мой код/a 漢.nectar": MESSY,
      "b.nectar": TIDY,
      "c.nectar": BROKEN,
    });
    const before = statSync(join(root, "b.nectar"));
    const { status, stdout } = run("fmt");
    assert.equal(status, 1);
    assert.match(stdout, /^c.nectar:2:\d+: syntax error: .*\n$/);
    assert.deepEqual([read("мой код/a 漢.nectar"), read("c.nectar")], [TIDY, BROKEN]);
    const after = statSync(join(root, "b.nectar"));
    assert.deepEqual([after.ino, after.mtimeMs], [before.ino, before.mtimeMs]);
  });

  it("lists each real file once with --check, and writes nothing", () => {
    const { run, read, root } = project({ "z.nectar": MESSY, "tidy.nectar": TIDY });
    symlinkSync("z.nectar", join(root, "link.nectar"));
    symlinkSync(root, join(root, "loop"));
    const { status, stdout } = run("fmt --check . z.nectar");
    assert.deepEqual([status, stdout, read("z.nectar")], [1, "z.nectar\n", MESSY]);
    assert.deepEqual(run("fmt --check --quiet tidy.nectar"), {
      status: 0,
      signal: null,
      stdout: "",
      stderr: "",
    });
  });

  it("prints a diff that git applies", () => {
    const long = Array.from({ length: 2000 }, (_, i) => `fn  step_${i}() {}`).join("\n");
    const { run, root } = project({
      "a b.nectar": MESSY,
      "c.nectar": `\uFEFF${MESSY}\r\n`,
      "long.nectar": long,
    });
    const { status, stdout } = run("fmt --diff");
    assert.equal(status, 1);
    assert.equal(spawnSync("git", ["apply"], { cwd: root, input: stdout }).status, 0);
    assert.equal(run("fmt --check").status, 0);
  });

  it("writes a file back in its own encoding and line ending", () => {
    const saved = (text: string) => ({
      "bom.nectar": Buffer.from(`\uFEFF${text}`),
      "le.nectar": Buffer.from(`\uFEFF${text}`.replaceAll("\n", "\r\n"), "utf16le"),
      "be.nectar": Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
    });
    const { run, bytes } = project({ ...saved(`// é🐝\n${MESSY}`), "empty.nectar": "" });
    assert.equal(run("fmt").status, 0);
    for (const [name, expected] of Object.entries(saved(`// é🐝\n${TIDY}`)))
      assert.deepEqual(bytes(name), expected);
    assert.equal(bytes("empty.nectar").length, 0);
  });

  it("carries on past files that it cannot read, and exits 2", () => {
    const latin = Buffer.from(`${MESSY}\n// café au lait\n`, "latin1");
    const { run, read, bytes } = project({
      "a.nectar": latin,
      "huge.nectar": " ".repeat(9 << 20),
      "notes.rs": MESSY,
      "z.nectar": MESSY,
    });
    const { status, stderr } = run("fmt gone.nectar notes.rs .");
    assert.equal(status, 2);
    assert.match(stderr, /gone.nectar: cannot read: no such file/);
    assert.match(stderr, /notes.rs: not a `.nectar` file/);
    assert.match(stderr, /a.nectar:2: not valid UTF-8/);
    assert.match(stderr, /huge.nectar: larger than the limit of 8 MB/);
    assert.deepEqual([bytes("a.nectar"), read("notes.rs"), read("z.nectar")], [latin, MESSY, TIDY]);
  });

  it("carries on past a file whose name is in a legacy code page", function () {
    if (process.platform !== "linux") this.skip();
    const { root, run, read } = project({ "z.nectar": MESSY });
    writeFileSync(Buffer.from(`${root}/caf\xe9.nectar`, "latin1"), MESSY);
    const { status, stderr } = run("fmt");
    assert.deepEqual([status, read("z.nectar")], [2, TIDY]);
    assert.match(stderr, /caf.\.nectar: cannot read: its path is not valid UTF-8/);
  });

  it("says that a folder's files may be excluded", () => {
    const { run } = project({ "Nectar.toml": '[files]\nexclude = ["a/**"]', "a/b.nectar": MESSY });
    assert.match(run("fmt a").stderr, /no Nectar files in a, apart from any that are excluded/);
  });

  it("keeps the old file when the new one does not fit on the disk", () => {
    const source = `${"// filler\n".repeat(1000)}${MESSY}`;
    const { root, read } = project({ "a.nectar": source });
    const limited = ["-c", 'ulimit -f 2; exec "$@"', "sh", process.execPath, ENTRY, "fmt"];
    const { status, stderr } = spawnSync("sh", limited, { cwd: root, encoding: "utf8" });
    assert.match(stderr, /a.nectar: cannot write/);
    assert.deepEqual([status, read("a.nectar"), readdirSync(root)], [2, source, ["a.nectar"]]);
  });

  it("applies excludes to named files only with --force-exclude", () => {
    const { run } = project({ ...EXCLUDING, "generated/a.nectar": MESSY });
    assert.equal(run("fmt --check").status, 0);
    assert.equal(run("fmt --check generated/a.nectar").status, 1);
    assert.equal(run("fmt --check --force-exclude generated/a.nectar").status, 0);
  });

  it("writes nothing under settings that it cannot use", () => {
    const { run, read } = project({
      "a/Nectar.toml": "[files]\nexclude = [",
      "a/x.nectar": MESSY,
      "b/y.nectar": MESSY,
    });
    const { status, stdout } = run("fmt");
    assert.match(stdout, /^a\/Nectar.toml:2:\d+: syntax error: /);
    assert.deepEqual([status, read("a/x.nectar"), read("b/y.nectar")], [2, MESSY, TIDY]);
  });
});

describe("nectar fmt --stdin", () => {
  it("takes its settings from --stdin-filepath", () => {
    const { run } = project({ "narrow/Nectar.toml": "[format]\nline-width = 30" });
    const input = "fn main() {\n    println(first_one, second_one, third_one);\n}\n";
    assert.equal(run("fmt --stdin", { input }).stdout, input);
    assert.match(
      run("fmt --stdin --stdin-filepath narrow/new.nectar", { input }).stdout,
      /println\(\n/,
    );
  });

  it("echoes an excluded input, and prints no source on a failure", () => {
    const { run } = project(EXCLUDING);
    const excluded = run("fmt --stdin --stdin-filepath generated/a.nectar", { input: MESSY });
    assert.deepEqual([excluded.status, excluded.stdout], [0, MESSY]);
    const broken = run("fmt --stdin", { input: BROKEN });
    assert.deepEqual([broken.status, broken.stdout], [1, ""]);
    assert.match(broken.stderr, /^<stdin>:2:\d+: syntax error/);
  });

  const LONG = `${`// ${"x".repeat(90)}\n`.repeat(5000)}${TIDY}`;

  it("prints all of a long output into a pipe", () => {
    assert.equal(project().run("fmt --stdin", { input: LONG }).stdout, LONG);
  });

  it("ends quietly when the reader has gone", async () => {
    const child = project().start(["fmt", "--stdin"]);
    let complaints = "";
    child.stderr.on("data", (data) => (complaints += data));
    child.stdout.destroy();
    child.stdin.end(LONG);
    assert.deepEqual([await once(child, "close"), complaints], [[0, null], ""]);
  });
});

describe("nectar FILE --emit-…", () => {
  it("prints tokens and the tree", () => {
    const { run } = project({ "a.nectar": "// hi\nfn f() {}" });
    assert.match(
      run("a.nectar --emit-tokens").stdout,
      /^1:1 line_comment "\/\/ hi"\n2:1 token "fn"\n2:4 identifier "f"\n/,
    );
    assert.match(
      run("--emit-ast a.nectar").stdout,
      /function_item 2:1[^]*name: identifier 2:4 "f"/,
    );
  });
});
