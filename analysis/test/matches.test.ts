import assert from "node:assert/strict";
import fc from "fast-check";
import { cases, onlyDiagnostic, open } from "./marked.js";

describe("matches", () => {
  cases({
    "need every case, through references and in templates": `
      enum E { A, B(bool) }
      fn f(e: &E, s: String) { «match:match» e { E::A => 1 }; «match:match» s { "a" => 1 }; «match:match» e {}; match e { E::A => 1, E::B => 2 }; }
      component C(e: E) { render { {«match:match» e { E::B(true) => "x", E::A => "y" }} } }`,
    "count a guarded arm for nothing": `
      fn f(o: Option<i32>) { «match:match» o { Some(n) if n > 0 => 1, None => 0 }; match o { _ if «type:1» => 1, Some(_) => 1, None => 0 }; }`,
    "find dead arms": `
      fn f(b: bool, n: i32, s: String) {
        match b { true => 1, false => 0, «match:_» => 2 }; match n { 1 => 1, «match:01» => 1, k => 2, «match:2» if b => 3 }; match s { "a" => 1, «match:"a"» => 1, _ => 2 };
      }`,
    "check payload counts and literal types": `
      enum E { A, B(i32) }
      fn f(e: E, n: i32) { match e { «match:E::A(x)» => x, «match:B(x, y)» => y }; match n { «type:"a"» => 1, «type:Some»(k) => k }; }`,
    "look variants up in the subject's enum": `
      enum E { A, B(i32) } enum F { A }
      fn f(e: E, o: Option<i32>) { match e { E::«name:C» => 1, «name:D»(x) => x, «name:G»::A => 1, «type:F»::A => 1 }; match o { «name:Ok»(x) => x }; }`,
    "take any other bare name as a binding": `
      enum E { A, B } fn f(e: E) { match e { E::B => 1, «variant-as-binding:A» => 2 }; }`,
    "type their bindings": `
      fn f(r: Result<Option<i32>, String>) -> i32 { match r { Ok(Some(n)) => n, Ok(None) => 0, Err(e) => «type:e» } }`,
    "take an unknown subject's enum from the patterns": `
      enum E { A, B }
      fn f(u: Request) {
        «match:match» u { E::A => 1 }; «match:match» u { Ok(x) => 1 }; match u { Some(true) => 1, None => 0 };
        match u { 1 => 1, 1 => 2 }; match u { Thing(x) => x }; match u { x => 1, «match:2» => 2 }; match u { E::A => 1, Some(x) => 2 };
      }`,
    "read the documented patterns as Rust does": `
      enum E { A, B } struct P { x: i32 }
      fn f(e: E, p: P, a: [i32]) {
        «match:match» (e, true) { (E::A, _) => 1, (_, true) => 2 }; match p { P { x: 0 } => 1, P { x } => x }; match a { [] => 0, [x, ..] => x };
        if let Some(n) = a.pop() { n } else { «name:n» };
      }`,
  });

  it("names the missing patterns", () => {
    const { message } = onlyDiagnostic(
      "enum E { A, B(Option<bool>, i32) } fn f(e: E) { match e { E::B(Some(true), _) => 1 } }",
    );
    assert.equal(message, "`E::A`, `E::B(Some(false), _)` and `E::B(None, _)` are not covered");
  });

  it("agrees with trying every value", () => {
    const bools = ["true", "false"];
    const options = ["None", ...bools.map((b) => `Some(${b})`)];
    const pairs = (left: string[], right: string[]) =>
      left.flatMap((a) => right.map((b) => `E::B(${a}, ${b})`));
    const values = ["E::A", ...pairs(options, bools)];
    const patterns = ["_", "E::A", ...pairs([...options, "_", "Some(_)"], [...bools, "_"])];
    const takes = (pattern: string, value: string) =>
      new RegExp(`^${pattern.replace(/[()]/g, "\\$&").replaceAll("_", ".+")}$`).test(value);
    const arms = fc.array(fc.tuple(fc.constantFrom(...patterns), fc.boolean()), { maxLength: 7 });

    const agrees = (written: [string, boolean][]) => {
      let left = values;
      const dead = written.flatMap(([pattern, isGuarded], index) => {
        const isDead = !left.some((value) => takes(pattern, value));
        if (!isGuarded) left = left.filter((value) => !takes(pattern, value));
        return isDead ? [index + 1] : [];
      });
      const body = written.map(([pattern, g]) => `${pattern}${g ? " if true" : ""} => 1,\n`);
      const { file } = open(
        `enum E { A, B(Option<bool>, bool) } fn f(e: E) { match e {\n${body.join("")}} }`,
      );
      const lines = file.diagnostics().map(({ span }) => file.tree.lines.lineAt(span.start));
      assert.deepEqual(lines, [...(left.length > 0 ? [0] : []), ...dead]);
    };
    fc.assert(fc.property(arms, agrees), { seed: 7, numRuns: 300 });
  });
});
