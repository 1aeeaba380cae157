import assert from "node:assert/strict";
import { parse, walk } from "../src/index.js";
import {
  amongItems,
  amongMembers,
  findings,
  fixed,
  inFunction,
  inRule,
  inTemplate,
} from "./marks.js";

/** [what was typed, part of the one message, what the fix makes of it] */
const MISTAKES = [
  [
    inFunction,
    [
      ["let x = 1", "expected `;` after this statement", "let x = 1;"],
      ["let x;", "expected `=` and a value"],
      ["if a {} else if b {}", "no `else if`", "if a {} else { if b {} }"],
      ["if n > MAX { stop(); }", "begins a struct literal", "if n > (MAX) { stop(); }"],
      ["for i in 0..Size::N {}", "begins a struct literal", "for i in 0..(Size::N) {}"],
      ["f(a b);", "expected `,`", "f(a, b);"],
      ["f([1 2]);", "expected `,`", "f([1, 2]);"],
      [
        "match a { 1 => b 2 => c }",
        "expected `,` after this match arm",
        "match a { 1 => b, 2 => c }",
      ],
      ["match a { 1 -> b }", "expected `=>`", "match a { 1 => b }"],
      ["match a { 1 | 2 => b }", "no `|` patterns"],
      ["match a { Some(page) => b }", "`page` is a keyword in patterns"],
      ["match a { _ => return b, }", "are statements"],
      ["let s = String::new();", "`String` has no functions", 'let s = "";'],
      ["let p = Point { x, y };", "no field shorthand", "let p = Point { x: x, y: y };"],
      ["let p = geo::Point { x: 1 };", "cannot begin with a module"],
      ["let p = Point { x = 1, y: 2 };", "a field takes `:`"],
      ["let p = geo::Point {};", "cannot begin with a module"],
      ["x = geo::Point { x: 1 };", "cannot begin with a module"],
      ["let secret = 1;", "`secret`"],
      ['println!("a {}", b);', "no macros", 'println("a {}", b);'],
      ["f(a === b);", "no `===`", "f(a == b);"],
      ["if flag { go(); }", "`flag` is a keyword in expressions"],
      ["if select { go(); }", "`select` is a keyword"],
      ["f({ action: 1 });", "first key", 'f({ "action": 1 });'],
      ["f(|| { a: 1 });", "opens a block", "f(|| ({ a: 1 }));"],
      ["let ref = 1;", "reserved word"],
      ["x = 0xFF;", "not a number", "x = 255;"],
      ["x = 9223372036854775808;", "too large"],
      ["const N = 1;", "no `const`"],
      ["const N: i32 = 1;", "no `const`"],
      ["loop { go(); }", "no `loop`"],
      ["retrun x;", "did you mean `return`", "return x;"],
      ["x = a & b;", "no bitwise `&`"],
      ["let a = b ? c : d;", "no `? :`"],
      ["let a = b as f64;", "no `as` casts"],
      ["xs.map(x => x);", "no arrow functions", "xs.map(|x| x);"],
      ["i++;", "no `++`"],
      ["*p = 1;", "no `*` dereference", "p = 1;"],
      ["f::<T>(x);", "no type arguments"],
      ["let a = [0; 8];", "no `[value; count]`"],
      ["f(a[1..]);", "needs both ends"],
      ["for (let i = 0; i < 3; i++) {}", "no C form"],
      ["for x of xs {}", "expected `in`", "for x in xs {}"],
      ["try { a() } catch (e) { b() }", "bare name", "try { a() } catch e { b() }"],
      ["while let Some(x) = a {}", "no `while let`"],
      ["fn inner() {}", "cannot stand here"],
      ["say('hi there');", "double quotes", 'say("hi there");'],
      ["say(`hi ${a}`);", "no backtick strings", 'say(f"hi {a}");'],
      ["say(“hi”);", "curly quotes", 'say("hi");'],
      ['say("hi);', "never closed", 'say("hi");'],
      ['say(f"{a b");', "hole that is never closed"],
      ['say(f"{g(1) and {b}");', "hole that is never closed"],
      ['say(f"{}");', "hole cannot be empty"],
      ['say(f"{g(\\"a\\")}");', "written bare", 'say(f"{g("a")}");'],
      ["let café = 1;", "only ASCII"],
      ["let v: Vec<i32>= x;", "one operator", "let v: Vec<i32> = x;"],
      ["a.send(1, 2);", "takes 1 argument, not 2"],
      ["navigate(a,);", "no trailing comma", "navigate(a);"],
      ["assert(a, b);", "plain string"],
      ["let row = <li />;", "not a value"],
      ["}", "closes nothing", ""],
      ["x = 1.5e-3;", "not a number", "x = 0.0015;"],
      ["x = .5;", "digit before its point", "x = 0.5;"],
      ["x = 1.;", "expected a digit", "x = 1.0;"],
      ['x = r"a";', "the only prefix is `f`"],
      ["x := 1;", "no `:=`", "let x = 1;"],
      ["++i;", "no `++`"],
      ["f(move |x| x);", "no `move`", "f(|x| x);"],
      ['f(hello");', "has no partner", 'f("hello");'],
      ["for mut x in xs {}", "bare name", "for x in xs {}"],
      ["'outer: for a in b { break 'outer; }", "no loop labels"],
      ["break 1;", "takes no value"],
      ["switch (a) { case 1: b(); }", "no `switch`"],
      ["match a { n @ 1 => n }", "no `@` patterns"],
      ["let a: i32[] = b;", "inside the brackets", "let a: [i32] = b;"],
      ["let a: i32? = b;", "`Option<T>`"],
      ["if if a { go(); }", "written twice", "if a { go(); }"],
      ["if a > {\n            go();\n        }", "expected an expression after `>`"],
      ["for a in { go(); }", "expected an expression after `in`"],
    ],
  ],
  [
    inTemplate,
    [
      ["<p>Don't go</p>", "text in a template is quoted", '<p>"Don\'t go"</p>'],
      ['<p>f"{n}"</p>', "goes in braces", '<p>{f"{n}"}</p>'],
      ["<br>", "no void elements", "<br />"],
      ["<p>", "`<p>` is never closed", "<p></p>"],
      ['<p>"a"<p>', "lacks its `/`", '<p>"a"</p>'],
      ['<p>"a"</b>', "expected `</p>`", '<p>"a"</p>'],
      ["</p>", "closes no element", ""],
      ['<p data-x="1" />', "only `aria-x`"],
      ['<label for="a" />', "reserved"],
      ["<input bind:value={self.x} />", "bare name", "<input bind:value={x} />"],
      ['<p on:click="f()" />', "handler goes in braces"],
      ["<p width=3 />", "quoted or in braces"],
      ["<Row gap={n} />", "only quoted attributes"],
      ['<Link class="a" to="/" />', "first attribute"],
      ["{if a { label }}", "not code", "{if a { {label} }}"],
      [
        '{if a { "b" } else if c { "d" }}',
        "no `else if`",
        '{if a { "b" } else { {if c { "d" }} }}',
      ],
      ["if a { <p /> }", "control flow in a template"],
      ["{a && <p />}", "not a value"],
      ["<!-- a -->", "no `<!-- -->`"],
      ["<><p /></>", "`<Fragment>`"],
      ["<p>Hello, {name}</p>", "is quoted", '<p>"Hello, " {name}</p>'],
      ['p class="a">"b"</p>', "lacks its `<`", '<p class="a">"b"</p>'],
      ['<p>"b"/p>', "lacks its `<`", '<p>"b"</p>'],
      ['img src="a" alt="b" />', "lacks its `<`", '<img src="a" alt="b" />'],
      ['<p id=f"a{n}" />', "goes in braces", '<p id={f"a{n}"} />'],
      ["<p @click={f} />", "`on:click", "<p on:click={f} />"],
      ["{/* a */}", "needs no braces"],
      ["{let a = 1;}", "holds no statements"],
      ["{xs.map(|x| <li />)}", "not a value"],
      ["{match a { _ => self.b }}", "holds nodes"],
      ["{if a { <p /> }} else { <b /> }", "inside the braces of its `if`"],
      ["{if { <p /> }}", "expected an expression after `if`"],
    ],
  ],
  [
    inRule,
    [
      ["color: red", "expected `;`", "color: red;"],
      ["font-size: ;", "expected a value after `font-size:`"],
      ["font-size large;", "expected `:`", "font-size: large;"],
      ["a:hover { top: 0; }", "cannot be nested"],
      ["background: url(http://a.test/b.png);", "begins a comment"],
      ['font: "A", serif;', "ends there", "font: \"'A', serif\";"],
    ],
  ],
  [
    amongMembers,
    [
      ["signal a = own b;", "only `let` takes `own`"],
      ["pub fn g() {}", "cannot be `pub`"],
      ["effect g() {}", "cannot stand in `component`"],
      ["fn g(mut a: i32) {}", "cannot be `mut`"],
      ["fn g(a) {}", "expected a type"],
      ["fn g(): i32 {}", "expected `->`"],
      ["fn g() {},", "no `,` belongs here", "fn g() {}"],
      ["singal n = 1;", "did you mean `signal`", "signal n = 1;"],
      ["n = 1;", "such as `let`", "let n = 1;"],
      ["n: i32 = 1;", "expected `let mut`", "let mut n: i32 = 1;"],
      ["const N: i32 = 1;", "no `const`"],
      ["const [n, setN] = useState(0);", "no `const`"],
      ["save() { go(); }", "such as `fn`", "fn save() { go(); }"],
      ['style { @import "a"; }', "no `@import`"],
      ["skeleton { <a /> <b /> }", "one root"],
    ],
  ],
  [
    amongItems,
    [
      ["component B() {}", "no `render` block"],
      ["store S { fn f() {} }", "write `action`"],
      ["payment P { async: true }", "not a `key: value` entry"],
      ["cache C { query: 1 }", "not a `key: value` entry"],
      ["cache C { mutation m: save() -> Row }", "no result type"],
      ["page P { render() { <p /> } }", "no parentheses", "page P { render { <p /> } }"],
      ["struct A;", "needs braces"],
      ["struct A { a: i32 b: i32 }", "expected `,`", "struct A { a: i32, b: i32 }"],
      ["enum E { A { b: i32 } }", "in parentheses"],
      ["#[derive(Clone)]", "no `#[…]`"],
      ["impl<T> A<T> {}", "no generics"],
      ["fn f<T: A>() {}", "`where T: A`"],
      ["struct A { a: Vec<Vec<B>,\nc: D }", "expected `>`", "struct A { a: Vec<Vec<B>>,\nc: D }"],
      ["store S { singal n: i32 = 0; }", "did you mean `signal`", "store S { signal n: i32 = 0; }"],
      [
        "component B()\n    fn f() {\n        let a = 1;\n        a.b();\n    }\n    render { <p /> }\n}",
        "expected `{`",
      ],
      ["interface A { b: string; }", "no `interface`"],
      ["impl A for String {}", "takes no `impl`"],
      ["use a::{self};", "takes no `self`"],
      ["store S { acton f() {} }", "did you mean `action`", "store S { action f() {} }"],
      ["use a::b", "expected `;`", "use a::b;"],
      ["cache C { ttl: 60 * 5 }", "whole number"],
      ['channel C { urll: "/" }', "did you mean `url`", 'channel C { url: "/" }'],
      ['router R { route "/" => A; }', "expected `,`", 'router R { route "/" => A, }'],
    ],
  ],
];

