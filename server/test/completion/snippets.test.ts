import assert from "node:assert/strict";
import { applyEdits, parse } from "@nectar/syntax";
import { readMarkers } from "../support/fixture.js";
import { completions } from "./support.js";

/** What a user might type at a tab stop that has no text of its own. */
const TYPED = ["", "x", "<p />", "a::b"];

function expanded(snippet: string, typed: string): string {
  return snippet.replace(
    /\\(.)|\$\d+|\$\{\d+:((?:\\.|[^\\}])*)\}/g,
    (_, escaped, text) => escaped ?? text?.replace(/\\(.)/g, "$1") ?? typed,
  );
}

const component = (members: string) => `component C {\n${members}\nrender { <p /> }\n}`;
const view = (nodes: string) =>
  `component C(a: i32, b: String) { render { <div>\n${nodes}\n</div> } }`;
const bodies = (...headers: string[]) => headers.map((header) => `${header} {\n$0\n}`);

const PLACES = [
  "$0",
  component("$0"),
  "page P {\n$0\nrender { <p /> } }",
  ...bodies("store S", "agent A", "router R", "app A", "form F", "impl P", "trait T", "channel C"),
  ...bodies("embed E", "pdf P", "payment P", "banking B", "map M", "miniprogram M", "auth A"),
  ...bodies("upload U", "db D", "cache C", "spring S", "keyframes K", "stagger S", "theme T"),
  ...bodies("manifest", "offline", "push").map((block) => `app A { ${block} }`),
  ...bodies("meta", "permissions").map((block) => `page P { ${block} render { <p /> } }`),
  "form F { field a: String {\n$0\n} }",
  'db D { store "a" {\n$0\n} }',
  'auth A { provider "a" {\n$0\n} }',
  'cache C { query q: fetch("/") {\n$0\n} }',
  "struct P { a: i32 } impl Display for P {\n$0\n}",
  "fn f(a: i32) { while true { if true { }\n$0\n} }",
  "fn f() { let a: T$0 = 1; }",
  ...["String", "[i32]", "Option<i32>"].map((type) => `fn f(a: ${type}) { a.$0; }`),
  ...["crypto", "mp", "time"].map((name) => `fn f() { ${name}::$0; }`),
  "store S { signal atomic a: i32 = 0; } fn f() { S::$0; }",
  "struct Page { a: i32 } enum E { A, B(Page), C(i32, i32) } fn f(e: E) { match e {\n$0\n} }",
  view("{match Some(a) {\n$0\n}}"),
  view("$0"),
  view("{x$0}"),
  ...["input", "label", "meta", "link", "form", "Link", 'Link to="/"', "Grid", "C"].map((tag) =>
    view(`<${tag} $0 />`),
  ),
  component("style {\n$0\n}"),
  component("style { a:x$0 { } }"),
  component("style { @x$0 { } }"),
  component("style { a {\n$0\n} }"),
  component("transition {\n$0\n}"),
  ...["display", "font-family", "background", "content"].map((name) =>
    component(`style { a { top: 0; ${name}: x$0; } }`),
  ),
];

/** These only begin something. */
const BEGINNINGS = new Set(["pub", "return", "yield", "await", "stream"]);

describe("every completion expands to code that parses", () => {
  for (const source of PLACES) {
    it(JSON.stringify(source), () => {
      const { texts, path } = readMarkers(source);
      const offered = completions(source).filter(({ label }) => !BEGINNINGS.has(label));
      assert.notEqual(offered.length, 0);
      const broken = offered.filter(({ span, text, snippet }) => {
        const forms = snippet ? TYPED.map((typed) => expanded(snippet, typed)) : [text];
        return !forms.some(
          (text) => parse(applyEdits(texts[path], [{ span, text }])).diagnostics.length === 0,
        );
      });
      assert.deepEqual(
        broken.map(({ text, snippet }) => snippet ?? text),
        [],
      );
    });
  }
});
