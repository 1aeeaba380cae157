import assert from "node:assert/strict";
import { format } from "@nectar/formatter";
import { checkFile } from "@nectar/linter";
import { parse } from "@nectar/syntax";
import { quickFixes } from "../../src/features/code-actions.js";
import { finish, refactoringsAt, sourceActions } from "../../src/features/refactor/index.js";
import { dedent, fixture } from "../support/fixture.js";

const squeezed = (text: string) => text.replace(/\s+/g, " ").trim();

function offered(source: string, title: RegExp) {
  const given = fixture(source);
  assert.deepEqual(
    given.context.file.tree.diagnostics.filter(({ severity }) => severity === "error"),
    [],
  );
  const all = [...refactoringsAt(given.context, given.selection), ...sourceActions(given.context)];
  return { ...given, refactoring: all.find((each) => title.test(each.title)) };
}

/** The file afterwards, followed by any new one. */
function refactored(source: string, title: RegExp): string {
  const { context, refactoring, edited, path } = offered(source, title);
  assert.ok(refactoring, "it is not offered");
  const change = finish(context, refactoring);
  assert.ok(!("refusal" in change), JSON.stringify(change));
  const { creates } = change;
  return edited(change.edits)[path] + (creates ? `//- ${creates.path}\n${creates.text}` : "");
}

/** Each case is a source and pieces of the result. With no piece, nothing may be offered. */
function cases(title: RegExp, table: Record<string, [string, ...string[]]>) {
  for (const [name, [source, ...pieces]] of Object.entries(table)) {
    it(name, () => {
      if (pieces.length === 0)
        return assert.equal(offered(source, title).refactoring?.title, undefined);
      const result = squeezed(refactored(source, title));
      for (const piece of pieces) assert.ok(result.includes(piece), `no \`${piece}\` in ${result}`);
    });
  }
}

const BAG = `struct Bag { n: i32, xs: [i32] }
  fn take(s: String) -> i32 { return 1; }
  fn bump(b: &mut Bag) -> i32 { b.n += 1; return b.n; }\n`;
const code = (body: string, result = "") =>
  `${BAG}fn f(n: i32, s: String, b: &mut Bag)${result} { ${body} }`;
const view = (template: string, members = "") =>
  `struct Row { id: i32 } component View(title: String) {
    let mut rows: [Row] = []; let mut text: String = "";
    fn clear(&mut self) { self.rows = []; } fn pick(&mut self, row: Row) {}
    fn size(&self) -> i32 { return self.rows.len(); }
    ${members} render { <main>${template}</main> } }`;

describe("extracting a variable", () => {
  cases(/variable$/, {
    "lets no read overtake a call": [code("let _ = bump(b) + $0b.xs.len()$0;")],
    "puts it before its statement": [
      code("let m = 2 * $0b.xs.len()$0;"),
      "let len = b.xs.len(); let m = 2 * len;",
    ],
    "drops parentheses, and hides no name": [
      code("let value = 2 * $0(n + 1)$0;"),
      "let value2 = n + 1; let value = 2 * value2;",
    ],
    "keeps the width of a literal": [
      code("let m: i64 = $03000000 * 3000$0;"),
      "let value: i64 = 3000000 * 3000;",
    ],
    "stays behind a guard": [code("let _ = n > 0 && $0b.xs[0]$0 > 1;")],
    "stays in a loop's condition": [code("while $0b.n > 0$0 { b.n = 0; }")],
    "lets no call overtake a read": [code("let _ = b.n + $0bump(b)$0;")],
    "copies no place that is changed": [code("$0b.xs$0.push(1);")],
  });
});

describe("inlining a variable", () => {
  cases(/^Inline/, {
    "adds the parentheses that it needs": [
      code("let $0m = n + 1; let _ = m * m + m;"),
      "{ let _ = (n + 1) * (n + 1) + (n + 1); }",
    ],
    "moves a call into the next statement": [
      code("let m = bump(b); return $0m + 1;", " -> i32"),
      "{ return bump(b) + 1; }",
    ],
    "keeps a comment": [code("\nlet $0m = n; // why\nlet _ = m;"), "// why let _ = n;"],
    "repeats no call": [code("let $0m = bump(b); let _ = m + m;")],
    "reads nothing after it has changed": [code("let $0m = b.n; bump(b); let _ = m;")],
    "reads nothing after it has moved": [code("let $0m = s.len(); take(s); let _ = m;")],
    "captures no later name": [code("let $0m = n; let n = 2; let _ = m + n;")],
    "drops no conversion": [code("let $0m: i64 = n; let _ = m * m;")],
    "leaves a variable that changes": [code("let mut $0m = n; m += 1; let _ = m;")],
  });
});

