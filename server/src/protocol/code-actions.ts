import * as lsp from "vscode-languageserver";
import { quickFixes } from "../features/code-actions.js";
import type { FeatureContext } from "../features/context.js";
import { fixAll } from "../features/fix-all.js";
import type { Session } from "./session.js";
import { workspaceEdit } from "./workspace-edit.js";

const FIX_ALL = "source.fixAll.nectar";
const APPLY_FIX = "nectar.applyFix";

export function serveCodeActions(session: Session): lsp.ServerCapabilities {
  const { client, workspace } = session;
  // A command is of use only to a client that can then be sent the edit.
  const asCommands = !client.codeActionLiterals && client.appliesEdits;

  session.onDocument(lsp.CodeActionRequest.type, (context, params) => {
    const { only, triggerKind }: Partial<lsp.CodeActionContext> = params.context ?? {};
    const isAskedFor = (kind: string): boolean =>
      !!only?.some((wanted) => wanted === "" || `${kind}.`.startsWith(`${wanted}.`));
    const wantsQuickFixes = !only?.length || isAskedFor(lsp.CodeActionKind.QuickFix);
    const actions = wantsQuickFixes ? quickFixActions(session, context, params.range) : [];
    // Editors ask at every move of the cursor, when working out all fixes would be a waste.
    const isMenu = !only?.length && triggerKind !== lsp.CodeActionTriggerKind.Automatic;
    if (isAskedFor(FIX_ALL) || (isMenu && actions.length > 0)) {
      actions.push(...fixAllActions(session, context));
    }
    if (!asCommands) return actions;
    return actions.map(({ title, edit }) =>
      lsp.Command.create(title, APPLY_FIX, edit, workspace.revision),
    );
  });
  if (asCommands) serveApplyFix(session);

  return {
    codeActionProvider: client.codeActionLiterals
      ? { codeActionKinds: [lsp.CodeActionKind.QuickFix, FIX_ALL] }
      : true,
    ...(asCommands && { executeCommandProvider: { commands: [APPLY_FIX] } }),
  };
}

function quickFixActions(
  session: Session,
  context: FeatureContext,
  range: lsp.Range,
): lsp.CodeAction[] {
  const { client, diagnostics, documents, workspace } = session;
  const { path } = context.file;
  return quickFixes(context, workspace.diagnosticsOf(path), documents.spanOf(path, range))
    .filter(({ creates }) => creates === undefined || client.createsFiles)
    .map(({ title, diagnostic, isPreferred, edits, creates }) => ({
      title,
      kind: lsp.CodeActionKind.QuickFix,
      diagnostics: [diagnostics.convert(path, diagnostic)],
      isPreferred: isPreferred && client.preferredActions ? true : undefined,
      edit: workspaceEdit(session, edits, creates),
    }));
}

function fixAllActions(session: Session, context: FeatureContext): lsp.CodeAction[] {
  const edits = fixAll(context).map((edit) => ({ ...edit, path: context.file.path }));
  if (edits.length === 0) return [];
  return [{ title: "Apply all safe fixes", kind: FIX_ALL, edit: workspaceEdit(session, edits) }];
}

function serveApplyFix(session: Session): void {
  session.onRequest(lsp.ExecuteCommandRequest.type, (params) => {
    const [edit, revision] = (params.arguments ?? []) as [lsp.WorkspaceEdit?, number?];
    if (params.command !== APPLY_FIX || !edit) {
      throw new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, `cannot run ${params.command}`);
    }
    if (revision !== session.workspace.revision) {
      const message = "a file has changed since this fix was offered";
      throw new lsp.ResponseError(lsp.LSPErrorCodes.ContentModified, message);
    }
    void session.ask(() => session.connection.workspace.applyEdit(edit));
    return null;
  });
}
