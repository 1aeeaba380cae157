import assert from "node:assert/strict";
import fc from "fast-check";
import { decode, encode, encodingWarning, FileError, UTF8, type Encoding } from "../src/index.js";

const TEXT = 'fn main() {\r\n\tlet s = "é 漢 🐝 \uFFFD";\n}';
const ENCODINGS: Encoding[] = (["utf-8", "utf-16le", "utf-16be"] as const).flatMap((charset) => [
  { charset, mark: false },
  { charset, mark: true },
]);

function refusal(bytes: Buffer) {
  try {
    decode("a.nectar", bytes);
  } catch (error) {
    assert(error instanceof FileError);
    return `${error.line}: ${error.message}`;
  }
  assert.fail("the bytes were accepted");
}

describe("decoding", () => {
  for (const encoding of ENCODINGS) {
    it(`reads ${encoding.charset} ${encoding.mark ? "with" : "without"} a mark`, () => {
      assert.deepEqual(decode("a.nectar", encode(TEXT, encoding)), { text: TEXT, encoding });
      const compilerReadsIt = encoding.charset === "utf-8" && !encoding.mark;
      assert.equal(encodingWarning(encoding) === undefined, compilerReadsIt);
    });
  }

  it("knows the bytes of each mark", () => {
    assert.equal(decode("a", Buffer.from("efbbbf61", "hex")).text, "a");
    assert.equal(decode("a", Buffer.from("fffe6100", "hex")).text, "a");
    assert.equal(decode("a", Buffer.from("feff0061", "hex")).text, "a");
  });

  it("reads an empty file", () => {
    assert.deepEqual(decode("a", Buffer.alloc(0)), { text: "", encoding: UTF8 });
  });

  it("names the line and the likely cause of a stray byte", () => {
    const bytes = Buffer.concat([
      Buffer.from("// \uFFFD\n\n"),
      Buffer.from("// café au lait\n", "latin1"),
    ]);
    assert.match(refusal(bytes), /^3: not valid UTF-8 \(byte 0xE9\).*Windows-1252/);
    assert.match(refusal(Buffer.from("a\n// naïve\n", "latin1")), /^2: .*0xEF/);
  });

  it("tells a cut file, a binary file and UTF-32 apart", () => {
    assert.match(refusal(Buffer.from("a\n🐝").subarray(0, -1)), /^2: .*cut short/);
    assert.match(refusal(Buffer.from("89504e470d0a1a0a0000", "hex")), /binary/);
    assert.match(refusal(Buffer.from("fffe000061000000", "hex")), /UTF-32/);
    assert.match(refusal(Buffer.from("fffe61000a0062", "hex")), /^2: not valid UTF-16/);
  });

  it("gives back the same bytes, or refuses them", () => {
    const byte = fc.constantFrom(
      0,
      0x0a,
      0x61,
      0xbb,
      0xbd,
      0xbf,
      0xc3,
      0xd8,
      0xdc,
      0xef,
      0xfe,
      0xff,
    );
    const property = fc.property(fc.array(byte, { maxLength: 8 }), (values) => {
      const bytes = Buffer.from(values);
      try {
        const { text, encoding } = decode("a", bytes);
        return encode(text, encoding).equals(bytes);
      } catch (error) {
        return error instanceof FileError;
      }
    });
    fc.assert(property, { seed: 8, numRuns: 3000 });
  });
});
