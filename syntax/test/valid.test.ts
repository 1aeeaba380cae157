import assert from "node:assert/strict";
import { amongItems, amongMembers, findings, inFunction, inRule, inTemplate } from "./marks.js";

/** Unusual code that the compiler accepts, much of it a token away from a mistake that we name. */
const VALID = [
  [
    inFunction,
    [
      "a() b() !c",
      "if a { b } else { c }.len();",
      "let () = a; let [..] = a; let P { page, b: (c, [d, ..]), .., } = a;",
      "signal atomic secret secret: i32 = 1;",
      "g(| | a, |a: &T,| b, fn(secret, b: i32) -> i32 b + 1);",
      "x = a < b > c == --d && & &e;",
      "x = a??; y = a? ..b; z = a?.send(1, 2);",
      "g(007, 1_.5, 1.5.floor());",
      "if p == Point {} { a(); }",
      "if m == geo::ORIGIN { a } else { b }",
      "if m == geo::X { a } { b }",
      "if m == geo::X {} { b(); }",
      "x = a\n!b",
      "if a?.B { c }",
      "vec ! []; let vec = 1; import.a;",
      "let throw = 1; g(throw, loop, const, new, move, not); state = 1;",
      "x = await signal; y = stream yield.a(); z = await throw;",
      "throw::a(); x = throw::b;",
      "g({ a: 1, await: 2, stream: 3 }, a.stream);",
      "assert(a,); http.fetch(a, b, c); Net::send(a, b);",
      'g(prompt "{self} {fn} { a } // b");',
      'g(f"}", f"{ a // b\n}", f"{A { a: 1 }.a}", f"{"{}"}", f"/* {a}");',
      'g("\\q \\u{41} // a");',
      "a. // b\n c();",
      "match a { A::page(b, _,) => 1, c() if d == E => {} }",
      "virtual list=a, item_height=h |a, b| { <li /> }",
    ],
  ],
  [
    inTemplate,
    [
      '< p a="1"b aria - label="c" on : click={d} on bind={e} / >',
      '<Link to={a} tabindex>"b"</Link>',
      "<input></input>",
      "{{a}} {{ a: 1 }} {iffy} {for_each(a)}",
      '{lazy // a\n for b in c { "d" }}',
      "<p a={|x| x > 1} b={c / d} />",
    ],
  ],
  [
    inRule,
    [
      "--a-1: calc(1px + (2 * 3%)) !important;",
      "font: 'Fira Code', serif, \"A\";",
      "font: 'Fira // a\n Code', 'B\n C';",
      `content: '"a"'; quotes: '"«;"' 'b';`,
      "*zoom: 1; filter: progid:Image.Alpha(opacity=50);",
      'for: if; grid-area: [a] 1 / -1; content: ";}";',
    ],
  ],
  [
    amongMembers,
    [
      'a11y chunk "a" shortcut "b" => self.c',
      "spring pop { delay: 0.5s, from: { opacity: 0 }; }",
      'keyframes k { 0%, 50.5% { font-size: "}"; top: 1px / 2 } to { color: #0af; } }',
      "keyframes k { from: { z-index: 0 }, easing: ease-in, // }\n }",
      "stagger s { animation: select, at: (1, 2) }",
      "let secret query = 1; let secret action: i32 = 2;",
      "let a = await store.get(); let b = await query();",
      "style { @ tablet {} }",
      "async must_use fn g<T, 'a>(mut self,) where T: A, T: B {}",
    ],
  ],
  [
    amongItems,
    [
      "pub must_use async fn g() {} pub impl A {} enum B<> { C(), page }",
      "form F { field a: i32 { required label: b email url default: c } }",
      "theme T { auto dark { a: 1 } auto primary: b }",
      'db D { store page { index query => env key: "id" } }',
      "cache C { query a: api::users { ttl: 1 } mutation b: api::Save {} }",
      'stagger S { animation: stream delay: "1s" } stagger T { animation: await selector: "a" }',
      'theme T { light { structured_data: "a" } dark { structured_data: B { c: 1 }.d } }',
      "page P { meta { structured_data: Schema.Article { a: B { c: 1 } } } render { <p /> } }",
      "channel stream -> M {} channel store {} channel signal {}",
      "page P { meta { render: 1 title: A style: 2 } render { <p /> } }",
    ],
  ],
];

describe("valid code has no diagnostic", () => {
  for (const [place, codes] of VALID) {
    for (const code of codes) it(code, () => assert.deepEqual(findings(place(code)), []));
  }
});
