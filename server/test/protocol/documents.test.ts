import assert from "node:assert/strict";
import { editors, errorsIn, hasErrors } from "../support/editor.js";

describe("documents", () => {
  const { connect, edit, folder } = editors();

  it("serves an unsaved buffer with no workspace", async () => {
    const client = connect();
    await client.initialize();
    for (const uri of ["untitled:Untitled-1", "git:/a.nectar?%7B%7D", "file:///nowhere/a.nectar"]) {
      client.open(uri, "fn main() { helper(); nothing(); }\nfn helper() {}");
      assert.match(errorsIn(await client.diagnostics(uri))[0].message, /nothing/);
      const [found] = await client.ask("definition", uri, { position: { line: 0, character: 13 } });
      assert.deepEqual([found.uri, found.range.start], [uri, { line: 1, character: 3 }]);
    }
  });

  it("answers null about a file that does not exist", async () => {
    const { client, uriOf } = await edit("");
    assert.equal(await client.ask("documentSymbol", uriOf("/absent.nectar")), null);
  });

  it("takes every spelling of a URI for one document, and answers in the client's", async () => {
    const { uriOf } = folder({ "/é b/main.nectar": "", "/é b/lib.nectar": "pub fn helper() {}" });
    const lower = (uri: string) => uri.replace("%C3%A9", "%c3%a9");
    const client = connect();
    await client.initialize({ rootUri: lower(uriOf("/é b")) });
    const [main, position] = [uriOf("/é b/main.nectar"), { line: 1, character: 18 }];
    client.open(lower(main), "mod lib;\nfn main() { lib::helper(); }");
    await client.diagnostics(lower(main));
    for (const spelling of [main, decodeURI(main)]) {
      const [found] = await client.ask("definition", spelling, { position });
      assert.equal(found.uri, lower(uriOf("/é b/lib.nectar")));
    }

    client.open("file:///C:/app/a.nectar", "fn main() {}");
    for (const drive of ["c:", "c%3A", "C%3a"]) {
      const [symbol] = await client.ask("documentSymbol", `file:///${drive}/app/a.nectar`);
      assert.equal(symbol.location.uri, "file:///C:/app/a.nectar");
    }
  });

  it("counts columns in UTF-16, and ends lines at CRLF and at a lone CR", async () => {
    const { client, uri } = await edit("");
    client.change(uri, 'fn main() {\r\n  let _a = 1;\r  let _b = ("😀漢", nothing);\n}');
    const range = { start: { line: 2, character: 19 }, end: { line: 2, character: 26 } };
    assert.deepEqual(errorsIn(await client.diagnostics(uri))[0].range, range);
    client.change(uri, "_a", range);
    assert.deepEqual(errorsIn(await client.diagnostics(uri)), []);
  });

  it("checks once for a burst of edits", async () => {
    const { client, uri } = await edit("fn main() {}");
    await client.diagnostics(uri);
    const changes = [2, 3, 4, 5].map((version) => ({
      method: "textDocument/didChange",
      params: {
        textDocument: { uri, version },
        contentChanges: [{ text: `fn main() { v${version}; }` }],
      },
    }));
    client.send(...changes);
    await client.until("the last version", () => client.published.get(uri)?.version === 5);
    const versions = client.all("textDocument/publishDiagnostics").map(({ version }) => version);
    assert.deepEqual(versions, [1, 5]);
  });

  it("pushes diagnostics even to a client that could pull them, and offers no pull", async () => {
    const capabilities = { textDocument: { diagnostic: { dynamicRegistration: true } } };
    const { client, uri, initialized } = await edit("fn main() { nothing(); }", { capabilities });
    await client.diagnostics(uri, hasErrors);
    assert.equal(initialized.capabilities.diagnosticProvider, undefined);
    assert.deepEqual(client.all("client/registerCapability"), []);
  });

  it("gives a file over 8 MB one diagnostic, and serves it again once it is smaller", async () => {
    const { client, uri, text, ask } = await edit("fn ma$0in() {}\n");
    client.change(uri, text + "// filler\n".repeat(850_000));
    const found = await client.diagnostics(uri, hasErrors);
    assert.deepEqual(
      found.map(({ message }) => message),
      ["this file is larger than 8 MB, the most that can be analysed"],
    );
    assert.deepEqual([await ask("hover"), await ask("formatting", { options: {} })], [null, []]);
    client.change(uri, text);
    assert.match((await ask("hover")).contents.value, /fn main/);
  });
});
