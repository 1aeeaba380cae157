// Inserts a closing tag as the user types. The server decides whether one belongs there, and which.
import { setTimeout as sleep } from "node:timers/promises";
import {
  SnippetString,
  window,
  workspace,
  type Disposable,
  type TextDocumentChangeEvent,
} from "vscode";
import {
  DocumentOnTypeFormattingRequest,
  RequestType,
  type LanguageClient,
  type TextDocumentPositionParams,
} from "vscode-languageclient/node";
import type { LanguageServer } from "./language-server.js";

const CLOSING_TAG = new RequestType<TextDocumentPositionParams, string | null, void>(
  "nectar/closingTag",
);

/** A typed `>` or `/`. When the key also re-indents its line, the change holds the whole line. */
const TRIGGER = /^\s*(?:\/?>|<?\/)$/;

/** Lets the change reach the server, and the new cursor reach us, before we ask. */
const SETTLE_MILLISECONDS = 20;

export function closeTagsWhileTyping(server: LanguageServer): Disposable {
  return workspace.onDidChangeTextDocument((event) => {
    const client = server.client;
    if (client === undefined || !isTrigger(event)) return;
    // Another server, named in the settings, may not know the request.
    closeTag(client, event).catch((error: unknown) =>
      client.debug("No closing tag.", error, false),
    );
  });
}

function isTrigger({ document, contentChanges, reason }: TextDocumentChangeEvent): boolean {
  const isUndoOrRedo = reason !== undefined;
  return (
    document.languageId === "nectar" &&
    !isUndoOrRedo &&
    contentChanges.some((change) => TRIGGER.test(change.text)) &&
    workspace.getConfiguration("nectar", document).get("autoClosingTags") === true
  );
}

async function closeTag(
  client: LanguageClient,
  { document }: TextDocumentChangeEvent,
): Promise<void> {
  const version = document.version;
  await sleep(SETTLE_MILLISECONDS);
  const editor = window.activeTextEditor;
  if (editor?.document !== document || editor.selections.length > 1) return;
  const cursor = editor.selection.active;
  const isUnchanged = (): boolean =>
    document.version === version && editor.selection.active.isEqual(cursor);

  const before = document.lineAt(cursor).text.slice(0, cursor.character);
  const opensTag = before.endsWith(">");
  if (!isUnchanged() || !(opensTag || before.endsWith("/"))) return;
  const params = client.code2ProtocolConverter.asTextDocumentPositionParams(document, cursor);
  const text = await client.sendRequest(CLOSING_TAG, params);
  if (!isUnchanged()) return;
  if (!text) {
    if (!opensTag) return;
    // Asked for here, so that it follows our setting and not `editor.formatOnType`.
    const [edit] =
      (await client.sendRequest(DocumentOnTypeFormattingRequest.type, {
        ...params,
        ch: ">",
        options: { tabSize: 4, insertSpaces: true },
      })) ?? [];
    if (!edit || !isUnchanged()) return;
    const range = client.protocol2CodeConverter.asRange(edit.range);
    await editor.edit((builder) => builder.replace(range, edit.newText));
    return;
  }

  const snippet = new SnippetString();
  // After `<p>` the cursor stays between the tags; after `</` or `/` it moves past the `>`.
  if (opensTag) snippet.appendTabstop(0);
  await editor.insertSnippet(snippet.appendText(text), cursor);
}
