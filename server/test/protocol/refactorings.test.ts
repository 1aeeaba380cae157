import assert from "node:assert/strict";
import { RICH_CAPABILITIES } from "../support/client.js";
import { applied, editors } from "../support/editor.js";

describe("refactorings over the protocol", () => {
  const { edit } = editors();
  const SOURCE = `
    use sizes::b;
    use sizes::a;

    pub fn both() {
        let $0n = a();
        b(n);
    }
    //- /sizes.nectar
    pub fn a() -> i32 { 1 } pub fn b(_n: i32) {}
  `;

  async function start(params: object) {
    const editor = await edit(SOURCE, params);
    const range = { start: editor.position, end: editor.position };
    const actions = (context: object) =>
      editor.ask("codeAction", { range, context: { diagnostics: [], ...context } });
    return { ...editor, actions };
  }

  it("are made when chosen, and only for the text that they were offered on", async () => {
    const { client, actions, uri, text } = await start({ capabilities: RICH_CAPABILITIES });
    const [action] = await actions({ only: ["source.organizeImports"] });
    assert.equal(action.edit, undefined);
    const [{ edits }] = (await client.request("codeAction/resolve", action)).edit.documentChanges;
    assert.match(applied(text, edits), /^use sizes::\{a, b\};\n\npub fn/);
    client.change(uri, `\n${text}`);
    await assert.rejects(client.request("codeAction/resolve", action), /has changed/);
  });

  it("start a rename of the new name, in a client that has the command", async () => {
    const source = "fn a() { let value = 1; }\nfn b(n: i32) -> i32 {\n    2 * (n + 1)\n}\n";
    const extract = async (commands: string[]) => {
      const { ask } = await edit(source, { initializationOptions: { commands } });
      const range = { start: { line: 2, character: 8 }, end: { line: 2, character: 15 } };
      const context = { diagnostics: [], only: ["refactor.extract.variable"] };
      return (await ask("codeAction", { range, context }))[0].command;
    };
    const { arguments: given } = await extract(["nectar.startRename"]);
    assert.deepEqual(given[1], { line: 2, character: 8 });
    assert.equal(await extract([]), undefined);
  });

  it("come with their edits for a client that cannot wait, unless it asks by itself", async () => {
    const { actions, uri, text } = await start({});
    const [action] = await actions({ only: ["refactor.inline"] });
    assert.match(applied(text, action.edit.changes[uri]), /\{\n {4}b\(a\(\)\);/);
    assert.deepEqual(await actions({ triggerKind: 2 }), []);
  });
});
