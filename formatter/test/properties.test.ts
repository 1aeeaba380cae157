import assert from "node:assert/strict";
import { applyEdits, leavesOf, parse } from "@nectar/syntax";
import fc from "fast-check";
import { formatEdits } from "../src/index.js";
import { layouts, programs } from "./generator.js";
import { formatOnce, formatted } from "./support.js";

const RUNS = {
  seed: Number(process.env.NECTAR_SEED ?? 20260),
  numRuns: Number(process.env.NECTAR_RUNS ?? 120),
};

const SPACES = [" ", " ", "   ", "\t", "\n", "\n  "];
const GAPS = [...SPACES, ...SPACES, "\n\n\n"];
const LINE_COMMENTS = [" // t#\n", "   // t#\n", "\n// o#\n", " // t#\n\n// o#\n\n"];
const BLOCK_COMMENTS = [" /* b# */ ", "\n/* b# */ ", " /* b# */\n", " /* b#\n */ "];
const DIRECTIVES = ["\n// fmt: skip\n", " // fmt: skip\n", "\n// fmt: off\n", " // fmt: on\n"];

const settings = fc.record({
  lineWidth: fc.constantFrom(100, 40, 70),
  markup: fc.constantFrom("expanded", "compact"),
});

function content(source: string) {
  const tree = parse(source);
  return {
    code: leavesOf(tree.root)
      .map(({ text }) => text)
      .filter((text) => text !== "," && text !== ";")
      .join(""),
    comments: tree.comments.map(({ start, end }) => source.slice(start, end)),
  };
}

function keepsContentAndSettles(gaps: string[]) {
  const property = fc.property(programs, layouts(gaps), settings, (tokens, join, options) => {
    const source = join(tokens);
    assert.deepEqual(content(formatted(source, options)), content(source));
  });
  fc.assert(property, RUNS);
}

describe("formatting a generated program", () => {
  it("gives one text, however the program was spaced", () => {
    const property = fc.property(programs, layouts(SPACES), settings, (tokens, join, options) => {
      const expected = formatOnce(tokens.join(" "), options);
      assert.equal(formatted(join(tokens), options), expected);
    });
    fc.assert(property, RUNS);
  });

  it("keeps tokens and line comments, and settles", () => {
    keepsContentAndSettles([...GAPS, ...GAPS, ...LINE_COMMENTS]);
  });

  it("does so with a comment in every gap", () => {
    keepsContentAndSettles(LINE_COMMENTS);
  });

  it("does so with block comments", () => {
    keepsContentAndSettles([...GAPS, ...GAPS, ...BLOCK_COMMENTS, LINE_COMMENTS[0]]);
  });

  it("does so with directives anywhere", () => {
    keepsContentAndSettles([...GAPS, ...GAPS, ...GAPS, ...DIRECTIVES]);
  });

  it("keeps tokens and comments when only a range is formatted", () => {
    const gaps = layouts([...GAPS, ...LINE_COMMENTS]);
    const property = fc.property(programs, gaps, fc.nat(), fc.nat(80), (tokens, join, at, size) => {
      const source = join(tokens);
      const start = at % source.length;
      const result = formatEdits(parse(source), {}, { start, end: start + size });
      assert.equal(result.status, "formatted", JSON.stringify(result));
      assert.deepEqual(content(applyEdits(source, result.edits)), content(source));
    });
    fc.assert(property, RUNS);
  });
});
