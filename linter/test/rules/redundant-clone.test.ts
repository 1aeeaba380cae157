import { ruleTester } from "../support.js";

const HELPERS =
  "fn take(s: String) {} fn look(s: &String) {} fn any<T>(t: T) {} struct P { s: String }";

describe("redundant-clone", () => {
  const tester = ruleTester("redundant-clone");
  const within = (body: string) => `${HELPERS} fn f(x: String, r: &String, p: P) { ${body} }`;
  const finds = (body: string) => tester.finds(within(body));
  const isUnsafe = (body: string) =>
    tester.fixesUnsafely(within(body), within(body.replace(".clone()", "")));

  it("names the call", () => {
    tester.says(
      within("take(x.clone());"),
      "`x.clone()` may be redundant -- consider moving instead",
    );
  });

  it("finds the last use of a local or parameter", () => {
    finds('take(x.clone()); take(‸x.clone()); let y = "y"; take(‸y.clone());');
    finds("if x.len() > 0 { take(‸x.clone()); }");
    finds('take(‸x.clone()); let x = "other"; take(x);');
  });

  it("is quiet if the text uses it later, or in the same statement", () => {
    finds('take(x.clone()); g(f"{x}");');
    finds("if true { take(x.clone()); } else { take(x); }");
    finds("g(x.len(), x.clone());");
    finds("x = x.clone();");
  });

  it("is quiet in a loop or closure that the variable is outside of", () => {
    finds("for i in 0..2 { take(x.clone()); }");
    finds("while g(x.clone()) {}");
    finds("g(|| x.clone());");
    finds('for i in 0..2 { let y = "y"; take(‸y.clone()); }');
  });

  it("is quiet while a borrow is still used", () => {
    finds("let a = &x; take(x.clone()); look(a);");
    finds("let a = &p.s; let b = a; g(p.clone()); look(b);");
    finds("let size = || x.len(); take(x.clone()); size();");
    finds("let n = x.len(); take(‸x.clone()); g(n);");
  });

  it("is quiet for what the function does not own", () => {
    finds(
      "take(r.clone()); take(p.s.clone()); let a = &x; take(a.clone()); let u = lost(); g(u.clone());",
    );
    finds("for s in [x] { take(s.clone()); } [p].map(|each| each.clone());");
    tester.finds(`component V(a: String) { let b = "b";
      fn f(&self, v: [String]) { g(a.clone(), b.clone(), self.clone(), v[0].clone()); } render { <p /> } }`);
  });

  it("is quiet for a type's own `clone`", () => {
    tester.finds(
      "struct S {} impl S { fn clone(&self) -> S { S {} } } fn f(s: S) -> S { s.clone() }",
    );
  });

  it("removes the call", () => {
    tester.fixesSafely(
      within("take(x.clone()); [p].push(P { s: r.clone() });"),
      within("take(x); [p].push(P { s: r.clone() });"),
    );
  });

  it("is unsafe where the compiler might then object", () => {
    isUnsafe("let a = &x; look(a); take(x.clone());");
    isUnsafe("any(x.clone());");
    isUnsafe("look(x.clone());");
    isUnsafe("look(&x.clone());");
    tester.fixesUnsafely(
      "fn f(o: Option<String>) -> Option<String> { o.clone() }",
      "fn f(o: Option<String>) -> Option<String> { o }",
    );
  });

  it("is unsafe if the value still belongs to another", () =>
    isUnsafe("let s = p.s; take(s.clone());"));

  it("is quiet while a timer, a spawn or a stored closure holds the variable", () => {
    finds("timer.setTimeout(|| look(&x), 5); take(x.clone());");
    finds("spawn { look(&x); }; take(x.clone());");
    finds("let show = || look(&x); timer.setInterval(show, 5); take(x.clone());");
    finds("let mut jobs = []; jobs.push(|| x.len()); take(x.clone());");
    finds("[1].map(|n| n + x.len()); take(‸x.clone());");
  });

  it("is unsafe however far the value has come from its holder", () => {
    isUnsafe("let a = p.s; let b = a; take(b.clone());");
    isUnsafe('let mut a = ""; a = p.s; take(a.clone());');
    isUnsafe('let a = if true { p.s } else { "" }; take(a.clone());');
    isUnsafe("let a = P { s: p.s }; let b = a.clone();");
    isUnsafe("for each in [p] { let a = each; let b = a.clone(); }");
  });

  it("is unsafe if a part of the value was read out of it", () =>
    isUnsafe("let grid = [[1]]; let row = grid[0]; let mut b = grid.clone(); b[0].push(2); row;"));
});
