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
      ['say(f"{}");', "hole cannot be empty"],
      ['say(f"{g(\\"a\\")}");', "written bare", 'say(f"{g("a")}");'],
      ["let café = 1;", "only ASCII"],
      ["let v: Vec<i32>= x;", "one operator", "let v: Vec<i32> = x;"],
      ["a.send(1, 2);", "takes 1 argument, not 2"],
      ["navigate(a,);", "no trailing comma", "navigate(a);"],
      ["assert(a, b);", "plain string"],
      ["let row = <li />;", "not a value"],
      ["}", "closes nothing", ""],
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
    ],
  ],
  [
    inRule,
    [
      ["color: red", "expected `;`", "color: red;"],
      ["a:hover { top: 0; }", "cannot be nested"],
      ["background: url(http://a.test/b.png);", "begins a comment"],
      ['font: "A", serif;', "ends there", "font: \"'A', serif\";"],
    ],
  ],
  [
    amongMembers,
    [
      ["pub fn g() {}", "cannot be `pub`"],
      ["effect g() {}", "cannot stand in `component`"],
      ["fn g(mut a: i32) {}", "cannot be `mut`"],
      ["fn g(a) {}", "expected a type"],
      ["fn g(): i32 {}", "expected `->`"],
      ["fn g() {},", "no `,` belongs here", "fn g() {}"],
      ["skeleton { <a /> <b /> }", "one root"],
    ],
  ],
  [
    amongItems,
    [
      ["component B() {}", "no `render` block"],
      ["store S { fn f() {} }", "write `action`"],
      ["struct A;", "needs braces"],
      ["struct A { a: i32 b: i32 }", "expected `,`", "struct A { a: i32, b: i32 }"],
      ["enum E { A { b: i32 } }", "in parentheses"],
      ["#[derive(Clone)]", "no `#[…]`"],
      ["impl<T> A<T> {}", "no generics"],
      ["fn f<T: A>() {}", "`where T: A`"],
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
    ],
  ],
  [inRule, ["col", "color: "]],
  [amongMembers, ["fn ", "fn g(", "fn g(a: ", "fn g() {", "signal x: ", "ren", "style { .a }"]],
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
  assertOneError(amongMembers("fn g(&self)\n        self.a = 1;\n    }"), "expected `{`");
});
