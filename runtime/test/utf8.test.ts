import assert from "node:assert/strict";
import fc from "fast-check";
import { append, byteLength, charAt, slice } from "../src/utf8.js";

const text = fc.string({
  unit: fc.constantFrom("a", "b", "é", "€", "😀"),
  maxLength: 40,
  size: "max",
});
const offset = fc.integer({ min: -1, max: 90 });

function bytesBetween(whole: string, start: number, end: number) {
  const part = start < 0 ? "" : Buffer.from(whole).subarray(start, Math.max(end, 0)).toString();
  return part.includes("\ufffd") ? "" : part;
}

describe("offsets in UTF-8", () => {
  it("agree with the bytes, whatever was measured before", () => {
    const steps = fc.array(fc.tuple(offset, offset, fc.option(text, { freq: 2 })), {
      size: "medium",
    });
    const property = fc.property(text, steps, (first, changes) => {
      let current = first;
      for (const [start, end, more] of changes) {
        assert.equal(byteLength(current), Buffer.byteLength(current));
        assert.equal(charAt(current, start), [...current][start] ?? "");
        for (let shift = 0; shift < 6; shift++)
          assert.equal(
            slice(current, start + shift, end),
            bytesBetween(current, start + shift, end),
          );
        current = more === null ? slice(current, start) : append(current, more);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
