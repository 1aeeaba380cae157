import { cases } from "./marked.js";

describe("modules", () => {
  cases({
    "loads a file or a folder's mod.nectar, from the declaring file's own folder": `
      mod a; mod pages;
      fn run() -> i32 { a::b::two() + pages::home::three() }
      //- a.nectar
      mod b;
      //- b.nectar
      pub fn two() -> i32 { 2 }
      //- pages/mod.nectar
      mod home;
      //- pages/home.nectar
      pub fn three() -> i32 { «type:"3"» }`,
    "adds no folder for an inline module": `
      mod outer { mod leaf; }
      fn run() -> i32 { outer::leaf::one() }
      //- leaf.nectar
      pub fn one() -> i32 { 1 }`,
    "reports a missing module once, and not the names that it may hold": `
      mod «name:gone»;
      use gone::thing;
      fn run(x: Gadget) { gone::f(); thing(); helper(); Cart::add(); «name:typo» }
      router R { route "/" => Home }`,
    "warns when both files exist, and uses the first": `
      mod «ambiguous-module:m»;
      fn run() -> i32 { m::f() }
      //- m.nectar
      pub fn f() -> i32 { 1 }
      //- m/mod.nectar
      pub fn f() -> String { "" }`,
    "reports a file that is reached twice": `
      mod a; mod b;
      //- a.nectar
      mod «name:b»;
      //- b.nectar
      pub fn f() {}`,
    "reports a circle once": `
      //- shop.nectar
      mod a;
      fn base() {}
      //- a.nectar
      mod b;
      //- b.nectar
      mod «name:a»;
      fn f() { base() }`,
    "reports a circle with no way in": `
      //- a.nectar
      mod b;
      //- b.nectar
      mod «name:a»;`,
    "reports a file that loads itself": `mod «name:main»;`,
    "walks paths from the current module or the root": `
      mod a { mod b { pub fn f() -> i32 { c::g() + super::h() + crate::top() } } fn h() -> i32 { b::f() } }
      mod c { pub fn g() -> i32 { a::b::f() } }
      fn top() -> i32 { a::b::«name:nothing»() }`,
    "reads every form of use": `
      mod m { pub fn a() -> i32 { 1 } pub fn b() -> i32 { 1 } pub fn c() -> i32 { 1 } pub struct S { n: i32 } }
      use m::a as one; use m::{b, c as three, S as T}; use m::*; use m as n;
      fn run(t: T) -> i32 { one() + b() + «type:three(1)» + t.«name:m» + n::a() }`,
    "follows pub use": `
      mod deep { pub fn f() -> i32 { 1 } }
      mod front { pub use deep::f as g; }
      use front::g;
      fn run() -> bool { front::g(); «type:g()» }`,
    "imports a function that is passed on from a module of its own name": `
      mod money { pub mod euros { pub fn euros() -> i32 { 1 } pub fn cents() {} } pub use euros::euros; }
      mod shop { use money::euros as price; use money::euros::cents; fn run() -> bool { cents(); «type:price()» } }`,
    "loads a sibling file for use, without mod": `
      use money::cents;
      struct Order { total: i32 }
      fn run() -> i32 { cents(«type:1») + money::zero() + zero() }
      //- money.nectar
      pub fn cents(order: Order) -> i32 { order.total }
      pub fn zero() -> i32 { 0 }`,
    "lets siblings use each other": `
      //- a.nectar
      use b::g;
      pub fn f() -> i32 { g() }
      //- b.nectar
      use a::f;
      pub fn g() -> i32 { «type:f(1)» }`,
    "does not take a file for its own sibling": `
      //- crypto.nectar
      use crypto::sha1;
      fn f() -> String { sha1(«type:1») }`,
    "takes a glob of a built-in namespace to hold any name": `
      use std::collections::*;
      fn f(seen: HashSet<i32>) { HashSet::new(); }`,
    "binds built-ins from std and namespaces, and else the unknown": `
      use std::collections::HashMap; use std::Anything; use time::now; use crypto::*; use std::format;
      fn run(a: Anything, m: HashMap<String, i32>) -> i32 { sha1("x"); format("{}", format::bytes(1)); «type:now()» }`,
    "warns of an unknown first segment, and its names then fit every role": `
      use «unresolved-import:nowhere»::{Thing, make};
      struct S { n: i32 }
      impl Thing for S {}
      fn run(t: Thing, s: S) -> i32 { s.inherited(); Thing::new(make, Thing { a: 1 }); make(t).x }
      component C() { render { <Thing a="1" /> } }`,
    "stays silent after an unresolved glob": `
      use «unresolved-import:nowhere»::*;
      fn run(x: Thing) -> i32 { let n: i32 = «type:""»; helper(LIMIT, other::f()) }`,
    "reports a missing member once": `
      mod m { pub fn total() {} }
      use m::«name:totl»;
      fn run() { totl(); }`,
    "keeps items private unless pub": `
      mod m {
        fn hidden() {} struct Inner { n: i32 } store Cart { signal n: i32 = 0; }
        component Card() { render { <p /> } } trait Shown {}
        mod sub { fn f() { m::hidden(); } }
      }
      use m::{«private-item:Inner», Card, Shown};
      fn run() { m::«name:hidden»(); m::«name:Cart»::get_n(); }`,
    "does not enforce pub on fields, methods or modules": `
      mod m { mod n { pub struct S { x: i32 } impl S { fn new() -> S { S { x: 1 } } } } }
      fn run() -> i32 { m::n::S::new().x }`,
    "is one flat namespace": `
      mod pages; mod data;
      router App { route "/" => Home, fallback => «unknown-component:NotFound» }
      fn run(i: Item) -> i32 { shared() + «private-item:inner»() + Cart::get_n() + i.double() }
      //- pages/mod.nectar
      mod home;
      //- pages/home.nectar
      component Home() { render { <p>{Cart.n}{Cart.«name:m»}{run(Item { n: 1 })}</p> } }
      impl Item { fn double(&self) -> i32 { self.n * 2 } }
      //- data.nectar
      struct Item { n: i32 }
      store Cart { signal n: i32 = 0; }
      pub fn shared() -> i32 { 1 }
      fn inner() -> i32 { 1 }`,
    "prefers a module's own item, and does not judge a name that several others declare": `
      mod a { struct Row { x: i32 } pub fn f(n: i32) {} fn mine(r: Row) -> i32 { r.«name:y» } }
      mod b { struct Row { y: i32 } pub fn f() {} }
      fn run(r: Row) -> i32 { f(); f(1); r.x + r.y }`,
    "tells a struct from a component, and a store from a component, of one name": `
      mod data { pub struct Product { price: i32 } pub store Cart { signal n: i32 = 0; } }
      component Product(item: Product) { render { <p>{item.price}</p> } }
      component Cart() { render { <Product item={Product { price: Cart::get_n() }} /> } }`,
    "lets a module share its name with a namespace or a function": `
      mod auth { pub fn mine() {} }
      mod cart { pub fn cart() {} }
      fn run() { auth::mine(); auth::logout(); cart(); cart::cart(); }`,
    "finds the root by the manifest's entry": `
      //- Nectar.toml
      [build]
      entry = "src/zed.nectar"
      //- src/main.nectar
      mod part;
      //- src/zed.nectar
      mod part;
      fn base() {}
      //- src/part.nectar
      fn f() { base() }`,
    "lets a file that two roots load name the items of either": `
      mod part;
      fn first() {}
      //- other.nectar
      mod part;
      store Second { signal n: i32 = 0; }
      //- part.nectar
      fn f() { first(); Second::get_n(); «name:third»() }`,
    "holds a file that two roots load to the manifest's entry": `
      mod part;
      //- Nectar.toml
      [build]
      entry = "main.nectar"
      //- other.nectar
      mod part;
      fn second() {}
      //- part.nectar
      fn f() { «name:second»() }`,
    "takes a name from the first of many globs that has it": `
      mod a { pub use b::*; } mod b { pub fn f() -> i32 { 1 } } mod c { pub fn f() -> bool { true } }
      mod d { pub enum E { V } } mod e {}
      use e::*; use e::*; use e::*; use e::*; use e::*; use e::*; use a::*; use c::*; use d::E::*;
      fn run() { let x: bool = «type:f()»; let y: bool = «type:V»; }`,
    "passes variants on through a glob of the module that imports them": `
      mod m { pub enum E { A, B(i32) } pub enum F { C } pub use E::{A, B}; pub use F::*; }
      use m::*;
      fn run() { let a: E = A; let b: E = B(1); let c: E = «type:C»; }`,
    "keeps unrelated files of a folder apart": `
      // mod other;
      fn base() {}
      //- other.nectar
      fn f() { «name:base»() }`,
    "finds components anywhere in the package": `
      //- Nectar.toml
      //- src/app.nectar
      app Shop { offline { fallback: Offline } router R { route "/:title" => Card } }
      component Home() { render { <Card «unknown-prop:titel»="x"><«unknown-component:Nowhere» /></Card> } }
      //- widgets/card.nectar
      component Card(title: String) { render { <p /> } }
      page Offline { render { <p /> } }`,
    "reads path dependencies, and knows nothing of registry ones": `
      use ui_kit::{pad, Theme, «name:absent»};
      use remote::anything;
      fn run(t: Theme) -> i32 { anything(t.size()); ui_kit::extra::one() + pad(«type:"1"») }
      //- Nectar.toml
      [dependencies]
      ui-kit = { path = "../kit" }
      remote = "1.0"
      //- ../kit/src/lib.nectar
      mod extra { pub fn one() -> i32 { 1 } }
      pub struct Theme { n: i32 }
      impl Theme { fn size(&self) -> i32 { self.n } }
      pub fn pad(n: i32) -> i32 { n }`,
    "survives imports that lead in a circle": `
      mod a { pub use b::x; pub use b::*; }
      mod b { pub use a::x; pub use a::*; }
      fn run() { a::x(); a::«name:y»(); }`,
    "warns of duplicates, and does not judge their uses": `
      fn f() {} fn «duplicate-definition:f»(n: i32) {}
      struct S { a: i32, «duplicate-definition:a»: i32 }
      enum E { A, «duplicate-definition:A» }
      impl S { fn a(&self) {} fn m(&self) {} } impl S { fn «duplicate-definition:m»(&self, n: i32) {} }
      component C(x: i32) { let «duplicate-definition:x» = 1; render { <p /> } }
      fn run(s: S) { f(1); s.m(1); }`,
  });
});

