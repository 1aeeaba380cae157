import assert from "node:assert/strict";
import { MemoryFileSystem, Project } from "@nectar/analysis";
import { compiled, holds, MAIN, passes } from "./support.js";

describe("compiled control flow", () => {
  holds(
    "if let",
    `let a: Option<i32> = None; let b = Some(2); let n = if let Some(x) = a { x } else { if let Some(y) = b { y * 10 } else { 0 } }; assert_eq(n, 20);`,
  );
  holds(
    "tuple patterns",
    `let n = match (1, "b") { (0, _) => 0, (k, "b") => k + 1, _ => 9 }; assert_eq(n, 2);`,
  );
  holds("array patterns", `let [a, b, ..] = [1, 2, 3]; assert_eq(a * 10 + b, 12);`);
  holds(
    "struct patterns",
    `let P { x, y: other } = P { x: 1, y: 2 }; assert_eq(x + other, 3);`,
    `struct P { x: i32, y: i32 }`,
  );
  holds(
    "a question mark in a try enters the catch",
    `assert_eq(try { let n = no()?; f"{n}" } catch e { e }, "bad");`,
    `fn no() -> Result<i32, String> { Err("bad") }`,
  );
  holds(
    "a catch never takes a return",
    `assert_eq(early(), 1);`,
    `fn early() -> i32 { try { return 1; } catch _e { return 2; } }`,
  );
  holds(
    "the right of && runs only when needed",
    `let mut n = 0; let _a = false && { n += 1; true }; let _b = true && { n += 10; true }; assert_eq(n, 10);`,
  );
  holds(
    "a later condition runs only when reached",
    `let mut n = 0; match 0 { 0 => { n += 1; }, _ if ({ n += 10; true }) => { n += 100; }, _ => {} } assert_eq(n, 1);`,
  );
  holds(
    "a closure in a loop keeps its own turn",
    `let mut fs: [fn() -> i32] = []; for i in 0..3 { fs.push(|| i); } assert_eq(fs.map(|f| f()), [0, 1, 2]);`,
  );
  holds("a function in a test", `fn half(n: i32) -> i32 { n / 2 } assert_eq(half(9), 4);`);
  holds("a function equals itself", `let f = one; assert(f == one);`, `fn one() -> i32 { 1 }`);
  holds(
    "a function in a field",
    `let b = B { run: |n: i32| n + 1 }; assert_eq(b.run(1), 2);`,
    `struct B { run: fn(i32) -> i32 }`,
  );
  holds(
    "a value that is discarded may differ by branch",
    `let mut xs = [1]; go(&mut xs); assert_eq(xs, []);`,
    `fn go(xs: &mut [i32]) { if xs.len() > 0 { xs.pop() } else { xs.push(1) } }`,
  );
  holds(
    "functions that call each other",
    `assert(even(10));`,
    `fn even(n: i32) { if n == 0 { true } else { odd(n - 1) } } fn odd(n: i32) { if n == 0 { false } else { even(n - 1) } }`,
  );
});

describe("compiled generics and traits", () => {
  holds(
    "a generic struct's methods are specialised",
    `let w: i64 = 3000000000; let p = Two { a: w, b: w }; assert_eq(p.sum(), 6000000000);`,
    `struct Two<T> { a: T, b: T } impl Two { fn sum(&self) -> T { self.a + self.b } }`,
  );
  holds(
    "a method is found on an unbounded parameter",
    `assert_eq(size(&[1, 2]), 2); assert_eq(size(&"é"), 2);`,
    `fn size<T>(x: &T) -> i32 { x.len() }`,
  );
  holds(
    "a trait's function without a receiver",
    `assert_eq(like(P { n: 5 }).n, 0);`,
    `trait Blank { fn blank() -> Self; } struct P { n: i32 } impl Blank for P { fn blank() -> P { P { n: 0 } } } fn like<T>(_x: T) -> T where T: Blank { T::blank() }`,
  );
  holds(
    "a type's own text wins inside others",
    `assert_eq(f"{[Some(P { n: 1 })]}", "[Some(#1)]");`,
    `struct P { n: i32 } impl P { fn to_string(&self) -> String { f"#{self.n}" } }`,
  );
  holds(
    "a generic function as a value",
    `assert_eq([1, 2].map(same), [1, 2]);`,
    `fn same<T>(x: T) -> T { x }`,
  );
});

