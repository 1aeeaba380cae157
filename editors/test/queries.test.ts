import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Language, Parser, Query } from "web-tree-sitter";
import { derivedFiles } from "../src/derive.js";

const ROOT = new URL("../../", import.meta.url);
const read = (path: string) => readFileSync(new URL(path, ROOT), "utf8");

const QUERY_FILES = [
  "grammar/queries",
  "editors/neovim/queries/nectar",
  "editors/helix/queries/nectar",
  "editors/zed/languages/nectar",
].flatMap((folder) =>
  readdirSync(new URL(folder, ROOT))
    .filter((name) => name.endsWith(".scm"))
    .map((name) => `${folder}/${name}`),
);

describe("tree-sitter queries", () => {
  let language: Language;

  before(async () => {
    await Parser.init();
    const wasm = createRequire(ROOT).resolve("tree-sitter-nectar/tree-sitter-nectar.wasm");
    language = await Language.load(readFileSync(wasm));
  });

  function captures(path: string, source: string) {
    const query = new Query(language, read(path));
    const parser = new Parser().setLanguage(language);
    const tree = parser.parse(source);
    assert.ok(tree && !tree.rootNode.hasError);
    const all = query.matches(tree.rootNode).flatMap((match) => match.captures);
    all.sort((a, b) => a.node.startIndex - b.node.startIndex);
    const found = all.map(({ name, node, patternIndex }) => {
      return { name, patternIndex, text: node.text, place: `${node.startIndex}-${node.endIndex}` };
    });
    for (const owner of [query, tree, parser]) owner.delete();
    return found;
  }

  function texts(path: string, capture: string, source: string): string[] {
    return captures(path, source)
      .filter(({ name }) => name === capture)
      .map(({ text }) => text);
  }

  for (const path of QUERY_FILES) {
    it(`compiles ${path}, which uses only predicates that every editor knows`, () => {
      const query = new Query(language, read(path));
      assert.ok(query.patternCount() > 0);
      query.delete();
      for (const [, predicate] of read(path).matchAll(/\(#(\S+)/g)) {
        assert.ok(["eq?", "match?", "any-of?", "set!"].includes(predicate), predicate);
      }
    });
  }

  it("has the editors' copies up to date: run `npm run generate:queries`", () => {
    for (const [path, text] of derivedFiles()) assert.equal(read(`editors/${path}`), text, path);
  });

  it("colours every keyword of the grammar", () => {
    const highlights = read("grammar/queries/highlights.scm");
    const uncoloured = JSON.parse(read("grammar/src/node-types.json"))
      .filter(({ named, type }) => !named && /^\w+$/.test(type))
      .map(({ type }) => type)
      .filter((word) => !["true", "false"].includes(word) && !highlights.includes(`"${word}"`));
    assert.deepEqual(uncoloured, []);
  });

  it("colours alike in a Helix where the first pattern wins and one where the last does", () => {
    const source = ["code", "items", "views"].map((name) =>
      read(`grammar/test/highlight/${name}.nectar`),
    );
    const ranked = captures("editors/helix/queries/nectar/highlights.scm", source.join("\n")).sort(
      (a, b) => a.patternIndex - b.patternIndex,
    );
    const winners = (list) => Object.fromEntries(list.map(({ place, name }) => [place, name]));
    assert.ok(Object.values(winners(ranked)).includes("type.enum.variant"));
    assert.deepEqual(winners(ranked.toReversed()), winners(ranked));
  });

  it("finds locals, and takes no field or variant for one", () => {
    const source = "fn f(a: i32) { let (b, c) = a.b; match c { None => 0, Some(d) => d } }";
    const path = "grammar/queries/locals.scm";
    assert.deepEqual(texts(path, "local.definition", source), ["a", "b", "c", "d"]);
    assert.deepEqual(texts(path, "local.reference", source), ["a", "c", "d"]);
  });

  it("tags definitions and references, and outlines the former", () => {
    const source = "fn f() { m::g(); } page P { fn h() {} render { <p><Card /></p> } }";
    assert.deepEqual(texts("grammar/queries/tags.scm", "name", source), [
      "f",
      "g",
      "P",
      "h",
      "Card",
    ]);
    assert.deepEqual(texts("editors/zed/languages/nectar/outline.scm", "name", source), [
      "f",
      "P",
      "h",
    ]);
  });

  it("selects the inside of a function, and an argument with its comma", () => {
    const path = "grammar/queries/textobjects.scm";
    assert.deepEqual(texts(path, "function.inner", "fn f() { a(); b }"), ["a();", "b"]);
    assert.deepEqual(texts(path, "parameter.outer", "fn f() { g(1, 2) }"), ["1", ",", "2"]);
  });
});
