// Retakes docs/images/vscode.png. The arguments, both optional, are another file and a colour theme.
import { join, resolve } from "node:path";
import { REPOSITORY } from "../../e2e-support/install.js";
import { launchEditor } from "../e2e/support/launch.js";

const [target = join(REPOSITORY, "docs/images/vscode.png"), theme = "Dark Modern"] =
  process.argv.slice(2);

const FILE = "src/components/book_card.nectar";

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
  editor.writeFile(FILE, editor.readFile(FILE).replace("{book.title}", "{book.titel}"));
  await editor.open(FILE);
  await editor.run("Problems: Focus on Problems View");
  await editor.shows(".markers-panel .monaco-list-row", "titel");
  await editor.open(FILE, "percent={book.");
  await editor.pressUntil("Control+Space", ".suggest-widget .monaco-list-row", "percent");
  await editor.page.screenshot({ path: resolve(target) });
} finally {
  await editor.close();
}
