import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { COMMAND, type Json, RICH_CAPABILITIES } from "../support/client.js";
import { type Editor, editors, hasErrors, hasNoErrors, rangeOver } from "../support/editor.js";

const MAIN = `mod sums;
test "same" { assert_eq(sums::pick(0), 7); }
test "same" { sums::pick(4); }
`;
const SUMS = "pub fn pick(at: i32) -> i32 {\n    [7][at]\n}\npub fn idle() -> i32 {\n    1\n}\n";

describe("tests in the editor", () => {
  const { connect, folder } = editors();

  async function start(initializationOptions = {}, main = MAIN) {
    const place = folder({ "main.nectar": MAIN, "sums.nectar": SUMS });
    const client = connect();
    const capabilities = RICH_CAPABILITIES;
    await client.initialize({ rootUri: place.uriOf(""), capabilities, initializationOptions });
    const uri = place.uriOf("main.nectar");
    client.open(uri, main);
    return { ...place, client, uri };
  }

  async function run({ client, uri }: Pick<Editor, "client" | "uri">, mode = "run") {
    await client.request("nectar/runTests", { run: 1, files: [{ uri }], mode });
    return client.all("nectar/testEvent").map(({ event }) => event);
  }

  it("runs the test of a lens, and shows its failure in both files until an edit", async () => {
    const { client, uri, uriOf } = await start();
    const lenses = await client.ask("codeLens", uri);
    assert.deepEqual(
      lenses.map(({ range }: Json) => range.start.line),
      [1, 2],
    );
    await client.request("workspace/executeCommand", lenses[1].command);
    const [inTest] = await client.diagnostics(uri, hasErrors);
    const [atFault] = await client.diagnostics(uriOf("sums.nectar"), hasErrors);
    assert.match(inTest.message as string, /^test "same" failed: index out of bounds/);
    assert.deepEqual([inTest.range.start.line, atFault.range.start.line], [2, 1]);
    client.change(uri, `${MAIN}\n`);
    await client.diagnostics(uri, hasNoErrors);
    await client.diagnostics(uriOf("sums.nectar"), hasNoErrors);
  });

  it("offers the test at the cursor as a code action, and none outside a test", async () => {
    const { client, uri } = await start();
    const titlesAt = async (line: number) => {
      const range = { start: { line, character: 2 }, end: { line, character: 2 } };
      const context = { diagnostics: [], only: ["source.test"] };
      return (await client.ask("codeAction", uri, { range, context })).map(
        ({ title }: Json) => title,
      );
    };
    assert.deepEqual(await titlesAt(1), ['Run test "same"', "Run this file's tests"]);
    assert.deepEqual(await titlesAt(0), []);
  });

  it("lists the tests of closed files", async () => {
    const { client, uri } = await start();
    client.close(uri);
    const [file, ...others] = await client.request("nectar/tests", {});
    assert.deepEqual([file.uri, others], [uri, []]);
    assert.deepEqual(
      file.tests.map(({ id }: Json) => id),
      ["1:same", "2:same"],
    );
  });

  it("runs unsaved text, and counts the lines that ran", async () => {
    const unsaved = 'mod sums;\ntest "new" { println("hi"); assert_eq(sums::pick(0), 8); }\n';
    const [outcome, coverage] = await run(await start({}, unsaved), "coverage");
    const { name, status, output, problems } = outcome;
    assert.deepEqual(
      [name, status, output, problems[0].left, problems[0].right],
      ["new", "failed", "hi\n", "7", "8"],
    );
    const counts = new Map(coverage.lines);
    assert.deepEqual([counts.get(1), counts.get(4)], [1, 0]);
  });

  it("counts an arm that is only a constant", async () => {
    const text = 'fn f(n: i32) -> i32 {\nmatch n {\n0 => 5,\n_ => 6,\n}\n}\ntest "t" { f(1); }';
    const [, coverage] = await run(await start({}, text), "coverage");
    const counts = new Map(coverage.lines);
    assert.deepEqual([counts.get(2), counts.get(3)], [0, 1]);
  });

  it("gives a program's errors in place of a verdict", async () => {
    const [{ status, problems }] = await run(await start({}, 'test "t" { missing(); }'));
    assert.equal(status, "not-run");
    assert.match(problems[0].message, /missing/);
  });

  it("answers during an endless test, and ends the run when it is cancelled", async () => {
    const { client, uri } = await start({}, 'test "a" {}\ntest "b" { while true {} }');
    client.send({ id: "run", method: "nectar/runTests", params: { run: 1, files: [{ uri }] } });
    await client.until("the first test", () => client.all("nectar/testEvent").length > 0);
    assert.equal((await client.ask("codeLens", uri)).length, 2);
    client.notify("$/cancelRequest", { id: "run" });
    await client.response("run");
    assert.equal(client.all("nectar/testEvent").length, 1);
  });

  it("offers and runs nothing in an untrusted workspace", async () => {
    const editor = await start({ trusted: false });
    const { client, uri } = editor;
    assert.deepEqual(await client.ask("codeLens", uri), []);
    const range = { ...rangeOver(MAIN), start: { line: 1, character: 2 } };
    const context = { diagnostics: [], only: ["source.test"] };
    assert.deepEqual(await client.ask("codeAction", uri, { range, context }), []);
    await assert.rejects(run(editor), /untrusted/);
  });

  it("keeps the compiler out of the server's own bundle", () => {
    const holdsCompiler = (name: string) =>
      readFileSync(join(dirname(COMMAND), name), "latin1").includes("function lowerProgram(");
    assert.deepEqual(["server.js", "test-run.js"].map(holdsCompiler), [false, true]);
  });
});
