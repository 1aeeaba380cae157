import assert from "node:assert/strict";
import { applyEdits, parse, pointAt } from "@nectar/syntax";
import { folds } from "../../src/features/folding.js";
import { inlayHints } from "../../src/features/inlay-hints.js";
import { selectionRanges } from "../../src/features/selection-ranges.js";
import { semanticTokens, TOKEN_MODIFIERS } from "../../src/features/semantic-tokens.js";
import { dedent, fixture } from "../support/fixture.js";

describe("inlay hints", () => {
  /** Each hint is written in «», where the editor shows it. */
  function check(title: string, expected: string) {
    it(title, () => {
      const { context, selection } = fixture(expected.replace(/«.*?»/g, ""));
      const { text } = context.file.tree;
      const range = selection.end > 0 ? selection : { start: 0, end: text.length };
      const hints = inlayHints(context, range, { types: true, parameters: true });
      const edits = hints.map(({ offset, label }) => ({
        span: pointAt(offset),
        text: `«${label}»`,
      }));
      assert.equal(applyEdits(text, edits), dedent(expected).replaceAll("$0", ""));
    });
  }
  check(
    "gives the types of bindings that have none written",
    `
    fn f(names: [String], found: Option<i32>) {
        let (a«: i32», _) = (1, true);
        let typed: i32 = 1;
        for name«: String» in names {}
        match found { Some(n«: i32») => n, None => 0 };
    }
  `,
  );
  check(
    "leaves out what is unknown or evident",
    `
    struct P {}
    fn f() { let a = nothing(); let p = P {}; }
  `,
  );
  check(
    "names arguments that do not name themselves",
    `
    fn resize(width: i32, height: i32) {}
    fn set_size(size: i32) {}
    fn f(new_width: i32) { resize(new_width, «height:»2); set_size(1); }
  `,
  );
  check(
    "works in templates",
    `
    component A(rows: [i32]) { render { <ul>{for row«: i32» in rows { <li>{row}</li> }}</ul> } }
  `,
  );
  check("keeps to the range", "fn f() { let a = 1; $0let b«: i32» = 2;$0 let c = 3; }");
});

describe("semantic tokens", () => {
  it("colours names by what they mean, and nothing else", () => {
    const { context, textAt } = fixture(`
      enum Mode { On }
      store S { signal n: i32 = 0; }
      component A(mode: Mode) {
          fn go(&mut self, by: i32) { let mut a = by; a = S::get_n(); }
          render { <p class="a">{f"{mode}"}<A mode={Mode::On} /></p> }
      }
    `);
    const described = semanticTokens(context).map(({ span, type, modifiers }) =>
      [textAt(span), type, ...TOKEN_MODIFIERS.filter((_, bit) => modifiers & (1 << bit))].join(" "),
    );
    assert.deepEqual(
      described.filter((token) => !token.startsWith("i32")),
      [
        ...["Mode enum declaration", "On enumMember declaration"],
        ...["S class declaration", "n property declaration"],
        ...["A class declaration", "mode property declaration", "Mode enum"],
        ...["go method declaration", "by parameter declaration", "a variable declaration"],
        ...["by parameter", "a variable modification", "S class", "get_n method"],
        ...["mode property", "A class", "mode property", "Mode enum", "On enumMember"],
      ],
    );
  });
});

describe("folding", () => {
  it("folds brackets, elements, comments, imports and regions", () => {
    const tree = parse(
      dedent(`
        use a::b;
        mod c;
        // One
        // two
        // #region view
        component A() {
            render {
                <p>
                    <b>"one line"</b>
                </p>
            }
        }
        // #endregion
      `),
    );
    const { lines } = tree;
    const described = folds(tree).map(({ span, kind }) =>
      `${lines.lineAt(span.start)}-${lines.lineAt(span.end)} ${kind ?? ""}`.trim(),
    );
    const expected = ["0-1 imports", "2-3 comment", "4-12 region", "5-11", "6-10", "7-9"];
    assert.deepEqual(described.sort(), expected);
  });
});

describe("selection ranges", () => {
  it("grows from a name through each construct around it", () => {
    const { context, offset, textAt } = fixture("fn f() { g(a.b$0c, 1); }");
    const steps = selectionRanges(context.file.tree, offset).map((span) => textAt(span));
    assert.deepEqual(steps, [
      ...["bc", "a.bc", "a.bc, 1", "(a.bc, 1)", "g(a.bc, 1)", "g(a.bc, 1);"],
      ...["{ g(a.bc, 1); }", "fn f() { g(a.bc, 1); }"],
    ]);
  });

  it("stays short along a long chain", () => {
    const tree = parse(`fn f() { a${" + a".repeat(10_000)} }`);
    const steps = selectionRanges(tree, 9);
    assert.deepEqual([steps.length, steps.at(-1)?.end], [100, tree.text.length]);
  });
});
