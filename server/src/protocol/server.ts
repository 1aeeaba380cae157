import { Console } from "node:console";
import { PassThrough } from "node:stream";
import type { DependencyOptions } from "@nectar/manifest";
import { loadParser } from "@nectar/syntax";
import * as lsp from "vscode-languageserver/node";
import { Scheduler } from "../workspace/scheduler.js";
import { readClientFeatures } from "./capabilities.js";
import { serveCodeActions } from "./code-actions.js";
import { serveCompletion } from "./completion.js";
import { serveDisplay } from "./display.js";
import { serveEditing } from "./editing.js";
import { serveLenses } from "./lenses.js";
import { serveNavigation } from "./navigation.js";
import { servePreview } from "./preview.js";
import { cancelled, Session } from "./session.js";
import { serveSymbols } from "./symbols.js";
import { serveSync } from "./sync.js";
import { serveTesting } from "./testing.js";

export interface ServerOptions {
  readonly version: string;
  readonly dependencies?: DependencyOptions;
}

/** Each registers its requests, and returns the capabilities that announce them. */
const SERVICES = [
  serveSync,
  serveCompletion,
  serveNavigation,
  serveSymbols,
  serveDisplay,
  serveEditing,
  serveCodeActions,
  serveLenses,
  serveTesting,
  servePreview,
];

/** Serves one client over stdio. Resolves once it listens, and ends the process when it is done. */
export async function startServer({ version, dependencies }: ServerOptions): Promise<void> {
  // A stray line on stdout would corrupt the protocol.
  globalThis.console = new Console(process.stderr);
  await loadParser();

  const scheduler = new Scheduler();
  const connection = connectOverStdio(scheduler);
  let session: Session | undefined;

  connection.onInitialize((params) => {
    if (session) return new lsp.ResponseError(lsp.ErrorCodes.InvalidRequest, "already initialized");
    session = new Session(connection, readClientFeatures(params), scheduler, dependencies);
    const capabilities: lsp.ServerCapabilities = {};
    for (const serve of SERVICES) Object.assign(capabilities, serve(session, params));
    return { capabilities, serverInfo: { name: "nectar", version } };
  });
  connection.onRequest((method) =>
    session
      ? new lsp.ResponseError(lsp.ErrorCodes.MethodNotFound, `unknown request ${method}`)
      : new lsp.ResponseError(lsp.ErrorCodes.ServerNotInitialized, "send `initialize` first"),
  );
  connection.onShutdown(() => {
    if (session) session.isShutDown = true;
  });

  const exit = (): void => process.exit(session?.isShutDown ? 0 : 1);
  // What has already arrived is answered first.
  process.stdin.on("close", () => void scheduler.turn("answer").then(exit));
  process.stdin.on("end", () => void scheduler.turn("answer").then(exit));
  process.stdout.on("error", exit);
  process.on("unhandledRejection", (error) => session?.logFailure("background work", error));
  connection.listen();
}

function connectOverStdio(scheduler: Scheduler): lsp.Connection {
  // The library would stop serving when its input closes, with messages still waiting.
  const input = process.stdin.pipe(new PassThrough(), { end: false });
  const reader = new lsp.StreamMessageReader(input);
  const writer = new lsp.StreamMessageWriter(process.stdout);
  process.stdin.on("data", () => scheduler.noteMessage());
  return lsp.createConnection(reader, writer, {
    messageStrategy: {
      handleMessage(message, next) {
        scheduler.noteMessage();
        return next(message);
      },
    },
    connectionStrategy: {
      cancelUndispatched: () => ({ jsonrpc: "2.0", id: null, error: cancelled().toJson() }),
    },
  });
}
