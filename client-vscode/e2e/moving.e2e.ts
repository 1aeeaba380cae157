import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "mocha";
import { useEditor } from "./support/suite.js";

const ROW = ".explorer-folders-view .monaco-list-row";
const SUGGESTION = ".suggest-widget .monaco-list-row";

const SITE = `router Site {
    route "/hive/:id" => Hive,
}

component Hive(id: String) {
    render {
        <Link to={f"/hive/{id}"} class="next">"Again"</Link>
    }

    style {
        .next {
            color: "red";
        }
    }
}
`;

describe("VS Code: moving and renaming", () => {
  const editor = useEditor({
    settings: {
      "editor.inlayHints.enabled": "off",
      "editor.inlineSuggest.enabled": false,
      "explorer.compactFolders": false,
      "explorer.confirmDragAndDrop": false,
    },
  });

  /** Saves all, until the file holds this and the project still checks. */
  async function assertSaved(name: string, expected: RegExp): Promise<void> {
    await editor().savesUntil(() => {
      assert.match(editor().readFile(name), expected);
      const { status, stdout } = spawnSync(process.execPath, [editor().bundledCommand(), "check"], {
        cwd: editor().folder,
        encoding: "utf8",
      });
      assert.equal(status, 0, stdout);
    });
  }

  async function renameSymbol(file: string, cursorAfter: string, name: string): Promise<void> {
    await editor().open(file, cursorAfter);
    await editor().pressUntil("F2", ".rename-box input:focus", "");
    await editor().page.locator(".rename-box input").fill(name);
    await editor().press("Enter");
  }

  /** The first time, VS Code asks whether an extension may edit files along with a move. */
  async function allowEdits(): Promise<void> {
    await editor().visible(".monaco-dialog-box .monaco-checkbox").click();
    await editor().visible(".monaco-dialog-box .monaco-button", "OK").click();
  }

  async function renameInExplorer(label: string, name: string): Promise<void> {
    await editor()
      .visible(ROW, new RegExp(`^\\s*${label}`))
      .click();
    await editor().press("F2");
    await editor().page.locator(`${ROW} input`).fill(name);
    await editor().press("Enter");
  }

  it("updates the `mod` line and paths of a file that is renamed", async () => {
    await editor().open("src/weights.nectar");
    await editor().showsStatus("server is running");
    await renameInExplorer("weights.nectar", "scales.nectar");
    await allowEdits();
    await assertSaved("src/main.nectar", /^mod scales;\n\nuse scales::in_kilos;/);
  });

  it("renames a module's file with the module", async () => {
    await renameSymbol("src/main.nectar", "mod sca", "units");
    await editor().shows(ROW, "units.nectar");
    await assertSaved("src/main.nectar", /^mod units;\n\nuse units::in_kilos;/);
    assert.ok(!existsSync(join(editor().folder, "src/scales.nectar")));
  });

  it("makes a module of the folder that a file is moved into, and follows that folder", async () => {
    await renameInExplorer("units.nectar", "maths/units.nectar");
    await assertSaved("src/maths/mod.nectar", /^mod units;\n$/);
    await renameInExplorer("maths", "sums");
    await assertSaved("src/main.nectar", /^mod sums;\n/);
  });

  it("renames a class with its uses, and a route with its links", async () => {
    editor().writeFile("src/site.nectar", SITE);
    await renameSymbol("src/site.nectar", 'class="ne', "once-more");
    await assertSaved("src/site.nectar", /class="once-more"[^]*\.once-more \{/);
    await renameSymbol("src/site.nectar", 'route "/hi', "/bees/:id");
    await assertSaved("src/site.nectar", /route "\/bees\/:id"[^]*f"\/bees\/\{id\}"/);
  });

  it("wraps an expression from a postfix completion", async () => {
    editor().writeFile("src/loop.nectar", "pub fn all(jars: [i32]) {\n    \n}\n");
    await editor().open("src/loop.nectar", "{\n    ");
    await editor().type("jars.for");
    await editor()
      .visible(SUGGESTION, /^for(?!_)/)
      .first()
      .click();
    await editor().showsCode("    for item in jars {\n");
  });

  it("completes and explains Nectar.toml", async () => {
    await editor().open("Nectar.toml", '"0.1.0"');
    await editor().type("\n[lint]\nempty-b");
    await editor().shows(`${SUGGESTION}.focused`, "empty-block");
    await editor().press("Tab");
    await editor().shows(`${SUGGESTION}.focused`, "off");
    await editor().press("Tab");
    await editor().showsCode('empty-block = "off"');
    await editor().press("Home");
    await editor().pressUntil("Control+k Control+i", ".monaco-hover", "is empty");
  });
});
