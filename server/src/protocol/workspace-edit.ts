import type { Move } from "@nectar/linter";
import * as lsp from "vscode-languageserver";
import type { PathEdit } from "../features/context.js";
import type { Session } from "./session.js";

interface FileOperations {
  /** Made, empty, before the edits. */
  readonly creates?: readonly string[];
  /** Follows the edits. */
  readonly move?: Move | undefined;
}

/** With versions where the client takes them, so that it refuses edits to a text that moved on. */
export function workspaceEdit(
  { client, documents }: Session,
  edits: readonly PathEdit[],
  { creates = [], move }: FileOperations = {},
): lsp.WorkspaceEdit {
  const byPath = new Map<string, lsp.TextEdit[]>();
  for (const edit of edits) {
    if (!byPath.has(edit.path)) byPath.set(edit.path, []);
    byPath.get(edit.path)?.push(documents.edit(edit.path, edit));
  }
  const documentChanges = Array.from(byPath, ([path, converted]) => ({
    textDocument: { uri: documents.uriOf(path), version: documents.versionOf(path) ?? null },
    edits: converted,
  }));
  if (creates.length > 0 || move) {
    const creations = creates.map((path) =>
      lsp.CreateFile.create(documents.uriOf(path), { ignoreIfExists: true }),
    );
    const renames = move
      ? [lsp.RenameFile.create(documents.uriOf(move.from), documents.uriOf(move.to))]
      : [];
    return { documentChanges: [...creations, ...documentChanges, ...renames] };
  }
  if (client.versionedEdits) return { documentChanges };
  const entries = documentChanges.map((each) => [each.textDocument.uri, each.edits] as const);
  return { changes: Object.fromEntries(entries) };
}