describe("compiled waiting", () => {
  const SLOW = `async fn slow(n: i32) -> i32 { await spawn { n } }`;
  holds(
    "a call runs up to its first wait",
    `let p = S::go(); assert_eq(S::get_n(), 1); await p; assert_eq(S::get_n(), 2);`,
    `store S { signal n: i32 = 0; async action go(&mut self) { self.n = 1; await spawn { 0 }; self.n = 2; } }`,
  );
  holds(
    "spawn starts later",
    `let mut log = ""; let p = spawn { log.push_str("b"); }; log.push_str("a"); await p; assert_eq(log, "ab");`,
  );
  holds(
    "parallel gives a tuple",
    `let (a, b) = parallel { slow(1), slow(2) }; assert_eq(a * 10 + b, 12);`,
    SLOW,
  );
  holds(
    "a channel hands values over in order",
    `let c = channel<i32>(); spawn { c.send(1); c.send(2); }; assert_eq([c.recv(), c.recv()], [1, 2]);`,
  );
  holds(
    "a field of a pending value is pending",
    `assert_eq(await make().n, 3);`,
    `struct P { n: i32 } async fn make() -> P { P { n: 3 } }`,
  );
  holds("a pending operand is waited for", `assert_eq(slow(1) + 1, 2);`, SLOW);
  holds(
    "pending values are kept in an array",
    `let ps = [1, 2].map(|n| slow(n)); let mut sum = 0; for p in ps { sum += await p; } assert_eq(sum, 3);`,
    SLOW,
  );
  holds(
    "a function type takes one that waits",
    `assert_eq(await apply(|n: i32| await slow(n)), 4);`,
    `${SLOW} fn apply(f: fn(i32) -> i32) -> i32 { await f(4) }`,
  );
  holds(
    "a throw crosses a wait",
    `assert_eq(try { await boom() } catch e { e }, "late");`,
    `async fn boom() -> String { await spawn { 0 }; throw "late"; }`,
  );
  holds(
    "yield feeds a stream",
    `let mut all = ""; for s in stream words() { all += s; } assert_eq(all, "ab");`,
    `fn words() { yield "a"; yield "b"; }`,
  );
  holds(
    "recursion that waits",
    `assert_eq(await depth(3), 3);`,
    `async fn depth(n: i32) -> i32 { if n == 0 { 0 } else { 1 + await depth(n - 1) } }`,
  );
});

describe("compiled dynamic values", () => {
  holds(
    "a missing field is absent",
    `let v = { a: 1 }; assert(v.b == None); assert_eq(f"[{v.b.c}]", "[]");`,
  );
  holds(
    "absent becomes the zero value",
    `let v = { n: 2 }; let p: P = v; assert_eq(p, P { n: 2, s: "" });`,
    `struct P { n: i32, s: String }`,
  );
  holds(
    "a number is a float until it is stored",
    `let v = { n: 7 }; assert_eq(v.n / 2, 3.5); let n: i32 = v.n; assert_eq(n / 2, 3);`,
  );
  holds(
    "?. stops at None",
    `let o: Option<P> = None; assert(o?.n == None); let p = Some(P { n: 1 }); assert_eq(p?.n, 1);`,
    `struct P { n: i32 }`,
  );
  holds(
    "inherited properties are not fields",
    `let v = { a: 1 }; assert(v.constructor == None && v["__proto__"] == None);`,
  );
  holds(
    "a key cannot set the prototype",
    `let v = { "__proto__": { evil: 1 } }; assert(v.evil == None); assert_eq(v["__proto__"].evil, 1);`,
  );
});

