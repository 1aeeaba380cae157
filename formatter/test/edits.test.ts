import assert from "node:assert/strict";
import { applyEdits, parse } from "@nectar/syntax";
import { formatEdits } from "../src/index.js";

function editsOf(source: string, range?: { start: number; end: number }) {
  const result = formatEdits(parse(source), {}, range);
  assert.equal(result.status, "formatted");
  return result.edits;
}

/** Formats the stretch between `«` and `»`. */
function formatMarked(marked: string): string {
  const source = marked.replace(/[«»]/g, "");
  const range = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
  return applyEdits(source, editsOf(source, range));
}

describe("edits", () => {
  it("are none for a formatted text", () => {
    assert.deepEqual(editsOf("fn f() {}\n"), []);
  });

  it("touch only the gaps that differ", () => {
    assert.deepEqual(editsOf("fn f() {\n  a(1,2)\n}\n"), [
      { span: { start: 11, end: 11 }, text: "  " },
      { span: { start: 15, end: 15 }, text: " " },
    ]);
  });

  it("never split a CRLF", () => {
    const source = "fn f() {  \r\n\r\n\r\n a() \r\n\r\n}\r\n\r\n";
    for (const { span } of editsOf(source)) {
      for (const at of [span.start, span.end])
        assert.notEqual(source.slice(at - 1, at + 1), "\r\n");
    }
  });

  it("for a range cover its lines and no others", () => {
    const expected = "fn f() {\na( );\n    b();\nc( );\n}";
    assert.equal(formatMarked("fn f() {\na( );\nb(« »);\nc( );\n}"), expected);
    assert.equal(formatMarked("fn f() {\na( );\n«b( );\n»c( );\n}"), expected);
  });

  it("for a range leave nothing half joined", () => {
    assert.equal(
      formatMarked("fn f() {\na( );\nb(\n1,\n«2»,\n);\nc( );\n}"),
      "fn f() {\na( );\n    b(1, 2);\nc( );\n}",
    );
  });
});
