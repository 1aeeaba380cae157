import { cases } from "./marked.js";

describe("fitting", () => {
  cases({
    "mixes integers unless sign and width both differ": `
      fn f(a: i32, b: i64, c: u32, d: u64, x: f32) {
        let _: i64 = a; let _: u32 = a; let _: u64 = b; let _: u64 = c; let _: f64 = x; let _: f32 = 1.5; let _: u64 = a + 1;
        let _: u64 = «type:a»; let _: i32 = «type:d»; let _: u32 = «type:b»; let _: i64 = «type:c»;
      }`,
    "never mixes integers with floats": `
      fn f(v: f64, n: i32) { let _: f64 = «type:1»; v > «type:0»; «type:0» < v; «type:n == v»; let _: i32 = «type:n * v»; let _: f64 = n * 1.0; }`,
    "takes arrays, slices and iterators for each other": `
      fn f(a: &[i32], b: [&i32], c: Vec<i32>) -> Iterator<i32> { f(b, c.iter(), a); f(0..3, [], vec![]); f(a, b, «type:["x"].iter()»); c }`,
    "sees through references, with two exceptions": `
      fn take(n: i32) {} fn see(n: &i32) {} fn edit(n: &mut i32) {} fn all(a: [i32]) {} fn any<T>(t: T) {}
      fn f(r: &i32, a: [i32]) -> i32 {
        let mut n = 1; take(r); see(n); see(&n); see(&mut n); edit(n); edit(&mut n); all(&a); any(&n); a.contains(&n);
        take(«type:&n»); edit(«type:&n»); let _: i32 = «type:&n»; r
      }`,
    "keeps T and Option<T> apart": `
      fn f(o: Option<i32>) -> i32 { f(«type:1»); «type:o == 1»; let _ = o == None; «type:o» }`,
    "lets the unknown fit everything": `
      fn f() -> i32 { let u = (await fetch("/")).json(); let o = { a: 1 }; let e = {}; u.a.b(1)[2]?; -u + o * "x"; e(); if u { u } else { !u; o } }`,
    "says nothing more of an expression that drew an error": `
      fn f() -> bool { let n = «type:"a" + 1»; let m = «name:nope»; n.x + m * n }`,
  });
});

describe("operators", () => {
  cases({
    "take numbers, strings and booleans as they should": `
      fn f(s: String, b: bool, a: [i32], o: Option<i32>) {
        let _ = s + s; «type:s - s»; «type:b * 2»; «type:a + a»; !«type:1»; «type:-b»; «type:1» || b; assert(«type:1»);
        «type:s[0]»; a[«type:"x"»]; a[«type:1.5»]; for i in 0..«type:s» {} time::now() - time::now();
      }`,
    "read += as an addition and an assignment": `
      fn f() { let mut n = 1; let mut x = 1.5; let mut s = ""; x += 1; s += "a"; n += «type:0.5»; «type:s += 1»; }`,
    "look through an Option with ?.": `
      struct P { n: i32 } fn f(o: Option<P>, p: P) -> String { o?.«name:m»; p?.n; o?.n }`,
  });
});

describe("blocks", () => {
  cases({
    "have the value of their last expression, semicolon or not": `
      fn a() -> i32 { 1; } fn b() -> «type:i32» { let x = 1; } fn c() -> «type:i32» {} fn d() { 1 }
      fn e(c: bool) -> «type:i32» { if c { return 1; } }
      fn g() -> «type:i32» { while true { break; } }
      fn i(c: bool) { let n: i32 = «type:if» c { 1 }; }
      fn h() -> i32 { «type:return;» }`,
    "fit any type once they diverge": `
      fn a(n: i32) -> i32 { match n { 0 => { return 1; }, _ => { return 2; } } }
      fn b(n: i32) -> i32 { for i in 0..n { let x: i32 = if i > 1 { continue; } else { i }; } return 1; println("dead"); }
      fn c() -> i32 { while true { for i in 0..2 { break; } } }
      fn d(c: bool) -> i32 { if c { throw "no"; } else { 1 } }
      fn e() -> [i32] { for i in 0..2 { yield i; } }`,
    "need agreeing branches only when the value is used": `
      fn take(n: i32) {}
      fn f(c: bool) {
        if c { 1 } else { "a" }; try { 1 } catch e { e };
        let a = if c { 1 } else { «type:"a"» }; take(if c { «type:"a"» } else { 1 }); let t = try { 1 } catch e { «type:e» };
        let b = match c { true => None, false => Some(1) }; let _: Option<String> = «type:b»; let k = match c { true => 1, _ => {} };
        match c { true => 1, false => "a" }
      }`,
    "warn of a break outside a loop": `
      fn f() { for i in 0..2 { let g = || { «break-outside-loop:break;» }; } «break-outside-loop:continue;» }`,
  });
});

