import assert from "node:assert/strict";
import { fixFiles } from "../src/index.js";
import { fixed, MAIN, projectOf } from "./support.js";

describe("fixFiles", () => {
  it("goes on until nothing is left, and says what it did", () => {
    const source = "use m::a;\npub fn f() { let mut n = 1; return; a(n); }";
    const project = projectOf(source);
    const { texts, applied } = fixFiles(project, [MAIN]);
    assert.deepEqual(texts, new Map([[MAIN, "pub fn f() { let _n = 1; return; }"]]));
    assert.deepEqual(
      applied.map(({ code }) => code),
      ["mutable-not-mutated", "unreachable-code", "unused-import", "unused-variable"],
    );
    assert.equal(project.textOf(MAIN), source);
  });

  it("leaves a file with a syntax error alone, and renames nothing that it uses", () => {
    const files = {
      "main.nectar": "mod m; pub fn aB() { g(); }",
      "m.nectar": "pub fn g() { let a = 1; aB(); } pub fn h() { let = }",
    };
    assert.deepEqual(fixed(files, { unsafe: true }), files);
  });

  it("does not fix what is allowed or off", () => {
    const source = "pub fn f() {\n // lint: allow(unused-variable)\n let mut a = 1; }";
    const files = { "Nectar.toml": '[lint]\nmutable-not-mutated = "off"', "main.nectar": source };
    assert.equal(fixed(files)["main.nectar"], source);
  });

  it("does not apply the guesses of the checker or the parser", () => {
    const source = "// lint: allow(unused-varable)\npub fn f(count: i32) { count -= cuont; }";
    assert.equal(fixed(source, { unsafe: true })["main.nectar"], source);
  });

  it("edits files that it was not given for unsafe fixes only", () => {
    const project = projectOf({
      "main.nectar": "mod m; fn aB() { g(); }",
      "m.nectar": "pub fn g() { aB(); }",
    });
    assert.equal(fixFiles(project, [MAIN]).texts.size, 0);
    assert.deepEqual(
      [...fixFiles(project, [MAIN], { unsafe: true }).texts.keys()],
      [MAIN, "/p/m.nectar"],
    );
  });

  it("follows findings from one file into another", () => {
    const files = { "m.nectar": "fn b() { 1 }", "main.nectar": "mod m; fn a() { b(); }" };
    assert.deepEqual(fixed(files, { unsafe: true }), { "m.nectar": "", "main.nectar": "mod m;" });
  });

  it("leaves out a fix that would do harm, and makes the others", () => {
    assert.equal(
      fixed("pub fn f(V: [i32]) { let a = 1; for _i in V.clone() {} let b = 1; }")["main.nectar"],
      "pub fn f(V: [i32]) { let _a = 1; for _i in V.clone() {} let _b = 1; }",
    );
  });

  it("keeps a formatted file formatted, at the manifest's width", () => {
    const files = {
      "Nectar.toml": "[format]\nline-width = 24",
      "main.nectar":
        "use shapes::{\n    area,\n    circumference,\n};\n\npub fn f() {\n    area();\n}\n",
    };
    assert.equal(
      fixed(files)["main.nectar"],
      "use shapes::{area};\n\npub fn f() {\n    area();\n}\n",
    );
  });

  it("keeps the statements and variables of a draft", () => {
    const draft = "pub fn f() { let mut total = 0; return; println(1); }";
    const project = projectOf(`use m::a; ${draft}`);
    assert.equal(fixFiles(project, [MAIN], { isDraft: true }).texts.get(MAIN), draft);
  });

  const PACKAGES = {
    "ui/Nectar.toml": '[package]\nname = "ui"',
    "app/Nectar.toml": '[dependencies]\nui = { path = "../ui" }',
  };

  it("renames in the packages that depend on this one", () => {
    const project = projectOf({
      ...PACKAGES,
      "ui/lib.nectar": "pub fn basePrice() -> i32 { 1 }",
      "app/main.nectar": "use ui::basePrice; pub fn f() -> i32 { basePrice() }",
    });
    const { texts } = fixFiles(project, ["/p/ui/lib.nectar"], { unsafe: true });
    assert.equal(
      texts.get("/p/app/main.nectar"),
      "use ui::base_price; pub fn f() -> i32 { base_price() }",
    );
  });

  it("keeps what only another package uses", () => {
    const files = {
      "ui/lib.nectar": "mod util; use util::one; fn two() -> i32 { 2 }",
      "ui/util.nectar": "pub fn one() -> i32 { 1 }",
      "app/main.nectar": "use ui::*; use ui::two; pub fn f() -> i32 { one() + two() }",
    };
    assert.deepEqual(fixed({ ...PACKAGES, ...files }, { unsafe: true }), files);
  });

  it("unloads no router or theme, however far from the import, nor the first component", () => {
    for (const loaded of [
      'theme Night { dark { bg: "black" } }',
      "component V() { render { <p /> } }",
    ]) {
      const files = {
        "main.nectar": "use tools::a;",
        "tools.nectar": "mod look; pub fn a() { println(1); }",
        "look.nectar": loaded,
      };
      assert.deepEqual(fixed(files, { unsafe: true }), files);
    }
  });
});
