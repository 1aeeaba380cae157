import assert from "node:assert/strict";
import { stringValue } from "../src/index.js";

describe("the value of a string", () => {
  it("is the same whichever line ends its file has", () => {
    assert.equal(stringValue({ text: '"a\r\nb"' }), "a\nb");
  });
});