const HALF_TYPED = [
  [
    inFunction,
    [
      "self.",
      "A::",
      "foo(a, ",
      "foo(a.b(",
      "let ",
      "let x: ",
      "let x = ",
      "x = a +",
      "if x",
      "if x {",
      "for x in ",
      "match x { A }",
      "let p = P { a: ",
      "let p = P { a\n        b: 1 };",
      "xs.map(|x| ",
      "return ",
      'let s = f"a {n',
    ],
  ],
  [
    inTemplate,
    [
      "<",
      "<di",
      "<div cl",
      '<div class="a ',
      "<a on:",
      "<a on:click={",
      "<p></",
      "{",
      "{self.",
      "{if a {",
      "<a on:click={}",
      "{for a in b { <li>{a. }}",
    ],
  ],
  [inRule, ["col", "color: "]],
  [
    amongMembers,
    [
      "fn ",
      "fn g(",
      "fn g(a: ",
      "fn g(&",
      "fn g(&mut",
      "async \n    let b = 1;",
      "fn g() {",
      "signal x: ",
      "ren",
      "style { .a }",
    ],
  ],
  [
    amongItems,
    ["use ", "use a::", "use a::{", "mod", "component ", "component B() {", "struct A {"],
  ],
];

function declaresZ(source: string) {
  let found = false;
  walk(parse(source).root, (node) => {
    found ||=
      node.text === "z" && (node.field === "pattern" || node.parent?.kind === "function_item");
  });
  return found;
}

