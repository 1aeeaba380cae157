import assert from "node:assert/strict";
import { applyEdits } from "@nectar/syntax";
import { renameSymbol, renameTargetAt } from "../src/index.js";
import { type Files, projectOf } from "./support.js";

/** `«a»` marks a name to be renamed, and `«a|b: a»` one with another result. Each is tried as the start. */
const MARK = /«([^»|]*)(?:\|([^»]*))?»/g;

function attempts(marked: Files, newName: string) {
  const table = Object.entries(typeof marked === "string" ? { "main.nectar": marked } : marked);
  const plain = (text: string) => text.replace(MARK, "$1");
  const project = projectOf(Object.fromEntries(table.map(([name, text]) => [name, plain(text)])));
  const starts = table.flatMap(([name, text]) =>
    [...text.matchAll(MARK)]
      .filter((mark) => mark[2] === undefined)
      .map(({ index }) => ({ path: `/p/${name}`, offset: plain(text.slice(0, index)).length })),
  );
  assert.notDeepEqual(starts, []);
  const results = starts.map(({ path, offset }) => {
    const target = renameTargetAt(project, path, offset);
    assert.ok(target, `nothing to rename at ${path}@${offset}`);
    return target.status === "found" ? renameSymbol(project, target.symbol, newName) : target;
  });
  return { table, plain, results };
}

function renames(marked: Files, newName = "fresh") {
  const { table, plain, results } = attempts(marked, newName);
  for (const result of results) {
    if (result.status === "refused") assert.fail(result.reason);
    for (const [name, text] of table) {
      const edits = result.edits.filter(({ path }) => path === `/p/${name}`);
      assert.equal(
        applyEdits(plain(text), edits),
        text.replace(MARK, (_, __, other) => other ?? newName),
      );
    }
  }
}

function refuses(marked: Files, newName: string, reason: RegExp) {
  for (const result of attempts(marked, newName).results) {
    assert.match(result.status === "refused" ? result.reason : "it was renamed", reason);
  }
}

const VIEW = "render { <p /> }";

