import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { type Client, type Json, RICH_CAPABILITIES } from "../support/client.js";
import { documentOf, editors, rangeOver } from "../support/editor.js";

const DEMO = fileURLToPath(new URL("../../../test-fixtures/demo/", import.meta.url));
const TEXTS = Object.fromEntries(
  readdirSync(DEMO, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.(nectar|toml)$/.test(path))
    .sort()
    .map((path) => [path, readFileSync(DEMO + path, "utf8")]),
);
const SOURCES = Object.keys(TEXTS).filter((path) => path.endsWith(".nectar"));

/** Each replaces one match of its pattern. `$&` is the match. */
const CHANGES: [pattern: RegExp, replacement: string][] = [
  // Signatures and declarations, which other files depend on.
  [/\b(i32|String|bool|f64)\b/g, "bool"],
  [/(?<=\b(fn|action|computed|signal|struct|enum|component|store) )\w+/g, "$&2"],
  [/(?<=\b(fn|action|component) \w+\([^)]*)\)/g, ", extra: i32)"],
  [/\bpub /g, ""],
  [/^.*\n/gm, ""],
  [/^.*\n/gm, "$&$&"],
  // Bodies.
  [/;\n/g, ';\nlet extra = f"{self}";\n'],
  [/\b\w+\b/g, "$&x"],
  [/\n/g, "\r\n// 🐝\n"],
  // Broken syntax.
  [/[{}()<>";]/g, ""],
  [/(?<=\.|::)\w+/g, ""],
  ...["{", "}", "(", '"', "<", "self.", "fn "].map((text): [RegExp, string] => [
    /\s/g,
    `$&${text}`,
  ]),
];

const STEP = fc.record({
  path: fc.constantFrom(...SOURCES),
  change: fc.constantFrom(...CHANGES),
  place: fc.noBias(fc.nat()),
  isUndone: fc.boolean(),
});

interface Site {
  readonly client: Client;
  uriOf(path: string): string;
}

/** What the features say of one file, at the offset and at two others. */
async function answers({ client, uriOf }: Site, path: string, text: string, offset: number) {
  const ask = (feature: string, params = {}) => client.ask(feature, uriOf(path), params);
  const found: Record<string, Json> = {
    tokens: (await ask("semanticTokens/full")).data,
    hints: await ask("inlayHint", { range: rangeOver(text) }),
    symbols: await ask("documentSymbol"),
    folds: await ask("foldingRange"),
    colours: await ask("documentColor"),
  };
  const members = Array.from(text.matchAll(/\.|::/g), ({ index, 0: dot }) => index + dot.length);
  for (const at of [offset, members[offset % members.length] ?? 0]) {
    const position = documentOf(text).positionAt(at);
    for (const feature of ["hover", "completion", "definition", "references", "signatureHelp"]) {
      found[`${feature} at ${at}`] = await ask(feature, { position });
    }
  }
  return withoutFolder(found, uriOf(""));
}

function withoutFolder(value: Json, folder: string): Json {
  return JSON.parse(JSON.stringify(value).replaceAll(folder, ""));
}

describe("a run of edits across a project", () => {
  const { connect, folder } = editors();

  it("leaves the answers and diagnostics that a fresh start gives", async () => {
    const clients = [connect(), connect()];
    for (const client of clients) await client.initialize({ capabilities: RICH_CAPABILITIES });
    const open = (client: Client, texts: Record<string, string>): Site => {
      const { uriOf } = folder(texts);
      for (const path of SOURCES) client.open(uriOf(path), texts[path]);
      return { client, uriOf };
    };

    const property = fc.asyncProperty(fc.array(STEP, { minLength: 2 }), async (steps) => {
      const texts = { ...TEXTS };
      const offsets = new Map<string, number>();
      const edited = open(clients[0], texts);
      const answersOf = (site: Site, path: string) =>
        answers(site, path, texts[path], offsets.get(path) ?? 0);
      const replace = async (path: string, start: number, length: number, text: string) => {
        const document = documentOf(texts[path]);
        const range = {
          start: document.positionAt(start),
          end: document.positionAt(start + length),
        };
        edited.client.change(edited.uriOf(path), text, range);
        const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
        texts[path] = texts[path].slice(0, from) + text + texts[path].slice(to);
        offsets.set(path, start + text.length);
        await answersOf(edited, path);
      };

      for (const path of SOURCES) await answersOf(edited, path);
      for (const { path, change, place, isUndone } of steps) {
        const matches = [...texts[path].matchAll(change[0])];
        if (matches.length === 0) continue;
        const { index, 0: old } = matches[place % matches.length];
        const text = change[1].replaceAll("$&", () => old);
        await replace(path, index, old.length, text);
        if (isUndone) await replace(path, index, text.length, old);
      }

      const fresh = open(clients[1], texts);
      for (const path of SOURCES) {
        assert.deepEqual(await answersOf(edited, path), await answersOf(fresh, path));
      }
      for (const path of SOURCES) {
        const wanted = await fresh.client.diagnostics(fresh.uriOf(path));
        const expected = withoutFolder(wanted, fresh.uriOf(""));
        let latest: Json;
        await edited.client
          .diagnostics(edited.uriOf(path), (found) =>
            isDeepStrictEqual((latest = withoutFolder(found, edited.uriOf(""))), expected),
          )
          .catch(() => assert.deepEqual(latest, expected));
      }
      for (const { client, uriOf } of [edited, fresh]) {
        assert.deepEqual(client.all("window/logMessage"), []);
        for (const path of SOURCES) client.close(uriOf(path));
      }
    });
    await fc.assert(property, { seed: 6, numRuns: 8, endOnFailure: true });
  });
});
