import assert from "node:assert/strict";
import { parse } from "@nectar/syntax";
import snippets from "../snippets.json" with { type: "json" };

/** Where a snippet belongs, by its prefix, if not at the top of a file. */
const PLACES: [prefixes: string[], source: string][] = [
  [["method", "signal", "style"], "component C { HERE render { <p /> } }"],
  [["signal", "action", "computed"], "store S { HERE }"],
  [["match"], "fn f() { HERE }"],
  [["tif", "tfor", "tmatch"], "component C { render { <div> HERE </div> } }"],
];

/** The text that a user gets by accepting every placeholder. */
function expand(body: string[]): string {
  const placeholder = /\$\d+|\$\{\d+:([^${}]*)\}/;
  let text = body.join("\n");
  while (placeholder.test(text)) text = text.replace(placeholder, "$1");
  return text;
}

describe("snippets", () => {
  for (const { prefix, body } of Object.values(snippets)) {
    it(`${prefix} expands to code that parses`, () => {
      const places = PLACES.filter(([prefixes]) => prefixes.includes(prefix));
      for (const source of places.length > 0 ? places.map((place) => place[1]) : ["HERE"]) {
        const { diagnostics } = parse(source.replace("HERE", () => expand(body)));
        assert.deepEqual(diagnostics, []);
      }
    });
  }
});
