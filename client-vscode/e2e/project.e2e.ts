import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { useEditor } from "./support/suite.js";

const ACTION = ".action-widget .monaco-list-row.focused";
const PROBLEM = ".markers-panel .monaco-list-row";
const SUGGESTION = ".suggest-widget .monaco-list-row";

describe("VS Code: a growing project", () => {
  const editor = useEditor({ settings: { "editor.inlayHints.enabled": "off" } });

  async function openWithProblems(name: string, cursorAfter = ""): Promise<void> {
    await editor().run("Problems: Focus on Problems View");
    await editor().open(name, cursorAfter);
    await editor().showsStatus("server is running");
  }

  async function applyFix(title: string): Promise<void> {
    await editor().shows(PROBLEM, "nothing loads this file");
    await editor().pressUntil("Control+.", ACTION, title);
    await editor().press("Enter");
    await editor().hides(PROBLEM, "nothing loads this file");
  }

  it("lists what an unsaved edit breaks in a closed file, until it is undone", async () => {
    await openWithProblems("src/weights.nectar", "jars: i32");
    await editor().type(", _lids: i32");
    await editor().shows(PROBLEM, /in_kilos.*2 arguments.*Ln 20/);
    await editor().revert();
    await editor().hides(PROBLEM, "in_kilos");
  });

  it("completes the project's names in a new file, and adds its `mod` line", async () => {
    editor().writeFile("src/row.nectar", "pub fn row() -> i32 {\n    \n}\n");
    await openWithProblems("src/row.nectar", "{\n    ");
    await editor().type("in_ki");
    await editor().pressUntil("Control+Space", SUGGESTION, "in_kilos");
    await editor().press("Escape");
    await editor().type("los(4)");
    await applyFix("Add `mod row;` to main.nectar");
    await editor().savesUntil(() =>
      assert.match(editor().readFile("src/main.nectar"), /^mod row;\nmod weights;/),
    );
  });

  it("makes a module of a new folder", async () => {
    editor().writeFile("src/parts/lid.nectar", "pub struct Lid {}\n");
    await openWithProblems("src/parts/lid.nectar");
    await applyFix("Create parts/mod.nectar with `mod lid;`");
    await editor().savesUntil(() => {
      assert.equal(editor().readFile("src/parts/mod.nectar"), "mod lid;\n");
      assert.match(editor().readFile("src/main.nectar"), /^mod parts;\n/);
    });
  });
});
