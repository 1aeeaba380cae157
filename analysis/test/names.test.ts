import { cases } from "./marked.js";

describe("scopes", () => {
  cases({
    "binds a let from the next statement to the end of its block": `
      fn f(x: i32) -> String { let x = f"{x}"; { let y = 1; } «name:y»; let z = «name:z»; let _ = 1; x }`,
    "treats a local signal like a let": `fn f() -> i32 { «name:n»; signal n = 1; n = 2; n }`,
    "scopes loop, closure, catch and arm bindings": `
      fn f(o: Option<i32>) {
        for (i, s) in ["a"].enumerate() { let _ = i + s.len(); } «name:i»;
        let g = |p| p; «name:p»;
        try { «name:e» } catch e { let n: i32 = «type:e»; };
        match o { Some(v) if v > 0 => v, _ => «name:v» };
      }`,
    destructures: `
      struct P { x: i32, y: String }
      fn f(p: P, a: [bool]) {
        let P { x, y: label } = p; let [first, second, ..] = a; let (pk, sk) = crypto::generate_key_pair("x");
        let _: bool = «type:x»; let _: bool = «type:label»; let _: bool = first; let _: bool = «type:sk»; «name:y»;
        let P { «name:z», .. } = p; let «type:(m, n)» = p; let «type:[q]» = 1; let «type:P { x, .. }» = a; m + n + q + z;
      }`,
    "reads holes and placeholders, and no other braces": `
      fn f(a: i32) { f"{a} {«name:b» + 1}"; prompt "{a} {«name:c»}"; format("{d} {}", a); }`,
    "looks among locals, members, items and built-ins in that order": `
      fn size() -> bool { true }
      component C(size: String) {
        fn a(&self) -> String { size }
        fn b(&self) -> i32 { let size = 1; size }
        fn c(&self) -> bool { size() }
        fn min(&self) -> String { "" }
        fn d(&self) -> i32 { «type:min() + 1»; min(1, 2) }
        render { <p /> }
      }`,
    "lets a local hide a function": `fn g() {} fn f() { let g = 1; «type:g»(); }`,
    "lets a method call the free function of its own name": `
      fn total(items: [i32]) -> i32 { 0 }
      struct Cart { items: [i32] }
      impl Cart { fn total(&self) -> i32 { total(self.items) } fn twice(&self) -> i32 { half() + «name:items».len() } fn half() -> i32 { 1 } }`,
    "has self in every member, whatever its parameters": `
      store S { signal n: i32 = 0; action a() { self.n = 1; } effect e() { self.a(); } selector big: self.n > 1; }
      page P(slug: String) { meta { title: f"{self.slug}{«name:slg»}" } render { <p>{self.slug}</p> } }
      struct T { n: i32 } impl T { fn get() -> i32 { self.n } fn same(o: Self) -> Self { o } }
      payment Pay { provider: stripe, fn on_success() { self.reset(); } }
      router R { route "/:slug" => P guard { «name:self».ok } }
      fn f(x: «name:Self») { «name:self» }
      test "t" { «name:self» }`,
    "needs the enum before a variant, but for Option and Result": `
      enum E { A, B(i32) }
      fn f() { «name:A»; «name:B»(1); E::A; E::A(); E.A; Option::Some(1); Option::None; let _: Result<i32, i32> = Result::Ok(1); }`,
    "resolves type names": `
      struct Box<T> { a: T, b: «name:U», c: [Vec<«name:Nope»>], d: usize, e: &str, f: Response }
      enum E { V(«name:Nope») }
      impl Box { fn get(&self) -> T { self.a } }
      impl «name:Nope» { fn f(&self) { self.anything(); } }
      fn f<T>(x: T) -> «name:f» where T: «unknown-bound:Ord», T: Display { let c = channel<«name:Nope»>(); }
      channel Chat -> «name:Nope» { url: "/" }`,
    "takes no namespace for a variable": `fn f() { «name:url»; «name:search»; }`,
    "is not fooled by the names of JavaScript's objects": `
      struct S { constructor: i32 }
      fn f(s: S) { «name:__proto__»; «name:toString»(); s.constructor; s.«name:valueOf»; «name:constructor»::x(); }`,
  });
});

