import { ruleTester } from "../support.js";

describe("unused-variable", () => {
  const { finds, says, fixesSafely, fixesUnsafely } = ruleTester("unused-variable");

  it("names the variable", () => {
    says("fn f() { let n = 1; }", "variable `n` is declared but never used");
  });

  it("finds each unused part of a pattern", () => {
    finds(`struct P { x: i32, y: i32, z: i32 }
      fn f(p: P, v: [i32]) -> i32 {
        let P { ‸x, y: ‸other, z } = p; let [‸a, b, ..] = v; let (_, (‸c, d)) = g(); z + b + d }`);
  });

  it("finds one that is shadowed before any use", () => {
    finds("fn f() -> i32 { let ‸n = 1; let n = 2; let n = n + 1; n }");
    finds("fn f(v: [i32]) { let ‸n = 1; v.map(|n| n); for n in v { g(n); } }");
  });

  it("runs in every kind of body", () => {
    finds(`mod m { fn f() { let ‸a = 1; g(|| { let ‸b = 1; }); match 1 { _ => { let ‸c = 1; } } } }
      test "t" { let ‸d = 1; }
      store S { action go() { let ‸e = 1; } }
      channel C { on_connect fn() { let ‸h = 1; } }
      component V() { gesture tap { let ‸i = 1; } render { <p on:click={|| { let ‸j = 1; }} /> } }`);
  });

  it("is not fooled by the same spelling", () => {
    finds(`fn f(p: P) { let ‸n = 1; // n
      g("{n}", p.n, p.n(), { n: 1 }, P { n: 2 }, m::n); }`);
  });

  for (const use of [
    'f"{n}"',
    'f"{{n}}"',
    'prompt "{n}"',
    "v[n]",
    "0..n",
    "[n]",
    "vec![n]",
    "|| n",
    "n = 2",
    "n += 1",
    "assert(n > 0)",
    "assert_eq(1, n)",
    "match 1 { _ if n > 0 => 1, _ => 2 }",
    "{ key: n }",
    "spawn { n }",
    "missing(n)",
    "n.missing()",
    "Missing { a: n }",
    "fetch(n)",
    "{ <li>{n}</li> }",
    "parallel { n }",
    "virtual list=v item_height=n { |row| row }",
    "trace(n) { 1 }",
    "suspend(n) { 1 }",
    "try { 1 } catch e { n }",
  ]) {
    it(`counts ${use} as a use`, () => finds(`fn f(v: [i32]) { let n = 1; g(${use}); }`));
  }

  it("leaves other bindings alone", () => {
    finds(`fn f(a: i32) { let _b = 1; signal s = 1; for c in 0..1 {} g(|d| 1);
        match g() { Some(e) => 1, h => 2 } try {} catch i {} }
      component V(j: i32) { let k = 1; signal l = 1; render { <p /> } }`);
  });

  it("puts `_` before the name", () => {
    fixesSafely("fn f() { let mut n = g(); }", "fn f() { let mut _n = g(); }");
    fixesSafely(
      "struct P { x: i32, y: i32 } fn f(p: P) { let P { x, y: b } = p; }",
      "struct P { x: i32, y: i32 } fn f(p: P) { let P { x: _x, y: _b } = p; }",
    );
  });

  it("does not capture a later `_x`", () => {
    fixesUnsafely(
      "fn f(_x: i32) -> i32 { let x = 2; _x }",
      "fn f(_x: i32) -> i32 { let _ = 2; _x }",
    );
    fixesSafely(
      "fn f(_x: i32) -> i32 { { let x = _x; } _x }",
      "fn f(_x: i32) -> i32 { { let _x = _x; } _x }",
    );
    fixesSafely(
      "fn f() -> i32 { let x = 2; let _x = 3; _x }",
      "fn f() -> i32 { let _x = 2; let _x = 3; _x }",
    );
  });
});
