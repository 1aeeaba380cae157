import assert from "node:assert/strict";
import { cases, onlyDiagnostic } from "./marked.js";

const LOAD = `async fn ids() -> [i32] { [1] }
  async fn count() -> i32 { 1 }
  async fn tried() -> Result<i32, String> { Ok(1) }\n`;
const code = (body: string) => `${LOAD}fn f() -> Result<i32, String> { ${body} Ok(1) }`;
const view = (template: string, members = "") =>
  `${LOAD}component V() { let mut n: i32 = 0; ${members} render { <div>${template}</div> } }`;

describe("a missing `await`", () => {
  cases({
    "is found before `?` and an index": code(
      "let a = «missing-await:tried()»?; let b = «missing-await:ids()»[0];",
    ),
    "is not found where one takes the whole chain": code(
      "let a = await tried()?; let b = await ids()[0];",
    ),
    "is found in a branch": code("let a: i32 = if true { «missing-await:count()» } else { 0 };"),
    "is not found in a branch that is dropped": code("if true { count() } let a = 1;"),
    "is found in a template": view(
      "{«missing-await:count()»}{for id in «missing-await:ids()» { <p id={«missing-await:count()»} /> }}",
    ),
    "is not found under `suspend`": view('{suspend("…") { count() + 1 }}'),
    "is not found in a handler that only starts the work": view(
      "<p on:click={count()} on:input={|| count()} />",
    ),
    "is found in a handler that keeps the result": view(
      "<p on:click={|| { self.n = «missing-await:count()»; }} />",
    ),
    "is found in the first value of a signal": `${LOAD}store S { signal n: i32 = «missing-await:count()»; }`,
  });

  it("has no fix where nothing can wait", () => {
    for (const source of [view("{count()}"), view("", "let m: i32 = count();")]) {
      const { fixes, hint } = onlyDiagnostic(source);
      assert.deepEqual([fixes, hint.includes("`init`")], [undefined, true]);
    }
  });
});