describe("members", () => {
  cases({
    "of a struct include its traits' defaults": `
      trait Named { fn name(&self) -> String; fn greet(&self) -> String { self.name() + self.other() } fn twin(&self) -> Self { self } }
      struct Cat { age: i32 }
      impl Named for Cat { fn name(&self) -> String { "" } }
      fn f(c: Cat) -> i32 { c.greet().len() + c.twin().«name:weight» + c.«name:age»() + Cat::name(c).len() }`,
    "of a contract": `
      contract User { name: String, age: i32?, role: enum { A, B } }
      fn f() -> i32 { let u = User::parse("{}"); User::serialize(u); let _ = u.role + 1; u.«name:nick»; User::«name:load»(); «type:u.age» }`,
    "of a store, in every spelling": `
      store S {
        signal n: i32 = 0; signal atomic hits = 0;
        action add(&mut self, by: i32) { self.set_n(self.n + by + self.twice + self.twice() + n); }
        computed twice(&self) -> i32 { self.n * 2 }
        effect log() { println(self.n); }
        selector big: self.n > 9
      }
      fn f() -> i32 {
        S::set_n(1); S.add(1); S::log(); S::init(); S::big(); S::selector_big(); S.big; S::atomic_cas_hits(1, 2);
        S::set_n(«type:""»); «type:S::add()»; S::«name:atomic_get_n»(); S.«name:nope»(); S::«name:get_m»();
        S::get_n() + S::n() + S.n + S.n() + S::twice() + S.twice() + S.twice + S::atomic_get_hits()
      }`,
    "that the user writes take the place of accessors": `
      store S { signal n: i32 = 0; action set_n(a: String, b: String) {} }
      fn f() { S::set_n("", ""); }`,
    "of agents and forms draw a warning, and those of services are open": `
      agent A { signal n: i32 = 0; tool t(q: String) -> i32 { self.messages.len() + self.tools.len() + «name:zip» } }
      form F { field mail: String { validate: is_mail, label: "Mail" } field b: bool { validate: «name:absent» }
        fn on_submit(&self) -> i32 { self.«unknown-member:whatever»(); is_valid(); «type:self.mail» } }
      fn is_mail(s: String) -> bool { true }
      auth Login { provider: google, fn on_login() {} }
      db Notes { version: 1, store "notes" { key: "id" } }
      cache Api { query user(id: i32): fetch(f"/{id}{«name:idd»}") }
      app Shop { push { on_message: «name:absent» } }
      fn f() -> bool { A::«unknown-member:clear_history»(); A::t(«type:1»); Login::get_user(); Notes::open(); Api::user(1); Shop::x(); Login::is_authenticated() }`,
    "include universal methods and free functions": `
      struct S { n: i32 }
      fn describe(s: S) -> String { "" }
      fn f(s: &S) -> S { s.describe(); s.to_string(); s.cmp(s); s.clone().«name:m»; s.clone() }`,
    "of built-in types and namespaces draw a warning": `
      fn f(s: String, a: [i32], n: f64, o: Option<i32>) {
        a.«unknown-member:length»; o.and_then(|x| Some(x)); s.«type:length»; n.«type:x»;
        mp::«unknown-builtin:teleport»(); Vec::«unknown-builtin:old»(); mp::showToast(1, 2, 3);
      }`,
    "of namespaces have three spellings": `
      fn f() { crypto::sha1(«type:1»); crypto.sha1(«type:1»); crypto_sha1(«type:1»); localStorage.get("k"); localStorage::get("k"); webapi::setTimeout(); «name:set_count»(1); }`,
  });
});

describe("templates", () => {
  cases({
    "resolve every kind of handler": `
      store S { action go(n: i32) {} }
      component C(items: [i32], on_close: String) {
        fn pick(&mut self, item: i32, extra: String) { self.on_close(); }
        shortcut "Esc" => self.«name:close»
        render { <ul on:a={self.pick} on:b={pick} on:c={S::go} on:d={webapi.consoleLog} on:e={self.«handler-parameters:pick(1)»} on:f={|e| «name:nope»(e)}
          on:g={«name:pik»} on:h={S::«name:stop»} on:i={self.on_close} /> }
      }`,
    "bind to state": `
      component C() { let mut a: String = ""; let b: String = "";
        render { <p><input bind:value={a} /><input bind:value={«immutable-assignment:b»} /><input bind:value={«name:c»} /></p> } }`,
    "check props gently": `
      component Card(title: String, count: i32) { render { <p /> } }
      component C() { fn f(&self) {} render { <div whatever={1}>
        <«missing-prop:Card» /><Card count="3" title={«prop-type:1»} «unknown-prop:size»={2} on:click={self.f} aria-label="x" /><Card title={self.f} count={1} />
      </div> } }`,
    "let a call stand for a callback, and a lent prop be written": `
      component Dial(level: &mut i32, on_turn: fn()) { fn turn(&mut self) { self.level += 1; } render { <p on:click={self.turn} /> } }
      component C() { let mut n = 0; fn log(&self, n: i32) {} render { <p>
        <Dial level={&mut self.n} on_turn={self.log(1)} /><Dial level={&mut self.n} on_turn={«prop-type:1»} />
      </p> } }`,
    "know the built-in tags, which win over components": `
      component Row(cells: [i32]) { render { <p /> } }
      component C() { render { <Fragment><«hidden-component:Row» gap="1" /><Link to={«name:there»}>"x"</Link><Outlet /></Fragment> } }`,
    "check conditions, loops, skeletons and boundaries": `
      component C(names: [String]) {
        skeleton { <p>{«name:a»}</p> }
        error_boundary { fallback { <p>{«name:b»}</p> } { <p>{«name:c»}</p> } }
        gesture swipe { «name:d»(); }
        render { <p>{if «type:names» { "x" } else { {«name:e»} }}{for n in names { {«type:n * 2»} }}{(if true { 1 } else { "x" })}</p> }
      }`,
    "refuse to render secrets": `
      component C() {
        let mut secret pin: String = "";
        fn f(&self) { println(«logged-secret:self.pin»); console::log(f"{«logged-secret:pin»}"); let copy: String = self.pin; }
        render { <p title={«type:pin»}>{f"{«type:self.pin»}"}{pin.len()}<input bind:value={pin} />{for pin in [1] { {pin} }}</p> }
      }`,
    "can be rendered by a test": `
      component C() { render { <p /> } }
      test "t" { let text: i32 = «type:render(<C />).getText()»; }
      fn f() { «name:render»(1); }`,
  });
});