describe("extracting a function", () => {
  cases(/function$|method$|action$/, {
    "borrows what it reads and changes": [
      code("let mut t = 0; $0t += s.len() + n; b.n = t;$0 take(s);"),
      "extracted(&mut t, s, n, b); take(s);",
      "fn extracted(t: &mut i32, s: &String, n: i32, b: &mut Bag) { t +=",
    ],
    "takes what it moves, and returns what is used later": [
      code("$0let a = 1; let mut m = take(s) + a;$0 m += 1;"),
      "let mut m = extracted(s); m += 1;",
      "fn extracted(s: String) -> i32 {",
      "return m; }",
    ],
    "returns several as a tuple": [
      code("$0let a = n; let c = s;$0 take(c); b.n = a;"),
      "let (a, c) = extracted(n, s);",
      "-> (i32, String)",
    ],
    "returns the value of a block": [
      code("$0let a = n; a * 2$0", " -> i32"),
      "{ extracted(n) }",
      "return a * 2; }",
    ],
    "waits for what waits": [
      "async fn g() -> i32 { return 1; } async fn f() -> i32 { return $0await g() + 1$0; }",
      "return await extracted();",
      "async fn extracted() -> i32",
    ],
    "makes a method of what changes state": [
      view("", "fn go(&mut self) { $0self.clear();$0 }"),
      "self.extracted(); } fn extracted(&mut self)",
    ],
    "takes an expression out of a template": [
      view("{for row in rows { {$0row.id + title.len()$0} }}"),
      "{self.extracted(row)}",
      "fn extracted(&self, row: &Row) -> i32",
    ],
    "leaves a value that is not there yet": [
      "async fn g() -> i32 { return 1; } async fn f() -> i32 { let p = g(); return await $0(p + 1)$0; }",
    ],
    "leaves a loan with its source": [
      code("let mut c = b.xs; let r = &mut c; $0r.push(1); c.push(2);$0"),
    ],
    "leaves a type that two modules declare": [
      "mod a { pub struct P { n: i32 } pub fn p() -> P { P { n: 1 } } } mod b { pub struct P { n: i32 } } fn f() { let _ = $0a::p()$0; }",
    ],
    "leaves a return": [code("$0if n > 0 { return; }$0 take(s);")],
    "takes early returns along with the end of the function": [
      code("let m = n * 2; $0if m > 9 { return 0; } m + take(s)$0", " -> i32"),
      "let m = n * 2; return extracted(m, s); }",
      "fn extracted(m: i32, s: String) -> i32 { if m > 9 { return 0; } m + take(s) }",
    ],
    "still returns after a branch that ended in a return": [
      code("if n > 0 { $0bump(b); return;$0 } take(s);"),
      "{ extracted(b); return; } take(s);",
    ],
    "takes a `?` along with the end of the function": [
      "fn f(o: Option<i32>) -> Option<i32> { $0let n = o?; Some(n + 1)$0 }",
      "{ return extracted(o); }",
    ],
    "leaves a `?` with its `try`": [
      "fn f(o: Option<i32>) -> Option<i32> { try { $0return Some(o? + 1);$0 } catch e { None } }",
    ],
    "takes a statement that is selected without its semicolon": [
      code("$0b.xs.pop()$0; take(s);"),
      "{ extracted(b); take(s); }",
    ],
    "waits unmarked where a method cannot be `async`": [
      `agent A { let mut n: i32 = 0; fn go(&mut self) { $0self.n = await g();$0 } } async fn g() -> i32 { 1 }`,
      "{ await self.extracted(); } fn extracted(&mut self)",
    ],
    "leaves a break": [code("while true { $0if n > 0 { break; }$0 }")],
    "leaves what a closure watches": [code("let mut t = 0; let g = || t; $0t += 1;$0 g();")],
  });
});

describe("extracting in a store", () => {
  const store = (body: string) =>
    `store S { signal xs: [i32] = []; action add(&mut self, n: i32) { ${body} } }`;
  cases(/^Extract into an? (?!variable)/, {
    "makes an action of what changes state": [
      store("$0self.xs.push(n);$0"),
      "action extracted(&mut self, n: i32) { self.xs.push(n); }",
    ],
    "makes a computed value of what only reads it": [
      store("println($0self.xs.len() + 1$0);"),
      "computed extracted(&self) -> i32 { return self.xs.len() + 1; }",
    ],
    "leaves a value that needs a parameter": [store("println($0self.xs.len() + n$0);")],
    "leaves a value that changes state": [store("println($0self.xs.pop()$0);")],
  });
});

