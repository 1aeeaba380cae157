import assert from "node:assert/strict";
import { checkFile, fixFiles } from "../src/index.js";
import { MAIN, projectOf } from "./support.js";

const MANY = 10_000;
const DEEP = 256;

const each = (write: (index: number) => string, separator = "\n") =>
  Array.from({ length: MANY }, (_, index) => write(index)).join(separator);
const nested = (open: string, middle: string, close: string) =>
  open.repeat(DEEP) + middle + close.repeat(DEEP);
const inFunction = (body: string) =>
  `pub fn take(s: String) { println(s); }
  pub fn run(n: i32, s: String, v: [i32], c: bool) {\n${body}\n}`;

function countsIn(project: ReturnType<typeof projectOf>) {
  const counts: Record<string, number> = {};
  for (const { code } of checkFile(project, MAIN)) counts[code] = (counts[code] ?? 0) + 1;
  return counts;
}

/** Each source, and how many findings of each code it must draw. */
type Table = Record<string, [string, Record<string, number>]>;

// A mistake at the far end of each source shows that all of it was read.
const CHECKED: Table = {
  "a chain of operators": [inFunction(`${each(() => "n", " + ")} + s;`), { type: 1 }],
  "a chain of calls": [inFunction(`s${each(() => ".trim()", "")} * 2;`), { type: 1 }],
  "clones of one variable": [inFunction(`${each(() => "s.clone()", " + ")} + n;`), { type: 1 }],
  "match arms": [
    `enum E { Last, ${each((i) => `V${i}(i32),`)} }
    pub fn run(e: E) { match e { ${each((i) => `E::V${i}(n) => n,`)} } }`,
    { match: 1 },
  ],
  "dead arms": [inFunction(`match n { _ => 0, ${each(() => "1 => 1,")} }`), { match: MANY }],
  "matches on a large enum": [
    `enum E { ${each((i) => `V${i},`)} }
    pub fn run(e: E) { ${each((i) => `match e { E::V${i} => 1, x => run(x) };`)} lost; }`,
    { name: 1 },
  ],
  members: [
    `store S { ${each((i) => `signal s${i} = 0;`)} action a() { S::set_s9999("x"); } }`,
    { type: 1 },
  ],
  fields: [
    `struct S { last: i32, ${each((i) => `x${i}: i32,`)} }
    pub fn run(s: S) { S { ${each((i) => `x${i}: s.x${i},`)} } }`,
    { type: 1 },
  ],
  "private functions in a file with a syntax error": [
    `${each((i) => `fn step${i}() -> i32 { 1 }`, " ")}\npub fn run() { let = ; }`,
    { "unused-function": MANY, syntax: 1 },
  ],
  globs: [
    `${each((i) => `mod m${i} { pub enum E${i} { V${i} } pub use E${i}::V${i}; } use m${i}::*;`)}
    pub fn run() { ${each((i) => `println(V${i});`)} lost; }`,
    { name: 1 },
  ],
  "a line of a megabyte": [inFunction(`"${"a ".repeat(500_000)}" * 2;`), { type: 1 }],
  "nested blocks": [inFunction(nested("{ ", "lost", " }")), { name: 1 }],
  "a ladder of else": [inFunction(nested("if c { 1 } else { ", "lost", " }")), { name: 1 }],
  "nested closures": [inFunction(nested("v.map(|x| { ", "lost", " })")), { name: 1 }],
  "nested loops": [inFunction(nested("for i in v { ", "take(s);", " }")), { borrow: 1 }],
  "nested templates": [
    `component C(v: [i32]) { render { ${nested("<p>{for x in v { ", "{lost}", " }}</p>")} } }`,
    { name: 1 },
  ],
  "nested types": [`pub fn run(a: ${nested("Option<", "Lost", ">")}) { a }`, { name: 1 }],
};

const FIXED: Table = {
  locals: [
    inFunction(each((i) => `let mut x${i} = 1;`, " ")),
    { "unused-variable": MANY, "mutable-not-mutated": MANY },
  ],
  "locals of one name": [
    inFunction(each(() => "let x = 1; let _x = 2;")),
    { "unused-variable": MANY },
  ],
  "clones in one chain": [
    inFunction(`${each((i) => `let x${i} = "";`)} take(${each((i) => `x${i}.clone()`, " + ")});`),
    { "redundant-clone": MANY },
  ],
  "nested dead code": [
    inFunction(nested("if c { return; ", "n", " }")),
    { "unreachable-code": DEEP },
  ],
};

describe("large programs", () => {
  for (const [title, [source, expected]] of Object.entries(CHECKED)) {
    it(`are checked: ${title}`, () => assert.deepEqual(countsIn(projectOf(source)), expected));
  }

  for (const [title, [source, expected]] of Object.entries(FIXED)) {
    it(`are fixed: ${title}`, () => {
      const project = projectOf(source);
      assert.deepEqual(countsIn(project), expected);
      assert.deepEqual(countsIn(fixFiles(project, [MAIN]).project), {});
    });
  }

  it("have their first moves followed, when there are too many paths to follow all", () => {
    const source = inFunction(
      each((i) => `let x${i} = ""; if c { take(x${i}); }`) + each((i) => `x${i};`),
    );
    const [first] = checkFile(projectOf(source), MAIN);
    assert.equal(first.message, "`x0` is used after it was moved on line 3");
  });
});