function assertOneError(source: string, message = "") {
  const found = findings(source);
  assert.equal(found.length, 1, found.join("\n"));
  assert.ok(found[0].startsWith("4: [syntax]") && found[0].includes(message), found[0]);
  assert.ok(declaresZ(source), "the code after the mistake is lost");
}

it("reports a missing `>` on the line of its tag", () => {
  assert.deepEqual(findings(inTemplate("<p a={b}\n                {c}\n            </p>")), [
    "4: [syntax] «» expected `>` after `}`",
  ]);
});

it("reports an unclosed hole on its line, though a far `}` would close it", () => {
  const source = `fn a() {\n    g(f"{a);\n${"    h(1);\n".repeat(300)}}\nfn b() { g("c"); }\n`;
  assert.deepEqual(
    findings(source).map((finding) => finding.split(":")[0]),
    ["2"],
  );
});

describe("a syntax mistake gets one error on its line", () => {
  for (const [place, mistakes] of MISTAKES) {
    for (const [code, message, mended] of mistakes) {
      it(code, () => {
        assertOneError(place(code), message);
        if (mended === undefined) return;
        assert.equal(fixed(place(code)), place(mended));
        assert.deepEqual(findings(place(mended)), []);
      });
    }
  }
});

describe("half-typed code leaves what follows it intact", () => {
  for (const [place, codes] of HALF_TYPED) {
    for (const code of codes) it(code, () => assertOneError(place(code)));
  }
});

