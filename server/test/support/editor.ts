import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Diagnostic, Position, Range, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Client, type ClientOptions, type Json } from "./client.js";
import { readMarkers } from "./fixture.js";

export interface Editor {
  readonly client: Client;
  readonly initialized: Json;
  readonly root: string;
  /** Of the file with the cursor, which is open. */
  readonly uri: string;
  readonly text: string;
  readonly position: Position;
  readonly texts: Record<string, string>;
  uriOf(path: string): string;
  write(path: string, content: string | Buffer): void;
  /** Asks about the cursor. */
  ask(feature: string, params?: object): Promise<Json>;
}

export const documentOf = (text: string) => TextDocument.create("", "nectar", 0, text);
export const applied = (text: string, edits: TextEdit[]) =>
  TextDocument.applyEdits(documentOf(text), edits);
export const rangeOver = (text: string): Range => ({
  start: { line: 0, character: 0 },
  end: documentOf(text).positionAt(text.length),
});
export const errorsIn = (found: Diagnostic[]) => found.filter(({ severity }) => severity === 1);
export const hasErrors = (found: Diagnostic[]) => errorsIn(found).length > 0;
export const hasNoErrors = (found: Diagnostic[]) => !hasErrors(found);

/** For a `describe`: starts servers and makes folders that last for one test. */
export function editors() {
  const cleanups: (() => unknown)[] = [];
  afterEach(async () => {
    for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  });

  function connect(options?: ClientOptions): Client {
    const client = new Client(options);
    cleanups.push(() => client.stop());
    return client;
  }

  function folder(texts: Record<string, string>) {
    const root = realpathSync(mkdtempSync(join(tmpdir(), "nectar-lsp-")));
    cleanups.push(() => rmSync(root, { recursive: true, force: true }));
    const write = (path: string, content: string | Buffer) => {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content);
    };
    for (const [path, text] of Object.entries(texts)) write(path, text);
    return { root, write, uriOf: (path: string) => pathToFileURL(join(root, path)).href };
  }

  /** Writes a marker fixture to a workspace folder. `params` are those of `initialize`. */
  async function edit(source: string, params = {}, options?: ClientOptions): Promise<Editor> {
    const { texts, path, offset } = readMarkers(source);
    const place = folder(texts);
    const client = connect(options);
    const initialized = await client.initialize({ rootUri: place.uriOf(""), ...params });
    const [uri, text] = [place.uriOf(path), texts[path]];
    const position = documentOf(text).positionAt(offset);
    client.open(uri, text);
    const ask = (feature: string, more = {}) => client.ask(feature, uri, { position, ...more });
    return { ...place, client, initialized, uri, text, texts, position, ask };
  }

  return { connect, folder, edit };
}
