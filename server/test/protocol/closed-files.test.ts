import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { type Json, RICH_CAPABILITIES } from "../support/client.js";
import { applied, editors, hasErrors } from "../support/editor.js";

const RICH = { capabilities: RICH_CAPABILITIES };
const isEmpty = ({ length }: Json[]) => length === 0;
const CALLER_CLOSED = `
  //- /lib.nectar
  pub fn helper($0) {}
  //- /main.nectar
  mod lib;
  fn main() { lib::helper(); }
`;

describe("closed files", () => {
  const { edit } = editors();

  it("follow an edit that is not saved, and its undoing", async () => {
    const { client, uri, uriOf, position, text } = await edit(CALLER_CLOSED);
    client.insert(uri, position, "_n: i32");
    await client.diagnostics(uriOf("/main.nectar"), hasErrors);
    client.change(uri, text);
    await client.diagnostics(uriOf("/main.nectar"), isEmpty);
  });

  it("lose their problems when they are deleted", async () => {
    const { client, uriOf, root } = await edit("$0\n//- /broken.nectar\nfn (", RICH);
    const uri = uriOf("/broken.nectar");
    await client.diagnostics(uri, hasErrors);
    rmSync(join(root, "broken.nectar"));
    client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri, type: 3 }] });
    await client.diagnostics(uri, isEmpty);
  });

  it("show their problems again after they were open", async () => {
    const { client, uri } = await edit("fn main() { nothing$0(); }");
    await client.diagnostics(uri, hasErrors);
    client.close(uri);
    await client.diagnostics(uri, hasErrors);
  });

  it("lose their problems while the setting is off", async () => {
    const { client, uriOf } = await edit("$0\n//- /broken.nectar\nfn (");
    const set = (workspace: boolean) =>
      client.notify("workspace/didChangeConfiguration", {
        settings: { nectar: { diagnostics: { workspace } } },
      });
    await client.diagnostics(uriOf("/broken.nectar"), hasErrors);
    set(false);
    await client.diagnostics(uriOf("/broken.nectar"), isEmpty);
    set(true);
    await client.diagnostics(uriOf("/broken.nectar"), hasErrors);
  });
});

describe("a new file", () => {
  const { edit } = editors();

  it("completes its program's names, and is loaded by the fix that any line offers", async () => {
    const source = `
      //- /Nectar.toml
      //- /src/main.nectar
      pub struct Item {}
      //- /src/row.nectar
      // A row.
      pub fn row(item: Item$0) -> Item { item }
    `;
    const { client, uri, uriOf, texts, position, ask } = await edit(source, RICH);
    const [{ code }, ...others] = await client.diagnostics(uri);
    assert.deepEqual([code, others], ["unloaded-file", []]);
    assert.ok((await ask("completion")).items.some(({ label }: Json) => label === "Item"));

    const range = { start: position, end: position };
    const [{ title, edit: change }] = await ask("codeAction", {
      range,
      context: { diagnostics: [] },
    });
    assert.equal(title, "Add `mod row;` to main.nectar");
    const main = applied(texts["/src/main.nectar"], change.documentChanges[0].edits);
    client.open(uriOf("/src/main.nectar"), main);
    await client.diagnostics(uri, isEmpty);
  });

  it("takes a rename though it holds the program's only page", async () => {
    const { uri, ask } = await edit(`
      //- /Nectar.toml
      //- /src/main.nectar
      //- /src/home.nectar
      page Home { style { .old { color: red; } } render { <h1 class="o$0ld">"Hi"</h1> } }
    `);
    assert.equal((await ask("rename", { newName: "new" })).changes[uri].length, 2);
  });
});
