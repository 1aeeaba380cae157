import assert from "node:assert/strict";
import { type Json, RICH_CAPABILITIES } from "../support/client.js";
import { applied, editors } from "../support/editor.js";

const workspaceEdit = { documentChanges: true, resourceOperations: ["create", "rename"] };
const RENAMING = { capabilities: { ...RICH_CAPABILITIES, workspace: { workspaceEdit } } };
const APP = `
  //- /Nectar.toml
  //- /src/main.nectar
  mod shop;
  //- /src/shop.nectar
  mod t$0ax;
  //- /src/tax.nectar
  pub fn rate() {}
`;

describe("moving files, in the protocol", () => {
  const { edit } = editors();

  it("makes a new folder's `mod.nectar` before it edits it, and warns of what stays broken", async () => {
    const { client, uriOf } = await edit(APP, RENAMING);
    const move = (to: string) =>
      client.request("workspace/willRenameFiles", {
        files: [{ oldUri: uriOf("/src/tax.nectar"), newUri: uriOf(to) }],
      });
    const [creation, ...edits] = (await move("/src/law/tax.nectar")).documentChanges;
    assert.deepEqual([creation.kind, creation.uri], ["create", uriOf("/src/law/mod.nectar")]);
    assert.equal(edits.length, 3);
    assert.equal(await move("/src/my tax.nectar"), null);
    assert.match(client.all("window/showMessage")[0].message, /no `mod` line can load/);
  });

  it("renames a module's file last, and does not make the same edits again for that", async () => {
    const { client, ask, uri, text } = await edit(APP, RENAMING);
    const [{ edits }, renaming]: Json[] = (await ask("rename", { newName: "vat" })).documentChanges;
    assert.match(renaming.newUri, /\/src\/vat.nectar$/);
    client.change(uri, applied(text, edits));
    assert.equal(await client.request("workspace/willRenameFiles", { files: [renaming] }), null);
    assert.deepEqual(client.all("window/showMessage"), []);
  });

  it("refuses to rename a module for an editor that cannot rename its file", async () => {
    const { ask } = await edit(APP, { capabilities: RICH_CAPABILITIES });
    await assert.rejects(ask("rename", { newName: "vat" }), { message: /cannot rename files/ });
  });
});
