import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { bundle, compiled, serverOf } from "./bundle.js";
import { findingsIn } from "./support.js";

describe("a program's entry", () => {
  const component = (name: string, keyword = "component") =>
    `${keyword} ${name}() { render { "${name}" } }`;
  const programs = {
    "the first component": [component("A") + component("B"), "A"],
    "a page before a component": [component("A") + component("B", "page"), "B"],
    "a router, even in an app": [
      `${component("A", "page")} ${component("B")} app X { router R { route "/" => B } }`,
      "B",
    ],
    "an agent last": [`agent A { render { "A" } } ${component("B")}`, "B"],
    "nothing, where there is no view": ["fn main() {}", ""],
  };
  for (const [title, [source, shown]] of Object.entries(programs)) {
    it(`is ${title}`, async () => assert.equal((await serverOf(source)).render(), shown));
  }

  it("says which route names no component", () => {
    const router = 'router R { route "/" => Hmoe, fallback => Missing }';
    assert.deepEqual(findingsIn(router + component("Home"), { mode: "browser" }), [
      "warning: this route is left out, since there is no component `Hmoe` [Hmoe]",
    ]);
  });

  it("leaves a lazy component, its methods and its styles to a module of their own", () => {
    const modules = compiled(
      `component A() { render { <B /> } }
      lazy component B() { fn go(&self) { println("method"); } render { <p on:click={self.go}>"markup"</p> } style { p { top: 0; } } }`,
      { mode: "browser" },
    ).modules();
    const holdings = modules.map(({ code, css }) => [
      /"markup"/.test(code),
      /"method"/.test(code),
      css !== "",
    ]);
    assert.deepEqual(holdings, [
      [false, false, false],
      [true, true, true],
    ]);
  });

  it("weighs under 4.1 KB for a counter", async () => {
    const counter = `component Counter() {
      let mut count: i32 = 0;
      fn add(&mut self) { self.count += 1; }
      render { <button on:click={self.add}>"Count: " {self.count}</button> }
    }`;
    const { length } = gzipSync(await bundle(counter, { mode: "browser" }, true));
    assert.ok(length < 4100, `${length} bytes`);
  });
});