describe("extracting a component", () => {
  cases(/component$/, {
    "passes state, items, results and handlers": [
      view(
        `{for row in self.rows { <$0li class="row-item" key={row.id} on:click={self.clear}>{title}{row.id}{self.size()}</li> }}`,
      ),
      "<RowItem key={row.id} clear={self.clear} title={self.title} row={row} size={self.size()} />",
      "component RowItem(clear: fn(), title: String, row: Row, size: i32)",
      "{self.size}",
    ],
    "gives a handler the item of the loop that stays": [
      view("{for row in rows { <$0a on:click={self.pick} /> }}"),
      "pick={|| self.pick(row)}",
    ],
    "wraps several nodes": [view("$0<hr /><br />$0"), "<Fragment> <hr /> <br /> </Fragment>"],
    "shares out a list of selectors": [
      view(
        `<p class="row"><$0b class="price" /></p>`,
        `style { .row, .row:is(a, b) > .price, body { color: "red"; } }`,
      ),
      `style { .row, body { color: "red"; } }`,
      `component Price() { style { .row:is(a, b) > .price { color: "red"; } }`,
    ],
    "leaves a binding": [view("<$0p><input bind:value={text} /></p>")],
    "leaves a control that binds by itself": [view("<$0input value={self.text} />")],
    "leaves a slot": [view("<$0p><slot /></p>")],
  });

  it("moves the rules that only it uses, and copies those that both do", () => {
    const source = `
      component Shelf() {
          style {
              p {
                  margin: "0";
              }

              // The price tag.
              .list .price {
                  color: "red";
              }

              .list {
                  gap: "1px";
              }
          }

          render {
              <p class="list"><$0p class="price">"3"</p></p>
          }
      }
    `;
    const tidy = (text: string) => format(parse(text)).text;
    const expected = `component Shelf() {
      style { p { margin: "0"; }\n\n .list { gap: "1px"; } }\n
      render { <p class="list"><Price /></p> } }\n
      component Price() {
      style { p { margin: "0"; }\n\n // The price tag.\n .list .price { color: "red"; } }\n
      render { <p class="price">"3"</p> } }`;
    const formatted = tidy(dedent(source).replace("$0", "")).replace(
      '<p class="price',
      '<$0p class="price',
    );
    assert.equal(refactored(formatted, /component$/), tidy(expected));
  });
});

describe("rewriting", () => {
  cases(/`\{if\}`/, {
    "wraps an arm in a block": [
      view("{match 1 { _ => <$0hr /> }}"),
      "_ => { {if true { <hr /> }} }",
    ],
  });
  cases(/`\{for\}`/, {
    "puts no loop around a handler that would take its item": [
      view("<$0input on:input={self.set} />", "fn set(&mut self, n: i32) {}"),
    ],
  });
  cases(/f-string/, {
    "joins a sum": [code(`let _ = $0"{a: " + n.to_string() + s;`), String.raw`f"\{a: {n}{s}"`],
    "fills in a format": [code(`let _ = for$0mat("{} of {}", n + 1, "all");`), `f"{n + 1} of all"`],
    "leaves a precision": [code(`let _ = for$0mat("{:.2}", 1.0);`)],
    "leaves a sum of numbers": [code("let _ = n $0+ 1;")],
  });
  cases(/^Add the type/, {
    "types a variable": [code("let $0m = Some(b.xs);"), "let m: Option<[i32]> ="],
    "types a result": ["fn $0g(n: i32) { n > 1 }", "fn g(n: i32) -> bool {"],
    "turns no copy into an alias": ["fn g(a: &mut i32) { let $0t = a; a = 0; println(t); }"],
    "leaves a result that nobody meant": ["fn $0g(xs: &mut [i32]) { xs.pop(); }"],
  });
  cases(/missing method/, {
    "implements a trait": [
      "trait T { fn n(&self) -> i32; } struct S { a: i32 } impl T for S {$0}",
      "impl T for S { fn n(&self) -> i32 { 0 } }",
    ],
  });
});

describe("moving an item to a file", () => {
  cases(/^Move/, {
    "takes its comment and its impl along": [
      "// A box.\nstruct $0GiftBox { n: i32 }\nimpl GiftBox { fn get(&self) -> i32 { one() } }\nfn one() -> i32 { GiftBox { n: 1 }.n }\n",
      "mod gift_box; use gift_box::GiftBox; fn one()",
      "//- /gift_box.nectar // A box. pub struct GiftBox",
      "impl GiftBox",
    ],
    "stays reachable from other files": [
      "mod util; fn main() { util::two(); }\n//- /util.nectar\npub fn one() {}\npub fn $0two() {}\n",
      "mod two; pub use two::two;",
    ],
    "stays reachable by a `use` in another file": [
      "mod util; use util::two; fn main() { two(); }\n//- /util.nectar\npub fn one() {}\npub fn $0two() {}\n",
      "mod two; pub use two::two;",
    ],
    "leaves the entry": ["component $0A() { render { <B /> } } component B() { render { <p /> } }"],
    "overwrites no file": ["fn $0a() {} fn b() {}\n//- /a.nectar\nfn c() {}\n"],
  });
});

