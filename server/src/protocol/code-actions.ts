import * as lsp from "vscode-languageserver";
import { type QuickFix, quickFixes } from "../features/code-actions.js";
import type { FeatureContext } from "../features/context.js";
import { fixAll } from "../features/fix-all.js";
import { REFACTORING_KINDS } from "../features/refactor/index.js";
import { Commands } from "./commands.js";
import { Refactorings } from "./refactorings.js";
import type { Session } from "./session.js";
import { TEST_ACTION } from "./test-command.js";
import { workspaceEdit } from "./workspace-edit.js";

const FIX_ALL = "source.fixAll.nectar";

export function serveCodeActions(session: Session): lsp.ServerCapabilities {
  const { client } = session;
  const commands = new Commands(session);
  const refactorings = new Refactorings(session);

  session.onDocument(lsp.CodeActionRequest.type, (context, params) => {
    const { only, triggerKind }: Partial<lsp.CodeActionContext> = params.context ?? {};
    const isAskedFor = (kind: string): boolean =>
      !!only?.some((wanted) => wanted === "" || `${kind}.`.startsWith(`${wanted}.`));
    const wantsQuickFixes = !only?.length || isAskedFor(lsp.CodeActionKind.QuickFix);
    const actions = wantsQuickFixes
      ? quickFixActions(session, commands, context, params.range)
      : [];
    // Editors ask at every move of the cursor, when working out all fixes would be a waste.
    const isMenu = !only?.length && triggerKind !== lsp.CodeActionTriggerKind.Automatic;
    if (isAskedFor(FIX_ALL) || (isMenu && actions.length > 0)) {
      actions.push(...fixAllActions(session, context));
    }
    const span = session.documents.spanOf(context.file.path, params.range);
    if (!only?.length || isAskedFor(TEST_ACTION))
      actions.push(...commands.tests.actions(context, span.start));
    const titles = new Set(actions.map(({ title }) => title));
    const rewrites = refactorings.actions(context, {
      span,
      takes: (kind) => !only?.length || isAskedFor(kind),
      isAutomatic: triggerKind === lsp.CodeActionTriggerKind.Automatic && !only?.length,
    });
    actions.push(...rewrites.filter(({ title }) => !titles.has(title)));
    if (!commands.carriesEdits) return actions;
    return actions.map(
      ({ title, edit = {}, command }) => command ?? commands.applying(title, edit),
    );
  });

  return {
    codeActionProvider: client.codeActionLiterals
      ? {
          codeActionKinds: [
            lsp.CodeActionKind.QuickFix,
            FIX_ALL,
            ...REFACTORING_KINDS,
            TEST_ACTION,
          ],
          resolveProvider: client.resolvesActions,
        }
      : true,
    executeCommandProvider: commands.names.length > 0 ? { commands: commands.names } : undefined,
  };
}

function quickFixActions(
  session: Session,
  commands: Commands,
  context: FeatureContext,
  range: lsp.Range,
): lsp.CodeAction[] {
  const { client, diagnostics, documents, workspace } = session;
  const { path } = context.file;
  return quickFixes(context, workspace.diagnosticsOf(path), documents.spanOf(path, range)).map(
    (fix) => ({
      title: fix.title,
      kind: lsp.CodeActionKind.QuickFix,
      diagnostics: [diagnostics.convert(path, fix.diagnostic)],
      isPreferred: fix.isPreferred && client.preferredActions ? true : undefined,
      ...effectOf(session, commands, fix),
    }),
  );
}

/** For a client that cannot create a file, the server makes it and fills it. */
function effectOf(
  session: Session,
  commands: Commands,
  { title, edits, creates }: QuickFix,
): Pick<lsp.CodeAction, "edit" | "command"> {
  if (creates === undefined) return { edit: workspaceEdit(session, edits) };
  if (session.client.createsFiles)
    return { edit: workspaceEdit(session, edits, { creates: [creates] }) };
  const text = edits.find(({ path }) => path === creates)?.text ?? "";
  const others = edits.filter(({ path }) => path !== creates);
  const command = commands.creating(title, creates, text);
  return others.length > 0 ? { edit: workspaceEdit(session, others), command } : { command };
}

function fixAllActions(session: Session, context: FeatureContext): lsp.CodeAction[] {
  const edits = fixAll(context).map((edit) => ({ ...edit, path: context.file.path }));
  if (edits.length === 0) return [];
  return [{ title: "Apply all safe fixes", kind: FIX_ALL, edit: workspaceEdit(session, edits) }];
}
