import * as lsp from "vscode-languageserver";
import type { PathEdit } from "../features/context.js";
import type { Session } from "./session.js";

/** With versions where the client takes them, so that it refuses edits to a text that moved on. */
export function workspaceEdit(
  { client, documents }: Session,
  edits: readonly PathEdit[],
  creates?: string,
): lsp.WorkspaceEdit {
  if (creates !== undefined) {
    const options = { ignoreIfExists: true };
    return { documentChanges: [lsp.CreateFile.create(documents.uriOf(creates), options)] };
  }
  const byPath = new Map<string, lsp.TextEdit[]>();
  for (const edit of edits) {
    if (!byPath.has(edit.path)) byPath.set(edit.path, []);
    byPath.get(edit.path)?.push(documents.edit(edit.path, edit));
  }
  const documentChanges = Array.from(byPath, ([path, converted]) => ({
    textDocument: { uri: documents.uriOf(path), version: documents.versionOf(path) ?? null },
    edits: converted,
  }));
  if (client.versionedEdits) return { documentChanges };
  const entries = documentChanges.map((each) => [each.textDocument.uri, each.edits] as const);
  return { changes: Object.fromEntries(entries) };
}
