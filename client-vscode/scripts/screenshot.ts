// Retakes docs/images/vscode.png. The arguments, both optional, are another file and a colour theme.
import { join, resolve } from "node:path";
import { REPOSITORY } from "../../e2e-support/install.js";
import { launchEditor } from "../e2e/support/launch.js";
import { backToCode, openPreview } from "../e2e/support/preview.js";

const [target = join(REPOSITORY, "docs/images/vscode.png"), theme = "Dark Modern"] =
  process.argv.slice(2);

const FILE = "src/components/book_card.nectar";
/** In pixels. The code needs more than half of the window. */
const CODE_EDGE = 810;
const BOOK = {
  title: "Middlemarch",
  author: "George Eliot",
  length: "880",
  progress: '{ "Reading": 220 }',
};

const editor = await launchEditor({
  project: "test-fixtures/demo",
  settings: {
    "breadcrumbs.enabled": false,
    "editor.scrollBeyondLastLine": false,
    "editor.stickyScroll.enabled": false,
    "window.commandCenter": false,
    "window.title": "${activeEditorShort}",
    "workbench.colorTheme": theme,
  },
});
try {
  await editor.run("View: Toggle Primary Side Bar Visibility");
  const { page, component } = await openPreview(editor, FILE);
  for (const [name, text] of Object.entries(BOOK))
    await page.locator(`[name="book.${name}"]`).fill(text);
  await component.getByText("Page 220 of 880").waitFor();
  const beside = await editor.page.locator(".editor-group-container").last().boundingBox();
  await editor.page.mouse.move(beside?.x ?? 0, 300);
  await editor.page.mouse.down();
  await editor.page.mouse.move(CODE_EDGE, 300, { steps: 4 });
  await editor.page.mouse.up();
  await backToCode(editor, FILE, '{f"');
  await editor.type("A novel ");
  await component.getByText("A novel by George Eliot").waitFor();
  await editor.press("Home", "Home");
  await editor.page.screenshot({ path: resolve(target) });
} finally {
  await editor.close();
}