describe("broken code", () => {
  cases(
    {
      "keeps quiet in the broken member, and checks the others": `
        fn broken() { let x = ; nothing(x) }
        fn sound() { broken(); «name:absent»() }`,
      "does not flood the importers of a broken file": `
        mod lib;
        use lib::{first, second, third, «name:fourth»};
        fn run() { first(1, 2); second(); third(); S { a: 1 }; }
        //- lib.nectar
        pub fn first(a: i32, : ) {}
        pub struct S { a: i32, b }
        pub fn second() { if true { 
        pub fnn third() {}`,
      "forgives uses of a member whose keyword is misspelt": `
        store Cart { singal count: i32 = 0; action add() { self.count = 1; } }
        fn run() { Cart::get_count(); }`,
      "forgives members that a stray brace cut off": `
        component C() {
          let mut n: i32 = 0;
          fn first(&mut self) { self.n = 1; } }
          fn second(&mut self) { self.n = 2; }
          render { <p>{self.n}</p> }
        }`,
      "asks for no arms of an enum that is being typed": `
        enum E { A, B(, }
        fn f(e: E) { match e { E::A => 1 } }`,
      "knows the names of top-level statements": `
        let limit = 3;
        const MAX = 4;
        fn f() -> i32 { limit + MAX }`,
    },
    { broken: true },
  );
});

describe("a block comment in a `mod` line", () => {
  cases({
    "hides no module": `mod a;
      fn f() -> i32 { a::b::g() }
      //- a.nectar
      mod /* the second */ b;
      //- b.nectar
      pub fn g() -> i32 { 1 }`,
  });
});
