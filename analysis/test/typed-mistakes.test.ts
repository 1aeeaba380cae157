import assert from "node:assert/strict";
import { cases, onlyDiagnostic } from "./marked.js";

describe("a member that a built-in type lacks", () => {
  cases({
    "is found on a number": "fn f(n: i32) -> i32 { n.«unknown-member:len»() }",
    "is found on a tuple": "fn f(t: (i32, i32)) -> i32 { t.«unknown-member:2» }",
    "is found on a response": "fn f(r: Response) -> i32 { r.«unknown-member:code» }",
    "is found on an event": "fn f(e: KeyboardEvent) -> String { e.«unknown-member:kye» }",
    "is found in a library struct": "fn f() -> Point { Point { x: 1.0, «unknown-member:z»: 2.0 } }",
    "is found among the options of fetch":
      'fn f() { fetch("/", { «unknown-member:metod»: "PUT", mode: "cors" }); }',
    "may be a free function":
      "fn total(a: [i32], from: i32) -> i32 { from } fn f(a: [i32]) -> i32 { a.total(1) }",
    "may be a free function with other parameters":
      "fn sum(a: [i32], from: i32) -> i32 { from } fn f(a: [i32]) -> i32 { a.sum(1) }",
    "may be added by an impl":
      "impl Point { fn flat(&self) -> bool { true } } fn f(p: Point) -> bool { p.flat() }",
    "is told from a field that is called":
      "fn f(r: Response) -> i32 { r.«unknown-member:status»() }",
    "is not `next` on the pieces of a text":
      'fn f(s: String) -> Option<String> { s.split(",").next() }',
    "is `append` of one element": "fn f(a: &mut [i32]) { a.«unknown-member:append»(1); }",
    "is not `append` of an array": "fn f(a: &mut [i32], b: &mut [i32]) { a.append(b); }",
    "is not judged on JSON": "fn f(r: Response) -> i32 { r.json().any.thing() }",
    "is told from a method that is not called":
      "fn f(a: [i32]) -> bool { a.«uncalled-method:len» > 0 }",
  });

  it("is rewritten as a call if it is one", () => {
    assert.match(onlyDiagnostic("fn f(a: [i32]) -> i32 { a.length }").fixed(), /a\.len\(\) }/);
  });

  it("is found behind a misspelt name of another language", () => {
    assert.match(onlyDiagnostic("fn f(a: [i32]) -> i32 { a.lenght() }").fixed(), /a\.len\(\) }/);
  });

  it("is not changed into a method that does something else", () => {
    for (const call of ["x.sinh()", "a.reserve(1)", "a.rchunks(2)", 's.rmatches(",")']) {
      const source = `fn f(x: f64, a: &mut [i32], s: String) { ${call}; }`;
      assert.equal(onlyDiagnostic(source).fixes, undefined, call);
    }
  });

  it("says how to do without it", () => {
    assert.match(onlyDiagnostic("fn f(x: f64) -> String { x.toFixed(2) }").hint, /format/);
  });

  it("says to unwrap an option that holds it", () => {
    const { hint } = onlyDiagnostic("struct P { n: i32 } fn f(o: Option<P>) -> i32 { o.n }");
    assert.match(hint, /take the value out/);
  });
});

describe("the arguments of a built-in", () => {
  cases({
    "are counted": "fn f(s: String) -> String { s.«builtin-argument:trim(1)» }",
    "are typed": 'fn f(o: Option<i32>) -> i32 { o.unwrap_or(«builtin-argument:"0"») }',
    "may be integers for floats": "fn f(x: f64, n: i32) -> f64 { x.powf(2) + sqrt(n) + max(0, x) }",
    "must be numbers for abs": 'fn f() { let _ = abs(«builtin-argument:"1"»); }',
    "must not be a bool for a comparison":
      "fn f(a: &mut [i32]) { a.sort_by(«builtin-argument:|x, y| x < y»); }",
    "must be numbers for sum": "fn f(a: [String]) { let _ = a.«builtin-argument:sum()»; }",
    "are free for a platform's function": 'fn f() { mp::showToast("a"); set_timeout(|| f(), 5); }',
  });
});

