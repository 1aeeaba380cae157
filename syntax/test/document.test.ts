import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { LARGEST_SOURCE, leavesOf, LiveDocument, nodeAt, parse, printTree } from "../src/index.js";
import { findings } from "./marks.js";

const SAMPLE = readFileSync(new URL("sample.nectar", import.meta.url), "utf8");

const many = (line) => Array.from({ length: 20 }, (_, i) => line(i)).join("");
const LONG_LISTS = `${many((i) => `struct S${i} {} // s\n`)}component A {
${many((i) => `    /* m */ fn m${i}() { ${i} }\n`)}    fn f() {
${many((i) => `        g(${i}); // g\n`)}        [${many((i) => `${i}, `)}]
    }
    render { <ul>${many((i) => `<li>"${i}"</li>\n`)}</ul> }
}
// End.
`;

const snapshot = (tree) => ({
  tree: printTree(tree.root),
  comments: tree.comments,
  skipped: tree.skipped,
  diagnostics: tree.diagnostics.map(({ span, message }) => ({ span, message })),
});

function withDocument(text, use) {
  const document = new LiveDocument(text);
  try {
    use(document);
  } finally {
    document.dispose();
  }
}

describe("a document", () => {
  for (const [what, source] of Object.entries({ "a sample": SAMPLE, "long lists": LONG_LISTS })) {
    it(`has the same tree after any edits to ${what} as when opened afresh`, () => {
      const inserted = fc.constantFrom(
        ...'{ } ( ) " ; . , < > / x fn let // é 🍯 f"{ self.a'.split(" "),
        "",
        " ",
        "\n",
      );
      const edit = fc.tuple(fc.nat(source.length), fc.nat(6), inserted, fc.boolean());
      const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
        withDocument(source, (document) => {
          for (const [at, removed, text, undo] of edits) {
            const before = document.tree.text;
            document.update(before.slice(0, at) + text + before.slice(at + removed));
            if (undo) document.update(before);
            assert.deepEqual(snapshot(document.tree), snapshot(parse(document.tree.text)));
          }
        });
      });
      fc.assert(property, { seed: 1, numRuns: 60 });
    });
  }

  it("reads a node again in which a repair inserts the same text twice", () => {
    const head = 'page P() {\n render {\n  <main>\n   {if a {\n    <p>{f"{Shelf::count()}';
    withDocument(`${head} b"}</p>\n   }}\n  </main>\n }\n}\n`, (document) => {
      document.update(`${head}\n   ""`);
      assert.deepEqual(snapshot(document.tree), snapshot(parse(document.tree.text)));
    });
  });

  it("agrees with a one-off parse where the grammar has two readings", () => {
    for (const source of [
      "component A { keyframes k { keyframes k { + } } }",
      "fn f() { if a == B { c } {} let p = P {}; if m == geo::X { a } {} x = a !(b) }",
    ]) {
      withDocument(source, ({ tree }) => assert.deepEqual(snapshot(tree), snapshot(parse(source))));
    }
  });

  it("keeps the members and the outline that an edit in a body does not touch", () => {
    withDocument("impl A {\n    fn a() { 1 }\n    fn b() { 2 }\n}\n", (document) => {
      const { tree } = document;
      const [a, b] = tree.root.namedChildren[0].body.namedChildren;
      for (const body of ["{ 1 + 1 }", "{ f( }"]) {
        const revision = a.revision;
        document.update(`impl A {\n    fn a() ${body}\n    fn b() { 2 }\n}\n`);
        assert.deepEqual(
          tree.root.namedChildren[0].body.namedChildren.map((member, i) => member === [a, b][i]),
          [true, true],
        );
        assert.deepEqual(
          [a.revision > revision, b.revision, b.text, tree.outlineRevision],
          [true, 0, "fn b() { 2 }", 0],
        );
      }
      document.update(tree.text.replace("fn b()", "fn b(c: i32)"));
      assert.equal(tree.outlineRevision, 1);
    });
  });

  it("keeps the outline through space and comments between members, but not through code", () => {
    withDocument("impl A {\n    fn a() {}\n    fn b() {}\n}\n", (document) => {
      const revisionAfter = (from, to) => {
        document.update(document.tree.text.replace(from, to));
        return document.tree.outlineRevision;
      };
      assert.equal(revisionAfter("{}\n", "{}\n\n"), 0);
      assert.equal(revisionAfter("    fn b", "    // Second.\n    fn b"), 0);
      assert.equal(revisionAfter("Second", "The other"), 0);
      assert.equal(revisionAfter("fn b", "// fn b"), 1);
      assert.equal(revisionAfter("// fn b", "fn b"), 2);
    });
  });
});

describe("parse", () => {
  it("keeps every character of sound code in a leaf or a comment", () => {
    const tree = parse(SAMPLE);
    const parts = [...leavesOf(tree.root), ...tree.comments].sort((a, b) => a.start - b.start);
    const text = parts.map(({ start, end }) => SAMPLE.slice(start, end)).join("");
    assert.deepEqual(tree.diagnostics, []);
    assert.equal(text.replace(/\s/g, ""), SAMPLE.replace(/\s/g, ""));
  });

  it("gives every start of a file a tree, and an error unless it ends between items", () => {
    for (let end = 0; end < SAMPLE.length; end++) {
      const text = SAMPLE.slice(0, end);
      const tree = parse(text);
      assert.equal(tree.root.end, end);
      if (/\n {4}[^\n]*$/.test(text)) assert.ok(tree.hasErrors, text);
    }
  });

  it("counts UTF-16 units, and leaves a carriage return out of a comment", () => {
    const source = '// 蜂蜜\r\nfn f() { g("🍯", here); }\r\n';
    const tree = parse(source);
    assert.equal(nodeAt(tree.root, source.indexOf("here")).text, "here");
    assert.deepEqual(tree.comments, [{ kind: "line_comment", start: 0, end: 5 }]);
  });

  it("takes any white space, and a NUL in a comment or string", () => {
    assert.deepEqual(findings('// a\0b\nfn\u00a0f()\u3000{ g("\0"); }'), []);
  });

  it("takes long chains and 256 levels of nesting", () => {
    const nested = (open, close) => `fn f() { ${open.repeat(256)}x${close.repeat(256)} }`;
    for (const source of [
      `fn f() { a${" + a".repeat(10_000)} }`,
      `fn f() { a${".b()".repeat(10_000)} }`,
      nested("if a { b } else { ", "}"),
      nested("f(|| { ", "})"),
    ]) {
      assert.deepEqual(findings(source), []);
    }
  });

  it("refuses what is too deep or too large, with the reason", () => {
    assert.match(
      findings(`fn f() { ${"(".repeat(5000)}x${")".repeat(5000)} }`).join(),
      /nested too deeply/,
    );
    assert.match(findings(" ".repeat(LARGEST_SOURCE + 1)).join(), /larger than 8 MB/);
  });
});