describe("renameSymbol", () => {
  it("renames a variable, in holes too, and not its shadows or namesakes", () => {
    renames(
      'fn f(«a»: i32, p: P) { g(f"{«a» + 1}", prompt "{«a»}", "{a}", p.a); let a = «a»; g(a); }',
    );
    renames("fn f() { match g() { Some(«a») if «a» > 0 => «a», a => a } }");
    renames("fn f<«T»>(a: «T») -> «T» where «T»: Clone { a } fn g<T>(a: T) {}", "Item");
  });

  it("expands pattern shorthand, either way", () => {
    renames(
      "struct P { «x»: i32 } fn f(p: P) -> P { let P { «x|fresh: x» } = p; P { «x»: x + p.«x» } }",
    );
    renames("struct P { x: i32 } fn f(p: P) -> i32 { let P { «x|x: fresh» } = p; «x» }");
  });

  it("renames state, with `bind:`", () => {
    renames(
      'component V() { let mut «a» = ""; render { <input bind:value={«a»} title={self.«a»} a={«a»} /> } }',
    );
  });

  it("renames a component with its closing tags and routes, and a prop with its attributes", () => {
    renames(
      {
        "main.nectar": `component «Card»() { ${VIEW} } router R { route "/" => «Card», fallback => «Card» }`,
        "views/list.nectar": "component List() { render { <«Card»><«Card» /></«Card»> } }",
        "Nectar.toml": "",
      },
      "Tile",
    );
    renames(
      'component A(«n»: i32) { render { <p n="1">{«n»}</p> } } component B() { render { <A «n»={1} /> } }',
    );
  });

  it("renames a signal with its accessors", () => {
    renames(`store S { signal atomic «n» = 0; action a() { self.«n» = 1; } }
      fn f() { S::set_«n»(S::get_«n»() + S.«n» + S::«n»()); S::atomic_get_«n»(); }`);
    renames("store S { selector «s»: 1; } fn f() { S::selector_«s»(); S.«s»; }");
  });

  it("renames variants and types", () => {
    renames(
      "enum E { «A»(i32), B } fn f() { match E::«A»(1) { E::«A»(1) => 1, «A»(_) => 2, E::B => 3 } }",
      "First",
    );
    renames(
      "struct «S» {} impl «S» { fn new() -> Self { «S» {} } } fn f(a: [«S»]) { «S»::new(); }",
      "Shape",
    );
  });

  it("renames a trait's method with those that fulfil it", () => {
    renames({
      "main.nectar": `mod m; trait T { fn «a»(&self); } struct S {} impl T for S { fn «a»(&self) {} }
        fn f<X>(x: X, s: S) where X: T { x.«a»(); s.«a»(); } struct U {} impl U { fn a(&self) {} }`,
      "m.nectar": "struct R {} impl T for R { fn «a»(&self) { self.«a»(); } }",
    });
  });

  it("renames an item and its alias apart", () => {
    const tools = "pub fn «a»() {}";
    renames({
      "main.nectar": "use tools::«a»; use tools::{«a» as b}; fn f() { «a»(); b(); }",
      "tools.nectar": tools,
    });
    renames({
      "main.nectar": "use tools::a as «b»; fn f() { «b»(); a(); }",
      "tools.nectar": "pub fn a() {}",
    });
    renames("use lost::{a as «b»}; fn f() { «b»(); }");
  });

  it("renames an inline module", () =>
    renames("mod «m» { pub fn a() {} } use «m»::a; fn f() { «m»::a(); }"));

  it("allows a soft keyword where it can stand, and shadowing that captures nothing", () => {
    renames("fn f() { let «a» = 1; g(«a»); }", "page");
    renames("struct S { «a»: i32 } fn f(s: S) -> i32 { s.«a» }", "flag");
    renames("fn f(b: i32) { let «a» = b; g(«a»); }", "b");
    renames("struct S { «a»: i32 } impl S { fn b(&self) -> i32 { self.«a» } }", "b");
  });

  it("refuses what is no name, or a keyword where it cannot stand", () => {
    for (const name of ["", "1a", "a-b", "é", "_", "a b"])
      refuses("fn «f»() {}", name, /is not a name/);
    for (const name of ["match", "Self", "true", "fetch"])
      refuses("fn «f»() {}", name, /is a keyword/);
    refuses(
      "fn f() { match g() { Some(«a») => 1, _ => 2 } }",
      "page",
      /would cause an error at main.nectar:1/,
    );
    refuses(
      "struct S {} impl S { fn «a»(&self) {} } fn f(s: S) { s.a(); }",
      "send",
      /would cause an error/,
    );
    refuses(`component «V»() { ${VIEW} }`, "Row", /built-in tag/);
  });

  it("refuses a collision", () => {
    refuses("fn «a»() {}\nmod m { fn b() {} }", "b", /`b` is already declared at main.nectar:2/);
    refuses("use lost::b; fn «a»() {}", "b", /already declared/);
    refuses("struct S { «a»: i32, b: i32 }", "b", /already declared/);
    refuses("fn f(«a»: i32, b: i32) {}", "b", /already declared/);
    refuses("fn f() { let («a», [b]) = g(); }", "b", /already declared/);
    refuses("store S { signal «a» = 1; action set_b() {} }", "b", /`set_b` is already declared/);
    refuses("store S { signal b = 1; action «a»() {} }", "get_b", /already declared/);
    refuses(
      "trait T { fn «a»(); } struct S {} impl T for S { fn a() {} } impl S { fn b() {} }",
      "b",
      /already declared/,
    );
  });

  it("refuses a capture, in either direction", () => {
    refuses("fn f(«a»: i32) { let b = 1; g(«a», b); }", "b", /would come to mean something else/);
    refuses("fn f(b: i32) { let «a» = 1; g(«a», b); }", "b", /would come to mean something else/);
    refuses("fn «a»() {} fn f() { max(1, 2); }", "max", /would come to mean something else/);
    refuses(
      "fn b_c() {} component V() { fn «a»() {} render { <p>{b_c()}</p> } }",
      "b_c",
      /would come to mean/,
    );
    refuses("fn f(o: Option<i32>) { match o { «a» => 1 } }", "None", /would/);
  });

  it("refuses a change of case that changes the parse or a tag", () => {
    refuses("struct «S» { a: i32 } fn f() { g(S { a: 1 }); }", "s", /would/);
    refuses("fn f(«a»: bool) { if a { g(); } }", "A", /would/);
    refuses(
      `component «Card»() { ${VIEW} } component B() { render { <Card /> } }`,
      "my_card",
      /would/,
    );
  });

  it("refuses a method that a callback names in a string", () => {
    const source = (call: string) =>
      `component V() { fn «tick»() {} fn go() { ${call}; } ${VIEW} }`;
    refuses(source('set_timeout("tick", 5)'), "a", /cannot be followed/);
    refuses(source('mp::request("/", "GET", "", "tick")'), "a", /cannot be followed/);
    renames(source('println("tick")'));
  });

  it("refuses a field that a sort names in a string", () => {
    const source = 'struct S { «n»: i32 } fn f(all: &mut [S]) { all.sort_asc("n"); }';
    refuses(source, "a", /cannot be followed/);
  });

  it("keeps the prefix of a method that runs at start-up", () => {
    const source = `component V() { fn «init_rows»() {} ${VIEW} }`;
    refuses(source, "load", /starts with `init_`/);
    renames(source, "init_table");
    renames(`component V() { fn «init_rows»() {} fn go() { self.«init_rows»(); } ${VIEW} }`);
  });

  it("refuses the method that shows a value as text", () => {
    refuses('struct S {} impl S { fn «to_string»(&self) -> String { "s" } }', "a", /runtime calls/);
  });

  it("refuses names that are not the program's to change", () => {
    refuses("fn f() { «max»(1, 2); }", "a", /is built in/);
    refuses("use lost::«a»; fn f() { «a»(); }", "b", /not in this program/);
    refuses({ "main.nectar": "mod «m»;", "m.nectar": "" }, "a", /named after its file/);
    refuses(`component V() { fn «on_destroy»() {} ${VIEW} }`, "a", /runtime calls/);
    refuses("use lost::T; struct S {} impl T for S { fn «a»() {} }", "b", /required by `T`/);
    refuses(
      {
        "Nectar.toml": '[dependencies]\nkit = { path = "kit" }',
        "main.nectar": "use kit::a; fn f() { «a»(); }",
        "kit/Nectar.toml": "",
        "kit/lib.nectar": "pub fn a() {}",
      },
      "b",
      /in a dependency/,
    );
  });

  it("refuses a rename that could miss a use", () => {
    refuses(
      'struct S { «a»: i32 } fn f() { g(fetch("/").json().a); }',
      "b",
      /`a` at main.nectar:1 may be a use/,
    );
    refuses("struct S { «a»: i32 } fn f() -> S { { a: 1 } }", "b", /may be a use/);
    refuses('cache C { query «a»: 1, mutation m: 2 { invalidate: ["a"] } }', "b", /may be a use/);
    refuses("mod lost; fn «a»() {}", "b", /file is missing/);
    refuses(
      { "main.nectar": "mod m; fn «a»() {}", "m.nectar": "fn f() { let = a( }" },
      "b",
      /syntax error/,
    );
  });

  it("is not stopped by a syntax error that is no concern of it", () => {
    renames("fn «a»() { «a»(); }\nfn f() { let b = ; }");
  });

  it("refuses a prop that a route fills by its name", () => {
    const router = `router App { route "/user/:id" => Profile }`;
    const page = (props: string) => `${router} page Profile(${props}) { render { <p /> } }`;
    refuses(page("«id»: String, tab: i32"), "key", /"\/user\/:id"` at main.nectar:1/);
    renames(page("id: String, «tab»: i32"));
  });
});

describe("a rename to the name of a view in a file that nothing loads", () => {
  const files = {
    "main.nectar": "component Wall() { render { <Tile /> } }",
    "badge.nectar": `component «Badge»() { ${VIEW} }`,
    "tile.nectar": `component Tile() { ${VIEW} }`,
  };

  it("is refused within a package", () =>
    refuses({ ...files, "Nectar.toml": "" }, "Tile", /already declared at tile.nectar:1/));

  it("is refused among loose files, if it would take over a tag", () =>
    refuses(files, "Tile", /`Tile` at main.nectar:1 would come to mean something else/));
});
