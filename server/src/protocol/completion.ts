import * as lsp from "vscode-languageserver";
import {
  type Completion,
  completionsAt,
  TRIGGER_CHARACTERS,
} from "../features/completion/index.js";
import { signatureHelp } from "../features/signature-help.js";
import { documentation } from "./markup.js";
import type { Session } from "./session.js";

const { CompletionItemKind: Kind } = lsp;

/** What stands in for the kinds that the protocol's first version lacked. */
const OLDER_KINDS = new Map<number, lsp.CompletionItemKind>([
  [Kind.EnumMember, Kind.Enum],
  [Kind.Struct, Kind.Class],
  [Kind.TypeParameter, Kind.Class],
  [Kind.Event, Kind.Property],
  [Kind.Folder, Kind.File],
]);

export function serveCompletion(session: Session): lsp.ServerCapabilities {
  const { client } = session;
  session.onPosition(lsp.CompletionRequest.type, (context, offset, params) => {
    const completions = completionsAt(context, offset, params.context?.triggerCharacter);
    const items = completions.map((each, rank) =>
      itemOf(session, context.file.path, offset, each, rank),
    );
    return { isIncomplete: false, items };
  });

  session.onPosition(lsp.SignatureHelpRequest.type, (context, offset) => {
    const help = signatureHelp(context, offset);
    if (!help) return null;
    const signature: lsp.SignatureInformation = {
      label: help.label,
      documentation: documentation(help.documentation, client.markdownIn.signature),
      parameters: help.parameters.map(({ start, end }) => ({
        label: client.parameterOffsets ? [start, end] : help.label.slice(start, end),
      })),
    };
    return { signatures: [signature], activeSignature: 0, activeParameter: help.active };
  });

  return {
    completionProvider: { triggerCharacters: [...TRIGGER_CHARACTERS] },
    signatureHelpProvider: { triggerCharacters: ["(", ","], retriggerCharacters: [")"] },
  };
}

function itemOf(
  { client, documents }: Session,
  path: string,
  offset: number,
  completion: Completion,
  rank: number,
): lsp.CompletionItem {
  const { label, detail, filterText, span } = completion;
  const snippet = client.snippets ? completion.snippet : undefined;
  const newText = snippet ?? completion.text;
  const replace = documents.range(path, span);
  const insert = client.insertAndReplace && documents.range(path, { ...span, end: offset });
  const suggestsMore = completion.suggestsMore && client.suggestCommand;
  return {
    label,
    kind: kindOf(completion, client.completionKinds),
    detail,
    documentation: documentation(completion.documentation, client.markdownIn.completion),
    filterText,
    sortText: String(rank).padStart(5, "0"),
    preselect: rank === 0 && client.preselection ? true : undefined,
    insertTextFormat: snippet === undefined ? undefined : lsp.InsertTextFormat.Snippet,
    textEdit:
      insert && offset < span.end ? { insert, replace, newText } : { range: replace, newText },
    command: suggestsMore
      ? { title: "Suggest", command: "editor.action.triggerSuggest" }
      : undefined,
  };
}

function kindOf(
  { kind }: Completion,
  known: readonly number[] | undefined,
): lsp.CompletionItemKind {
  const name = (kind.charAt(0).toUpperCase() + kind.slice(1)) as Capitalize<typeof kind>;
  const wanted = Kind[name];
  if (known || wanted <= Kind.Reference) return wanted;
  return OLDER_KINDS.get(wanted) ?? Kind.Value;
}
