import assert from "node:assert/strict";
import { displaySymbol } from "@nectar/analysis";
import { check, onlyDiagnostic, open } from "./marked.js";

/** The source has one mistake, whose quick fix gives `expected`, which has none. */
function mends(source: string, expected: string) {
  assert.equal(onlyDiagnostic(source).fixed(), expected);
  check(expected);
}

describe("quick fixes", () => {
  const TRAIT = "trait Priced { fn total(&self, n: i32) -> f64; fn reset(&mut self); }\n";
  const STRUCT = "struct Tea { n: i32 }\n";

  it("add the methods that a trait requires", () => {
    mends(
      `${TRAIT}${STRUCT}impl Priced for Tea {}`,
      `${TRAIT}${STRUCT}impl Priced for Tea {
    fn total(&self, n: i32) -> f64 {
        0.0
    }

    fn reset(&mut self) {}
}`,
    );
  });

  it("add a method after a comment, with the file's line ends", () => {
    const start = `${TRAIT}${STRUCT}impl Priced for Tea {
    fn total(&self, n: i32) -> f64 { 1.0 } // flat
`;
    const crlf = (text: string) => text.replaceAll("\n", "\r\n");
    mends(crlf(`${start}}`), crlf(`${start}\n    fn reset(&mut self) {}\n}`));
  });

  it("make a private item public", () => {
    for (const use of ["fn g() { m::f(); }", "fn g() { f(); }", "use m::f;"]) {
      mends(`mod m { async fn f() {} } ${use}`, `mod m { pub async fn f() {} } ${use}`);
    }
  });

  it("fill missing fields with values of their types", () => {
    const types = `enum Size { Cups(i32), Pot }
      struct Order { id: i32, size: Size, note: Option<String>, paid: bool }`;
    mends(
      `${types} fn f() { Order { id: 1 }; }`,
      `${types} fn f() { Order { id: 1, size: Size::Pot, note: None, paid: false }; }`,
    );
  });

  it("clone a value where it is moved", () => {
    mends(
      "fn f(a: String) { let b = a; println(a); }",
      "fn f(a: String) { let b = a.clone(); println(a); }",
    );
  });
});

describe("the display of a component", () => {
  it("shows the defaults of its props", () => {
    const { file } = open(
      `component Card(title: String, compact: bool = false, tags: [i32] = [\n1]) { render { <p /> } }`,
    );
    assert.equal(
      displaySymbol(file.items[0]),
      "component Card(title: String, compact: bool = false, tags: [i32] = …)",
    );
  });
});

describe("the names at a cursor", () => {
  const OPEN = "component C() {\n  fn step(&mut self) {\n    let count = 1;\n";

  for (const gap of ["", "// note\n", "// one\n\n  /* two */ // three\n"]) {
    it(`are those of a body that is not closed yet, after ${JSON.stringify(gap)}`, () => {
      const { file, offset } = open(`${OPEN}    ${gap}    $0`);
      assert.equal(file.namesAt(offset)[0].name, "count");
      assert.ok(file.selfTypeAt(offset));
    });
  }

  it("leave out those of a body that is closed before the comment", () => {
    const { file, offset } = open("fn step() { let count = 1; }\n// note\n$0");
    assert.ok(file.namesAt(offset).every(({ name }) => name !== "count"));
  });
});

describe("messages", () => {
  it("name a root `mod.nectar` after its folder", () => {
    const { message } = onlyDiagnostic("//- pages/mod.nectar\nfn run() { crate::lost(); }");
    assert.equal(message, "no `lost` in module `pages`");
  });
});
