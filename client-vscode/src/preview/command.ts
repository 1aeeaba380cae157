import { OPEN_PREVIEW } from "@nectar/server/preview-messages";
import { type CodeLens, commands, Disposable, window, workspace } from "vscode";
import type { LanguageServer } from "../language-server.js";
import { PreviewPanel } from "./panel.js";

/** One panel shows whichever component was asked for last. `folder` has the built page. */
export function providePreview(server: LanguageServer, folder: string): Disposable {
  let panel: PreviewPanel | undefined;
  const command = commands.registerCommand(OPEN_PREVIEW, async (...given: unknown[]) => {
    if (!workspace.isTrusted) return;
    const [uri, id] = given.length === 2 ? given : await argumentsAtCursor();
    if (typeof uri !== "string" || typeof id !== "string") {
      void window.showInformationMessage("This file has no component to preview.");
      return;
    }
    panel ??= new PreviewPanel(server, folder, () => (panel = undefined));
    panel.show({ uri, id });
  });
  return new Disposable(() => {
    command.dispose();
    panel?.close();
  });
}

/** Those of the nearest lens above the cursor, or else of the first. */
async function argumentsAtCursor(): Promise<unknown[]> {
  const editor = window.activeTextEditor;
  if (!editor) return [];
  const all = await commands.executeCommand<CodeLens[]>(
    "vscode.executeCodeLensProvider",
    editor.document.uri,
  );
  const lenses = all.filter(({ command }) => command?.command === OPEN_PREVIEW);
  const above = lenses.findLast(({ range }) => range.start.line <= editor.selection.active.line);
  return ((above ?? lenses[0])?.command?.arguments ?? []) as unknown[];
}
