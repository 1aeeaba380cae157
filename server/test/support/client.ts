import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { ClientCapabilities, Diagnostic, Position, Range } from "vscode-languageserver";

// Tests read answers of every shape, and assert on what they find.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Json = any;

export interface Message {
  readonly id?: number | string;
  readonly method?: string;
  readonly params?: Json;
  readonly result?: Json;
  readonly error?: { code: number; message: string };
}

export interface ClientOptions {
  /** Another build of the command than ours. */
  readonly command?: string;
  readonly args?: readonly string[];
  readonly nodeArgs?: readonly string[];
  /** Answers the server's requests. Throw to refuse one. */
  readonly answer?: (method: string, params: Json) => unknown;
}

const PATIENCE_MS = 30_000;

/** All that the server makes use of. */
export const RICH_CAPABILITIES: ClientCapabilities = {
  window: { workDoneProgress: true },
  workspace: {
    applyEdit: true,
    configuration: true,
    workspaceFolders: true,
    didChangeWatchedFiles: { dynamicRegistration: true },
    workspaceEdit: { documentChanges: true, resourceOperations: ["create"] },
    inlayHint: { refreshSupport: true },
    semanticTokens: { refreshSupport: true },
  },
  textDocument: {
    hover: { contentFormat: ["markdown", "plaintext"] },
    definition: { linkSupport: true },
    completion: {
      completionList: { itemDefaults: ["editRange"] },
      completionItem: {
        snippetSupport: true,
        insertReplaceSupport: true,
        documentationFormat: ["markdown"],
      },
    },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1] } },
    codeAction: {
      isPreferredSupport: true,
      dataSupport: true,
      resolveSupport: { properties: ["edit"] },
      codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "source"] } },
    },
    rename: { prepareSupport: true },
    foldingRange: { lineFoldingOnly: true },
  },
};

export const COMMAND =
  process.env.NECTAR_BIN ?? fileURLToPath(new URL("../../../dist/nectar.js", import.meta.url));

/** Drives the built `nectar lsp` over stdio. Any byte there that is no message is an error. */
export class Client {
  readonly process: ChildProcessWithoutNullStreams;
  /** The server's notifications and requests. A long run may empty it. */
  readonly received: Message[] = [];
  readonly exited: Promise<number | null>;
  /** The latest for each URI. */
  readonly published = new Map<string, { version?: number; diagnostics: Diagnostic[] }>();
  stderr = "";
  private readonly versions = new Map<string, number>();
  private readonly listeners = new Set<(message?: Message) => void>();
  private failure: Error | undefined;
  private unread = Buffer.alloc(0);
  private lastId = 0;

  constructor(private readonly options: ClientOptions = {}) {
    const { command = COMMAND, args = ["lsp"], nodeArgs = [] } = options;
    this.process = spawn(process.execPath, [...nodeArgs, command, ...args]);
    this.process.stdout.on("data", (chunk: Buffer) => this.read(chunk));
    this.process.stderr.on("data", (chunk: Buffer) => (this.stderr += chunk.toString()));
    this.process.stdin.on("error", (error) => this.fail(error.message));
    this.exited = new Promise((resolve) => this.process.on("close", resolve));
    void this.exited.then((code) => this.fail(`the server exited with ${code}\n${this.stderr}`));
  }

  async initialize(params: object = {}): Promise<Json> {
    const defaults = { processId: process.pid, rootUri: null, capabilities: {} };
    const result = await this.request("initialize", { ...defaults, ...params });
    this.notify("initialized", {});
    return result;
  }

