// Corrects the indentation after Enter where the patterns of the language configuration cannot.
import { window, workspace, type Disposable, type TextDocument } from "vscode";
import { DocumentOnTypeFormattingRequest, type LanguageClient } from "vscode-languageclient/node";
import type { LanguageServer } from "./language-server.js";

const ENTER = /^\r?\n[ \t]+$/;
/** Such as `});`, which may end a chain that is indented further than its statement. */
const CLOSING_LINE = /^\s+[})\]].*;/;
/** An edit is refused if a key was pressed while it was on its way. */
const ATTEMPTS = 10;

export function outdentWhileTyping(server: LanguageServer): Disposable {
  return workspace.onDidChangeTextDocument(({ document, contentChanges, reason }) => {
    const { client } = server;
    const [change, ...others] = contentChanges;
    if (!client || !change || others.length > 0 || reason !== undefined) return;
    if (document.languageId !== "nectar" || !ENTER.test(change.text)) return;
    const { line } = change.range.start;
    if (!CLOSING_LINE.test(document.lineAt(line).text)) return;
    if (workspace.getConfiguration("editor", document).get("autoIndent") !== "full") return;
    outdent(client, document, line + 1).catch((error: unknown) =>
      client.debug("No indentation.", error, false),
    );
  });
}

/** The user may type on meanwhile, as long as the line keeps its place and its indentation. */
async function outdent(
  client: LanguageClient,
  document: TextDocument,
  line: number,
): Promise<void> {
  const { lineCount } = document;
  const depth = (): number => document.lineAt(line).firstNonWhitespaceCharacterIndex;
  const character = depth();
  // Lets the client note the change, which it then sends before the request.
  await Promise.resolve();
  const [edit] =
    (await client.sendRequest(DocumentOnTypeFormattingRequest.type, {
      textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
      position: { line, character },
      ch: "\n",
      options: { tabSize: 4, insertSpaces: true },
    })) ?? [];
  if (!edit) return;
  const range = client.protocol2CodeConverter.asRange(edit.range);
  const undoStops = { undoStopBefore: false, undoStopAfter: false };
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const editor = window.activeTextEditor;
    if (editor?.document !== document || document.lineCount !== lineCount) return;
    if (depth() !== character) return;
    if (await editor.edit((builder) => builder.replace(range, edit.newText), undoStops)) return;
  }
}
