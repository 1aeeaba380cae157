import { applyEdits, type Span } from "@nectar/syntax";
import * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { FeatureContext } from "../features/context.js";
import {
  finish,
  type FinishedChange,
  type Refactoring,
  refactoringsAt,
  sourceActions,
} from "../features/refactor/index.js";
import type { Session } from "./session.js";
import { workspaceEdit } from "./workspace-edit.js";

/** The client's own command, since the protocol cannot ask for a rename to begin. */
const START_RENAME = "nectar.startRename";

/** Enough to find an offered refactoring again. */
interface Offered {
  readonly path: string;
  readonly span: Span;
  /** Of the document. Changes elsewhere do no harm, since the edit is worked out anew. */
  readonly version: number | undefined;
}

export interface Wish {
  readonly span: Span;
  /** Whether the request takes actions of this kind. */
  readonly takes: (kind: string) => boolean;
  /** The editor asks by itself, to decide on a light bulb. */
  readonly isAutomatic: boolean;
}

/** Offering is cheap. The edit is made and tried when one is chosen, if the client can wait. */
export class Refactorings {
  constructor(private readonly session: Session) {
    session.onRequest(lsp.CodeActionResolveRequest.type, (action) => this.resolve(action));
  }

  actions(context: FeatureContext, { span, takes, isAutomatic }: Wish): lsp.CodeAction[] {
    const { client } = this.session;
    if (isAutomatic && !client.resolvesActions) return [];
    const { path } = context.file;
    const wantsSource = !isAutomatic && takes(lsp.CodeActionKind.SourceOrganizeImports);
    const offered = [
      ...refactoringsAt(context, span),
      ...(wantsSource ? sourceActions(context) : []),
    ];
    return offered
      .filter(
        ({ kind }) => takes(kind) && (client.createsFiles || !kind.startsWith("refactor.move")),
      )
      .flatMap((refactoring): lsp.CodeAction[] => {
        const { title, kind } = refactoring;
        const data: Offered = { path, span, version: this.session.documents.versionOf(path) };
        if (client.resolvesActions) return [{ title, kind, data }];
        const change = finish(context, refactoring);
        return "refusal" in change ? [] : [{ title, kind, ...this.effectOf(context, change) }];
      });
  }

  private resolve(action: lsp.CodeAction): lsp.CodeAction {
    if (action.edit || !isOffered(action.data)) return action;
    const { path, span, version } = action.data;
    const context = this.session.workspace.contextOf(path);
    let found: Refactoring | undefined;
    if (context && this.session.documents.versionOf(path) === version) {
      const isSource = action.kind === lsp.CodeActionKind.SourceOrganizeImports;
      const offered = isSource ? sourceActions(context) : refactoringsAt(context, span);
      found = offered.find(({ title }) => title === action.title);
    }
    if (!context || !found) {
      const message = "the file has changed since this was offered";
      throw new lsp.ResponseError(lsp.LSPErrorCodes.ContentModified, message);
    }
    const change = finish(context, found);
    if ("refusal" in change) {
      throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, change.refusal);
    }
    return { ...action, ...this.effectOf(context, change) };
  }

  private effectOf(
    { file }: FeatureContext,
    change: FinishedChange,
  ): Pick<lsp.CodeAction, "edit" | "command"> {
    const { client, documents } = this.session;
    const edit = this.editOf(file.path, change);
    if (change.newNameAt === undefined || !client.commands.includes(START_RENAME)) return { edit };
    const uri = documents.uriOf(file.path);
    const after = TextDocument.create(uri, "nectar", 0, applyEdits(file.tree.text, change.edits));
    const position = after.positionAt(change.newNameAt);
    return { edit, command: lsp.Command.create("Rename", START_RENAME, uri, position) };
  }

  private editOf(path: string, { edits, creates }: FinishedChange): lsp.WorkspaceEdit {
    const { session } = this;
    const located = edits.map((edit) => ({ ...edit, path }));
    if (!creates) return workspaceEdit(session, located);
    const uri = session.documents.uriOf(creates.path);
    const filling = lsp.TextEdit.insert({ line: 0, character: 0 }, creates.text);
    const own = located.map((edit) => session.documents.edit(path, edit));
    const version = session.documents.versionOf(path) ?? null;
    return {
      documentChanges: [
        lsp.CreateFile.create(uri),
        lsp.TextDocumentEdit.create({ uri, version: null }, [filling]),
        lsp.TextDocumentEdit.create({ uri: session.documents.uriOf(path), version }, own),
      ],
    };
  }
}

function isOffered(data: unknown): data is Offered {
  const { path, span } = (data ?? {}) as Partial<Offered>;
  return (
    typeof path === "string" && typeof span?.start === "number" && typeof span.end === "number"
  );
}
