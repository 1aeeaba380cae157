import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { catalogEntries, displayType, MemoryFileSystem, Project } from "@nectar/analysis";
import { walk } from "@nectar/syntax";
import { open } from "./marked.js";

/** Each `⟨code ∷ answer⟩` marks a node, and what `ask` must say about it. No error may be drawn. */
function marked(ask, table: Record<string, string>) {
  for (const [title, source] of Object.entries(table)) {
    it(title, () => {
      const marks = [];
      let removed = 0;
      const text = source.replace(/⟨(.*?) ∷ (.*?)⟩/g, (whole, code, answer, offset) => {
        marks.push({ start: offset - removed, end: offset - removed + code.length, answer });
        removed += whole.length - code.length;
        return code;
      });
      const { file } = open(text);
      const errors = [...file.tree.diagnostics, ...file.diagnostics()].filter(
        ({ severity }) => severity === "error",
      );
      assert.deepEqual(
        errors.map(({ message }) => message),
        [],
      );
      assert.notEqual(marks.length, 0);
      for (const { start, end, answer } of marks) {
        let found;
        walk(file.tree.root, (node) => {
          if (node.start === start && node.end === end) found = node;
        });
        assert.equal(ask(file, found), answer, found.text);
      }
    });
  }
}

const types = (table) => marked((file, node) => displayType(file.typeOf(node)), table);

describe("the width of a number", () => {
  types({
    "is i32 by default": "fn f() { let x = ⟨1 ∷ i32⟩; }",
    "is i64 if it is too big": "fn f() { let x = ⟨3000000000 ∷ i64⟩; }",
    "counts the sign": "fn f() { let x = ⟨-2147483648 ∷ i32⟩; }",
    "follows an annotation through arithmetic":
      "fn f() { let x: i64 = ⟨1000000 ∷ i64⟩ * 1000000; }",
    "follows a later call": "fn wide(n: i64) {} fn f() { let x = ⟨1 ∷ i64⟩; wide(x); }",
    "follows a later sum": "fn f(big: i64) { let mut t = ⟨0 ∷ i64⟩; t = t + big; }",
    "follows a later +=": "fn f(big: u64) { let mut t = ⟨0 ∷ u64⟩; t += big; }",
    "follows a later element": "fn f(big: i64) { let mut all = [⟨0 ∷ i64⟩]; all.push(big); }",
    "follows the other end of a range": "fn f(n: u32) { for ⟨i ∷ u32⟩ in ⟨0 ∷ u32⟩..n {} }",
    "follows the other branch": "fn f(c: bool, n: u32) { let x = if c { ⟨0 ∷ u32⟩ } else { n }; }",
    "follows a fold's elements": "fn f(all: [i64]) { let t = all.fold(⟨0 ∷ i64⟩, |a, b| a + b); }",
    "follows a payload's annotation": "fn f() -> Option<u64> { Some(⟨1 ∷ u64⟩) }",
    "follows a tuple's annotation": "fn f() -> (i64, f32) { (⟨1 ∷ i64⟩, ⟨1.5 ∷ f32⟩) }",
    "stays signed beside an unsigned value": "fn f(n: u32) -> bool { n > ⟨-1 ∷ i32⟩ }",
    "stays wide beside a narrow value": "fn f(n: i32) -> bool { n < ⟨3000000000 ∷ i64⟩ }",
    "is the wider operand's": "fn f(a: i32, b: i64) { let x = ⟨a + b ∷ i64⟩; }",
    "is the left operand's at equal width":
      "fn f(a: u32, b: i32) { let x = ⟨a + b ∷ u32⟩; let y = ⟨b + a ∷ i32⟩; }",
    "is the float's": "fn f(a: i64, b: f32) { let x = ⟨a * b ∷ f32⟩; }",
    "is f32 for a float literal beside one": "fn f(a: f32) { let x = ⟨0.5 ∷ f32⟩ * a; }",
    "is f64 for the two floats": "fn f(a: f32, b: f64) { let x = ⟨a + b ∷ f64⟩; }",
    "is the wider argument's for max": "fn f(a: i32, b: i64) { let x = ⟨max(a, b) ∷ i64⟩; }",
    "is the parameter's in generic code": "fn f<T>(a: T) -> T { ⟨a * 2 ∷ T⟩ }",
  });
});

