import { cases } from "./marked.js";

const withHelpers = (table: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(table).map(([title, source]) => [
      title,
      `fn eat(s: String) {} fn see(s: &String) {} struct Box { s: String, t: String }\n${source}`,
    ]),
  );

describe("moves", () => {
  cases(
    withHelpers({
      "leave Copy values usable": `
        enum Plain { A } fn any<T>(t: T) {}
        fn f<T>(a: Plain, b: Option<i32>, c: &String, d: T, e: Request) { let g = || 1; any(a); any(b); any(c); any(d); any(e); any(g); a; b; c; d; e; g(); }`,
      "take the others": `
        enum Held { A(i32) } contract K { n: i32 } fn any<T>(t: T) {}
        fn f(a: Held, b: Option<String>, c: [i32], d: K) { any(a); any(b); any(c); any(d); «borrow:a»; «borrow:b»; «borrow:c»[0]; «borrow:d».n; }`,
      "happen in every owning place": `
        store S { action keep(s: String) {} }
        fn f(a: String, b: String, c: String, d: String, e: String, g: String, h: String, m: HashMap<i32, String>) {
          let mut x = own a; x = (b); Box { s: c, t: «borrow:c» }; [d]; Some(e); S::keep(g); m.insert(1, h);
          «borrow:a»; &«borrow:b»; «borrow:d»; «borrow:e»; «borrow:g»; prompt "{«borrow:h»}";
        }`,
      "happen nowhere else": `
        fn f(s: String, b: Box, u: Request) {
          s.len(); let _ = s + s; match s { x => 1 }; see(s); format("{}", s); crypto::sha1(s); u(s); u.push(s); ["a"].contains(s); let o = { k: s }; let _ = s;
          eat(b.s); let Box { s: one, t } = b; b; <p on:click={|| eat(s)}>{«no-value:eat(s)»}</p> eat(s);
        }
        fn g(all: [String]) { for s in &all { eat(s); eat(s); } for s in all { eat(s); eat(«borrow:s»); } all; }`,
      "count as one mistake however many uses follow": `
        fn f(s: String) { eat(s); eat(«borrow:s»); eat(s); s.len(); }
        fn g(s: String, c: bool) { if c { eat(s); } else { eat(s); } «borrow:s».len(); s.len(); }`,
      "do not reach past a branch that leaves": `
        fn f(s: String, c: bool) -> String { if c { eat(s); return ""; } if c { return s; } for i in 0..2 { if c { return s; } } s }`,
      "reach the next round of a loop": `
        fn f(s: String) { for i in 0..2 { eat(«borrow:s»); } }
        fn g(s: String, c: bool) { while «borrow:s».len() > 0 { if c { eat(s); continue; } break; } }
        fn h(s: String) { for i in 0..2 { for j in 0..2 { eat(«borrow:s»); break; } } }
        fn k(s: String) { while true { eat(s); break; } «borrow:s»; }`,
      "end at an assignment": `
        fn f(c: bool) { let mut s = ""; while c { eat(s); s = ""; } eat(s); s = ""; eat(s); if c { s = ""; } «borrow:s»; }
        fn g() { let mut s = ""; for i in 0..2 { s = ""; eat(s); } s = ""; s = same(s); s; }
        fn same(s: String) -> String { s }
        fn h(b: Box) { let mut c = b; let d = c; «borrow:c».s = ""; }`,
      "count from a closure": `fn f(s: String) { let g = || eat(s); «borrow:s».len(); }`,
      "start each of try and catch afresh": `fn f(s: String) { try { eat(s) } catch e { eat(s) }; «borrow:s»; }`,
    }),
  );
});

describe("loans", () => {
  cases(
    withHelpers({
      "forbid what overlaps them": `
        fn f(b: Box) { let r = &mut b; let q = «borrow:&b.s»; r.s; }
        fn g(b: Box) { let r = &b.s; let q = «borrow:&mut b»; f"{r}"; }
        fn h() { let mut b = Box { s: "", t: "" }; let r = &b.s; b.t = ""; «borrow:b.s» = ""; let later = || r.len(); }
        fn k() { let mut n = 1; let r = &n; let m = n; «borrow:n» += 1; r; }`,
      "allow sharing, reading and calling": `
        fn f(s: String) { let a = &s; let b = &s; s.push_str("x"); a; b; let m = &mut s; s.len(); m; let unused = &mut s; eat(s); }`,
      "last while a copy is used": `fn f(s: String) { let a = &s; let b = a; eat(«borrow:s»); { b.len(); } }`,
      "follow control flow": `
        fn f(s: String, c: bool) { let r = &s; if c { eat(s); } else { r.len(); } }
        fn g(c: bool) { let mut s = ""; let r = &s; while c { r.len(); «borrow:s» = ""; } }
        fn h(c: bool) { let mut s = ""; while c { let r = &s; r.len(); s = ""; } }
        fn k(s: String, t: String) { let mut r = &s; r = &t; eat(s); eat(«borrow:t»); r; }`,
      "written as arguments end with the call": `
        fn both(a: &mut String, b: &String) {}
        fn f(s: String, b: Box) { both(&mut s, «borrow:&s»); both(&mut b.s, &b.t); see(&s); eat(s); }`,
      "forbid assigning to a shared parameter": `
        fn f(a: &i32, b: &mut i32, c: &Box) { «borrow:a» = 1; b = 1; «shared-mutation:c.s» = ""; }`,
      "must not outlive a local": `
        fn f() -> &String { let s = ""; «borrow:&s» }
        fn g(c: bool, p: &String) -> &String { let s = ""; if c { return «borrow:&s»; } if c { &p } else { «borrow:&s» } }
        fn h() -> &String { let s = ""; let r = &s; «borrow:r» }
        fn i() -> i32 { let n = 1; let r = &n; r }
        fn k(all: &[Box], own_box: Box) -> &String { for b in all { return &b.s; } &own_box.s }`,
      "name declared lifetimes": `
        fn f<'a>(s: &String) -> &«borrow:'b» String { let t: &'static String = s; let u: &'a String = s; s }
        fn g(s: &String) -> &'z String { s }
        fn h(a: &String, b: &String) -> «ambiguous-lifetime:&String» { a }
        impl Box { fn pick(&self, a: &String, b: &String) -> &String { a } }`,
    }),
  );
});
