import assert from "node:assert/strict";
import { readFileSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { type Json, RICH_CAPABILITIES } from "../support/client.js";
import { editors, hasErrors, hasNoErrors, rangeOver } from "../support/editor.js";

const RICH = { capabilities: RICH_CAPABILITIES };
const editedIn = (edit: Json) =>
  edit.documentChanges.map(({ textDocument: { uri, version } }: Json) => [uri, version]).sort();

describe("everyone who uses a file", () => {
  const { connect, edit, folder } = editors();

  it("is reached by a rename in the first moment", async () => {
    const { ask, uri, uriOf } = await edit(
      `
      //- /ui/Nectar.toml
      //- /ui/lib.nectar
      pub fn o$0ne() {}
      //- /apps/shop/Nectar.toml
      [dependencies]
      ui = { path = "../../ui" }
      //- /apps/shop/main.nectar
      use ui::one;
      `,
      RICH,
    );
    assert.deepEqual(editedIn(await ask("rename", { newName: "uno" })), [
      [uriOf("/apps/shop/main.nectar"), null],
      [uri, 1],
    ]);
  });

  it("may start a rename in a package that the workspace holds, and in no other", async () => {
    const main = "use ui::one;";
    const { uriOf } = folder({
      "/ui/Nectar.toml": "",
      "/ui/lib.nectar": "pub fn one() {}",
      "/shop/Nectar.toml": '[dependencies]\nui = { path = "../ui" }',
      "/shop/main.nectar": main,
    });
    const user = uriOf("/shop/main.nectar");
    const renameWithin = async (workspace: string) => {
      const client = connect();
      await client.initialize({ rootUri: uriOf(workspace), ...RICH });
      client.open(user, main);
      return client.ask("rename", user, { position: { line: 0, character: 9 }, newName: "uno" });
    };
    assert.deepEqual(editedIn(await renameWithin("")), [
      [user, 1],
      [uriOf("/ui/lib.nectar"), null],
    ]);
    await assert.rejects(renameWithin("/shop"), /declared in a dependency/);
  });

  it("sees its unsaved text under any path, and is answered in the client's spelling", async () => {
    const main = "mod price; mod tax;\npub fn f() -> i32 { price::base() }";
    const { root, uriOf } = folder({
      "/real/main.nectar": main,
      "/real/price.nectar": "pub fn base() -> i32 { 1 }",
      "/real/tax.nectar": "pub fn tax() { price::base(); }",
    });
    symlinkSync(join(root, "real"), join(root, "link"), "junction");
    const client = connect();
    await client.initialize({ rootUri: uriOf("/link"), ...RICH });
    const [user, price] = [uriOf("/link/main.nectar"), uriOf("/real/price.nectar")];
    client.open(user, main);
    await client.diagnostics(user, hasNoErrors);
    client.open(price, '\npub fn base() -> String { "1" }');
    await client.diagnostics(user, hasErrors);

    const position = { line: 1, character: 28 };
    assert.deepEqual(editedIn(await client.ask("rename", user, { position, newName: "net" })), [
      [user, 1],
      [uriOf("/link/tax.nectar"), null],
      [price, 1],
    ]);
  });

  it("hears of a folder that is moved in or out whole", async () => {
    const { client, uri, uriOf, root } = await edit("mod parts;", RICH);
    const [outside, inside] = [folder({ "/parts/mod.nectar": "" }).root, root].map((at) =>
      join(at, "parts"),
    );
    const report = (type: number) =>
      client.notify("workspace/didChangeWatchedFiles", {
        changes: [{ uri: uriOf("/parts"), type }],
      });
    await client.diagnostics(uri, hasErrors);
    assert.match(JSON.stringify(client.all("client/registerCapability")), /"globPattern":"\*\*"/);
    renameSync(outside, inside);
    report(1);
    await client.diagnostics(uri, hasNoErrors);
    renameSync(inside, outside);
    report(3);
    await client.diagnostics(uri, hasErrors);
  });

  it("gets a new folder's module from the server, if the editor creates no files", async () => {
    const capabilities = { textDocument: RICH_CAPABILITIES.textDocument };
    const { client, ask, root, uriOf } = await edit(
      `
      //- /Nectar.toml
      //- /src/main.nectar
      fn main() {}
      //- /src/parts/lid.nectar
      $0pub struct Lid {}
      `,
      { capabilities },
    );
    const context = { diagnostics: [], only: ["quickfix"] };
    const [fix] = await ask("codeAction", { range: rangeOver(""), context });
    assert.equal(fix.edit.changes[uriOf("/src/main.nectar")][0].newText, "mod parts;\n\n");
    await client.request("workspace/executeCommand", fix.command);
    assert.equal(readFileSync(join(root, "src/parts/mod.nectar"), "utf8"), "mod lid;\n");
  });

  it("is warned of lone CRs, as by the command", async () => {
    const { client, uri } = await edit("// old Mac\rfn f() {}\r");
    assert.match((await client.diagnostics(uri))[0].message as string, /lone CR/);
  });
});
