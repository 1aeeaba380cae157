import { ruleTester } from "../support.js";

describe("unused-import", () => {
  const { finds, says, fixesSafely, fixesUnsafely, hasNoFix } = ruleTester("unused-import");

  it("reports each name, or its alias", () => {
    says("use m::a as b;", "imported name `b` is never used");
    finds("use m::{‸a, b, c as ‸d}; use std::‸utils; use ‸n; fn f() { b(); c(); }");
    finds("mod m { pub fn a() {} } use m::‸a; fn f() { m::a(); }");
  });

  it("does not count a local that hides it, or the same spelling", () => {
    finds('use m::‸a; fn f(p: P) { g(p.a, "a"); let a = 1; g(a); }');
  });

  it("leaves globs, `pub use` and traits alone", () => {
    finds("mod m { trait T {} } use m::T; use n::*; pub use n::a;");
  });

  for (const user of [
    "fn f(a: [X]) {}",
    "struct S { a: Option<X> }",
    "component V() { render { <X /> } }",
    'router R { route "/" => X }',
    "router R { fallback => X }",
    "app A { offline { fallback: X } }",
    "fn f() { X::new(); }",
    "fn f() { g(X { a: 1 }); }",
    "fn f() { let X { a } = g(); }",
    "fn f() { match g() { X::A => 1, _ => 2 } }",
    "fn f() { match g() { X(a) => 1, _ => 2 } }",
    "fn f<T>(a: T) where T: X {}",
    'fn f() { fetch("/") -> X; }',
    "channel C -> X {}",
    "impl X {}",
    "struct S {} impl X for S {}",
    "pub use X::inner;",
  ]) {
    it(`counts a use in ${user}`, () => {
      finds(`use lost::X; ${user}`);
      finds(`mod m { pub struct X { a: i32 } } use m::X; ${user}`);
    });
  }

  it("removes the statement, and no more space than it took", () => {
    fixesSafely("use m::a;\nuse m::b;\nuse m::{c, d};\n\nfn f() { }\n", "fn f() { }\n");
    fixesSafely("// Head.\nuse m::a; // why\nfn f() { }", "// Head.\n// why\nfn f() { }");
    fixesSafely("use m::a; fn f() { }", "fn f() { }");
  });

  it("removes names from a group", () => {
    const user = "\nfn f() { b(); }";
    fixesSafely(`use m::{a, b, c as d, e};${user}`, `use m::{b};${user}`);
    fixesSafely(`use m::{\n  a,\n  b,\n  c\n};${user}`, `use m::{\n  b,\n};${user}`);
  });

  it("keeps the comments inside a statement", () => {
    fixesSafely("use m::{\n  a, // one\n  b, // two\n};\nfn f() { }", "// one\n// two\nfn f() { }");
    fixesSafely(
      "use m::{\n  a,\n  b, // lint: allow(unused-import)\n};",
      "use m::{\n  b, // lint: allow(unused-import)\n};",
    );
  });

  it("keeps an import that loads a sibling whose other items are used", () => {
    const tools = "pub fn a() {} pub fn b() {}";
    hasNoFix({ "main.nectar": "use tools::a; fn f() { b(); }", "tools.nectar": tools });
    hasNoFix({
      "main.nectar": "use tools::a; mod child;",
      "child.nectar": "fn f() { a(); }",
      "tools.nectar": tools,
    });
    fixesSafely(
      { "main.nectar": "use tools::{a, b}; fn f() { b(); }", "tools.nectar": tools },
      "use tools::{b}; fn f() { b(); }",
    );
    fixesSafely(
      { "main.nectar": "mod tools; use tools::a; fn f() { b(); }", "tools.nectar": tools },
      "mod tools; fn f() { b(); }",
    );
  });

  it("keeps an import without which the sibling would lose what it uses", () => {
    const main = "use tools::a; struct Config {}";
    fixesSafely({ "main.nectar": main, "tools.nectar": "pub fn a(c: Config) {}" }, main);
  });

  it("keeps an alias that an inner module uses", () => {
    hasNoFix({ "main.nectar": "use lost::a as b; mod child;", "child.nectar": "fn f() { b(); }" });
  });

  it("is careful with an item that the compiler must copy for another", () => {
    fixesUnsafely(
      {
        "main.nectar": "use tools::{a, b}; fn f() { b(); }",
        "tools.nectar": "pub fn a() {} pub fn b() { a(); }",
      },
      "use tools::{b}; fn f() { b(); }",
    );
  });

  it("counts a use through this module, from another file", () => {
    for (const user of ["pub fn f() { main::one(); }", "pub use main::one;"]) {
      finds({
        "app.nectar": `mod main; mod util; ${user}`,
        "main.nectar": "use util::{one, ‸two};",
        "util.nectar": "pub fn one() {} pub fn two() {}",
      });
    }
  });

  for (const item of [
    'router X { route "/" => Home }',
    'theme X { light { bg: "white" } }',
    'channel X { url: "/ws" }',
    "keyframes X { 0% { opacity: 0 } }",
    "store X { signal n: i32 = 0; effect log(&self) { println(self.n); } }",
  ]) {
    it(`leaves alone the import that loads ${item}`, () => {
      finds({ "main.nectar": "use parts::X;", "parts.nectar": item });
      finds({ "main.nectar": "mod parts; use parts::‸X;", "parts.nectar": item });
    });
  }

  it("keeps the import that loads a program's breakpoints", () => {
    hasNoFix({
      "main.nectar": "use sizes::one;",
      "sizes.nectar": "pub fn one() {} breakpoints { md: 700 }",
    });
  });

  it("takes the import's own directives with it", () => {
    const rest = "fn f() { }\n";
    fixesSafely(`// fmt: skip\nuse m::a;\n\n${rest}`, rest);
    fixesSafely(`use m::a; // lint: allow(unresolved-import)\n${rest}`, rest);
    fixesSafely(
      `// lint: allow(empty-block)\n// Why.\nuse m::{a, b};\n${rest}`,
      `// Why.\n${rest}`,
    );
    fixesSafely(
      "use m::{\n  // fmt: skip\n  a,\n  c, // lint: allow(private-item)\n  b,\n};\nfn f() { b(); }",
      "use m::{\n  b,\n};\nfn f() { b(); }",
    );
  });
});
