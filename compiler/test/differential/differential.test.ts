import assert from "node:assert/strict";
import { imported } from "../support.js";
import { generate } from "./generator.js";

const PROGRAMS = Number(process.env.DIFFERENTIAL_PROGRAMS ?? 60);

/** Numbers of either kind as text, and `-0` apart from `0`. */
const plain = (value: unknown) =>
  JSON.parse(
    JSON.stringify(value, (_, each) => {
      if (typeof each === "number" && Number.isInteger(each))
        return Object.is(each, -0) ? "-0" : String(BigInt(each));
      return typeof each === "bigint" || typeof each === "number" ? String(each) : each;
    }),
  );

describe("generated programs", () => {
  it("give what a plain evaluator gives", async function () {
    this.timeout(1000 * PROGRAMS);
    for (let seed = 0; seed < PROGRAMS; seed++) {
      const { source, expected } = generate(seed);
      try {
        const { outcome } = await imported(source);
        assert.deepEqual(plain(outcome().map(({ _0 }: { _0: unknown }) => _0)), plain(expected));
      } catch (error) {
        throw new Error(`seed ${seed}: ${(error as Error).message}\n${source}`);
      }
    }
  });
});
