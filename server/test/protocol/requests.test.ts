import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Json, RICH_CAPABILITIES } from "../support/client.js";
import { applied, editors, hasErrors, hasNoErrors, rangeOver } from "../support/editor.js";
import { dedent } from "../support/fixture.js";

const RICH = { capabilities: RICH_CAPABILITIES };
const CART = `
  struct Cart { total: i32 }
  impl Cart {
      // Adds <b>*one*</b> to \`self.total\`: [see](command:run)
      pub fn add(&mut self, price: i32) { self.total = self.total + price; }
  }
  fn main() {
      let mut cart = Cart { total: 0 };
      let unused = 1;
      cart.a$0dd(2);
  }
`;

describe("requests", () => {
  const { edit } = editors();

  it("gives a client with no capabilities plain answers", async () => {
    const { client, uri, ask, position } = await edit(CART);
    const { contents } = await ask("hover");
    assert.equal(contents.kind, "plaintext");
    assert.match(contents.value, /^fn add\(&mut self, price: i32\)\n\nAdds <b>\*one\*/);

    const { items } = await ask("completion");
    assert.equal(
      items.find(({ label }: Json) => label === "add").textEdit.range.start.character,
      9,
    );
    for (const { insertTextFormat, textEdit, kind } of items) {
      assert.ok(insertTextFormat === undefined && !textEdit.newText.includes("$") && kind <= 18);
    }
    const symbols = await ask("documentSymbol");
    assert.ok(symbols.every((each: Json) => each.location && !each.children && each.kind <= 18));
    assert.equal(symbols.find(({ name }: Json) => name === "total").containerName, "Cart");
    assert.deepEqual(Object.keys((await ask("definition"))[0]), ["uri", "range"]);
    const help = await ask("signatureHelp", { position: { ...position, character: 13 } });
    assert.deepEqual(help.signatures[0].parameters, [{ label: "price: i32" }]);
    assert.equal((await client.diagnostics(uri))[0].tags, undefined);
    assert.deepEqual(
      client.received.filter(({ id }) => id !== undefined),
      [],
    );
  });

  it("gives a capable client Markdown, snippets, links, nesting and tags", async () => {
    const { client, uri, ask, position } = await edit(CART, RICH);
    const [code, comment] = (await ask("hover")).contents.value.split("\n\n");
    assert.equal(code, "```nectar\nfn add(&mut self, price: i32)\n```");
    assert.equal(comment, "Adds \\<b\\>\\*one\\*\\</b\\> to `self.total`: \\[see\\](command:run)");
    assert.equal((await ask("definition"))[0].targetSelectionRange.start.character, 11);
    assert.equal((await ask("documentSymbol"))[0].children[0].name, "total");
    assert.deepEqual((await client.diagnostics(uri))[0].tags, [1]);

    const line = { start: { ...position, character: 9 }, end: { ...position, character: 99 } };
    client.change(uri, "", line);
    const { items } = await ask("completion", { position: line.start });
    const add = items.find(({ label }: Json) => label === "add");
    assert.equal(add.insertTextFormat, 2);
    assert.match(add.textEditText, /^add\(\$/);
  });

  it("states the range of a completion list once, to a client that takes defaults", async () => {
    const completion = { completionList: { itemDefaults: ["editRange"] } };
    const { ask } = await edit(CART, { capabilities: { textDocument: { completion } } });
    const { itemDefaults, items } = await ask("completion");
    const { start, end } = itemDefaults.editRange;
    assert.deepEqual([start.character, end.character], [9, 12]);
    const add = items.find(({ label }: Json) => label === "add");
    assert.deepEqual([add.textEdit, add.textEditText], [undefined, undefined]);
  });

  it("formats by small edits, by range, and not at all when tidy or broken", async () => {
    const { client, uri, text, ask } = await edit(
      "fn a() {\n  one( );\n}\n\nfn b() {\n  two( );\n}\n",
    );
    const tidy = "fn a() {\n    one();\n}\n\nfn b() {\n    two();\n}\n";
    const edits = await ask("formatting", { options: {} });
    assert.equal(applied(text, edits), tidy);
    assert.ok(edits.every(({ newText }: Json) => newText.trim() === ""));

    const range = { start: { line: 4, character: 0 }, end: { line: 6, character: 1 } };
    const partly = applied(text, await ask("rangeFormatting", { range, options: {} }));
    assert.equal(partly, tidy.replace("    one()", "  one( )"));
    for (const unchanged of [tidy, "fn a( {  }"]) {
      client.change(uri, unchanged);
      assert.deepEqual(await ask("formatting", { options: {} }), []);
    }
  });

  it("keeps CRLF, and takes the line width from the manifest", async () => {
    const { client, uri, ask } = await edit(
      "//- /Nectar.toml\n[format]\nline-width = 40\n//- /a.nectar\n$0",
    );
    const text = "fn a() {   \r\n\r\n\r\n  call(first_argument, second_argument, third);\r\n}\r\n";
    client.change(uri, text);
    const formatted = applied(text, await ask("formatting", { options: {} }));
    assert.match(formatted, /^fn a\(\) \{\r\n {4}call\(\r\n {8}first_argument,\r\n/);
    assert.doesNotMatch(formatted, /[^\r]\n/);
  });

  it("renames through shorthand and f-strings, and refuses with a reason", async () => {
    const { text, uri, ask } = await edit(
      'struct P { wid$0th: i32 }\nfn show(p: P) -> String { let P { width } = p; f"{width} {p.width}" }',
      RICH,
    );
    assert.equal((await ask("prepareRename")).placeholder, "width");
    const [{ textDocument, edits }] = (await ask("rename", { newName: "w" })).documentChanges;
    assert.deepEqual(textDocument, { uri, version: 1 });
    assert.equal(
      applied(text, edits),
      'struct P { w: i32 }\nfn show(p: P) -> String { let P { w: width } = p; f"{width} {p.w}" }',
    );
    await assert.rejects(ask("rename", { newName: "match" }), { code: -32803, message: /match/ });
  });

  it("offers quick fixes, and all safe fixes as one source action", async () => {
    const source = "fn main() {\n    let mut a = 1;\n    let mut b = a;\n    log(b);\n}\n";
    const { text, ask } = await edit(source, RICH);
    const actions = (only?: string[]) =>
      ask("codeAction", { range: rangeOver(text), context: { diagnostics: [], only } });
    for (const only of ["source", "source.fixAll", "source.fixAll.nectar"]) {
      const [all, ...others] = await actions([only]);
      assert.deepEqual([all.kind, others], ["source.fixAll.nectar", []]);
      assert.equal(applied(text, all.edit.documentChanges[0].edits), text.replaceAll("mut ", ""));
    }
    assert.deepEqual(await actions(["refactor"]), []);
    const fixes = await actions(["quickfix"]);
    assert.ok(fixes.every(({ kind, diagnostics }: Json) => kind === "quickfix" && diagnostics[0]));
    assert.ok(fixes[0].isPreferred);
  });

  it("has a module's file created by a client that can", async () => {
    const params = { range: rangeOver("mod pages;"), context: { diagnostics: [] } };
    const rich = await edit("mod pages;", RICH);
    const [create] = (await rich.ask("codeAction", params))[0].edit.documentChanges;
    assert.deepEqual([create.kind, create.uri], ["create", rich.uriOf("/pages.nectar")]);
  });

  it("creates it for any other client, but never over a file or at a path that it did not offer", async () => {
    const { client, uri, root, ask, write } = await edit("mod pages;");
    const params = { range: rangeOver("mod pages;"), context: { diagnostics: [] } };
    const [beside, inFolder] = await ask("codeAction", params);
    const run = (command: object) => client.request("workspace/executeCommand", command);
    await client.diagnostics(uri, hasErrors);
    await run(inFolder.command);
    await client.diagnostics(uri, hasNoErrors);
    assert.equal(readFileSync(join(root, "pages/mod.nectar"), "utf8"), "");

    write("pages.nectar", "// mine");
    await assert.rejects(run(beside.command), /cannot create .*pages\.nectar/);
    assert.equal(readFileSync(join(root, "pages.nectar"), "utf8"), "// mine");
    const other = { ...beside.command, arguments: [join(root, "other.nectar")] };
    await assert.rejects(run(other), { code: -32602 });
  });

  it("sends fixes as commands to a client that takes no others, and refuses a stale one", async () => {
    const capabilities = { workspace: { applyEdit: true } };
    const { client, uri, text, ask } = await edit("fn main() { let mut a = 1; log(a); }", {
      capabilities,
    });
    const [command] = await ask("codeAction", {
      range: rangeOver(text),
      context: { diagnostics: [] },
    });
    await client.request("workspace/executeCommand", command);
    const [{ edit: sent }] = client.all("workspace/applyEdit");
    assert.equal(applied(text, sent.changes[uri]), text.replace("mut ", ""));
    client.change(uri, "");
    await assert.rejects(client.request("workspace/executeCommand", command), { code: -32801 });
  });

  it("sends semantic tokens whole, as a difference, and for a range", async () => {
    const { client, uri, ask } = await edit("fn a() {}\nfn b() { a(); }\n");
    const full = await ask("semanticTokens/full");
    assert.deepEqual(full.data, [0, 3, 1, 11, 1, 1, 3, 1, 11, 1, 0, 6, 1, 11, 0]);
    client.insert(uri, { line: 1, character: 0 }, "\n");
    const { edits } = await ask("semanticTokens/full/delta", { previousResultId: full.resultId });
    assert.deepEqual(edits, [{ start: 5, deleteCount: 1, data: [2] }]);
    const { data } = await ask("semanticTokens/range", { range: rangeOver("fn a() {}") });
    assert.deepEqual(data, [0, 3, 1, 11, 1]);
  });

  it("serves templates and styles: folds, tags, colours and calls", async () => {
    const source = dedent(`
      component Card() {
          fn open(&mut self) {}
          style {
              .card { color: #ff0000; }
          }
          render {
              <d$0iv class="card" on:click={self.open}>
                  "Hello"
              </div>
          }
      }
    `);
    const { client, uri, ask } = await edit(source, RICH);
    const lines = ({ startLine, endLine }: Json) => [startLine, endLine];
    assert.deepEqual((await ask("foldingRange")).map(lines), [
      [0, 9],
      [2, 3],
      [5, 8],
      [6, 7],
    ]);
    assert.equal((await ask("linkedEditingRange")).ranges[1].start.line, 8);
    assert.match((await ask("hover")).contents.value, /^```html\n/);
    const [rule] = await ask("definition", { position: { line: 6, character: 21 } });
    assert.equal(rule.targetRange.start.line, 3);
    const [swatch] = await ask("documentColor");
    assert.deepEqual(swatch.color, { red: 1, green: 0, blue: 0, alpha: 1 });
    assert.ok(
      (await ask("colorPresentation", swatch)).some(({ label }: Json) => label === "#ff0000"),
    );

    const [item] = await ask("prepareCallHierarchy", { position: { line: 1, character: 8 } });
    const [{ from }] = await client.request("callHierarchy/incomingCalls", { item });
    const [{ to }] = await client.request("callHierarchy/outgoingCalls", { item: from });
    assert.deepEqual([from.name, to], ["Card", item]);

    client.insert(uri, { line: 7, character: 12 }, "<p>");
    const params = { textDocument: { uri }, position: { line: 7, character: 15 } };
    assert.equal(await client.request("nectar/closingTag", params), "</p>");
  });
});
