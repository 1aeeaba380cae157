import assert from "node:assert/strict";
import { compiled, findingsIn, holds, outputOf, passes } from "./support.js";

describe("the generated code", () => {
  it("keeps the program's names and shape", () => {
    const source = `pub fn total(prices: [i32]) -> i32 {
      let mut sum = 0;
      for price in prices { if price > 0 { sum += price; } }
      sum
    }`;
    const expected = `function total(prices) {
  let sum = 0;
  for (const price of prices) {
    if (price > 0) {
      sum = sum + price | 0;
    }
  }
  return sum;
}`;
    assert.equal(outputOf(source, { mode: "browser" }).split("\n\n")[0], expected);
  });

  it("tells a debugger the Nectar name of a variable that had to be renamed", () => {
    const { map } = compiled(`test "t" { let n = 1; let n = n + 1; let new = n; }`).script();
    assert.deepEqual(map.names, ["n", "new"]);
  });

  it("holds only the env values that the source names", () => {
    const asked: string[] = [];
    compiled(`test "t" { println(env("PUBLIC")); }`, { env: (name) => String(asked.push(name)) });
    assert.deepEqual(asked, ["PUBLIC"]);
  });

  it("cannot end the script element that holds it", () => {
    assert.doesNotMatch(
      outputOf(`test "t" { let n = 1; println("</script>"); println(f"<!--{n}</SCRIPT>"); }`),
      /<\/script|<!--/i,
    );
  });

  holds(
    "text cannot leave a template literal",
    'let n = 1; assert_eq(f"`$\\{n\\}\\\\`{n}".len(), 8);',
  );
  holds("a line separator stays text", `let n = 1; assert_eq(f"\u2028{n}\r".len(), 5);`);
  holds(
    "fields may have JavaScript's names",
    `let v = await make(); assert_eq(v.then() + v.__proto__, 3);`,
    `struct V { then: fn() -> i32, __proto__: i32 } async fn make() -> V { V { then: || 1, __proto__: 2 } }`,
  );
  holds(
    "items may have the names of the globals that it uses",
    `let n: i64 = 2; assert_eq(require(n) * 3, 6); assert_eq(BigInt(2) * 2, 4);`,
    `fn require(n: i64) -> i64 { n } fn BigInt(n: i32) -> i32 { n }`,
  );
});

describe("the compiler's diagnostics", () => {
  it("warn of a built-in that is not implemented", () => {
    assert.deepEqual(findingsIn(`test "t" { chart::destroy(1); }`), [
      "warning: `chart::destroy` is not supported [chart::destroy]",
    ]);
  });

  it("and no error for the names that a pattern binds in its result", () => {
    const source = `test "t" { if let Some(n) = [1].choose(0) { println(n); } }`;
    assert.deepEqual(findingsIn(source), ["warning: `[i32]` has no method `choose` [choose]"]);
  });

  it("warn of a core method whose arguments cannot be what it takes", () => {
    assert.deepEqual(findingsIn(`test "t" { [1].append(2); }  test "u" { [1].chunks(); }`), [
      "warning: expected `[i32]`, found `i32` [[1].append(2)]",
      "warning: `chunks` is given too few arguments [chunks]",
    ]);
  });

  it("refuse a change to a range of an array", () => {
    const source = `test "t" { let mut v = [2, 1]; v[0..2].sort(); v[0..1].len(); }`;
    assert.deepEqual(findingsIn(source), [
      "error: a range of an array is a copy, so this would change nothing [v[0..2]]",
    ]);
  });

  it("and none for what is done with its result", () => {
    const source = `use far::*;
      component A() { let kept = fetch_it(); render { <p>{kept.n + 1}{for row in fetch_it() { {row.n} }}</p> } }
      test "t" { render(<A />); let got = fetch_it(); got.n * 2; let (a, b) = got; let [c] = a; b.n + c.n; }`;
    assert.deepEqual(
      new Set(findingsIn(source)),
      new Set(["warning: `fetch_it` is not defined [fetch_it]"]),
    );
  });

  it("as does a top-level variable, with the reason", () => {
    const [finding] = findingsIn(`let limit = 1; test "t" { println(limit); }`);
    assert.match(
      finding ?? "",
      /`limit` is not defined, since a `let` at the top level never runs/,
    );
  });

  holds(
    "which throws when it is reached",
    `assert_eq(try { chart::destroy(1); "" } catch e { e }, "\`chart::destroy\` is not supported");`,
  );

  it("refuse arithmetic on a value of unknown type", () => {
    assert.deepEqual(findingsIn(`test "t" { let _f = |a, b| a * b; }`), [
      "error: the type of this value is unknown, and what happens here depends on it [a * b]",
    ]);
  });

  it("refuse a Result that stands for its value", () => {
    const [finding] = findingsIn(`test "t" { let _n: i32 = "4".parse(); }`);
    assert.match(finding ?? "", /^error: `i32` is needed here, but this is `Result</);
  });

  it("refuse a test that waits inside a filter", () => {
    const [finding] = findingsIn(
      `async fn ok(n: i32) -> bool { n > 0 } test "t" { let _xs = [1].filter(|n| await ok(n)); }`,
    );
    assert.match(
      finding ?? "",
      /^error: this function waits, but `bool` is needed from it at once/,
    );
  });

  it("refuse a function that needs ever more types", () => {
    const [finding] = findingsIn(
      `fn wrap<T>(x: T, n: i32) -> i32 { if n == 0 { 0 } else { wrap([x], n - 1) } } test "t" { wrap(1, 2); }`,
    );
    assert.match(finding ?? "", /^error: `wrap` needs a copy for ever more types/);
  });

  it("refuse an env name that the build cannot know", () => {
    assert.match(
      findingsIn(`test "t" { let name = "A"; println(env(name)); }`)[0] ?? "",
      /^error: `env` needs a string literal/,
    );
  });
});

describe("long programs compile", () => {
  const times = (count: number, text: (at: number) => string) =>
    Array.from({ length: count }, (_, at) => text(at));

  it("a sum of many terms", () =>
    passes(`test "t" { let n = 1; assert_eq(${times(5000, () => "n").join(" + ")}, 5000); }`));
  it("a chain of many methods", () =>
    passes(`test "t" { assert_eq("a"${".trim()".repeat(3000)}, "a"); }`));
  it("a match of many arms", () =>
    passes(
      `fn f(n: i32) -> i32 { match n { ${times(3000, (at) => `${at} => ${at + 1},`).join(" ")} _ => 0 } } test "t" { assert_eq(f(2999), 3000); }`,
    ));
  it("a chain of many calls", () =>
    passes(
      `${times(2000, (at) => `fn g${at}() -> i32 { g${at + 1}() + 1 }`).join("\n")} fn g2000() -> i32 { 0 } test "t" { assert_eq(g0(), 2000); }`,
    ));
});