describe("an omitted result", () => {
  types({
    "is the body's value": 'fn g() { "a" } fn f() { let x = ⟨g() ∷ String⟩; }',
    "joins the returns":
      "fn g(c: bool) { if c { return None; } Some(1) } fn f() { let x = ⟨g(true) ∷ Option<i32>⟩; }",
    "is nothing after an assignment":
      "fn g(n: &mut i32) { n = 1; } fn f(n: i32) { ⟨g(n) ∷ ()⟩; f(n); }",
    "survives recursion":
      "fn g(n: i32) { if n < 2 { 1 } else { n * g(n - 1) } } fn f() { let x = ⟨g(3) ∷ i32⟩; }",
    "survives mutual recursion": `
      fn even(n: i32) { if n == 0 { true } else { !even(n - 1) && odd(n - 1) } } fn odd(n: i32) { even(n - 1) }
      fn f() { let a = ⟨odd(3) ∷ bool⟩; let b = ⟨even(3) ∷ bool⟩; }`,
    "takes its error from ?": `
      fn g(r: Result<i32, String>) { let n = r?; Ok(n > 0) } fn f() { let x = ⟨g(Ok(1)) ∷ Result<bool, String>⟩; }`,
    "fits anything if the body only throws":
      'fn fail() { throw "no"; } fn f() -> i32 { ⟨fail() ∷ !⟩ }',
    "may be generic": "fn both<T>(x: T) { [x, x] } fn f() { let x = ⟨both(true) ∷ [bool]⟩; }",
    "is what is yielded":
      "fn g() { for i in 0..3 { yield i; } } fn f() { for ⟨n ∷ i32⟩ in stream g() {} }",
    "serves a computed":
      "store S { signal n: i64 = 0; computed twice(&self) { self.n * 2 } } fn f() { let x = ⟨S.twice ∷ i64⟩; }",
    "serves a selector":
      "store S { signal n: i32 = 0; selector busy: self.n > 0; } fn f() { let x = ⟨S::selector_busy() ∷ bool⟩; }",
    "serves a function in a test":
      'test "t" { let x = ⟨half(3.0) ∷ f64⟩; fn half(n: f64) { n / 2.0 } }',
  });

  it("ends on a long chain of calls", () => {
    const chain = Array.from({ length: 300 }, (_, n) => `fn f${n}() { f${n + 1}() }`);
    assert.deepEqual(open(`${chain.join("\n")} fn f300() { 1 }`).file.diagnostics(), []);
  });
});

describe("a closure's parameter", () => {
  types({
    "comes from the expected type":
      "fn f(all: [String]) { let x = all.map(|⟨s ∷ String⟩| s.len()); }",
    "comes from a later call": 'fn f() { let size = |s| ⟨s.len() ∷ i32⟩; size("a"); }',
    "comes from a later argument":
      "fn on<T>(f: fn(T) -> T, x: T) {} fn f() { on(|x| ⟨x * x ∷ f64⟩, 1.5); }",
    "comes from a use in the body": "fn wide(n: i64) {} fn f() { let g = |⟨n ∷ i64⟩| wide(n); }",
    "comes from the other operand, failing that": "fn f() { let g = |⟨x ∷ f64⟩| x * 0.5; }",
    "comes from the calls of a type parameter":
      "fn each<F>(f: F) { f(1.5); } fn g() { each(|⟨x ∷ f64⟩| println(x)); }",
    "is dynamic in a handler":
      "component C() { render { <p on:click={|⟨e ∷ dynamic⟩| println(e.x)} /> } }",
    "is unknown if the calls disagree":
      'fn f() { let show = |⟨x ∷ _⟩| println(x); show(1); show("a"); }',
  });
});