  /** In one write, so that the server finds them all waiting. */
  send(...messages: Message[]): void {
    const frames = messages
      .map((message) => JSON.stringify({ jsonrpc: "2.0", ...message }))
      .map((body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    this.process.stdin.write(frames.join(""));
  }

  notify(method: string, params?: unknown): void {
    this.send({ method, params });
  }

  /** Rejects with the error's `code` and `message`. */
  async request(method: string, params?: unknown): Promise<Json> {
    const id = ++this.lastId;
    this.send({ id, method, params });
    const { result, error } = await this.response(id, method);
    if (error) throw Object.assign(new Error(error.message), error);
    return result;
  }

  /** `textDocument/FEATURE`. */
  ask(feature: string, uri: string, params: object = {}): Promise<Json> {
    return this.request(`textDocument/${feature}`, { textDocument: { uri }, ...params });
  }

  response(id: number | string, what = `request ${id}`): Promise<Message> {
    return this.until(what, (message) => !message?.method && message?.id === id && message);
  }

  open(uri: string, text: string): void {
    this.versions.set(uri, 1);
    this.published.delete(uri);
    const textDocument = { uri, languageId: "nectar", version: 1, text };
    this.notify("textDocument/didOpen", { textDocument });
  }

  /** Without a range, replaces the whole text. */
  change(uri: string, text: string, range?: Range): void {
    this.versions.set(uri, (this.versions.get(uri) ?? 0) + 1);
    const textDocument = { uri, version: this.versions.get(uri) };
    this.notify("textDocument/didChange", { textDocument, contentChanges: [{ range, text }] });
  }

  insert(uri: string, position: Position, text: string): void {
    this.change(uri, text, { start: position, end: position });
  }

  close(uri: string): void {
    this.versions.delete(uri);
    this.notify("textDocument/didClose", { textDocument: { uri } });
  }

  /** Those for the document's current version, once they pass `test`. */
  diagnostics(
    uri: string,
    test: (found: Diagnostic[]) => boolean = () => true,
  ): Promise<Diagnostic[]> {
    return this.until(`diagnostics for ${uri}`, () => {
      const { version, diagnostics } = this.published.get(uri) ?? {};
      return version === this.versions.get(uri) && diagnostics && test(diagnostics) && diagnostics;
    });
  }

  /** Tries `find` now and after each message, until it gives something. */
  until<T>(what: string, find: (message?: Message) => T | false | undefined): Promise<T> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.fail(`gave up waiting for ${what}`), PATIENCE_MS);
      const listener = (message?: Message): void => {
        const found = find(message);
        if (!found && !this.failure) return;
        clearTimeout(timer);
        this.listeners.delete(listener);
        if (found) resolve(found);
        else reject(this.failure);
      };
      this.listeners.add(listener);
      listener();
    });
  }

  /** The parameters of each message received with this method. */
  all(method: string): Json[] {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  async stop(): Promise<void> {
    this.process.kill();
    await this.exited;
  }

  private read(chunk: Buffer): void {
    this.unread = Buffer.concat([this.unread, chunk]);
    for (let end; (end = this.unread.indexOf("\r\n\r\n")) >= 0;) {
      const header = this.unread.toString("utf8", 0, end);
      const length = /^Content-Length: (\d+)$/.exec(header)?.[1];
      if (length === undefined) return this.fail(`stray output: ${header}`);
      const stop = end + 4 + Number(length);
      if (this.unread.length < stop) return;
      const message: Message = JSON.parse(this.unread.toString("utf8", end + 4, stop));
      this.unread = this.unread.subarray(stop);
      this.receive(message);
    }
  }

  private receive(message: Message): void {
    const { id, method, params } = message;
    if (method) this.received.push(message);
    if (method === "textDocument/publishDiagnostics") this.published.set(params.uri, params);
    if (method && id !== undefined) {
      try {
        this.send({ id, result: this.options.answer?.(method, params) ?? null });
      } catch (error) {
        this.send({ id, error: { code: -32603, message: String(error) } });
      }
    }
    for (const listener of this.listeners) listener(message);
  }

  private fail(reason: string): void {
    this.failure ??= new Error(reason);
    for (const listener of this.listeners) listener();
  }
}