describe("compiled modules", () => {
  it("finds a tag's component in a sibling folder, without a manifest", () => {
    const { paths } = compiled(
      {
        "main.nectar": `router Site { route "/" => Home, }`,
        "pages/home.nectar": `use parts::Menu; pub page Home() { render { <main><Menu /></main> } }`,
        "parts/menu.nectar": `component Menu() { render { <nav /> } }`,
      },
      { mode: "browser" },
    );
    assert.match(paths.join(), /menu\.nectar/);
  });

  it("keeps items of one name apart, across files that use each other", () =>
    passes({
      "main.nectar": `mod a; mod b; pub fn base() -> i32 { 1 } test "t" { assert_eq(a::get() + b::get(), 32); }`,
      "a.nectar": `fn part() -> i32 { 10 } pub fn get() -> i32 { part() + base() }`,
      "b.nectar": `fn part() -> i32 { 20 } pub fn get() -> i32 { part() + base() }`,
    }));

  it("specialises a dependency's generics for our types", () =>
    passes({
      "Nectar.toml": `[package]\nname = "app"\nversion = "0.1.0"\n[dependencies]\nkit = { path = "kit" }\n`,
      "main.nectar": `use kit::{Named, greet}; struct Cat { n: i32 } impl Named for Cat { fn name(&self) -> String { "cat" } }
        test "t" { assert_eq(greet(&Cat { n: 1 }), "hi cat"); }`,
      "kit/lib.nectar": `pub trait Named { fn name(&self) -> String; } pub fn greet<T>(x: &T) -> String where T: Named { f"hi {x.name()}" }`,
    }));

  it("holds our types in a dependency's trait", () =>
    passes({
      "Nectar.toml": `[package]\nname = "app"\nversion = "0.1.0"\n[dependencies]\nkit = { path = "kit" }\n`,
      "main.nectar": `use kit::{Dog, Legs, total}; struct Hen { n: i32 } impl Legs for Hen { fn legs(&self) -> i32 { 2 * self.n } }
        test "t" { assert_eq(total([Hen { n: 3 }, Dog { n: 1 }]), 10); }`,
      "kit/lib.nectar": `pub trait Legs { fn legs(&self) -> i32; } pub struct Dog { n: i32 } impl Legs for Dog { fn legs(&self) -> i32 { 4 * self.n } }
        pub fn total(all: [Legs]) -> i32 { all.map(|each| each.legs()).sum() }`,
    }));

  it("fills in env and flag from the build", () =>
    passes(`test "t" { assert_eq(env("A") + env("B"), "1"); assert(flag("x") && !flag("y")); }`, {
      env: (name) => (name === "A" ? "1" : undefined),
      flags: ["x"],
    }));
});

describe("a type with a `next` method", () => {
  const DOWN = `struct Down { n: i32 }
    impl Iterator for Down { fn next(&mut self) -> Option<i32> { self.n -= 1; if self.n < 0 { None } else { Some(self.n) } } }`;
  holds(
    "is visited by `for`, as a copy",
    `let down = Down { n: 4 }; let mut seen = [];
    for n in down { if n == 2 { continue; } seen.push(n); }
    assert_eq((seen, down.n), ([3, 1, 0], 4));`,
    DOWN,
  );
  holds(
    "is left where the loop ended, if it is lent",
    `let mut down = Down { n: 9 }; for n in &mut down { if n == 7 { break; } } assert_eq(down.n, 7);`,
    DOWN,
  );
});

describe("an empty value that is read before anything is put into it", () => {
  holds(
    "as a map of counts",
    `let mut counts = HashMap::new();
    for key in [1, 2, 1] { match counts.get(&key) { Some(n) => { counts.insert(key, n + 1); }, None => { counts.insert(key, 1); } } }
    assert_eq(counts[1], 2);`,
  );
  holds(
    "as a table of earlier results",
    `let mut all = []; for i in 0..5 { if i > 1 { all.push(all[i - 1] + all[i - 2]); } else { all.push(1); } }
    assert_eq(all[4], 5);`,
  );
  holds(
    "as the best so far",
    `let mut best = None; for n in [3, 4] { best = match best { Some(b) => Some(b.max(n)), None => Some(n) }; }
    assert_eq(best, Some(4));`,
  );
});

describe("waiting", () => {
  holds(
    "gives a result of its own each time",
    `let task = spawn { [1] }; let mut first = await task; first.push(2); assert_eq(await task, [1]);`,
  );
  it("is not what a program's own `recv` does", async () => {
    const source = `struct Inbox { mail: [i32] } impl Inbox { fn recv(&mut self) -> i32 { self.mail.remove(0) } }
      fn take(inbox: &mut Inbox) -> i32 { inbox.recv() }
      test "t" { let mut inbox = Inbox { mail: [4, 5] }; assert_eq(take(&mut inbox) + 1, 5); assert_eq([1].map(|_| take(&mut inbox)), [5]); }`;
    const project = new Project(new MemoryFileSystem({ [MAIN]: source }));
    assert.deepEqual(project.analyze(MAIN).diagnostics(), []);
    await passes(source);
  });
});