describe("an open type", () => {
  types({
    "is closed by an assignment": "fn f() { let mut o = ⟨None ∷ Option<bool>⟩; o = Some(true); }",
    "is closed for the lines before that": `
      struct P { n: i32 }
      fn f(all: [P]) { let mut best = None; for p in all { match best { Some(b) => { let n = ⟨b.n ∷ i32⟩; }, None => {} } best = Some(p); } }`,
    "is closed by an insert":
      'fn f() { let mut m = ⟨HashMap::new() ∷ HashMap<String, f64>⟩; m.insert("a", 1.5); }',
    "of state is closed by a member": `
      component C() { let mut chosen = ⟨None ∷ Option<String>⟩; fn pick(&mut self) { self.chosen = Some("a"); } render { <p>{⟨self.chosen ∷ Option<String>⟩}</p> } }`,
    "of a signal is closed by an action": `
      store S { signal all = []; action add(&mut self, n: i64) { self.all.push(n); } } fn f() { let x = ⟨S::get_all() ∷ [i64]⟩; }`,
    "of parse is closed by an annotation":
      "fn f(s: String) { let n: u32 = ⟨s.parse() ∷ Result<u32, String>⟩.unwrap_or(0); }",
  });
});

describe("the other forms", () => {
  types({
    "fetch gives a response":
      'async fn f() { let r = await fetch("/"); let s = ⟨r.status ∷ i32⟩; }',
    "JSON is dynamic throughout": "fn f(r: Response) { let x = ⟨r.json().a[0].b() ∷ dynamic⟩; }",
    "an object literal is dynamic": "fn f() { let x = ⟨{ a: 1 } ∷ dynamic⟩; }",
    "?. is dynamic": "struct P { n: i32 } fn f(o: Option<P>) { let x = ⟨o?.n ∷ dynamic⟩; }",
    "parallel gives a tuple":
      'fn f() { let x = ⟨parallel { 1, "a" } ∷ (i32, String)⟩; let y = ⟨x.1 ∷ String⟩; }',
    "a channel gives what was sent": "fn f() { let c = channel<f64>(); let x = ⟨c.recv() ∷ f64⟩; }",
    "a map is visited in pairs":
      "fn f(m: HashMap<String, bool>) { for (⟨k ∷ String⟩, ⟨v ∷ bool⟩) in m {} }",
    "collect gives the text that is asked for":
      "fn f(s: String) -> String { ⟨s.chars().rev().collect() ∷ String⟩ }",
    "collect gives the text that a later line asks for":
      "fn f(s: String) -> String { let t = ⟨s.chars().collect() ∷ String⟩; t }",
    "collect gives an array otherwise":
      "fn f(s: String) -> i32 { let t = ⟨s.chars().collect() ∷ [String]⟩; t.len() }",
    "reduce has two forms":
      "fn f(a: [i32]) { let x = ⟨a.reduce(0.5, |t, n| t + n) ∷ f64⟩; let y = ⟨a.reduce(|t, n| t + n) ∷ i32⟩; }",
    "flatten gives the inner elements": "fn f(a: [[bool]]) { let x = ⟨a.flatten() ∷ [bool]⟩; }",
    "a declared Result is the built-in one": `
      enum Result<T, E> { Ok(T), Err(E) } fn f() { let x = ⟨Result::Ok(1).is_ok() ∷ bool⟩; }`,
    "a called type parameter gives its output":
      "fn run<F>(f: F) { ⟨f() ∷ F::Output⟩ } fn g() { let x = ⟨run(|| 1.5) ∷ f64⟩; }",
  });
});

describe("the expected type", () => {
  marked((file, node) => displayType(file.expectedTypeOf(node)), {
    "is a parameter's": "fn wide(n: i64) {} fn f(n: i32) { wide(⟨n ∷ i64⟩); }",
    "is a built-in's parameter's": "fn f(n: i32) { let x = sqrt(⟨n ∷ f64⟩); }",
    "is a prop's":
      "component C(n: i64) { render { <p /> } } component D(n: i32) { render { <C n={⟨n ∷ i64⟩} /> } }",
    "reaches each branch": "fn f(c: bool, n: i32) -> i64 { if c { ⟨n ∷ i64⟩ } else { 0 } }",
    "reaches the parts of a tuple": "fn f(n: i32) -> (i64, bool) { (⟨n ∷ i64⟩, true) }",
    "does not reach an operand": "fn f(a: i32, b: i64) -> i64 { a + ⟨b ∷ _⟩ }",
    "does not reach what is awaited":
      "async fn g() -> i32 { 1 } async fn f() -> i64 { await ⟨g() ∷ _⟩ }",
    "does not reach what assert_eq compares": "fn f(a: i32, b: i64) { assert_eq(a, ⟨b ∷ _⟩); }",
  });
});

