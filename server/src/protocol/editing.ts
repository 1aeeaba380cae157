import { basename, isAbsolute } from "node:path";
import { planMoves } from "@nectar/linter";
import * as lsp from "vscode-languageserver";
import { closingTag, tagCorrection } from "../features/closing-tag.js";
import type { FeatureContext } from "../features/context.js";
import { formatting } from "../features/formatting.js";
import { outdentAfterStatement } from "../features/indentation.js";
import { prepareRename, rename } from "../features/rename.js";
import type { Refusal } from "../features/renaming.js";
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
      const { edits, move } = result;
      if (move && !client.renamesFiles) {
        throw refusal({
          reason: "a module is named after its file, and this editor cannot rename files",
        });
      }
      return workspaceEdit(session, edits, { move });
    });
  });

  session.onRequest(lsp.WillRenameFilesRequest.type, ({ files }) => {
    workspace.syncWithDisk();
    const moves = files
      .map(({ oldUri, newUri }) => ({ from: pathOf(oldUri), to: pathOf(newUri) }))
      .filter(({ from, to }) => isAbsolute(from) && isAbsolute(to));
    const { edits, creates, problem } = planMoves(workspace.project, moves);
    const isPossible = creates.length === 0 || client.createsFiles;
    const warning = isPossible ? problem : `the new folder needs a \`mod.nectar\``;
    if (warning !== undefined) session.show(lsp.MessageType.Warning, `After this move, ${warning}`);
    return isPossible && edits.length > 0 ? workspaceEdit(session, edits, { creates }) : null;
  });

  session.onPosition(lsp.LinkedEditingRangeRequest.type, ({ file: { path, tree } }, offset) => {
    const ranges = linkedTagNames(tree, offset)?.map((span) => documents.range(path, span));
    return ranges && { ranges, wordPattern: TAG_NAME_PATTERN };
  });
  session.onPosition(CLOSING_TAG, ({ file }, offset) => closingTag(file.tree, offset));
  session.onPosition(lsp.DocumentOnTypeFormattingRequest.type, ({ file }, offset, { ch }) => {
    const edit = (ch === "\n" ? outdentAfterStatement : tagCorrection)(file.tree, offset);
    return edit ? [{ range: documents.range(file.path, edit.span), newText: edit.text }] : null;
  });

  return {
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    documentOnTypeFormattingProvider: { firstTriggerCharacter: ">", moreTriggerCharacter: ["\n"] },
    renameProvider: client.prepareRename ? { prepareProvider: true } : true,
    linkedEditingRangeProvider: true,
  };
}

function refusal({ reason }: Pick<Refusal, "reason">): lsp.ResponseError {
  return new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, reason);
}

/** A file with a syntax error gets no edits and no message: the error is underlined already. */
function format(session: Session, context: FeatureContext, range?: lsp.Range): lsp.TextEdit[] {
  const { documents } = session;
  const { path } = context.file;
  const result = formatting(context, range && documents.spanOf(path, range));
  if (result.status === "internal-error") {
    session.logFailure(`formatting ${path}`, result.message);
    const message = `${basename(path)} was left as it is: ${result.message}`;
    session.show(lsp.MessageType.Error, message);
  }
  return result.status === "formatted"
    ? result.edits.map((edit) => documents.edit(path, edit))
    : [];
}
