import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { eventually } from "../../e2e-support/eventually.js";
import { useEditor } from "./support/suite.js";

const LENS = ".codelens-decoration a";
const TEST = ".test-explorer .monaco-list-row";
const VARIABLE = ".debug-variables .monaco-list-row";
const FRAME = ".debug-call-stack .monaco-list-row";
const TERMINAL = ".terminal-wrapper .xterm-rows";

describe("VS Code: tests and tasks", () => {
  const editor = useEditor({
    project: "client-vscode/e2e/tested",
    settings: {
      "editor.inlayHints.enabled": "off",
      "testing.automaticallyOpenTestResults": "neverOpen",
      "terminal.integrated.gpuAcceleration": "off",
    },
  });

  const showsVerdict = (name: string, verdict: string) =>
    editor().shows(`${TEST}[aria-label^="${name} (${verdict})"]`);
  const click = (selector: string, text?: string) =>
    editor().visible(selector, text).first().click();

  it("runs a passing and a failing test, and shows the failure at its line", async () => {
    await editor().open("src/main.nectar");
    await editor().shows(LENS, "Run test");
    await editor().run("Testing: Focus on Test Explorer View");
    await click(TEST, "src/main.nectar");
    await editor().run("Test: Run All Tests");
    await showsVerdict("weighs a sealed jar", "Passed");
    await showsVerdict("forgets the lid", "Failed");
    // A peek has been seen to stay empty, so it is opened anew.
    await eventually(async () => {
      await editor().press("Escape");
      await click(".test-error-content-widget", "210 != 200");
      await editor().soonShows(".test-output-peek .monaco-diff-editor", /200.*210/s);
    });
    await editor().press("Escape");
  });

  it("runs unsaved text from a lens", async () => {
    await editor().open("src/main.nectar", "Sealed(5)), 200");
    await editor().type(" + 10");
    await editor().visible(LENS, "Run test").last().click();
    await showsVerdict("forgets the lid", "Passed");
    await editor().revert();
    await editor().showsCode("Sealed(5)), 200);");
  });

  it("runs again after each save, in a continuous run", async () => {
    const before = editor().readFile("src/jars.nectar");
    await editor().run("Test: Start Continuous Run");
    await showsVerdict("forgets the lid", "Failed");
    editor().writeFile("src/jars.nectar", before.replace("wax * 2", "wax * 0"));
    await showsVerdict("forgets the lid", "Passed");
    await editor().run("Test: Stop Continuous Run");
    editor().writeFile("src/jars.nectar", before);
  });

  it("shows coverage in the gutter", async () => {
    await editor().open("src/jars.nectar");
    await editor().showsCode("wax * 2");
    await editor().run("Test: Run All Tests with Coverage");
    await editor().shows(".line-numbers.coverage-deco-hit", /^12$/);
    await editor().shows(".line-numbers.coverage-deco-miss", /^22$/);
  });

  it("stops at a breakpoint, steps by statements, and shows locals as Nectar writes them", async () => {
    await editor().open("src/jars.nectar", "let grams = jar");
    await editor().press("F9");
    await editor().open("src/main.nectar");
    await click(LENS, "Debug test");
    await editor().shows(FRAME, /weigh.*jars\.nectar.*12:/);
    await editor().shows(FRAME, 'test "weighs a sealed jar"');
    await eventually(async () => {
      const closed = editor().visible(`${VARIABLE}[aria-expanded=false]`, "Local");
      if ((await closed.count()) > 0) await closed.click();
      await editor().soonShows(VARIABLE, 'Jar { label: "clover", grams: 340 }');
    });
    await editor().shows(VARIABLE, "Lid::Sealed(10)");
    for (const line of [13, 15, 17, 18]) {
      await click(".debug-toolbar [aria-label^='Step Into']");
      await editor().shows(FRAME, new RegExp(`weigh.*jars\\.nectar.*${line}:`));
    }
    await editor().shows(VARIABLE, /grams =\s*360/);
    assert.doesNotMatch((await editor().visible(VARIABLE).allInnerTexts()).join(), /\$|Error/);
    await click(".debug-toolbar [aria-label^='Continue']");
    await editor().hides(".debug-toolbar");
    await editor().run("Testing: Focus on Test Explorer View");
    await showsVerdict("weighs a sealed jar", "Passed");
  });

  it("runs a task on its own runtime", async () => {
    await editor().run("Tasks: Run Test Task");
    await click(".quick-input-list .monaco-list-row", "nectar: test");
    await editor().shows(TERMINAL, "1 passed; 1 failed");
  });

  it("says what the build task lacks", async () => {
    await editor().run("Tasks: Run Build Task");
    await click(".quick-input-list .monaco-list-row", "nectar: build");
    await editor().shows(TERMINAL, "needs Vite");
  });
});
