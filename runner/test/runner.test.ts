import assert from "node:assert/strict";
import type { Coverage, TestResult } from "../src/index.js";
import { ROOT, run } from "./run.js";

const SOURCE = `struct Cart { items: [i32] }
impl Cart {
    fn third(&self) -> i32 {
        self.items[2]
    }
}
store Visits { signal count: i32 = 0; action add(&mut self) { self.count = self.count + 1; } }
fn deeper(n: i32) -> i32 { deeper(n + 1) + 1 }
fn depth(n: i32) -> i32 { if n == 0 { 0 } else { depth(n - 1) + 1 } }

test "index" {
    println("100%s sure");
    Cart { items: [] }.third();
}
test "unequal" { assert_eq(["a"], ["b"], "letters"); }
test "caught assertion" { try { assert(false); } catch error { } }
test "first visit" { Visits::add(); assert_eq(Visits::get_count(), 1); }
test "second visit" { Visits::add(); assert_eq(Visits::get_count(), 1); }
test "recursion" { deeper(0); }
test "deep" { assert_eq(depth(8000), 8000); }
test "waits in vain" { channel<i32>().recv(); }
test "background" { spawn { throw "late"; }; }
test "awaited later" {
    let done = channel<bool>();
    let task = spawn { throw "late"; };
    set_timeout(|| done.send(true), 1);
    done.recv();
    try { await task; } catch error { }
}
test "leaves a timer" { set_interval(|| println("tick"), 1); }
test "after a timer" { let done = channel<bool>(); set_timeout(|| done.send(true), 9); done.recv(); }
test "huge text" { let mut text = "x"; while true { text = format("{}{}", text, text); } }
store Spinner { signal n: i32 = 0; effect spin(&mut self) { self.n += 1; } }
test "restless" { Spinner::get_n(); }
test "chatty" { for i in 0..2000 { println("x".repeat(100)); } }
`;

describe("the runner", () => {
  let results: TestResult[];
  const of = (wanted: string) => results.find(({ name }) => name === wanted) ?? assert.fail(wanted);
  before(async () => (results = await run(SOURCE)));

  it("marks what failed, with a stack of Nectar frames", () => {
    const { location, frames } = of("index").failure ?? assert.fail();
    assert.equal(SOURCE.slice(location.span.start, location.span.end), "self.items[2]");
    assert.deepEqual(
      frames.map(({ name, line }) => `${name}:${line}`),
      ["Cart::third:4", 'test "index":13'],
    );
  });

  it("keeps what a test printed", () => assert.equal(of("index").output, "100%s sure\n"));

  it("gives the message and both values of an assertion", () => {
    const { message, left, right } = of("unequal").failure ?? assert.fail();
    assert.deepEqual([message, left, right], ["letters", '["a"]', '["b"]']);
  });

  const verdicts = {
    "lets no `catch` take a failed assertion": ["caught assertion", "assertion"],
    "starts each test from a fresh program": ["second visit", undefined],
    "fails runaway recursion": ["recursion", "recursion"],
    "allows deep recursion": ["deep", undefined],
    "fails a wait that can never end, without waiting for the limit": ["waits in vain", "deadlock"],
    "fails a test whose task throws with nobody waiting for it": ["background", "throw"],
    "passes a test that waits for such a task later": ["awaited later", undefined],
    "blames the program for effects that never rest": ["restless", "throw"],
    "fails a value that grows without end": ["huge text", "memory"],
  } as const;
  for (const [title, [name, kind]] of Object.entries(verdicts))
    it(title, () => assert.equal(of(name).failure?.kind, kind));

  it("stops a test's timers when it ends", () => {
    assert.deepEqual([of("after a timer").failure, of("after a timer").output], [undefined, ""]);
  });

  it("cuts endless output short", () => assert.match(of("chatty").output, /was dropped\n$/));

  it("ends an endless loop, keeps its output, and runs the next test", async () => {
    const source = 'test "a" { println("in"); while true { } }\ntest "b" { assert(false); }';
    const [endless, next] = await run(source, { timeout: 1000 });
    assert.deepEqual([endless?.failure?.kind, endless?.output], ["timeout", "in\n"]);
    assert.equal(next?.failure?.kind, "assertion");
  });

  it("counts lines across tests", async () => {
    const coverage: Coverage = new Map();
    const source = `fn sign(n: i32) -> i32 {
      if n < 0 {
        return -1;
      }
      1
    }
    test "a" { sign(1); }
    test "b" { sign(2); sign(3); }`;
    await run(source, { coverage });
    assert.deepEqual(
      [2, 3, 4, 5].map((line) => coverage.get(ROOT)?.get(line)),
      [3, 0, undefined, 3],
    );
  });
});

describe("an error that a page would outlive", () => {
  let results: TestResult[];
  const PLACES = ["a handler", "a handler that waits", "an effect", "a template"];
  before(async () => {
    results = await run(`
      store Gauge { signal level: i32 = 0; effect watch(&self) { assert(self.level < 9); } }
      fn checked() -> i32 { assert(false); 1 }
      fn late() { await 0; assert(false); }
      test "a handler" { render(<b on:click={checked}>"x"</b>).findByText("x").click(); }
      test "a handler that waits" { render(<b on:click={late}>"x"</b>).findByText("x").click(); }
      test "an effect" { Gauge::set_level(9); }
      test "a template" { render(<b>{checked()}</b>); }
      test "a throw" { render(<b on:click={|| { throw "no"; }}>"x"</b>).findByText("x").click(); }`);
  });

  for (const [at, place] of PLACES.entries()) {
    it(`fails the test if it is an assertion in ${place}`, () => {
      assert.equal(results[at]?.failure?.kind, "assertion");
    });
  }

  it("is only logged if it is a throw", () => {
    assert.deepEqual([results[4]?.failure, results[4]?.output], [undefined, "no\n"]);
  });
});
