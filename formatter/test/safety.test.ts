import assert from "node:assert/strict";
import { parse } from "@nectar/syntax";
import { attachComments } from "../src/comments.js";
import { format, formatEdits } from "../src/index.js";
import { Printer } from "../src/printer.js";
import { verify } from "../src/verify.js";

describe("the safety check", () => {
  it("refuses a file with a syntax error", () => {
    for (const run of [format, formatEdits]) {
      const result = run(parse("fn f() { let a = 1 }"));
      assert.equal(result.status, "syntax-error");
      assert.equal(result.diagnostics.length, 1);
    }
  });

  const style = (selector: string) => `component C { style { ${selector} {} } render { <p /> } }`;
  const damage: [string, string, string, RegExp][] = [
    ["a lost semicolon", "fn f() { a; (b) }", "fn f() { a (b) }", /line 1 would change/],
    ["a changed string", 'fn f() { "a\n b" }', 'fn f() { "a\nb" }', /would change/],
    ["joined tokens", "fn f() { a? .b }", "fn f() { a?.b }", /would change/],
    ["a lost comment", "fn f() {} // a", "fn f() {}", /comment/],
    ["a rejected comma", "fn f() { env(a) }", "fn f() { env(a,) }", /would not parse/],
    [
      "a new warning",
      "fn f() { match a { 1 => {}, _ => 2 } }",
      "fn f() { match a { 1 => {} _ => 2 } }",
      /compiler rejects/,
    ],
    ["a lost gap in a selector", style(".a .b"), style(".a.b"), /would change/],
  ];
  for (const [name, before, after, message] of damage) {
    it(`catches ${name}`, () => assert.throws(() => verify(parse(before), after), message));
  }

  it("catches a layout that forgets a comment", () => {
    const tree = parse("fn f() {\n// a\n}");
    const printer = new Printer(tree, 100, attachComments(tree), new Map(), () => "fn f() {}");
    assert.throws(() => printer.toText(printer.print(tree.root)), /would be lost/);
  });

  it("reports a mismatch as our fault, unless it is switched off", () => {
    // A tree that does not match its text stands in for a faulty printer.
    const tree = parse("fn f() { a }");
    Object.assign(tree.root.children[0].children[1], { spelling: "f g" });
    const result = format(tree);
    assert.equal(result.status, "internal-error");
    assert.match(result.message, /fault in the formatter/);
    assert.equal(format(tree, { verify: false }).status, "formatted");
  });
});