describe("several mistakes", () => {
  it("are each reported, in one function or in several", () => {
    const source =
      'fn a() {\n    f(1 2);\n    go();\n    let s = "open;\n}\n\nfn b() {\n    g(;\n}\n';
    assert.deepEqual(
      findings(source).map((finding) => parseInt(finding)),
      [2, 4, 8],
    );
  });

  it("include every void element of pasted HTML", () => {
    const found = findings(inTemplate("<br>\n            <img>\n            <hr>"));
    assert.deepEqual(
      found.map((finding) => parseInt(finding)),
      [4, 5, 6],
    );
  });
});

it("blames the brace that indentation shows to be unclosed", () => {
  const source = "fn a() {\n    if b {\n        c();\n    d();\n}\n\nfn z() {}\n";
  assert.deepEqual(findings(source), ["2: [syntax] «{» this `{` is never closed; expected `}`"]);
});

it("finds a missing opening brace", () => {
  for (const header of ["fn g(&self)", "fn g(&mut self) "]) {
    assertOneError(amongMembers(`${header}\n        self.a = true;\n    }`), "expected `{`");
  }
});

it("takes a lone `<` under an element for the start of its closing tag", () => {
  const source = 'component A() {\n  render {\n    <ul>\n      "a"\n    <\n  }\n}\n';
  assert.deepEqual(findings(source), ["5: [syntax] «<» expected `</ul>`"]);
});

describe("a mistake in a long member", () => {
  const rows = '            <li class="row">\n                {a}\n            </li>\n'.repeat(200);
  const statements = '        if a {\n            say("b");\n        }\n'.repeat(200);

  for (const [place, filler, codes] of [
    [inTemplate, rows, ["<b>", "<b", '"open', "{if a {", "</b>", "<br>"]],
    [inFunction, statements, ["if a {", 'say("open', "f(1 2);", "let a = ;"]],
  ]) {
    for (const code of codes) {
      it(`is reported as in a short one: ${code}`, () => {
        const [short] = findings(place(code));
        const padded = place(`{a}\n${filler}${/^ +/.exec(filler)[0]}${code}\n${filler}`);
        assert.deepEqual(findings(padded), [short.replace("4", "605")]);
        assert.deepEqual(parse(padded).skipped.length, parse(place(code)).skipped.length);
      });
    }
  }
});

describe("a template that is typed from the top, with nothing closed yet", () => {
  const start = 'component A() {\n  render {\n    <div>\n      {for a in b {\n        <p id="c">';
  for (const typed of ["", "<", '"d"</', "{self.", "{if a", "{f(1, ", "<a on:click={"]) {
    for (const rest of ["", "\n}\nfn z() {}"]) {
      it(`keeps all of it: ${JSON.stringify(typed + rest)}`, () => {
        const tree = parse(start + typed + rest);
        assert.ok(tree.hasErrors);
        assert.deepEqual(tree.skipped, []);
      });
    }
  }
});

it("does not take a half-typed `let` that begins a function for one in a template", () => {
  assert.deepEqual(findings("fn f() {\n    let a = \n    let b = 1;\n}\n"), [
    "2: [syntax] «» expected an expression after `=`",
  ]);
});
