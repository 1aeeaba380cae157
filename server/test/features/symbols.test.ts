import assert from "node:assert/strict";
import { parse } from "@nectar/syntax";
import { documentSymbols, type OutlineEntry } from "../../src/features/document-symbols.js";
import { summarize, workspaceSymbols } from "../../src/features/workspace-symbols.js";

const lines = (entries: readonly OutlineEntry[], indent = ""): string[] =>
  entries.flatMap(({ kind, name, detail, children }) => [
    `${indent}${kind} ${name} ${detail}`.trimEnd(),
    ...lines(children, `${indent}  `),
  ]);

describe("document symbols", () => {
  it("nests members in their items, and leaves out locals", () => {
    const tree = parse(`
      mod shapes { enum Kind { Dot(i32) } }
      impl Named for Kind { fn name(&self) -> String { let local = ""; local } }
      component Card(title: String) {
          let (a, _) = (1, 2);
          signal open: bool = false;
          style { p { color: red; } }
          render { <p /> }
      }
      router Routes { route "/" => Card, }
      test "" {}
    `);
    assert.deepEqual(lines(documentSymbols(tree)), [
      "module shapes mod",
      "  enum Kind enum",
      "    variant Dot (i32)",
      "section impl Named for Kind",
      "  method name fn(&self) -> String",
      "class Card component",
      "  property title String",
      "  field a let",
      "  field open bool",
      "  section style",
      "  section render",
      "object Routes router",
      "  property / Card",
      'function "" test',
    ]);
  });

  it("has no entry without a name", () => {
    const entries = lines(documentSymbols(parse("fn () {}\nstruct Whole {}")));
    assert.deepEqual(entries, ["struct Whole struct"]);
  });
});

describe("workspace symbols", () => {
  const source = `
    fn update_cart() {} fn cart() {} fn create_art() {} fn other() {}
    store Carts { action add(&mut self) {} }
    store Users { action add(&mut self) {} }
  `;
  const search = (query: string) => workspaceSymbols([["/a", summarize(parse(source))]], query);

  it("ranks the whole name, its start, a part, then scattered letters", () => {
    const names = search("Cart").map(({ name }) => name);
    assert.deepEqual(names, ["cart", "Carts", "update_cart", "create_art"]);
  });

  it("narrows by container", () => {
    assert.deepEqual(
      search("users::add").map(({ container }) => container),
      ["Users"],
    );
  });
});
