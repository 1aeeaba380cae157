import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { eventually } from "../../e2e-support/eventually.js";
import { CODE_SERVER_NODE } from "./support/install.js";
import { useEditor } from "./support/suite.js";

const HOVER = ".monaco-hover";
const PROBLEM = ".markers-panel .monaco-list-row";
const SUGGESTION = ".suggest-widget .monaco-list-row";

const component = (name: string, node: string): string =>
  `pub component ${name}() {\n    render {\n        ${node}\n    }\n}\n`;

describe("VS Code: editing", () => {
  const editor = useEditor({
    // Each would change what the tests read off the screen.
    settings: {
      "editor.inlayHints.enabled": "off",
      "editor.inlineSuggest.enabled": false,
      "nectar.diagnostics.workspace": false,
    },
  });

  async function openNew(name: string, text: string, cursorAfter = ""): Promise<void> {
    editor().writeFile(name, text);
    await editor().open(name, cursorAfter);
    await editor().showsStatus("server is running");
  }

  async function assertColoursDiffer(...words: string[]): Promise<void> {
    await eventually(async () => {
      const colours = await Promise.all(words.map((word) => editor().colourOf(word)));
      assert.equal(new Set(colours).size, words.length, `${words}: ${colours}`);
    });
  }

  it("starts the bundled server and colours code, templates and styles", async () => {
    await editor().open("src/main.nectar");
    await editor().showsStatus("bundled");
    await assertColoursDiffer("component", "Harvest", "button", "kg", "day");
    await assertColoursDiffer("total", "b45309", "fill");
  });

  it("colours a nectar fence in Markdown", async () => {
    editor().writeFile("notes.md", "```nectar\nstore Hive { signal bees = 40; }\n```\n");
    await editor().open("notes.md");
    await assertColoursDiffer("store", "Hive", "40");
  });

  it("shows a signature and its comment on hover", async () => {
    await editor().open("src/main.nectar", '{f"{in_k');
    await editor().pressUntil("Control+k Control+i", HOVER, "fn in_kilos(jars: i32) -> i32");
    await editor().shows(HOVER, "Two jars weigh a kilo.");
  });

  it("goes to a definition in another file", async () => {
    await editor().open("src/main.nectar", '{f"{in_k');
    await editor().pressUntil("F12", ".tab.active", "weights.nectar");
    await editor().shows('[id="status.editor.selection"]', "Ln 2, Col 8");
  });

  it("completes after `self.`", async () => {
    const source =
      "struct Comb { cells: i32 }\nimpl Comb {\n    fn size(&self) -> i32 {\n        \n    }\n}\n";
    await openNew("complete.nectar", source, "i32 {\n        ");
    await editor().type("self.");
    await editor().shows(SUGGESTION, "size");
    await editor().type("cel");
    await editor().shows(`${SUGGESTION}.focused`, "cells");
    await editor().press("Tab");
    await editor().showsCode("self.cells");
  });

  it("underlines an error, explains it, and mends it with a quick fix", async () => {
    await openNew(
      "typo.nectar",
      "pub fn double(amount: i32) -> i32 {\n    amuont * 2\n}\n",
      "amuo",
    );
    await editor().shows(".squiggly-error");
    await editor().pressUntil("Control+k Control+i", HOVER, "did you mean `amount`");
    await editor().pressUntil("Control+.", ".action-widget .monaco-list-row.focused", "amount");
    await editor().press("Enter");
    await editor().showsCode("    amount * 2");
    await editor().hides(".squiggly-error");
  });

  it("formats on save", async () => {
    await openNew("untidy.nectar", "pub fn sum( a:i32,b:i32 )->i32{a+b}");
    await eventually(async () => {
      await editor().press("Control+s");
      const tidy = "pub fn sum(a: i32, b: i32) -> i32 {\n    a + b\n}\n";
      await eventually(() => assert.equal(editor().readFile("untidy.nectar"), tidy), 10_000);
    });
  });

  it("only formats on save", async () => {
    await openNew("fixable.nectar", "pub fn one() {\n    return;\n    let mut n  = 1;\n}\n");
    await editor().shows(".squiggly-warning, .squiggly-info");
    await editor().press("Control+s");
    await eventually(() => assert.match(editor().readFile("fixable.nectar"), /let mut n = 1;/));
  });

  it("closes a tag after `>`, and indents between the two", async () => {
    await openNew("open-tag.nectar", component("Opened", "<section"), "<section");
    const expected = '        <section>\n            "Hi"\n        </section>';
    await editor().typesTo("open-tag.nectar", "<section", expected, async () => {
      await editor().type(">");
      await editor().showsCode("<section></section>");
      await editor().press("Escape", "Enter");
      await editor().type('"Hi"');
    });
  });

  it("closes a tag after `</`", async () => {
    const typed = '"Hi"\n            ';
    await openNew("close-tag.nectar", component("Closed", `<section>\n            ${typed}`));
    const expected = '            "Hi"\n        </section>\n    }';
    await editor().typesTo("close-tag.nectar", typed, expected, () => editor().type("</"));
  });

  it("closes a void element in its own tag", async () => {
    await openNew("void-tag.nectar", component("Ruled", "<hr"), "<hr");
    await editor().type(">");
    await editor().showsCode("<hr />");
  });

  it("finishes a tag after `/`", async () => {
    await openNew("slash.nectar", component("Slashed", '<p id="a" '), '"a" ');
    await editor().type("/");
    await editor().showsCode('<p id="a" />');
  });

  it("indents a chain that spans lines, and returns to the statement's indentation", async () => {
    const source = "pub fn size(name: String) {\n    let n = name\n}\n";
    await openNew("chain.nectar", source);
    await editor().typesTo("chain.nectar", "= name", "name\n        .len();\n    n\n", async () => {
      await editor().press("Enter");
      await editor().type(".len();");
      await editor().press("Enter");
      await editor().type("n");
    });
  });

  it("returns to the statement's indentation after a chain that ends in a closure", async () => {
    const chain = "    let n = xs\n        .map(|x| {\n            x\n        });";
    await openNew("closure.nectar", `pub fn all(xs: [i32]) {\n${chain}\n}\n`, "});");
    await editor().press("Enter");
    await editor().showsCode("});\n    \n}");
  });

  it("expands a snippet", async () => {
    await openNew("snippet.nectar", "");
    await editor().type("store");
    await editor().visible(SUGGESTION, "store").first().click();
    await editor().showsCode("store Name {\n");
  });

  it("checks Nectar.toml as it is typed", async () => {
    await editor().open("Nectar.toml", '"0.1.0"');
    await editor().type("\n= oops");
    await editor().shows(".squiggly-error");
    await editor().revert();
    await editor().hides(".squiggly-error");
  });

  it("notices a file that another program creates", async () => {
    await openNew("watch/main.nectar", "mod later;\n");
    await editor().shows(".squiggly-error");
    editor().writeFile("watch/later.nectar", "pub fn ready() {}\n");
    await editor().hides(".squiggly-error");
  });

  it("turns the output of a `nectar check` task into problems", async () => {
    // Outside the workspace, so that the server reports none of this itself.
    const source = "pub fn area(side: i32) -> i32 {\n    let spare = 1;\n    width * side\n}\n";
    editor().writeFile("../outside/task.nectar", source);
    const check = [CODE_SERVER_NODE, editor().bundledCommand(), "check", "../outside/task.nectar"];
    const task = {
      label: "check",
      type: "process",
      command: "/bin/sh",
      // VS Code looks each line's file up, and drops the lines that it has not reached 100 ms after the exit.
      args: ["-c", '"$@"; sleep 10', "sh", ...check],
      group: { kind: "build", isDefault: true },
      problemMatcher: "$nectar",
    };
    editor().writeFile(".vscode/tasks.json", JSON.stringify({ version: "2.0.0", tasks: [task] }));
    await editor().pressUntil("Control+Shift+b", ".terminal-wrapper", "");
    await editor().run("Problems: Focus on Problems View");
    await editor()
      .page.locator(".viewpane-filter input")
      .filter({ visible: true })
      .fill("task.nectar");
    await editor().shows(`${PROBLEM}:has(.codicon-error)`, /width.*Ln 3, Col 5/);
    await editor().shows(`${PROBLEM}:has(.codicon-warning)`, /spare.*unused-variable/);
  });
});
