import assert from "node:assert/strict";
import { ruleTester } from "../support.js";

describe("unused-function", () => {
  const { finds, lints, says, fixesUnsafely } = ruleTester("unused-function");

  it("names the function", () => says("fn f() {}", "function `f` is defined but never called"));

  it("finds private functions at any depth, and those that only call themselves", () => {
    finds("async fn ‸a() {} mod m { mod n { fn ‸b() {} } } fn ‸c() { c(); }");
  });

  it("is not fooled by the same spelling", () => {
    finds(`fn ‸header() {} // header()
      struct S { header: i32 } impl S { fn header(&self) {} }
      pub fn g(s: S) { s.header(); let header = "header()"; h(header, s.header); }
      component V() { render { <header /> } }`);
  });

  it("leaves alone what is called from outside", () => {
    finds(`pub fn a() {} fn main() {} fn _b() {} struct S {} impl S { fn c() {} }
      store T { action d() {} } agent A { tool e() {} fn g() {} } component V() { fn h() {} render { <p /> } }`);
  });

  for (const user of [
    "pub fn g(v: [i32]) { v.map(f); }",
    'pub fn g() { h(f"{f()}"); }',
    "pub fn g(n: i32) { n.f(); }",
    "component V() { render { <p>{f()}</p> } }",
    "component V() { render { <p on:click={f} /> } }",
    "component V(n: i32 = f()) { render { <p /> } }",
    "store S { signal n = f(); }",
    'router R { route "/" => Home guard { f() } }',
    'test "t" { assert(f()); }',
    "form F { field a: String { validate: f } }",
    "app A { push { on_message: f } }",
    "mod m { pub fn g() { super::f(); } }",
    "cache C { query q: f() }",
  ]) {
    it(`counts a use in ${user}`, () => finds(`fn f() {} ${user}`));
  }

  it("counts a call with a dot that only our own built-in method could take", () => {
    finds("fn peek(xs: [i32]) -> i32 { xs[0] } pub fn g(xs: [i32]) { xs.peek(); }");
    finds("fn ‸peek() {} fn ‸len(xs: [i32]) {} pub fn g(xs: [i32]) { xs.peek(); xs.len(); }");
    finds("fn ‸peek(xs: [i32]) { xs.peek(); }");
  });

  it("sees uses in the other files of the program", () => {
    const main = "fn shared() {} fn ‸lonely() {}";
    finds({ "main.nectar": `mod child; ${main}`, "child.nectar": "pub fn g() { shared(); }" });
    finds({ "main.nectar": main, "app.nectar": "mod main; fn g() { main::shared(); }" });
    finds({ "main.nectar": main, "app.nectar": "use main::shared as s; fn g() { s(); }" });
  });

  it("does not count a file of another program", () => {
    finds({ "main.nectar": "fn ‸f() {}", "other.nectar": "fn f() {} fn main() { f(); }" });
  });

  it("is silent when a use could be out of sight", () => {
    finds("mod lost; fn f() {}");
    finds({ "main.nectar": "mod child; fn f() {}", "child.nectar": "pub fn g() { ) ] f f( }" });
  });

  it("takes only a whole word in a broken file for a possible use", () => {
    const found = (source: string) =>
      lints(source)
        .filter(({ code }) => code !== "syntax")
        .map(({ message }) => message);
    assert.deepEqual(found("fn load() {}\npub fn g() { ) ] load( }"), []);
    assert.deepEqual(found("fn load() {}\npub fn g() { ) ] reload( }"), [
      "function `load` is defined but never called",
    ]);
  });

  it("deletes it with its comment, and then what only it called", () => {
    fixesUnsafely(
      "// lint: allow-file(empty-block)\n// Old.\nfn a() { b(); } // gone\n\npub fn keep() {}\n\nfn b() {}\n",
      "// lint: allow-file(empty-block)\n\npub fn keep() {}\n",
    );
    fixesUnsafely(
      "mod m {\n  fn a() {}\n\n  pub fn b() {}\n\n  fn c() {}\n}",
      "mod m {\n  pub fn b() {}\n}",
    );
    fixesUnsafely("fn a() {}\n", "");
  });

  it("deletes a directive that stands apart from the function", () => {
    ruleTester("unused-function").fixesUnsafely(
      "pub fn a() {}\n\n// fmt: skip\n\nfn b() {}\n\npub fn c() {}\n",
      "pub fn a() {}\n\npub fn c() {}\n",
    );
  });
});