describe("generic code", () => {
  const NAMED = "trait Named { fn name(&self) -> String; } fn g<T>(x: T) where T: Named {}";
  cases({
    "must pass its bounds on": `${NAMED} fn f<U>(u: U) { «unmet-bound:g(u)»; }`,
    "may pass a bound on": `${NAMED} fn f<U>(u: U) where U: Named { g(u); }`,
    "bounds a struct's parameter": `${NAMED} struct Tag<T> where T: Named { v: T } fn f() { let _ = «unmet-bound:Tag» { v: 1 }; }`,
    "may show any value":
      "fn g<T>(x: T) -> String where T: Display { x.to_string() } fn f() { g(1); }",
    "is not judged under an unknown bound":
      "fn f<T>(x: T) where T: «unknown-bound:Lost» { x.any(); }",
    "keeps two parameters apart": "fn f<A, B>(a: [A]) -> [B] { «generic-mismatch:a» }",
    "must give the value it promises": "fn f<T>(x: T) -> «generic-mismatch:T» { let y = x; }",
    "does not take a parameter for a number or a list":
      "fn f<T>(x: T) { let _ = «generic-mismatch:x > 1»; for y in «generic-mismatch:x» {} }",
    "may compute with two values of a parameter": "fn f<T>(a: T, b: T) -> T { a + b }",
    "bounds a component's parameter": `${NAMED} component Tag<T>(v: T) where T: Named { render { <«unmet-bound:Tag» v={1} /> } }`,
    "may call a parameter": "fn f<F>(g: F) -> i32 { g(1) }",
    "needs type arguments": "fn f(o: «type-argument-count:Option») {}",
    "needs none in its own impl": "struct S<T> { v: T } impl S { fn same(self) -> S { self } }",
  });
});

describe("?", () => {
  cases({
    "needs a result that can fail": "fn f(o: Option<i32>) -> i32 { o«propagation-type:?» }",
    "needs the same error":
      "fn f(r: Result<i32, i32>) -> Result<i32, String> { Ok(r«propagation-type:?») }",
    "is free inside try": "fn f(o: Option<i32>) -> i32 { try { o? } catch e { 0 } }",
    "is free in a test": 'test "t" { let n = Some(1)?; }',
    "belongs to its closure": "fn f(o: Option<i32>) -> i32 { let g = || Some(o? + 1); 0 }",
  });
});

describe("a pending value", () => {
  const LOAD = 'async fn load() -> String { "" }';
  cases({
    "is found through a variable": `${LOAD} async fn f() -> bool { let s = load(); «missing-await:s» == "" }`,
    "comes from a body that waits": `${LOAD} fn g() -> String { await load() } async fn f() -> bool { «missing-await:g()» == "" }`,
    "may be awaited later": `${LOAD} async fn f() -> i32 { let s = load(); await s.len() }`,
    "may be dropped": `${LOAD} fn f() { load(); }`,
    "may be a task": `${LOAD} fn f() { let both = parallel { load(), load() }; let one = spawn { load() }; }`,
    "may be the result of an async function": `${LOAD} async fn f() -> String { load() }`,
    "is not read for an async function's result": `${LOAD} async fn f() -> i32 { let s = load(); «missing-await:s».len() }`,
    "may hand on a response's body": 'async fn f() -> String { let r = fetch("/"); r.text() }',
    "stays pending through a second variable":
      'fn f() { let r = fetch("/"); let data = r.json(); println(«missing-await:data».title); }',
    "is found in a `mut` variable until that is assigned": `${LOAD} fn f() { let mut s = load(); println(«missing-await:s»); let mut t = load(); t = await t; println(t); }`,
    "is not pushed onto a list of values": `${LOAD} fn f(a: &mut [String]) { a.push(«missing-await:load()»); }`,
    "may be pushed onto a list of tasks": `${LOAD} fn f() { let mut tasks = []; tasks.push(load()); }`,
  });

  it("is reported once for a variable, and awaited where that is made", () => {
    const { fixed } = onlyDiagnostic(`${LOAD} fn f() { let s = load(); println(s); println(s); }`);
    assert.match(fixed(), /let s = await load\(\);/);
  });
});

