import assert from "node:assert/strict";
import { ruleTester } from "../support.js";

describe("single-match", () => {
  const { finds, lints, fixesSafely, fixesUnsafely, hasNoFix } = ruleTester("single-match");

  it("is an info whose hint says why not to write `if let`", () => {
    const [lint] = lints("fn f() { match a { Some(b) => 1, _ => 2 } }");
    assert.equal(lint?.severity, "info");
    assert.equal(lint.message, "this match has a single non-wildcard arm; consider using `if let`");
    assert.match(lint.hint ?? "", /does not parse `if let`/);
  });

  for (const first of ["Some(b)", "None", "E::A", "E::B(_)", "1", '"s"', "true"]) {
    it(`fires for ${first} and _`, () =>
      finds(`fn f() { g(‸match a { ${first} => 1, _ => 2 }); }`));
  }

  for (const arms of [
    "Some(b) => 1, None => 2",
    "Ok(b) => 1, Err(_) => 2",
    "true => 1, false => 2",
    "1 => 1, b => 2",
    "1 => 1, _b => 2",
    "1 if c => 1, _ => 2",
    "1 => 1, _ if c => 2",
    "b => 1, _ => 2",
    "_ => 1",
    "1 => 1, 2 => 2, _ => 3",
  ]) {
    it(`is quiet for ${arms}`, () => finds(`fn f() { match a { ${arms} } }`));
  }

  it("leaves templates alone", () => {
    finds('component V(a: i32) { render { <p>{match a { 1 => "a", _ => "b" }}</p> } }');
  });

  it("writes an `if`, with the parentheses that it needs", () => {
    fixesSafely(
      "fn f() { match a + 1 { 0 => g(), _ => {} } }",
      "fn f() { if a + 1 == 0 { g(); } }",
    );
    fixesSafely(
      "fn f() { match a || b { 0 => { g() }, _ => {} } }",
      "fn f() { if (a || b) == 0 { g() } }",
    );
    fixesSafely(
      "fn f() { match (MAX) { 0 => { g() }, _ => {} } }",
      "fn f() { if (MAX) == 0 { g() } }",
    );
  });

  it("moves the body left, but not the inside of a string", () => {
    fixesSafely(
      'fn f() {\n  match a {\n    "x" => {\n      // why\n      g("a\n      b", f"c\n      d");\n    },\n    _ => {},\n  }\n}',
      'fn f() {\n  if a == "x" {\n    // why\n    g("a\n      b", f"c\n      d");\n  }\n}',
    );
  });

  it("is unsafe if a comment would be lost", () => {
    fixesUnsafely(
      "fn f() { match a { 0 => { g(); }, // why\n _ => {} } }",
      "fn f() { if a == 0 { g(); } }",
    );
  });

  it("has no fix for a variant, a busy `_` arm or a value", () => {
    hasNoFix("fn f() { match a { E::A => g(), _ => {} } match a { true => g(), _ => {} } }");
    hasNoFix("fn f() { match a { 0 => g(), _ => g() } match a { 0 => g(), _ => { // why\n } } }");
    hasNoFix("fn f() -> i32 { let b = match a { 0 => 1, _ => {} }; match a { 0 => 1, _ => {} } }");
  });
});
