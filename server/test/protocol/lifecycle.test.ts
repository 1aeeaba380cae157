import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { RICH_CAPABILITIES } from "../support/client.js";
import { editors, hasErrors } from "../support/editor.js";

const START = { line: 0, character: 0 };

describe("the server's process", () => {
  const { connect, edit, folder } = editors();

  for (const args of [
    ["--lsp"],
    ["lsp", "--stdio"],
    ["--lsp", `--clientProcessId=${process.pid}`],
  ]) {
    it(`starts as \`nectar ${args.join(" ").replace(/\d+/, "N")}\``, async () => {
      assert.equal((await connect({ args }).initialize()).serverInfo.name, "nectar");
    });
  }

  it("refuses requests before `initialize` and after `shutdown`, then exits with 0", async () => {
    const client = connect();
    await assert.rejects(client.ask("hover", "untitled:a", { position: START }), { code: -32002 });
    await client.initialize();
    await assert.rejects(client.request("nectar/unheardOf", {}), { code: -32601 });
    assert.equal(await client.request("shutdown"), null);
    await assert.rejects(client.ask("hover", "untitled:a", { position: START }), { code: -32600 });
    client.notify("exit");
    assert.equal(await client.exited, 0);
  });

  it("answers what has arrived, then exits, when its input ends", async () => {
    const client = connect();
    const answer = client.request("initialize", { processId: null, capabilities: {} });
    client.process.stdin.end();
    assert.ok((await answer).capabilities.hoverProvider);
    assert.equal(await client.exited, 1);
  });

  it("exits quietly when nobody reads its output", async () => {
    const client = connect();
    await client.initialize();
    client.process.stdout.destroy();
    client.open("untitled:a", "fn");
    assert.equal(await client.exited, 1);
    assert.equal(client.stderr, "");
  });

  it("exits when the editor's process is gone", async () => {
    const editor = spawn(process.execPath, ["-e", ""]);
    await once(editor, "close");
    const [told, flagged] = [
      connect(),
      connect({ args: ["lsp", "--clientProcessId", `${editor.pid}`] }),
    ];
    await told.initialize({ processId: editor.pid });
    assert.deepEqual(await Promise.all([told.exited, flagged.exited]), [1, 1]);
  });

  it("keeps what a library logs off stdout", async () => {
    const { root } = folder({
      "/noisy.cjs":
        'process.stdin.once("newListener", () => process.nextTick(() => console.log("chatter")));',
    });
    const client = connect({ nodeArgs: ["--require", join(root, "noisy.cjs")] });
    await client.initialize();
    await client.request("shutdown");
    client.notify("exit");
    await client.exited;
    assert.equal(client.stderr, "chatter\n");
  });

  it("refuses malformed parameters, and answers the next request", async () => {
    const { client, uri, ask } = await edit("fn ma$0in() {}");
    await assert.rejects(client.ask("hover", uri), { code: -32602, message: /`position`/ });
    await assert.rejects(client.request("textDocument/hover"), { code: -32602 });
    await assert.rejects(ask("rename", { newName: 7 }), { code: -32602, message: /`newName`/ });
    await assert.rejects(ask("codeAction", { range: { start: START } }), { code: -32602 });
    await assert.rejects(client.request("workspace/symbol", {}), { code: -32602 });
    assert.deepEqual(client.all("window/logMessage"), []);
    assert.match((await ask("hover")).contents.value, /fn main/);
  });

  it("drops a request that is cancelled while it waits", async () => {
    const { client, uri, position } = await edit("fn ma$0in() {}");
    const params = { textDocument: { uri }, position };
    client.send(
      { id: "a", method: "workspace/symbol", params: { query: "main" } },
      { method: "$/cancelRequest", params: { id: "a" } },
      { id: "b", method: "textDocument/hover", params },
    );
    const [first, second] = await Promise.all([client.response("a"), client.response("b")]);
    assert.equal(first.error?.code, -32800);
    assert.ok(second.result);
  });

  it("carries on when the client refuses every request", async () => {
    const answer = () => assert.fail("refused");
    const { client, uri, ask, write } = await edit(
      "mod extra;\nfn ma$0in() {}",
      { capabilities: RICH_CAPABILITIES, initializationOptions: null },
      { answer },
    );
    client.notify("workspace/didChangeConfiguration", { settings: null });
    await client.diagnostics(uri, hasErrors);
    assert.ok(await ask("hover"));
    assert.equal(client.all("client/registerCapability").length, 1);
    write("/extra.nectar", "");
    await client.diagnostics(uri, (found) => !hasErrors(found));
  });
});
