import assert from "node:assert/strict";
import { applyEdits } from "@nectar/syntax";
import { allowFixes, checkFile, lintFile } from "../src/index.js";
import { describeAll, type Files, MAIN, projectOf, ruleTester } from "./support.js";

const check = (files: Files) => describeAll(checkFile(projectOf(files), MAIN));
const codes = (files: Files) => checkFile(projectOf(files), MAIN).map(({ code }) => code);

describe("checkFile and lintFile", () => {
  const source = "pub fn f() { let a = missing; /* note */ }\npub fn g() { let b = ; }";

  it("give every kind of diagnostic in order, or syntax errors and lints", () => {
    assert.deepEqual(codes(source), ["unused-variable", "name", "unsupported-syntax", "syntax"]);
    assert.deepEqual(
      lintFile(projectOf(source), MAIN).map(({ code }) => code),
      ["unused-variable", "syntax"],
    );
  });

  it("both warn of lone CRs, behind which a comment hides the whole file", () => {
    const project = projectOf("// old Mac\rfn f() {}\r");
    for (const find of [checkFile, lintFile])
      assert.match(find(project, MAIN)[0].message, /lone CR/);
  });

  it("give nothing for a file that is not there", () => {
    assert.deepEqual(checkFile(projectOf(source), "/p/other.nectar"), []);
  });

  it("mark unused and dead code for fading", () => {
    const lints = lintFile(
      projectOf("use m::a; fn f() { return; let b = 1; } pub fn gH() {}"),
      MAIN,
    );
    assert.deepEqual(
      lints
        .filter(({ unnecessary }) => unnecessary)
        .map(({ code }) => code)
        .sort(),
      ["unreachable-code", "unused-function", "unused-import", "unused-variable"],
    );
  });
});

describe("[lint] levels", () => {
  it("set the level of rules and warnings, but not of errors", () => {
    const found = checkFile(
      projectOf({
        "Nectar.toml":
          '[lint]\nunused-variable = "error"\nempty-block = "off"\nunresolved-import = "info"\nunsupported-syntax = "off"\nname = "off"',
        "main.nectar":
          "use lost::*; /* a */ pub fn f() {} pub fn g() { let a = E::missing; } enum E {}",
      }),
      MAIN,
    );
    assert.deepEqual(
      found.map(({ severity, code }) => `${severity} ${code}`),
      ["info unresolved-import", "error unused-variable", "error name"],
    );
  });
});

describe("allow comments", () => {
  const { finds } = ruleTester("unused-variable");

  it("cover the statement, member or item that follows", () => {
    finds(`fn f() {
        // lint: allow(unused-variable)
        // Another comment may stand between.
        let a = { let b = 1; };
        let ‸c = 1;
        // lint: allow(unused-variable)
      }
      impl S {
        // lint: allow(empty-block, unused-variable) and a reason
        pub fn g() { let d = 1; }
        fn h() { let ‸e = 1; }
      }
      //lint:allow(unused-variable)
      mod m { fn i() { let j = 1; } }
      // lint: allow(empty-block)
      fn k() { let ‸l = 1; }`);
  });

  it("cover their own line when they trail code", () => {
    finds("fn f() { let a = 1; // lint: allow(unused-variable)\n let ‸b = 1; }");
  });

  it("cover the construct that they end, over all its lines", () => {
    finds("fn f() {\n let a = 1;\n} // lint: allow(unused-variable)\nfn g() { let ‸b = 1; }");
    finds("fn f() {\n let ‸a = 1;\n let b = [\n 1,\n ]; // lint: allow(unused-variable)\n}");
  });

  it("cover the heading that they end, and no block before or after it", () => {
    ruleTester("unused-function").finds("fn f(\n a: i32,\n) { // lint: allow(unused-function)\n}");
    finds(`fn f() { if true {
      let ‸a = 1;
    } else { // lint: allow(unused-variable)
      let ‸b = 1;
    } }`);
  });

  it("cover the file with `allow-file`, from anywhere", () => {
    finds("fn f() { let a = 1; }\n// lint: allow-file(unused-variable)");
  });

  it("are not read from strings", () => {
    finds('fn f() { let ‸a = "// lint: allow-file(unused-variable)"; }');
  });

  it("silence warnings of the checker and the parser, but no error", () => {
    assert.deepEqual(
      check(`// lint: allow(immutable-assignment, unsupported-syntax, name)
        pub fn f() { let a = 2; a -= missing; }`),
      [
        "warning [unknown-rule] `name` errors stop a build, so they cannot be allowed",
        "error [name] " + check("pub fn f() { missing; }")[0]?.slice(13),
      ],
    );
  });

  it("report an unknown rule with the nearest one, and a malformed comment", () => {
    assert.deepEqual(
      check(
        "// lint: allow(unused_variables, zzz)\n// lint: allow empty-block\n// lint: is quiet here",
      ),
      [
        "warning [unknown-rule] unknown rule `unused_variables`; did you mean `unused-variable`?",
        "warning [unknown-rule] unknown rule `zzz`",
        "warning [unknown-rule] this comment allows nothing; write `// lint: allow(rule)` or `allow-file(rule)`",
      ],
    );
  });
});

describe("allowFixes", () => {
  /** The texts after each way of allowing the first diagnostic, which must then be gone. */
  function allowed(source: string) {
    const project = projectOf(source);
    const [first, ...others] = checkFile(project, MAIN);
    const tree = project.treeOf(MAIN);
    assert.ok(first && tree);
    const texts = allowFixes(tree, first).map(({ edits }) => applyEdits(source, edits));
    for (const text of texts) assert.deepEqual(check(text), describeAll(others));
    return texts;
  }

  it("writes a comment above the statement, or at the top", () => {
    assert.deepEqual(allowed("pub fn f() {\r\n\tlet a = 1;\r\n}"), [
      "pub fn f() {\r\n\t// lint: allow(unused-variable)\r\n\tlet a = 1;\r\n}",
      "// lint: allow-file(unused-variable)\r\n\r\npub fn f() {\r\n\tlet a = 1;\r\n}",
    ]);
  });

  it("goes out to what begins the line", () => {
    assert.equal(
      allowed("pub fn f() { let a = 1; }")[0],
      "// lint: allow(unused-variable)\npub fn f() { let a = 1; }",
    );
    assert.equal(
      allowed("struct S {} pub fn f() {}")[0],
      "struct S {} \n// lint: allow(empty-block)\npub fn f() {}",
    );
    assert.match(
      allowed('pub fn f() {\n  log(f"{ {\n let a = 1; } }");\n}'.replace("log", "println"))[0] ??
        "",
      /\)\n {2}println/,
    );
  });

  it("adds to a comment that is there", () => {
    assert.deepEqual(
      allowed("// lint: allow-file(single-match)\n// lint: allow(unused-function)\nfn f() {}"),
      [
        "// lint: allow-file(single-match)\n// lint: allow(unused-function, empty-block)\nfn f() {}",
        "// lint: allow-file(single-match, empty-block)\n// lint: allow(unused-function)\nfn f() {}",
      ],
    );
  });

  it("works among a template's children", () => {
    assert.match(
      allowed("component V() {\n render {\n  <p>\n   <Lost />\n  </p>\n }\n}")[0] ?? "",
      /<p>\n {3}\/\/ lint/,
    );
  });

  it("offers nothing for an error", () =>
    assert.deepEqual(allowed("pub fn f() { missing(); }"), []));
});
