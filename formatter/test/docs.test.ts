import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { formatted } from "./support.js";

describe("the style page", () => {
  it("shows formatted code", () => {
    const examples = [
      ...readFileSync("docs/style.md", "utf8").matchAll(/```nectar\r?\n([^]*?)```/g),
    ];
    assert.ok(examples.length > 0);
    for (const [, example] of examples) assert.equal(formatted(example), example);
  });
});