describe("a call's target", () => {
  const NAMED = "trait Named { fn name(&self) -> String; fn make() -> Self; }";
  marked(
    (file, node) => {
      const { symbol, typeArguments, receiverParameter } = file.callOf(node);
      const given = Array.from(typeArguments, ([key, type]) => ` ${key.name}=${displayType(type)}`);
      const first = receiverParameter ? ` via ${receiverParameter.name}` : "";
      return `${symbol.owner.name}.${symbol.name}${given.join("")}${first}`;
    },
    {
      "has the function's type arguments":
        "fn id<T>(x: T) -> T { x } fn f() -> i64 { ⟨id(1) ∷ main.id T=i64⟩ }",
      "has its owner's too": `
        struct Box<T> { v: T } impl Box { fn with<U>(&self, u: U) {} } fn f(b: Box<bool>) { ⟨b.with("") ∷ Box.with T=bool U=String⟩; }`,
      "is a bound's method": `${NAMED} fn f<T>(x: T) -> String where T: Named { ⟨x.name() ∷ Named.name Named=T⟩ }`,
      "is a bound's function": `${NAMED} fn f<T>() -> T where T: Named { ⟨T::make() ∷ Named.make Named=T⟩ }`,
      "is a free function after a dot":
        "fn twice(n: i32) -> i32 { n * 2 } fn f() -> i32 { ⟨3.twice() ∷ main.twice via n⟩ }",
      "is a method after ?.": "fn f(o: Option<String>) { let x = ⟨o?.len() ∷ String.len⟩; }",
      "is known for a generic function as a value":
        "fn id<T>(x: T) -> T { x } fn f(a: [bool]) -> [bool] { a.map(⟨id ∷ main.id T=bool⟩) }",
    },
  );
});

describe("a name", () => {
  marked((file, node) => (file.movesAt(node) ? "moves" : "stays"), {
    "moves an array into a let": "fn f(a: [i32]) { let b = ⟨a ∷ moves⟩; }",
    "does not move a number": "fn f(a: i32) { let b = ⟨a ∷ stays⟩; }",
    "does not move what a closure still sees":
      "fn f(a: [i32]) { let g = || a.len(); let b = ⟨a ∷ stays⟩; }",
    "does not move an element out of its array":
      "fn f(all: [[i32]]) { for a in all { let b = ⟨a ∷ stays⟩; } }",
  });
});

describe("the catalog", () => {
  it("checks and documents every method of the language's own types", () => {
    const OWN =
      /^(String|Vec|Iterator|Option|Result|Hash\w+|[iuf]\d\d|Response|Event|TestElement)$/;
    const methods = catalogEntries().filter(
      ({ kind, owner }) =>
        kind === "method" && owner?.kind === "builtin-type" && OWN.test(owner.name),
    );
    assert.ok(methods.length > 300);
    const lacking = methods.filter(({ summary, signature }) => !summary || !signature.checked);
    assert.deepEqual(
      lacking.map(({ name }) => name),
      [],
    );
  });
});

describe("the fixtures", () => {
  it("have no expression of unknown type", () => {
    const root = resolve(import.meta.dirname, "../../test-fixtures");
    const paths = readdirSync(root, { recursive: true, encoding: "utf8" })
      .filter((name) => /\.nectar$|Nectar\.toml$/.test(name))
      .map((name) => resolve(root, name));
    const texts = paths.map((path) => [path, readFileSync(path, "utf8")]);
    const project = new Project(new MemoryFileSystem(Object.fromEntries(texts)));
    const unknown = [];
    let count = 0;
    for (const path of paths.filter((each) => each.endsWith(".nectar"))) {
      const file = project.analyze(path);
      walk(file.tree.root, (node) => {
        if (!node.kind.endsWith("_expression") || node.field === "callee") return;
        count++;
        if (file.typeOf(node).kind === "unknown") unknown.push(node.text);
      });
    }
    assert.ok(count > 100);
    assert.deepEqual(unknown, []);
  });
});
