import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { mock } from "node:test";
import { LiveDocument, parse, printTree } from "../src/index.js";

const read = (path: string) => readFileSync(new URL(path, import.meta.url));
const SAMPLE = read("sample.nectar").toString();
let Language, Parser, Tree;
const loadLanguage = () => Language.load(read("../../grammar/tree-sitter-nectar.wasm"));

/** The sample with one token left out, for every token. */
const mutants = () =>
  [...SAMPLE.matchAll(/\w+|\S/g)].map(
    ({ index, 0: token }) => SAMPLE.slice(0, index) + SAMPLE.slice(index + token.length),
  );

describe("the tree-sitter parser", () => {
  // Imported as the product does it. A static import gets a second copy, which is not initialised.
  before(async () => ({ Language, Parser, Tree } = await import("web-tree-sitter")));
  afterEach(() => mock.restoreAll());

  it("has every tree freed: on an edit, on an error and on closing", () => {
    const makers = [mock.method(Parser.prototype, "parse"), mock.method(Tree.prototype, "copy")];
    const freed = mock.method(Tree.prototype, "delete");
    const document = new LiveDocument("fn a() {}");
    const tooDeep = `fn a() { ${"(".repeat(5000)}b${")".repeat(5000)} }`;
    for (const text of ["fn a() { b }", "fn a() { b( }", tooDeep, "fn a() {}"]) {
      document.update(text);
    }
    document.dispose();
    const made = makers.flatMap((maker) => maker.mock.calls.flatMap(({ result }) => result ?? []));
    const gone = new Set(freed.mock.calls.map((call) => call.this));
    assert.ok(made.length > 4);
    assert.equal(made.filter((tree) => !gone.has(tree)).length, 0);
  });

  it("ends wherever the text ends, in each of the scanner's loops", () => {
    const source = 'fn a() { b. // c\n d:: /* e */ f; g(f"h\\" {{i}} {j:k}", prompt "{l} m"); }';
    const document = new LiveDocument("");
    for (let end = 1; end < source.length; end++) {
      const text = source.slice(0, end);
      document.update(text);
      assert.ok(document.tree.hasErrors, text);
      assert.equal(printTree(document.tree.root), printTree(parse(text).root), text);
    }
    document.dispose();
  });

  it("finds no error, not even a token that it supplies, that lacks a diagnostic", async () => {
    const parser = new Parser().setLanguage(await loadLanguage());
    const broken = mutants().filter((text) => {
      const tree = parser.parse(text);
      const { hasError } = tree.rootNode;
      tree.delete();
      return hasError;
    });
    parser.delete();
    assert.ok(broken.length > 100);
    assert.deepEqual(
      broken.filter((text) => !parse(text).hasErrors),
      [],
    );
  });

  it("has the ABI that older editors load, from a generator of the runtime's release", async () => {
    const manifest = (folder: string) => JSON.parse(read(`${folder}/package.json`).toString());
    const generator = manifest("../../grammar").optionalDependencies["tree-sitter-cli"];
    const runtime = manifest("..").dependencies["web-tree-sitter"];
    const release = (version: string) => /^(\d+\.\d+)\.\d+$/.exec(version)[1];
    assert.equal(release(generator), release(runtime));
    assert.equal((await loadLanguage()).abiVersion, 14);
    assert.match(read("../../grammar/src/parser.c").toString(), /#define LANGUAGE_VERSION 14\b/);
  });
});
