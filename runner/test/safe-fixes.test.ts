import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fixed } from "../../linter/test/support.js";
import { run } from "./run.js";

/** Each test holds something that a rule reports, beside something that a careless fix would change. */
const TEMPTING = `use std::format;
struct Tally { marks: [i32] }
impl Tally {
    fn mark(&mut self) -> i32 { self.marks.push(1); self.marks.len() }
}
fn grow(values: &mut [i32]) { values.push(0); }
fn noisy(label: String) -> i32 { println(label); 1 }
fn early() -> i32 { return 1; println("never"); 2 }
fn camelCase(unusedPart: i32) -> i32 { 1 }

test "an unused binding whose value has an effect" { let unused = noisy("made"); }
test "an unused binding whose value throws" { let none: [i32] = []; let unused = none[0]; }
test "an unused binding that divides by zero" { let zero = 0; let unused = 1 / zero; }
test "an unused binding that hides another" { let a = 1; { let a = 2; } let _b = 3; let b = 4; assert_eq(_b + a, 4); }
test "a needless mut" { let mut a = early(); assert_eq(a, camelCase(noisy("argument"))); }
test "a clone that is changed" { let mut a = Tally { marks: [] }; a.clone().mark(); assert_eq(a.mark(), 1); }
test "a clone that is lent" { let mut a = [1]; grow(&mut a.clone()); assert_eq(a.len(), 1); }
test "a clone that a closure outlives" {
    let a = [1];
    let count = || a.len();
    let mut b = a.clone();
    b.push(2);
    assert_eq(count(), 1);
}
test "a last clone" { let a = [1]; let b = a.clone(); println(b); assert_eq(b, [2]); }
test "a clone in a loop" { let a = [1]; for _ in 0..2 { let mut b = a.clone(); b.push(2); println(b); } }
test "an empty branch whose condition has an effect" { if noisy("asked") > 0 { } }
test "a match with one arm" { match noisy("matched") { 1 => println("one"), _ => {} } }
`;

const library = (name: string) =>
  readFileSync(new URL(`../../runtime/test/library/${name}.nectar`, import.meta.url), "utf8");

/** The same program, with a needless `mut` and an unused binding wherever a line allows one. */
const untidy = (source: string) =>
  source.replace(/\blet (?=\w+ =)/g, "let mut ").replace(/^( +)assert/gm, "$1let idle = 0;\n$&");

async function verdicts(source: string) {
  const results = await run(source);
  return results.map(({ name, failure, output }) => [name, failure?.message ?? "ok", output]);
}

describe("a safe fix", () => {
  const programs = {
    "tempting code": TEMPTING,
    "the library's tests": untidy(library("collections")),
  };
  for (const [title, source] of Object.entries(programs)) {
    it(`changes no verdict or output of ${title}`, async () => {
      const after = fixed(source)["main.nectar"];
      assert.notEqual(after, source);
      assert.deepEqual(await verdicts(after), await verdicts(source));
    });
  }
});
