import { basename } from "node:path";
import * as lsp from "vscode-languageserver";
import { closingTag, tagCorrection } from "../features/closing-tag.js";
import type { FeatureContext } from "../features/context.js";
import { formatting } from "../features/formatting.js";
import { prepareRename, type Refusal, rename } from "../features/rename.js";
import { linkedTagNames, TAG_NAME_PATTERN } from "../features/web/index.js";
import { pathOf } from "./documents.js";
import type { Session } from "./session.js";
import { workspaceEdit } from "./workspace-edit.js";

const CLOSING_TAG = new lsp.RequestType<lsp.TextDocumentPositionParams, string | null, void>(
  "nectar/closingTag",
);

export function serveEditing(session: Session): lsp.ServerCapabilities {
  const { client, documents, workspace } = session;

  session.onDocument(lsp.DocumentFormattingRequest.type, (context) => format(session, context));
  session.onDocument(lsp.DocumentRangeFormattingRequest.type, (context, { range }) =>
    format(session, context, range),
  );

  session.onPosition(lsp.PrepareRenameRequest.type, (context, offset) => {
    const target = prepareRename(context, offset);
    if (!target) return null;
    if (target.status === "refused") throw refusal(target);
    const { path, tree } = context.file;
    const placeholder = tree.text.slice(target.span.start, target.span.end);
    return { range: documents.range(path, target.span), placeholder };
  });

  session.onRequest(lsp.RenameRequest.type, ({ textDocument, position, newName }, token) => {
    workspace.syncWithDisk();
    const path = pathOf(textDocument.uri);
    const context = workspace.contextOf(path);
    if (!context) return null;
    const offset = documents.get(path).offsetAt(position);
    return session.search(context, offset, token, () => {
      const result = rename(context, offset, newName);
      if (result.status === "refused") throw refusal(result);
      return workspaceEdit(session, result.edits);
    });
  });

  session.onPosition(lsp.LinkedEditingRangeRequest.type, ({ file: { path, tree } }, offset) => {
    const ranges = linkedTagNames(tree, offset)?.map((span) => documents.range(path, span));
    return ranges && { ranges, wordPattern: TAG_NAME_PATTERN };
  });
  session.onPosition(CLOSING_TAG, ({ file }, offset) => closingTag(file.tree, offset));
  session.onPosition(lsp.DocumentOnTypeFormattingRequest.type, ({ file }, offset) => {
    const edit = tagCorrection(file.tree, offset);
    return edit ? [{ range: documents.range(file.path, edit.span), newText: edit.text }] : null;
  });

  return {
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    documentOnTypeFormattingProvider: { firstTriggerCharacter: ">" },
    renameProvider: client.prepareRename ? { prepareProvider: true } : true,
    linkedEditingRangeProvider: true,
  };
}

function refusal({ reason }: Refusal): lsp.ResponseError {
  return new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, reason);
}

/** A file with a syntax error gets no edits and no message: the error is underlined already. */
function format(session: Session, context: FeatureContext, range?: lsp.Range): lsp.TextEdit[] {
  const { connection, documents } = session;
  const { path } = context.file;
  const result = formatting(context, range && documents.spanOf(path, range));
  if (result.status === "internal-error") {
    session.logFailure(`formatting ${path}`, result.message);
    const message = `${basename(path)} was left as it is: ${result.message}`;
    const params = { type: lsp.MessageType.Error, message };
    void session.ask(() => connection.sendNotification(lsp.ShowMessageNotification.method, params));
  }
  return result.status === "formatted"
    ? result.edits.map((edit) => documents.edit(path, edit))
    : [];
}
