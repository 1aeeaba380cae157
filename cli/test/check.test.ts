import assert from "node:assert/strict";
import { renameSync } from "node:fs";
import { join } from "node:path";
import { lay } from "../../files/test/scratch.js";
import { MISTYPED, NEEDLESS_MUT, printed, project, TIDY } from "./nectar.js";

const KIT = "pub fn size() -> i32 {\n    1\n}\n";
const USES_KIT =
  "use ui_kit::size;\n\nfn main() {\n    let a: String = size();\n    println(a);\n}\n";

describe("nectar check", () => {
  it("says that a file is clean", () => {
    const { status, stdout } = project({ "app.nectar": TIDY }).run("check app.nectar");
    assert.deepEqual(
      [status, stdout],
      [0, "nectar check: app.nectar is clean — no errors, no warnings\n"],
    );
  });

  it("fails for errors and not for warnings", () => {
    const { run } = project({ "a/a.nectar": MISTYPED, "b/b.nectar": NEEDLESS_MUT });
    assert.deepEqual([run("check a").status, run("check b").status], [1, 0]);
  });

  it("finds the errors of every module that a named root loads", () => {
    const { run } = project({
      "Nectar.toml": '[files]\nexclude = ["generated.nectar"]\n',
      "main.nectar": `mod generated;\nmod pages;\n\n${TIDY}`,
      "generated.nectar": MISTYPED.replace("main", "table"),
      "pages/mod.nectar": `mod home;\n\n${NEEDLESS_MUT.replace("fn main", "pub fn index")}`,
      "pages/home.nectar": MISTYPED.replace("fn main", "pub fn show"),
    });
    const { status, stdout } = run("check main.nectar");
    assert.equal(status, 1);
    assert.match(stdout, /^pages.home.nectar:2:18: type error: .*\n$/);
    assert.equal(run("check").stdout.match(/type error/g)?.length, 1);
    assert.equal(run("lint main.nectar").status, 0);
  });

  it("calls nothing clean that it did not read", () => {
    const { run } = project({
      "Nectar.toml": '[files]\nexclude = ["b.nectar"]\n',
      "a.nectar": TIDY,
      "b.nectar": MISTYPED,
    });
    const { stdout } = run("check --force-exclude a.nectar b.nectar");
    assert.equal(stdout, "nectar check: a.nectar is clean — no errors, no warnings\n");
  });

  it("colours only when asked, away from a terminal", () => {
    const { run } = project({ "a.nectar": MISTYPED });
    assert.match(run("check").stdout, /^a.nectar:2:18: type error: .*\n$/);
    assert(run("check --color always", { env: { NO_COLOR: "1" } }).stdout.includes("\x1b["));
  });

  it("finds the same in any encoding, and warns of those that the compiler refuses", () => {
    const { run } = project({
      "a/x.nectar": MISTYPED.replaceAll("\n", "\r\n").trimEnd(),
      "b/x.nectar": `\uFEFF${MISTYPED}`,
      "c/x.nectar": Buffer.from(`\uFEFF${MISTYPED}`, "utf16le"),
    });
    assert.deepEqual(run("check").stdout.match(/^\S+ (\w+ error|warning \S+)/gm), [
      "a/x.nectar:2:18: type error",
      "b/x.nectar:1:1: warning [encoding]",
      "b/x.nectar:2:18: type error",
      "c/x.nectar:1:1: warning [encoding]",
      "c/x.nectar:2:18: type error",
    ]);
  });

  it("does not call a file clean when a comment has swallowed its lone-CR lines", () => {
    const { run } = project({ "a.NECTAR": `// old Mac\n${MISTYPED}`.replaceAll("\n", "\r") });
    assert.match(run("check").stdout, /^a.NECTAR:1:11: warning \[encoding\] .*lone CR/);
  });

  it("reports the manifest once, and still checks the sources", () => {
    const { run } = project({ "Nectar.toml": "[package]\nname = app\n", "src/a.nectar": MISTYPED });
    assert.match(
      run("check").stdout,
      /^Nectar.toml:2:\d+: syntax error: .*\nsrc\/a.nectar:2:18: .*\n$/,
    );
  });

  it("reads a dependency from --dep or one --dep-root, and refuses two", () => {
    const { run } = project({
      "app/main.nectar": USES_KIT,
      "x/ui-kit/lib.nectar": KIT,
      "y/ui-kit/lib.nectar": KIT,
    });
    assert.match(run("check app --dep-root x --dep-root ./x/").stdout, /:4:\d+: type error/);
    const both = run("check app --dep-root x --dep-root y");
    assert.equal(both.status, 1);
    assert.match(both.stdout, /x\/ui-kit` and `.*y\/ui-kit`/);
    assert.match(
      run("check app --dep-root x --dep-root y --dep ui-kit=y/ui-kit").stdout,
      /^\S+ type error.*\n$/,
    );
    assert.match(run("check app --dep ui-kit").stderr, /takes NAME=PATH/);
  });

  it("reads a cached dependency once it is installed", () => {
    const { run } = project({
      "app/Nectar.toml": '[dependencies]\nui-kit = "1"',
      "app/main.nectar": USES_KIT,
      ".nectar/cache/ui-kit/index": "1.0.0",
      ".nectar/cache/ui-kit/1.0.0/src/lib.nectar": KIT,
    });
    assert.equal(run("check app").status, 0);
    run("install", { cwd: "app" });
    assert.match(run("check app").stdout, /:4:\d+: type error/);
  });

  it("checks again when a file is replaced, and when one appears in a new folder", async () => {
    const { start, root } = project({ "a.nectar": TIDY });
    const child = start(["check", "--watch"]);
    try {
      await printed(child, /watching/);
      lay(root, { "a.tmp": MISTYPED });
      renameSync(join(root, "a.tmp"), join(root, "a.nectar"));
      await printed(child, /a.nectar:2:18: type error/);
      lay(root, { "new/deep/b.nectar": MISTYPED });
      await printed(child, /b.nectar:2:18: type error/);
    } finally {
      child.kill();
    }
  });
});
