import * as lsp from "vscode-languageserver";
import {
  type Callable,
  callableAt,
  incomingCalls,
  outgoingCalls,
} from "../features/call-hierarchy.js";
import type { FeatureContext } from "../features/context.js";
import {
  documentSymbols,
  type OutlineEntry,
  type OutlineKind,
} from "../features/document-symbols.js";
import { pathOf } from "./documents.js";
import { type Session, throwIfCancelled } from "./session.js";

const { SymbolKind: Kind } = lsp;

/** The second is for a client that lists no kinds, and so knows only the first version's. */
const KINDS: Record<OutlineKind, readonly [lsp.SymbolKind, lsp.SymbolKind?]> = {
  module: [Kind.Module],
  class: [Kind.Class],
  struct: [Kind.Struct, Kind.Class],
  enum: [Kind.Enum],
  variant: [Kind.EnumMember, Kind.Constant],
  trait: [Kind.Interface],
  object: [Kind.Object, Kind.Namespace],
  function: [Kind.Function],
  method: [Kind.Method],
  field: [Kind.Field],
  property: [Kind.Property],
  event: [Kind.Event, Kind.Method],
  section: [Kind.Namespace],
};

function kindOf(kind: OutlineKind, known: readonly lsp.SymbolKind[] | undefined): lsp.SymbolKind {
  const [best, older = best] = KINDS[kind];
  return known ? best : older;
}

export function serveSymbols(session: Session): lsp.ServerCapabilities {
  const { client, documents, workspace } = session;
  const kinds = client.symbolKindsIn;

  session.onDocument(lsp.DocumentSymbolRequest.type, ({ file: { path, tree } }) => {
    const nested = (entry: OutlineEntry): lsp.DocumentSymbol => ({
      name: entry.name,
      detail: entry.detail || undefined,
      kind: kindOf(entry.kind, kinds.document),
      range: documents.range(path, entry.whole),
      selectionRange: documents.range(path, entry.span),
      children: entry.children.map(nested),
    });
    const flat = (entry: OutlineEntry, containerName?: string): lsp.SymbolInformation[] => [
      {
        name: entry.name,
        kind: kindOf(entry.kind, kinds.document),
        location: documents.location({ path, span: entry.whole }),
        containerName,
      },
      ...entry.children.flatMap((child) => flat(child, entry.name)),
    ];
    const entries = documentSymbols(tree);
    return client.nestedSymbols ? entries.map(nested) : entries.flatMap((entry) => flat(entry));
  });

  session.onRequest(lsp.WorkspaceSymbolRequest.type, async ({ query }, token) => {
    const found = await workspace.findSymbols(query, () => token.isCancellationRequested);
    throwIfCancelled(token);
    return found.map((symbol) => ({
      name: symbol.name,
      kind: kindOf(symbol.kind, kinds.workspace),
      location: documents.location(symbol),
      containerName: symbol.container,
    }));
  });

  serveCallHierarchy(session);
  return {
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    callHierarchyProvider: true,
  };
}

function serveCallHierarchy(session: Session): void {
  const { client, documents, workspace } = session;
  const itemOf = ({ path, name, kind, detail, span, whole }: Callable): lsp.CallHierarchyItem => ({
    name,
    detail,
    kind: kindOf(kind, client.symbolKindsIn.document),
    uri: documents.uriOf(path),
    range: documents.range(path, whole),
    selectionRange: documents.range(path, span),
  });
  const locate = (item: lsp.CallHierarchyItem): [FeatureContext, number] | undefined => {
    const path = pathOf(item.uri);
    const context = workspace.contextOf(path);
    return context && [context, documents.spanOf(path, item.selectionRange).start];
  };

  session.onPosition(lsp.CallHierarchyPrepareRequest.type, (context, offset) => {
    const callable = callableAt(context, offset);
    return callable && [itemOf(callable)];
  });

  session.onRequest(lsp.CallHierarchyIncomingCallsRequest.type, ({ item }, token) => {
    const place = locate(item);
    if (!place) return null;
    return session.search(...place, token, () =>
      incomingCalls(...place).map(({ other, sites }) => ({
        from: itemOf(other),
        fromRanges: sites.map((site) => documents.range(other.path, site)),
      })),
    );
  });

  session.onRequest(lsp.CallHierarchyOutgoingCallsRequest.type, ({ item }) => {
    const place = locate(item);
    if (!place) return null;
    return outgoingCalls(...place).map(({ other, sites }) => ({
      to: itemOf(other),
      fromRanges: sites.map((site) => documents.range(place[0].file.path, site)),
    }));
  });
}
