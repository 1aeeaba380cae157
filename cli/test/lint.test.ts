import assert from "node:assert/strict";
import { chmodSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { BROKEN, NEEDLESS_MUT, project, TIDY } from "./nectar.js";

const FIXED = NEEDLESS_MUT.replace("mut ", "");
const level = (name: string) => ({ "Nectar.toml": `[lint]\nmutable-not-mutated = "${name}"` });
const CAMEL_CASE = {
  "main.nectar": "mod util;\n\nfn main() {\n    util::sayHello();\n}\n",
  "util.nectar": "pub fn sayHello() {\n    println(1);\n}\n",
};

describe("nectar lint", () => {
  it("prints a line per finding under the path as typed, and exits 1", () => {
    const { status, stdout } = project({ "a.nectar": NEEDLESS_MUT }).run("lint ./a.nectar");
    assert.equal(status, 1);
    assert.match(stdout, /^\.\/a.nectar:2:\d+: warning \[mutable-not-mutated\] .*\n$/);
  });

  it("does not fail for an info", () => {
    const { status, stdout } = project({ ...level("info"), "a.nectar": NEEDLESS_MUT }).run("lint");
    assert.equal(status, 0);
    assert.match(stdout, / info \[mutable-not-mutated\]/);
  });

  it("reports an unknown rule in the manifest", () => {
    const { run } = project({ "Nectar.toml": '[lint]\nempty-blok = "off"', "a.nectar": TIDY });
    assert.match(
      run("lint a.nectar").stdout,
      /^Nectar.toml:2:1: warning \[unknown-rule\] .*`empty-block`/,
    );
  });

  it("fixes, keeps the mark and line ending, and exits for what remains", () => {
    const windows = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
    const { run, read } = project({ "a/a.nectar": windows(NEEDLESS_MUT), "b/b.nectar": BROKEN });
    const { status, stdout, stderr } = run("lint --fix");
    assert.deepEqual([status, read("a/a.nectar"), read("b/b.nectar")], [1, windows(FIXED), BROKEN]);
    assert.match(stdout, /^b\/b.nectar:2:\d+: syntax error: .*\n$/);
    assert.match(
      stderr,
      /a\/a.nectar: fixed \[mutable-not-mutated\][^]*fixed 1 finding; 1 error left/,
    );
    assert.equal(run("lint --fix a").status, 0);
  });

  it("shows fixes with --diff, and writes nothing", () => {
    const { run, read } = project({ "a.nectar": NEEDLESS_MUT });
    const { status, stdout } = run("lint --diff");
    assert.match(stdout, /^--- a\/a.nectar\n[^]*\n- {4}let mut a = 1;\n\+ {4}let a = 1;\n/);
    assert.deepEqual([status, read("a.nectar")], [1, NEEDLESS_MUT]);
  });

  it("renames across files only with --unsafe-fixes", () => {
    const { run, read } = project(CAMEL_CASE);
    assert.equal(run("lint --fix util.nectar").status, 1);
    assert.equal(run("lint --fix --unsafe-fixes util.nectar").status, 0);
    assert.match(read("main.nectar") + read("util.nectar"), /util::say_hello\(\)[^]*fn say_hello/);
  });

  it("writes no part of a rename that it cannot finish", () => {
    const { run, read, root } = project(CAMEL_CASE);
    chmodSync(join(root, "main.nectar"), 0o444);
    const { status, stderr } = run("lint --fix --unsafe-fixes");
    assert.match(stderr, /main.nectar: cannot write: it is read-only/);
    assert.deepEqual([status, read("util.nectar")], [2, CAMEL_CASE["util.nectar"]]);
  });

  it("explains a rule, or names the nearest", () => {
    const { run } = project();
    assert.match(run("lint --explain empty-block").stdout, /empty-block[^]*```/);
    assert.match(run("lint --explain empty-blok").stderr, /did you mean `empty-block`/);
  });
});

describe("nectar lint, on code that others use", () => {
  for (const [link, target, module] of [
    ["shop/tax.nectar", "../common/tax.nectar", "common/tax.nectar"],
    ["shop/tax", "../common", "common/mod.nectar"],
  ]) {
    it(`renames for the program that has the module as the link ${link}`, () => {
      const { root, run, read } = project({
        "shop/Nectar.toml": "",
        "shop/main.nectar": "mod tax; pub fn f() -> i32 { baseRate() }",
        [module]: "fn baseRate() -> i32 { 2 }",
      });
      symlinkSync(target, join(root, link));
      assert.equal(run("lint --fix").status, 0);
      assert.deepEqual(
        [read("shop/main.nectar"), read(module)],
        ["mod tax; pub fn f() -> i32 { base_rate() }", "fn base_rate() -> i32 { 2 }"],
      );
    });
  }

  it("renames in a dependent package elsewhere in the repository", () => {
    const { run, read } = project({
      ".git/HEAD": "",
      "libs/ui/Nectar.toml": "",
      "libs/ui/lib.nectar": "pub fn basePrice() -> i32 { 1 }",
      "apps/shop/Nectar.toml": '[dependencies]\nui = { path = "../../libs/ui" }',
      "apps/shop/main.nectar": "pub use ui::basePrice;",
    });
    run("lint --fix --unsafe-fixes", { cwd: "libs/ui" });
    assert.equal(read("apps/shop/main.nectar"), "pub use ui::base_price;");
  });
});
