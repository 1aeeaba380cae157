import { ruleTester } from "../support.js";

const TYPES = `struct P { n: i32, v: [i32] }
  impl P { fn bump(&mut self) {} fn eat(mut self) {} fn peek(&self) {} }
  fn change(p: &mut P) {} fn fill(v: &mut [i32]) {} fn look(p: &P) {}`;

describe("mutable-not-mutated", () => {
  const { finds, says, fixesSafely } = ruleTester("mutable-not-mutated");

  it("names the variable", () => {
    says("fn f() { let mut n = 1; }", "variable `n` is declared as `mut` but is never mutated");
  });

  for (const change of [
    "x = p",
    "x.n = 1",
    "x.v[0] += 1",
    "(x).n = 1",
    "g(&mut x)",
    "g(&mut x.v[0])",
    "change(x)",
    "fill(x.v)",
    "x.bump()",
    "x.eat()",
    "x.v.push(1)",
    "x.v.shuffle_it()",
    "x.v[0].unheard_of()",
    "P::bump(&mut x)",
    "P::bump(x)",
    "g(|| { x.n = 1; })",
    "while true { if true { x.n = 1; } }",
    'g(f"{x.v.pop()}")',
  ]) {
    it(`counts ${change}`, () => finds(`${TYPES} fn f(p: P) { let mut x = p; ${change}; }`));
  }

  for (const read of [
    "look(&x)",
    "look(x)",
    "x.peek()",
    "x.v.len()",
    "p.v[x.n] = 1",
    "p.v.push(x.n)",
    "x.clone().bump()",
    "{ let mut x = p; x.n = 1; }",
  ]) {
    it(`does not count ${read}`, () => finds(`${TYPES} fn f(p: P) { let mut ‸x = p; ${read}; }`));
  }

  it("counts any method on a value of unknown type", () => {
    finds('fn f() { let mut x = fetch("/"); x.next(); }');
  });

  it("takes the names of a pattern together", () => {
    finds("fn f() { let mut (a, b) = g(); a = b; let mut (‸c, ‸d) = g(); }");
  });

  it("leaves state alone", () => {
    finds(
      "component V() { let mut n = 1; render { <p /> } } page P { let mut n = 1; render { <p /> } } agent A { let mut n = 1; }",
    );
  });

  it("removes `mut`", () => {
    fixesSafely(
      "fn f() { let mut secret n = 1; let mut (a, b) = g(); }",
      "fn f() { let secret n = 1; let (a, b) = g(); }",
    );
    fixesSafely("fn f() { let mut // why\n n = 1; }", "fn f() { let // why\n n = 1; }");
  });
});
