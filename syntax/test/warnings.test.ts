import assert from "node:assert/strict";
import { amongItems, amongMembers, findings, fixed, inFunction } from "./marks.js";

const DOCUMENTED = [
  [
    inFunction,
    [
      ["a -= b + 1;", "a = a - (b + 1);"],
      ["a *= b;", "a = a * b;"],
      ["match a { 1 => {} _ => {} }", "match a { 1 => {}, _ => {} }"],
      ['f(f"{{\\"a\\": {a}}}");', 'f(f"\\{\\"a\\": {a}\\}");'],
      ["/* note */", "// note"],
      ["if let Some(a) = b {}"],
      ["render(<Card n={1} />);"],
      ["use(a);"],
      ["let a = (1, 2);"],
      ["f(a.0);"],
      ["let a: fn(i32) -> i32 = b;"],
      ["match a { [b, ..] => 1 }"],
      ["suspend(<A />) { <B /> }"],
    ],
  ],
  [
    amongMembers,
    [
      ["state n: i32 = 0;", "signal n: i32 = 0;"],
      ["styles {}", "style {}"],
      ["fn g(a: &'a mut T) {}", "fn g(a: &mut T) {}"],
      ["fn g() -> () {}"],
    ],
  ],
  [
    amongItems,
    [
      ["let a = 1;"],
      ['test "a" { fn g(a: i32) -> i32 { a } assert(g(1) == 1); }'],
      ["form F { render { <p /> } }", "form F { render render { <p /> } }"],
      ["form F { field a: i32 { min: 1 } }"],
      ["page P { async fn f() {} render { <p /> } }", "page P { fn f() {} render { <p /> } }"],
      ['page P { render: "canvas" render { <p /> } }'],
      ["page P { schema { a: 1 } render { <p /> } }"],
      ["channel C { on_message {} }", "channel C { on_message fn() {} }"],
      ["channel C { on_message fn(m) {} }"],
      ['embed E { permissions { allow: ["a"] } }'],
    ],
  ],
];

describe("a documented form that does not build gets one warning", () => {
  for (const [place, forms] of DOCUMENTED) {
    for (const [code, mended] of forms) {
      it(code, () => {
        const found = findings(place(code));
        assert.deepEqual(
          found.map((finding) => finding.split(" «")[0]),
          ["4: [unsupported-syntax]"],
        );
        if (mended === undefined) return;
        assert.equal(fixed(place(code)), place(mended));
        assert.deepEqual(findings(place(mended)), []);
      });
    }
  }
});

describe("a form that builds but is ignored gets its own warning", () => {
  for (const source of [
    inFunction('f(f"{a:.2}");'),
    inFunction('f(f"{{a}}");'),
    amongItems("channel C { reconnect: yes }"),
  ]) {
    it(source.split("\n")[3].trim(), () =>
      assert.match(findings(source).join("\n"), /^4: \[ignored-syntax\][^\n]*$/),
    );
  }
});