describe("functions", () => {
  cases({
    "may not drop a result at the end of an if without else": `
      fn save() -> Result<i32, String> { Ok(1) }
      fn f(c: bool) { if c { «type:save()»; } }
      fn g() { save() }`,
    "without a return type give what their body does": `fn g() { 1 } fn f() -> String { «inferred-type:g()» }`,
    "are values": `
      fn g(n: i32) -> i32 { n } fn f() -> [i32] { let h = g; h(«type:""»); «type:h()»; [1].map(g) }`,
    "include variant constructors": `
      enum E { A, B(i32, String) } struct S { n: i32 }
      fn f() { E::B(1, «type:2»); «type:E::B(1)»; «type:E::A(1)»; «type:Some(1, 2)»; «type:S»(1); }`,
    "pass types through await, spawn and trace": `
      async fn g() -> i32 { 1 }
      fn f() { let _: bool = await «type:g()»; let _: bool = «type:spawn { 1 }»; let _: bool = trace("t") { «type:1» }; }`,
    "check initialisers and defaults": `
      component C(a: i32 = «type:""») { let b: bool = «type:1»; let c = d; signal d = "x"; let e = [g]; let g = [e];
        fn f(&self) -> i32 { «type:self.c» } render { <p /> } }`,
    "type the keyword forms": `
      struct S { n: i32 }
      fn f() { fetch(«type:1»); let s: i32 = await «type:fetch("/") -> S»; let _: bool = «type:env("A")»; let _: i32 = «type:flag("a")»;
        let _: i32 = «type:prompt "x"»; assert_eq(None, Some(1)); assert(true, "why"); download(1, "f"); }`,
    "must not have an Option or Result dropped": `
      fn r() -> Result<i32, String> { Ok(1) } must_use fn m() -> i32 { 1 } fn same<T>(t: T) -> T { t }
      fn f(c: bool) { if c { «type:r()» } for i in 0..2 { «type:r()»; } await «type:r()»; r()?; let _ = r(); «unused-must-use:m()»; same(None); [1].pop(); r(); }`,
    "warn of assignments without mut": `
      struct P { x: i32 }
      component C(p: i32) { let s: i32 = 0; signal g: i32 = 0;
        fn f(&mut self, n: i32, q: P) { let a = 1; «immutable-assignment:a» = 2; «immutable-assignment:self.p» = 1; «immutable-assignment:s» += 1;
          self.g = 1; n = 1; let r = &mut q; r.x = 1; let t = P { x: 1 }; «immutable-assignment:t.x» = 2; }
        render { <p /> } }`,
  });
});

describe("inference", () => {
  cases({
    "settles an empty array by later use": `
      fn f() { let mut a = []; a.push(1); a.push(«type:"x"»); let mut b = []; b.push(fetch("/")); b.push(1); b.push("x"); let mut c = []; c.push(c); }`,
    "takes a type parameter from the arguments, not from the other operand": `
      fn pick<T>(a: T, b: T) -> T { a }
      fn f(w: f64, ns: [i32]) -> f64 { 1.5 * pick(1, 2) + w * ns.iter().fold(0, |sum, n| sum + n) }`,
    "does not trust the result of an unchecked built-in that got odd arguments": `
      fn f(w: f64, ns: [i32]) -> f64 { let _: bool = «type:ns.fold(0, |sum, n| sum + n)»; ns.fold(0, |sum, n| «builtin-argument:sum + n * w») }`,
    "lets a debounced function take the arguments of its callback": `
      fn f() { let search = debounce(|text| println(text), 300); search("tea"); }`,
    "lets characters be collected into a string": `
      fn f(s: String, ns: [i32]) -> String { let _: String = «type:ns.iter().collect()»; s.chars().rev().collect() }`,
    "instantiates generics afresh, and leaves the rest unknown": `
      fn pair<T>(a: T, b: T) -> [T] { [a, b] } fn make<T>() -> T { json::parse("") }
      struct Slot<T> { item: T } impl Slot { fn new(item: T) -> Self { Slot { item: item } } fn get(&self) -> T { self.item } }
      enum Tree<T> { Leaf, Node(T) }
      fn f() {
        pair(1, «type:"a"»); let m = make(); m && true; let n = None; let _: Option<i32> = n;
        let _: bool = «type:Slot::new(1).get()»; let _: Slot<bool> = Slot { item: «type:1» }; let _: Tree<bool> = Tree::Node(«type:1»); let _: Tree<i32> = Tree::Leaf;
        let _: Result<i32, String> = Err(«type:1»); let _: [f64] = [1.0, «type:2»];
      }`,
    "only warns inside a generic item": `
      trait Sized { fn size(&self) -> i32; }
      fn f<T, U>(t: T, u: U) -> i32 where T: Sized { let _: bool = «type:t.size()»; t.«unbounded-member:other»(); let _ = u * t; «unmet-bound:f(1, 2)»; «generic-mismatch:t» }`,
    "needs a trait's required methods": `
      trait T { fn a(&self) -> i32; fn b(&self); fn c(&self) {} }
      struct S { n: i32 }
      «type:impl T for S» { fn «trait-mismatch:a»(&self) -> bool { true } fn «trait-mismatch:d»(&self) {} }
      impl Display for S { fn to_string(&self) -> String { "" } }`,
    "gives closures their parameters": `
      struct P { n: i32 }
      fn f(ps: [P]) -> [String] {
        ps.map(|p| p.«name:m»); ps.iter().any(|p| «type:p.n»); let _ = ps.filter(|p| «builtin-argument:p.n»); let _ = ps.iter().filter(|p| { return «type:1»; }); ps.sort_by(|a, b| a.n.cmp(b.n));
        let g = fn(x: i32) -> bool { «type:x» }; let h = |x| { if x { return 1; } 2 }; let _: bool = «type:h(1)»;
        ps.enumerate().map(|i, p| p.n); ps.iter().fold(0.0, |sum, p| sum + p.n); debounce(|| 1, 10);
        «type:ps.map(|p| p.n)»
      }`,
    "lets return leave only the closure": `fn f() -> i32 { let g = || { return "x"; }; «type:g()» }`,
  });
});
