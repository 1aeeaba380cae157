import * as lsp from "vscode-languageserver";
import {
  type Completion,
  completionsAt,
  TRIGGER_CHARACTERS,
} from "../features/completion/index.js";
import { manifestCompletions } from "../features/manifest/index.js";
import { signatureHelp } from "../features/signature-help.js";
import type { ClientFeatures } from "./capabilities.js";
import { documentation } from "./markup.js";
import type { Session } from "./session.js";

const { CompletionItemKind: Kind } = lsp;

/** Our kinds are the protocol's, but for the case of the first letter. */
const KINDS = new Map(
  Object.entries(Kind).map(([name, kind]) => [name.charAt(0).toLowerCase() + name.slice(1), kind]),
);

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
  session.onPosition(
    lsp.CompletionRequest.type,
    (context, offset, params) => {
      const completions = completionsAt(context, offset, params.context?.triggerCharacter);
      return listOf(session, context.file.path, offset, completions);
    },
    (path, offset) =>
      listOf(session, path, offset, manifestCompletions(session.workspace.project, path, offset)),
  );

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

type EditRange = lsp.Range | lsp.EditRangeWithInsertReplace;

function listOf(
  { client, documents }: Session,
  path: string,
  offset: number,
  completions: readonly Completion[],
): lsp.CompletionList {
  // They all replace the same text.
  const span = completions[0]?.span;
  if (!span) return { isIncomplete: false, items: [] };
  const replace = documents.range(path, span);
  const editRange: EditRange =
    client.insertAndReplace && offset < span.end
      ? { insert: documents.range(path, { ...span, end: offset }), replace }
      : replace;
  const items = completions
    .filter(({ removes }) => !removes || client.snippets)
    .map((completion) => {
      const { removes, imports } = completion;
      const item = itemOf(client, completion, editRange);
      const other = removes ? { span: removes, text: "" } : imports;
      if (other) item.additionalTextEdits = [documents.edit(path, other)];
      return item;
    });
  return {
    isIncomplete: false,
    itemDefaults: client.sharedRange ? { editRange } : undefined,
    items,
  };
}

function itemOf(
  client: ClientFeatures,
  completion: Completion,
  editRange: EditRange,
): lsp.CompletionItem {
  const { label, detail, filterText, rank } = completion;
  const snippet = client.snippets ? completion.snippet : undefined;
  const newText = snippet ?? completion.text;
  const textEdit =
    "insert" in editRange ? { ...editRange, newText } : { range: editRange, newText };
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
    textEdit: client.sharedRange ? undefined : textEdit,
    textEditText: client.sharedRange && newText !== label ? newText : undefined,
    command: suggestsMore
      ? { title: "Suggest", command: "editor.action.triggerSuggest" }
      : undefined,
  };
}

function kindOf(
  { kind }: Completion,
  known: readonly number[] | undefined,
): lsp.CompletionItemKind {
  const wanted = KINDS.get(kind) ?? Kind.Text;
  if (known || wanted <= Kind.Reference) return wanted;
  return OLDER_KINDS.get(wanted) ?? Kind.Value;
}
