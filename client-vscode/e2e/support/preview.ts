// Finds the parts of the preview, which lie in frames within frames.
import type { FrameLocator } from "playwright-core";
import type { Editor } from "./editor.js";

export interface Preview {
  /** The form and the notice. */
  readonly page: FrameLocator;
  readonly component: FrameLocator;
}

export const PREVIEW_LENS = [".codelens-decoration a", "Preview"] as const;

/** Clicks the first lens of a file. */
export async function openPreview(editor: Editor, file: string): Promise<Preview> {
  await editor.open(file);
  await editor
    .visible(...PREVIEW_LENS)
    .first()
    .click();
  const page = editor.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  return { page, component: page.frameLocator("main iframe") };
}

/** Like `editor.open`, from a preview that has the keyboard. */
export async function backToCode(editor: Editor, file: string, cursorAfter = ""): Promise<void> {
  await editor.visible(".editor-instance .monaco-editor").first().click();
  await editor.open(file, cursorAfter);
}
