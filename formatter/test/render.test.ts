import assert from "node:assert/strict";
import fc from "fast-check";
import { util } from "prettier";
import { builders as theirs, printer } from "prettier/doc";
import * as ours from "../src/docs.js";
import { render } from "../src/render.js";
import { widthOf } from "../src/width.js";

const RUNS = { seed: 7, numRuns: Number(process.env.NECTAR_RUNS ?? 1500) };

/** Pairs of one doc, in our form and in prettier's. */
const { list: docs } = fc.letrec((tie) => {
  const wrapped = (name: string) => tie("list").map(([a, b]) => [ours[name](a), theirs[name](b)]);
  const both = (pairs) => [pairs.map(([a]) => a), pairs.map(([, b]) => b)];
  return {
    list: fc.array(tie("doc"), { minLength: 1, maxLength: 5 }).map(both),
    doc: fc.oneof(
      { depthSize: "xlarge", maxDepth: 4 },
      { weight: 5, arbitrary: fc.constantFrom("a", "four", "longer ", "漢").map((s) => [s, s]) },
      {
        weight: 4,
        arbitrary: fc.constantFrom("line", "softline").map((s) => [ours[s], theirs[s]]),
      },
      fc.constantFrom(
        [ours.hardline, theirs.hardline],
        [ours.literalline, theirs.literalline],
        [ours.ifBreak(","), theirs.ifBreak(",")],
        [ours.lineSuffix(" // c"), theirs.lineSuffix(" // c")],
      ),
      { weight: 3, arbitrary: wrapped("group") },
      wrapped("indent"),
      wrapped("fill"),
    ),
  };
});

describe("the document printer", () => {
  it("lays docs out as prettier's does", () => {
    const property = fc.property(docs, fc.integer({ min: 4, max: 24 }), ([a, b], printWidth) => {
      const options = { printWidth, tabWidth: 4 };
      const expected = printer.printDocToString([b, theirs.hardline], options).formatted;
      assert.equal(render([a, ours.hardline], printWidth), expected);
    });
    fc.assert(property, RUNS);
  });

  it("measures text as prettier does", () => {
    const unit = fc.oneof(
      fc.constantFrom(
        "a",
        "1",
        "\t",
        "\x7f",
        "é",
        "\u0301",
        "漢",
        "©",
        "❤️",
        "👩‍👩‍👧",
        "🇳🇱",
        "\u200d",
        "\ufe0f",
      ),
      fc.string({ unit: "binary", maxLength: 1 }),
    );
    const property = fc.property(fc.string({ unit }), (text) => {
      assert.equal(widthOf(text), util.getStringWidth(text));
    });
    fc.assert(property, RUNS);
  });
});
