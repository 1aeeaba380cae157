// After an extraction, the server asks for this, so that the user can choose the new name.
import { commands, Position, Selection, Uri, window, type Disposable } from "vscode";

export const START_RENAME = "nectar.startRename";

export function renameOnRequest(): Disposable {
  return commands.registerCommand(
    START_RENAME,
    async (uri: string, { line, character }: Position) => {
      const editor = window.activeTextEditor;
      if (editor?.document.uri.toString() !== Uri.parse(uri).toString()) return;
      const position = new Position(line, character);
      editor.selection = new Selection(position, position);
      await commands.executeCommand("editor.action.rename");
    },
  );
}