describe("a value", () => {
  cases({
    "of a procedure is not bound": "fn g() {} fn f() { let x = «no-value:g()»; x + 1; }",
    "of an async procedure is kept to be waited for":
      "async fn g() {} async fn f() { let task = g(); await task; }",
    "may be assigned through the reference that a call gives":
      "fn first(a: &mut [i32]) -> &mut i32 { &mut a[0] } fn f(a: &mut [i32]) { first(a) += 1; }",
    "of sort is not chained": "fn f(a: &mut [i32]) -> i32 { a.«no-value:sort()».len() }",
    "is not negative if unsigned": "fn f() -> u32 { «literal-range:-1» }",
    "may be the least i32": "fn f() -> i32 { -2147483648 }",
    "is not divided by zero": "fn f(n: &mut i32) { n /= «always-throws:0»; }",
    "is not read outside its array":
      "fn f(a: [i32], b: [i32]) -> i32 { a[«always-throws:a.len()»] + a[«always-throws:0 - 1»] + a[b.len()] }",
    "may be a float divided by zero": "fn f(x: f64) -> f64 { x / 0 }",
    "of a struct is not sorted":
      "struct P { n: i32 } fn f(a: &mut [P]) { a.«unordered-type:sort()»; }",
    "of an array is no pair":
      "fn f(a: [i32]) { for «not-iterable:(i, n)» in a {} for (i, n) in a.enumerate() {} }",
    "of an option is not visited": "fn f(o: Option<[i32]>) { for n in «not-iterable:o» {} }",
  });
});

describe("a statement", () => {
  cases({
    "may not end a method with a comparison":
      "store S { signal on: bool = false; action show() { «no-effect:self.on == true»; } }",
    "may be a comparison that is the result": "fn f(n: i32) { n == 1 }",
    "may not end a method with a sum":
      "store S { signal n: i32 = 0; action up(&mut self) { «no-effect:self.n + 1»; } }",
    "may be a sum that is the result": "fn f(n: i32) { n + 1; }",
    "may not drop a trimmed text": "fn f(s: String) -> String { «no-effect:s.trim()»; s }",
    "may not assign to a call": "fn g() -> i32 { 1 } fn f() { «invalid-assignment:g()» = 2; }",
    "may not change a shared parameter": "fn f(a: &[i32]) { «shared-mutation:a».push(1); }",
    "may not change a shared element":
      "struct P { n: i32 } fn f(a: [P]) { for p in &a { «shared-mutation:p.n» = 1; } }",
    "may change a component through &self":
      "component C() { let mut n: i32 = 0; fn up(&self) { self.n = 1; } render { <p /> } }",
    "may not push onto plain state":
      "component C() { let a: [i32] = []; fn up(&mut self) { «immutable-change:self.a».push(1); } render { <p /> } }",
    "may not lend a plain let as mutable":
      "fn g(n: &mut i32) {} fn f() { let n = 1; g(&mut «immutable-change:n»); }",
    "may send on a plain channel": "fn f() { let c = channel<i32>(); c.send(1); }",
  });
});

describe("a change to what a `for` binds", () => {
  const looping = (body: string) =>
    `struct P { n: i32 } fn f() { let mut a = [P { n: 1 }]; ${body} }`;
  cases({
    "is lost on a copy": looping("for p in a { if p.n > 1 { «no-effect:p.n» = 1; } }"),
    "is lost through iter": looping("for (i, p) in a.iter().enumerate() { «no-effect:p.n» = i; }"),
    "may be used in the same round": looping("for p in a.clone() { p.n = 2; a.push(p); }"),
    "reaches the element through &mut": looping("for p in &mut a { p.n = 2; }"),
    "reaches it through a stored iter_mut": looping(
      "let all = a.iter_mut(); for p in all { p.n = 2; }",
    ),
  });

  it("is kept by the fix", () => {
    assert.match(onlyDiagnostic(looping("for p in a { p.n = 2; }")).fixed(), /for p in &mut a /);
  });
});
