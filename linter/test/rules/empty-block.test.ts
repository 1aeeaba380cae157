import { ruleTester } from "../support.js";

describe("empty-block", () => {
  const { finds, says, fixesSafely, hasNoFix } = ruleTester("empty-block");

  it("says which block is empty", () => {
    says(
      "fn f() {} fn g() { if true {} else {} }",
      "function `f` has an empty body",
      "if block has an empty body",
      "else block has an empty body",
    );
  });

  it("finds functions, methods, actions, `if` and `else`", () => {
    finds(`mod m { fn ‸a() {\n\n} } impl S { fn ‸b() {} } store T { action ‸c() {} }
      page P { fn ‸d() {} render { <p /> } } test "t" { g(|| ‸if true { } ‸else { }); }`);
  });

  it("leaves the rest alone", () => {
    finds(`fn a() { // later\n } fn b() { if true { // so\n } else { // so\n } }
      trait T { fn c(); fn d() {} } impl T for S { fn c() {} } struct S {} impl S {} test "t" {}
      fn e() { for i in 0..1 {} while true {} g(|| {}); match 1 { _ => {} } }
      component V() { render { <p>{if true {} else {}}</p> } }`);
  });

  it("removes an empty `else`, and keeps comments", () => {
    fixesSafely(
      "fn f() {\n  if a { g(); }\n  else {\n  }\n  g();\n}",
      "fn f() {\n  if a { g(); }\n  g();\n}",
    );
    fixesSafely(
      "fn f() {\n  if a { g(); } // why\n  else {}\n}",
      "fn f() {\n  if a { g(); } // why\n}",
    );
    fixesSafely(
      "fn f() {\n  if a { g(); } else // why\n  {} g();\n}",
      "fn f() {\n  if a { g(); } // why\n  g();\n}",
    );
  });

  it("has no fix for the others", () => hasNoFix("fn f() {} fn g() { if h() {} }"));
});
