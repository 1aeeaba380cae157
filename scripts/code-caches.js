// Runs the built command and keeps what V8 compiled for it: see cli/src/launcher.ts.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const demo = fileURLToPath(new URL("../test-fixtures/demo", import.meta.url));

/** Opens a file, breaks it, and asks what an editor asks first. */
function editingSession() {
  const path = join(demo, "src/pages/shelf.nectar");
  const text = readFileSync(path, "utf8");
  const textDocument = { uri: pathToFileURL(path).href, languageId: "nectar", version: 1 };
  const position = { line: 3, character: 8 };
  const range = { start: position, end: position };
  const params = { textDocument, position, range, context: { diagnostics: [] } };
  const features = ["hover", "completion", "codeAction", "semanticTokens/full", "inlayHint"];
  const requests = features.map((feature) => ({ method: `textDocument/${feature}`, params }));
  const contentChanges = [{ range, text: "self.(" }];
  return [
    { method: "initialize", params: { rootUri: pathToFileURL(demo).href, capabilities: {} } },
    { method: "textDocument/didOpen", params: { textDocument: { ...textDocument, text } } },
    ...requests,
    { method: "textDocument/didChange", params: { textDocument, contentChanges } },
    ...requests,
  ]
    .map((message, id) => (message.method.includes("/did") ? message : { id, ...message }))
    .map((message) => JSON.stringify({ jsonrpc: "2.0", ...message }))
    .map((body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
    .join("");
}

const RUNS = {
  "fmt.cache": { args: ["fmt", "--check", demo] },
  "check.cache": { args: ["check", demo] },
  "test.cache": { args: ["test", "--target", "js", demo] },
  "server.cache": { args: ["lsp"], input: editingSession() },
};

export const CODE_CACHES = Object.keys(RUNS);

export function writeCodeCaches(outdir) {
  for (const [name, { args, input }] of Object.entries(RUNS)) {
    const warmUp = `
      // A cache holds only under the flags that a process starts with.
      require("node:v8").setFlagsFromString = () => {};
      const { scripts, stamp } = require(process.argv[1]);
      const cache = path.resolve("${name}");
      const parts = () => [Buffer.from(stamp), scripts.get(cache).createCachedData()];
      process.on("exit", () => fs.writeFileSync(cache, Buffer.concat(parts())));`;
    const command = ["-e", warmUp, join(outdir, "nectar.js"), ...args];
    const { status, stderr } = spawnSync(process.execPath, command, { cwd: outdir, input });
    // The server ends with 1, since it is never shut down.
    if (status !== 0 && status !== 1) console.warn(`The command will start slowly: ${stderr}`);
  }
}
