// Retakes docs/images/vscode.png. The arguments, both optional, are another file and a colour theme.
import { join, resolve } from "node:path";
import { REPOSITORY } from "../../e2e-support/install.js";
import { launchEditor } from "../e2e/support/launch.js";
import { backToCode, openPreview } from "../e2e/support/preview.js";

const [target = join(REPOSITORY, "docs/images/vscode.png"), theme = "Dark Modern"] =
  process.argv.slice(2);

const FILE = "src/components/book_card.nectar";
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
  await backToCode(editor, FILE);
  for (let step = 0; step < 3; step++) await editor.run("View: Increase Editor Width");
  await editor.open(FILE, '{f"');
  await editor.type("A novel ");
  await component.getByText("A novel by George Eliot").waitFor();
  await editor.press("Home", "Home");
  await editor.page.screenshot({ path: resolve(target) });
} finally {
  await editor.close();
}