describe("organising imports", () => {
  const MODULES =
    "\n//- /a.nectar\npub fn x() {} pub fn y() {} pub fn z() {}\n//- /b.nectar\npub fn w() {}\n";
  cases(/^Organise/, {
    "sorts, merges and drops": [
      `// Top.\nuse b::w; // Why.\nuse a::{z, y};\nuse a::x;\nfn main() { w(); x(); y(); }${MODULES}`,
      "// Top. use a::{x, y}; use b::w; // Why. fn main",
    ],
    "leaves what is in order": [`use a::x;\nuse b::w;\nfn main() { w(); x(); }${MODULES}`],
  });
});

describe("every refactoring", () => {
  it("keeps the line endings, and the layout of the lines that it does not write", () => {
    const source = "fn g( ) {}\r\nfn f(n: i32) -> i32 {\r\n    return $0n + 1$0;\r\n}\r\n";
    assert.equal(
      refactored(source, /variable$/),
      "fn g( ) {}\r\nfn f(n: i32) -> i32 {\r\n    let value = n + 1;\r\n    return value;\r\n}\r\n",
    );
  });

  it("is refused if it would cause an error in a file that uses what it moves", () => {
    const { context } = fixture("mod a; fn f() { a::g(); }\n//- /a.nectar\npub fn $0g() {}");
    const edits = [{ span: { start: 0, end: 4 }, text: "" }];
    const draft = () => ({ edits, moves: "g" });
    assert.match(finish(context, { title: "", kind: "", draft }).refusal, /private/);
  });

  it("is refused if it would cause an error", () => {
    const { context } = fixture("fn f() {}");
    const draft = () => ({ edits: [{ span: { start: 8, end: 8 }, text: "g();" }] });
    assert.match(
      finish(context, { title: "", kind: "", draft }).refusal,
      /cannot find function `g`/,
    );
  });
});

describe("creating what is missing", () => {
  const table: Record<string, [string, string]> = {
    "a component with its props": [
      view(`<$0Tag label="a" n={rows.len()} on>"x"</Tag>`),
      "component Tag(label: String, n: i32, on: bool)",
    ],
    "a route's component": [`router R { route "/:id" => $0Pet }`, "component Pet(id: String)"],
    "a state": [
      view("", "fn go(&mut self) { self.$0count += 1; }"),
      `= ""; let mut count: i32 = 0;`,
    ],
    "a bound state": [
      view(`<input type="checkbox" bind:checked={$0done} />`),
      "let mut done: bool = false;",
    ],
    "a signal": [
      "store S { action a(&mut self) { self.$0log.push(1.5); } }",
      "signal log: [f64] = [];",
    ],
    "a state whose type only a later use shows": [
      view("", "fn go(&mut self) { self.$0open = !self.open; }"),
      "let mut open: bool = false;",
    ],
    "the signal of a getter": [
      "store S {} fn f() -> i32 { if S::$0get_open() { 1 } else { 0 } }",
      "signal open: bool = false;",
    ],
    "the signal of a setter": ["store S {} fn f() { S::$0set_size(1.5); }", "signal size: f64 ="],
    "a struct": [
      `struct Q { n: i32 } fn f(tag: String) { let _ = $0P { tag: tag, q: Q { n: 1 } }; }`,
      "struct P { tag: String, q: Q, }",
    ],
    "a field": ["struct P { x: i32 } fn f(p: P) -> bool { p.$0ok }", "{ x: i32, ok: bool }"],
    "a field from a literal": [
      `struct P { x: i32 } fn f() -> P { P { x: 1, $0tag: "a" } }`,
      "tag: String }",
    ],
    "a variant": ["enum E { A } fn f() -> E { E::$0B(1, true) }", "{ A, B(i32, bool) }"],
  };
  for (const [name, [source, piece]] of Object.entries(table)) {
    it(name, () => {
      const { context, path, selection, edited } = fixture(source);
      const fixes = quickFixes(context, checkFile(context.project, path), selection);
      const fix = fixes.find(({ title }) => title.startsWith("Create"));
      const result = edited(fix?.edits ?? [])[path] ?? "";
      assert.ok(squeezed(result).includes(piece), result);
      assert.deepEqual(fixture(result).context.file.diagnostics(), []);
    });
  }
});
