import assert from "node:assert/strict";
import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Client, Json } from "../support/client.js";
import { RICH_CAPABILITIES } from "../support/client.js";
import { editors, errorsIn, hasErrors, hasNoErrors, rangeOver } from "../support/editor.js";

const RICH = { capabilities: RICH_CAPABILITIES };
const [CREATED, CHANGED, DELETED] = [1, 2, 3];
const TWO_FILES = `
  //- /main.nectar
  mod lib;
  fn main() { lib::hel$0per(); }
  //- /lib.nectar
  pub fn helper() {}
`;

const report = (client: Client, uri: string, type: number) =>
  client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri, type }] });
const search = async (client: Client, query: string) =>
  (await client.request("workspace/symbol", { query })).map(({ name }: Json) => name);

describe("the workspace", () => {
  const { connect, edit, folder } = editors();

  it("updates an open file when its module is edited, and when that is closed unsaved", async () => {
    const { client, uri, uriOf, texts } = await edit(TWO_FILES);
    client.open(uriOf("/lib.nectar"), texts["/lib.nectar"]);
    await client.diagnostics(uri, hasNoErrors);
    client.change(uriOf("/lib.nectar"), "pub fn renamed() {}");
    await client.diagnostics(uri, hasErrors);
    client.close(uriOf("/lib.nectar"));
    await client.diagnostics(uri, hasNoErrors);
  });

  it("updates an open file when a body elsewhere begins to use its function", async () => {
    const { client, uri, uriOf } = await edit(`
      //- /main.nectar
      mod lib;
      fn main() { lib::run(); }
      fn sp$0are() {}
      //- /lib.nectar
      pub fn run() { }
    `);
    const isUnused = (found: Json[]) => found.some(({ code }) => code === "unused-function");
    client.open(uriOf("/lib.nectar"), "pub fn run() { }");
    await client.diagnostics(uri, isUnused);
    client.insert(uriOf("/lib.nectar"), { line: 0, character: 15 }, "spare();");
    await client.diagnostics(uri, (found) => !isUnused(found));
  });

  it("follows the files that the client watches, and has it refresh its colours", async () => {
    const { client, uri, uriOf, write } = await edit(TWO_FILES, RICH);
    await client.diagnostics(uri, hasNoErrors);
    write("/lib.nectar", "pub fn other() {}");
    report(client, uriOf("/lib.nectar"), CHANGED);
    await client.diagnostics(uri, hasErrors);
    await client.until(
      "a refresh",
      () => client.all("workspace/semanticTokens/refresh").length > 0,
    );
    write("/new/more.nectar", "struct Fresh {}");
    report(client, uriOf("/new/more.nectar"), CREATED);
    assert.deepEqual(await search(client, "Fresh"), ["Fresh"]);
    assert.deepEqual(await search(client, "helper"), []);
  });

  it("sees changes on disk for a client that watches nothing", async () => {
    const { client, uri, root, write } = await edit(TWO_FILES);
    await client.diagnostics(uri, hasNoErrors);
    rmSync(join(root, "lib.nectar"));
    await client.diagnostics(uri, hasErrors);
    write("/elsewhere.nectar", "struct Fresh {}");
    assert.deepEqual(await search(client, "Fresh"), ["Fresh"]);
    assert.deepEqual(client.all("client/registerCapability"), []);
  });

  it("renames in a closed file as it is now, though no change was reported", async () => {
    const { client, uri, uriOf, write, ask } = await edit(TWO_FILES);
    await client.diagnostics(uri);
    write("/lib.nectar", "\n\npub fn helper() {}");
    const { changes } = await ask("rename", { newName: "assist" });
    assert.deepEqual(changes[uriOf("/lib.nectar")][0].range.start, { line: 2, character: 7 });
  });

  it("clears the diagnostics of a file that is closed, deleted or renamed", async () => {
    const broken = "fn main() { nothing(); }";
    const { client, uriOf, root, write } = await edit("", RICH);
    const leavings = {
      closed: (uri: string) => client.close(uri),
      deleted(uri: string) {
        rmSync(join(root, "deleted/a.nectar"));
        report(client, uri, DELETED);
      },
      renamed() {
        renameSync(join(root, "renamed"), join(root, "moved"));
        const files = [{ oldUri: uriOf("/renamed"), newUri: uriOf("/moved") }];
        client.notify("workspace/didRenameFiles", { files });
      },
    };
    for (const [name, leave] of Object.entries(leavings)) {
      const uri = uriOf(`/${name}/a.nectar`);
      write(`/${name}/a.nectar`, broken);
      client.open(uri, broken);
      await client.diagnostics(uri, hasErrors);
      leave(uri);
      await client.diagnostics(uri, (found) => found.length === 0);
    }
    client.change(uriOf("/deleted/a.nectar"), `${broken}\n`);
    await client.diagnostics(uriOf("/deleted/a.nectar"), hasErrors);
  });

  it("publishes nothing for an edit whose document is closed at once", async () => {
    const { client, uri } = await edit("struct A {}");
    await client.diagnostics(uri);
    const textDocument = { uri, version: 2 };
    client.send(
      {
        method: "textDocument/didChange",
        params: { textDocument, contentChanges: [{ text: "fn" }] },
      },
      { method: "textDocument/didClose", params: { textDocument } },
    );
    client.open("untitled:later", "");
    await client.diagnostics("untitled:later");
    assert.ok(client.all("textDocument/publishDiagnostics").every((each) => !each.diagnostics[0]));
  });

  it("indexes several folders with progress, leaves out what is ignored, and follows changes", async () => {
    const first = folder({
      "/a.nectar": "struct ThingOne {}",
      "/.gitignore": "out/",
      "/out/a.nectar": "struct ThingIgnored {}",
      "/large.nectar": `${"// padding\n".repeat(10_000)}struct ThingInLarge {}`,
    });
    const second = folder({ "/b.nectar": "struct ThingThree {}" });
    const [one, two] = [first, second].map(({ uriOf }) => ({ uri: uriOf(""), name: "" }));
    const client = connect();
    await client.initialize({ ...RICH, workspaceFolders: [one, two] });
    const kinds = () => client.all("$/progress").map(({ value }) => value.kind);
    await client.until("the end of indexing", () => kinds().includes("end"));
    assert.equal(kinds()[0], "begin");
    assert.deepEqual(await search(client, "thing"), ["ThingOne", "ThingThree", "ThingInLarge"]);

    client.notify("workspace/didChangeWorkspaceFolders", { event: { added: [], removed: [one] } });
    client.open(second.uriOf("/b.nectar"), "struct ThingUnsaved {}");
    assert.deepEqual(await search(client, "thing"), ["ThingUnsaved"]);
  });

  it("answers about an open file before indexing ends", async () => {
    const filler = Array.from({ length: 60 }, (_, n) => `fn f${n}(a: i32) -> i32 { a + ${n} }\n`);
    const files = Array.from({ length: 300 }, (_, n) => `//- /d${n}/f.nectar\n${filler.join("")}`);
    const { client, ask } = await edit(`fn ma$0in() {}\n${files.join("")}`, RICH);
    assert.ok(await ask("hover"));
    assert.ok(client.all("$/progress").every(({ value }) => value.kind !== "end"));
  });

  it("reports mistakes in the manifest of an open file, and applies its levels as they are typed", async () => {
    const { client, uri, uriOf } = await edit(`
      //- /Nectar.toml
      [providers]
      payment = "plaid"
      //- /main.nectar
      fn main() { let un$0used = 1; }
    `);
    const manifest = uriOf("/Nectar.toml");
    assert.equal((await client.diagnostics(manifest, hasErrors))[0].range.start.line, 1);
    assert.equal((await client.diagnostics(uri))[0].severity, 2);
    client.open(manifest, '[lint]\nunused-variable = "error"\n');
    assert.deepEqual(await client.diagnostics(manifest), []);
    await client.diagnostics(uri, hasErrors);
    assert.equal(await client.ask("formatting", manifest, { options: {} }), null);

    client.close(manifest);
    await client.diagnostics(manifest, hasErrors);
    client.close(uri);
    await client.diagnostics(manifest, hasNoErrors);
  });

  it("warns of an encoding that the compiler refuses, until the file is saved in another", async () => {
    const { client, uriOf, write } = await edit("");
    const uri = uriOf("/marked.nectar");
    write("/marked.nectar", "\uFEFFstruct A {}");
    client.open(uri, "struct A {}");
    assert.deepEqual(
      (await client.diagnostics(uri)).map(({ code }) => code),
      ["encoding"],
    );
    write("/marked.nectar", "struct A {}");
    client.notify("textDocument/didSave", { textDocument: { uri } });
    await client.diagnostics(uri, (found) => found.length === 0);
  });

  it("finds dependencies through `--dep` and `--dep-root`", async () => {
    const { root, uriOf } = folder({
      "/shapes/Nectar.toml": '[package]\nname = "shapes"\nversion = "1.0.0"',
      "/shapes/src/lib.nectar": "pub fn area() -> i32 { 1 }",
    });
    const source = `
      //- /Nectar.toml
      [dependencies]
      shapes = "1"
      //- /main.nectar
      use shapes::area;
      fn main() { ar$0ea(); }
    `;
    for (const flag of [
      ["--dep", `shapes=${join(root, "shapes")}`],
      ["--dep-root", root],
    ]) {
      const { client, uri, ask } = await edit(source, {}, { args: ["lsp", ...flag] });
      assert.deepEqual(errorsIn(await client.diagnostics(uri)), []);
      assert.equal((await ask("definition"))[0].uri, uriOf("/shapes/src/lib.nectar"));
    }
  });

  it("takes settings at the start, when pushed, and by asking", async () => {
    const source = "fn grow(by: i32) {}\nfn main() { let size = 1; grow(2); }";
    const labels = async ({ ask, text }: Json) =>
      (await ask("inlayHint", { range: rangeOver(text) })).map(({ label }: Json) => label);

    const pushed = await edit(source, { initializationOptions: { inlayHints: { types: false } } });
    assert.deepEqual(await labels(pushed), ["by:"]);
    const settings = { nectar: { inlayHints: { types: true, parameters: "nonsense" } } };
    pushed.client.notify("workspace/didChangeConfiguration", { settings });
    assert.deepEqual(await labels(pushed), [": i32", "by:"]);

    const answer = (method: string) =>
      method === "workspace/configuration" ? [{ inlayHints: { parameters: false } }] : null;
    const asked = await edit(source, RICH, { answer });
    await asked.client.until(
      "a refresh",
      () => asked.client.all("workspace/inlayHint/refresh").length > 0,
    );
    assert.deepEqual(await labels(asked), [": i32"]);
  });
});
