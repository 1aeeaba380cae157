import assert from "node:assert/strict";
import { fixed, ruleTester, withOnly } from "../support.js";

describe("snake-case-functions", () => {
  const { finds, says, fixesSafely, fixesUnsafely, hasNoFix } = ruleTester("snake-case-functions");

  it("says what kind of function it is", () => {
    says(
      "fn aB() {} impl S { fn cD() {} } trait T { fn eF(); }",
      "function `aB` should use snake_case naming",
      "method `cD` should use snake_case naming",
      "trait method `eF` should use snake_case naming",
    );
  });

  it("covers actions, computeds, effects and tools", () => {
    finds(
      "store S { action ‸aB() {} computed ‸cD() {} effect ‸eF() {} } agent A { tool ‸gH() {} }",
    );
  });

  it("leaves hooks, trait impls, calls and variables alone", () => {
    finds(`miniprogram M { fn onLaunch() {} fn onShow() {} fn onHide() {} fn ‸onOther() {} } fn ‸onShow() {}
      trait T { fn ‸aB(); } impl T for S { fn aB() {} } fn _a_1(cD: i32) { let eF = gH(); }`);
  });

  it("splits words as people do", () => {
    fixesSafely(
      "fn loadHTTPRows() {} fn _toUTF8() {} fn Load_Rows() {} fn WIPE() {} fn getIDs() {} fn to3D() {} fn sha256Sum() {}",
      "fn load_http_rows() {} fn _to_utf8() {} fn load_rows() {} fn wipe() {} fn get_ids() {} fn to3d() {} fn sha256_sum() {}",
    );
  });

  it("renames a private function everywhere", () => {
    fixesSafely(
      'fn aB() {} component V() { render { <p on:click={aB}>{f"{aB()}"} "aB"</p> } } // aB',
      'fn a_b() {} component V() { render { <p on:click={a_b}>{f"{a_b()}"} "aB"</p> } } // aB',
    );
    const files = { "main.nectar": "mod m; fn aB() {}", "m.nectar": "fn f() { aB(); }" };
    assert.equal(fixed(withOnly("snake-case-functions", files))["m.nectar"], "fn f() { a_b(); }");
  });

  it("is unsafe for what is exported by name", () => {
    fixesUnsafely("pub fn aB() {}", "pub fn a_b() {}");
    fixesUnsafely("fn Main() {}", "fn main() {}");
    fixesUnsafely(
      "trait T { fn aB(&self); } struct S {} impl T for S { fn aB(&self) {} } fn f(s: S) { s.aB(); }",
      "trait T { fn a_b(&self); } struct S {} impl T for S { fn a_b(&self) {} } fn f(s: S) { s.a_b(); }",
    );
  });

  it("is unsafe for a keyword, a built-in or a name in use", () => {
    fixesUnsafely("fn Query() {}", "fn query() {}");
    fixesUnsafely("fn Max() {}", "fn max() {}");
    fixesUnsafely("fn aB() {} fn f(a_b: i32) {}", "fn a_b() {} fn f(a_b: i32) {}");
  });

  it("has no fix that collides, captures or cannot parse", () => {
    hasNoFix("fn aB() {} mod m { fn a_b() {} }");
    hasNoFix("fn aB() {} fn f(a_b: i32) { aB(); }");
    hasNoFix("fn Match() {} fn Fetch() {}");
  });

  it("gives a name to only one of two that want it", () => {
    fixesSafely("fn aB() {} fn AB_() {} fn A_B() {}", "fn a_b() {} fn ab() {} fn A_B() {}");
  });
});

describe("pascal-case-types", () => {
  const { finds, says, fixesUnsafely, hasNoFix } = ruleTester("pascal-case-types");

  it("names the kind of item", () =>
    says("store cart {}", "store `cart` should use PascalCase naming"));

  it("covers seven kinds of item", () => {
    finds(`struct ‸a {} enum ‸B_c {} trait ‸_D {} store ‸e {} form ‸f {} mod m { page ‸g { render { <p /> } } }
      lazy component ‸h() { render { <p /> } }`);
  });

  it("leaves the rest alone", () => {
    finds(
      "struct HTTP2<t> { A_b: t } enum E { a_b } mod m {} contract c {} agent a {} router r {} channel h {}",
    );
  });

  it("renames it with its uses", () => {
    fixesUnsafely(
      "struct LINE_ITEM {} impl LINE_ITEM {} store my_cart { signal n = 1; } fn f() -> LINE_ITEM { my_cart::get_n(); LINE_ITEM {} }",
      "struct LineItem {} impl LineItem {} store MyCart { signal n = 1; } fn f() -> LineItem { MyCart::get_n(); LineItem {} }",
    );
  });

  it("renames the tags that were meant for a component, but no HTML", () => {
    fixesUnsafely(
      "component badge() { render { <p /> } } component nav() { render { <nav><badge></badge></nav> } }",
      "component Badge() { render { <p /> } } component Nav() { render { <nav><Badge></Badge></nav> } }",
    );
  });

  it("has no fix that changes the parse, or collides", () => {
    hasNoFix("enum mode { On } fn f(m: mode) { if m == mode::On { g(); } }");
    hasNoFix("enum mode { On } fn f(m: mode) { if m == mode::On {} }");
    hasNoFix("struct item {} struct Item {}");
    hasNoFix("component row() { render { <p /> } } struct string {} struct _1 {}");
  });
});
