import type { DependencyOptions } from "@nectar/manifest";
import * as lsp from "vscode-languageserver";
import type { FeatureContext } from "../features/context.js";
import { warmUpSearch } from "../features/search.js";
import { isManifest } from "../workspace/buffers.js";
import type { Scheduler } from "../workspace/scheduler.js";
import { Workspace } from "../workspace/workspace.js";
import type { ClientFeatures } from "./capabilities.js";
import { DiagnosticPublisher } from "./diagnostics.js";
import { Documents, pathOf } from "./documents.js";
import { requireParameters } from "./parameters.js";
import { showProgress } from "./progress.js";
import { type EditorSettings, readSettings } from "./settings.js";

type Answer<R> = R | Promise<R>;
interface AboutDocument {
  readonly textDocument: lsp.TextDocumentIdentifier;
}

/** A search that ends within this time is answered in order, as any other request. */
const SEARCH_SLICE_MS = 50;
const REFRESH_PAUSE_MS = 300;
const NEVER = lsp.CancellationToken.None;

/** The conversation with one client, from `initialize` on. */
export class Session {
  readonly workspace: Workspace;
  readonly documents = new Documents(() => this.workspace.project);
  readonly diagnostics: DiagnosticPublisher;
  settings: EditorSettings = readSettings();
  isShutDown = false;
  private refreshTimer: NodeJS.Timeout | undefined;

  constructor(
    readonly connection: lsp.Connection,
    readonly client: ClientFeatures,
    private readonly scheduler: Scheduler,
    dependencies: DependencyOptions | undefined,
  ) {
    this.diagnostics = new DiagnosticPublisher(this.documents, client, (params) => {
      scheduler.noteMessage();
      if (!this.isShutDown) void this.ask(() => connection.sendDiagnostics(params));
    });
    this.workspace = new Workspace(
      scheduler,
      {
        diagnosed: (path, found) => this.diagnostics.publish(path, found),
        indexing: () => showProgress(connection, "Indexing Nectar files"),
        outdated: () => this.refreshSoon(),
        failed: (task, error) => this.logFailure(task, error),
      },
      dependencies,
    );
  }

  /** A failure in `answer` ends that request only. */
  onRequest<P, R>(
    type: lsp.RequestType<P, R, unknown>,
    answer: (params: P, token: lsp.CancellationToken) => Answer<R>,
  ): void {
    // Where a request has no parameters, the library passes the token in their place.
    this.connection.onRequest(
      type.method,
      async (params: P, token: lsp.CancellationToken = NEVER) => {
        if (this.isShutDown) {
          throw new lsp.ResponseError(lsp.ErrorCodes.InvalidRequest, "the server was shut down");
        }
        try {
          throwIfCancelled(token);
          requireParameters(type.method, params);
          this.workspace.scanDisk();
          return await answer(params, token);
        } catch (error) {
          if (error instanceof lsp.ResponseError) throw error;
          this.logFailure(type.method, error);
          this.workspace.renewProject();
          const cause = error instanceof Error ? error.message : String(error);
          throw new lsp.ResponseError(
            lsp.ErrorCodes.InternalError,
            `${type.method} failed: ${cause}`,
          );
        }
      },
    );
  }

  /** Answers `null` for what is no Nectar source that can be read. */
  onDocument<P extends AboutDocument, R>(
    type: lsp.RequestType<P, R | null, unknown>,
    answer: (
      context: FeatureContext,
      params: P,
      token: lsp.CancellationToken,
    ) => Answer<NoInfer<R> | null | undefined>,
  ): void {
    this.onRequest(type, async (params, token) => {
      requireParameters(type.method, params, ["textDocument"]);
      const context = this.workspace.contextOf(pathOf(params.textDocument.uri));
      return (await (context && answer(context, params, token))) ?? null;
    });
  }

  onPosition<P extends lsp.TextDocumentPositionParams, R>(
    type: lsp.RequestType<P, R | null, unknown>,
    answer: (
      context: FeatureContext,
      offset: number,
      params: P,
      token: lsp.CancellationToken,
    ) => Answer<NoInfer<R> | null | undefined>,
    inManifest?: (path: string, offset: number) => NoInfer<R> | undefined,
  ): void {
    this.onRequest(type, async (params, token) => {
      requireParameters(type.method, params, ["textDocument", "position"]);
      const path = pathOf(params.textDocument.uri);
      const offset = (): number => this.documents.get(path).offsetAt(params.position);
      if (isManifest(path)) return inManifest?.(path, offset()) ?? null;
      const context = this.workspace.contextOf(path);
      return (await (context && answer(context, offset(), params, token))) ?? null;
    });
  }

  /** For an answer that reads every use of the name at `offset`, and so can take a while. */
  async search<R>(
    context: FeatureContext,
    offset: number,
    token: lsp.CancellationToken,
    answer: () => R,
  ): Promise<R> {
    const { workspace, scheduler } = this;
    const { revision } = workspace;
    scheduler.noteMessage();
    try {
      for (const steps = warmUpSearch(context, offset); !steps.next().done;) {
        if (!scheduler.isSliceOver(SEARCH_SLICE_MS)) continue;
        await scheduler.turn("answer");
        throwIfCancelled(token);
        if (workspace.revision !== revision) {
          throw new lsp.ResponseError(lsp.LSPErrorCodes.ContentModified, "a file has changed");
        }
      }
      return answer();
    } finally {
      workspace.trimMemory();
    }
  }

  /** Sends something to the client, whose refusal or absence is never fatal. */
  async ask<T>(send: () => Answer<T>): Promise<T | undefined> {
    try {
      return await send();
    } catch {
      return undefined;
    }
  }

  show(type: lsp.MessageType, message: string): void {
    const { method } = lsp.ShowMessageNotification;
    void this.ask(() => this.connection.sendNotification(method, { type, message }));
  }

  logFailure(task: string, error: unknown): void {
    const cause = error instanceof Error ? (error.stack ?? error.message) : String(error);
    void this.ask(() => this.connection.console.error(`${task} failed: ${cause}`));
  }

  /** Has the client ask again for colours and hints, once typing pauses. */
  refreshSoon(): void {
    const { connection, client } = this;
    clearTimeout(this.refreshTimer);
    this.refreshTimer = setTimeout(() => {
      for (const [feature, isRefreshed] of Object.entries(client.refreshes)) {
        if (isRefreshed)
          void this.ask(() => connection.sendRequest(`workspace/${feature}/refresh`));
      }
    }, REFRESH_PAUSE_MS);
  }
}

export function throwIfCancelled(token: lsp.CancellationToken): void {
  if (token.isCancellationRequested) throw cancelled();
}

export function cancelled(): lsp.ResponseError {
  return new lsp.ResponseError(lsp.LSPErrorCodes.RequestCancelled, "the request was cancelled");
}
