import assert from "node:assert/strict";
import { incomingCalls, outgoingCalls } from "../../src/features/call-hierarchy.js";
import { completionsAt } from "../../src/features/completion/index.js";
import { definition } from "../../src/features/definition.js";
import { documentSymbols } from "../../src/features/document-symbols.js";
import { folds } from "../../src/features/folding.js";
import { highlights } from "../../src/features/highlights.js";
import { hover } from "../../src/features/hover.js";
import { inlayHints } from "../../src/features/inlay-hints.js";
import { selectionRanges } from "../../src/features/selection-ranges.js";
import { semanticTokens } from "../../src/features/semantic-tokens.js";
import { colorsIn } from "../../src/features/web/index.js";
import { fixture } from "../support/fixture.js";

const LONG = 10_000;
const DEEP = 256;
const times = (count: number, part: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => part(index)).join("");

describe("features on very long and very deep code", () => {
  // In each, the cursor is on `item`, which is named `uses` times.
  const rows: [what: string, source: string, uses: number][] = [
    [
      "a chain of operators",
      `fn f(item: i32) -> i32 { $0item${" + item".repeat(LONG)} }`,
      LONG + 2,
    ],
    [
      "match arms",
      `fn f(item: i32) -> i32 { match 0 { ${times(LONG, (n) => `${n} => item, `)} _ => $0item } }`,
      LONG + 2,
    ],
    [
      "members",
      `store S { signal item: i32 = 0; ${times(LONG, (n) => `action a${n}() {} `)}
       action last() { self.$0item = 1; } }`,
      2,
    ],
    [
      "nested blocks",
      `fn f(item: bool) { ${"if item {\n".repeat(DEEP)} $0item; ${"}\n".repeat(DEEP)} }`,
      DEEP + 2,
    ],
    [
      "nested elements",
      `component C(item: i32) { render { ${"<b>\n".repeat(DEEP)} {$0item} ${"</b>\n".repeat(DEEP)} } }`,
      2,
    ],
    ["a line of 1 MB", `fn f(item: String) { "${"a ".repeat(2 ** 19)}"; $0item; }`, 2],
  ];
  for (const [what, source, uses] of rows) {
    it(`answers in ${what}`, () => {
      const { context, offset, textAt } = fixture(source);
      const { tree } = context.file;
      assert.match(hover(context, offset)?.code ?? "", /item/);
      assert.equal(definition(context, offset)?.targets[0].span.start, source.indexOf("item"));
      assert.equal(highlights(context, offset).length, uses);
      assert.equal(completionsAt(context, offset + 3)[0].label, "item");
      assert.equal(textAt(selectionRanges(tree, offset)[0]), "item");
      assert.equal(
        semanticTokens(context).filter(({ span }) => textAt(span) === "item").length,
        uses,
      );
      assert.equal(documentSymbols(tree).length, 1);
      assert.equal(folds(tree).length > 0, source.includes("\n"));
    });
  }

  it("answers in a chain of calls", () => {
    const source = `struct S {}
      impl S { fn $0go(self, by: i32) -> S { self } }
      fn run(s: S) -> S { s${".go(1)".repeat(LONG)} }`;
    const { context, offset } = fixture(source);
    const { root, text } = context.file.tree;
    assert.equal(incomingCalls(context, offset, [])[0].sites.length, LONG);
    assert.equal(outgoingCalls(context, text.indexOf("run"))[0].sites.length, LONG);
    assert.equal(inlayHints(context, root, { types: true, parameters: true }).length, LONG);
    assert.equal(completionsAt(context, text.lastIndexOf("go"))[0].label, "go");
  });

  it("answers in attributes that join many strings", () => {
    const joined = (text: string) => `{""${` + "${text}"`.repeat(LONG)}}`;
    const { context, offset } = fixture(
      `component C { render { <p class=${joined("a ")} style=${joined("color: red;")} /> } style { .$0a {} } }`,
    );
    assert.equal(highlights(context, offset).length, LONG + 1);
    assert.equal(colorsIn(context.file.tree).length, LONG);
  });
});
