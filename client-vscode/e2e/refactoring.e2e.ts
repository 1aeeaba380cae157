import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { eventually } from "../../e2e-support/eventually.js";
import { useEditor } from "./support/suite.js";

const ACTION = ".action-widget .monaco-list-row";

const SHELF = `pub component Shelf(price: i32) {
    style {
        .tag {
            color: "red";
        }
    }

    render {
        <p>
            <b class="tag">{self.price}</b>
        </p>
    }
}
`;

describe("VS Code: refactoring", () => {
  const editor = useEditor({ settings: { "editor.inlayHints.enabled": "off" } });

  async function openNew(name: string, text: string, cursorAfter: string): Promise<void> {
    editor().writeFile(name, text);
    await editor().open(name, cursorAfter);
    await editor().showsStatus("server is running");
  }

  /** Escape closes the menu but also drops a selection, so `keys` make it anew at each try. */
  async function choose(title: string, keys = ""): Promise<void> {
    await editor().pressUntil(`${keys} Control+.`.trim(), ACTION, title);
    await eventually(async () => {
      if ((await editor().visible(`${ACTION}.focused`, title).count()) > 0) return;
      await editor().press("ArrowDown");
      assert.fail(`${title} is not chosen`);
    });
    await editor().press("Enter");
  }

  /** VS Code drops an action's command if it lists the actions anew while it resolves that one. */
  async function extract(title: string, name: string, keys = ""): Promise<void> {
    const box = editor().visible(".rename-box input:focus");
    await choose(title, keys);
    await box.waitFor({ timeout: 20_000 }).catch(async () => {
      await editor().press("Escape", "Control+z");
      await choose(title, keys);
    });
    await box.fill(name);
    await editor().press("Enter");
  }

  it("extracts a function from a selection", async () => {
    const text = "pub fn grow(n: i32) -> i32 {\n    let mut t = 1;\n    t += n;\n    t\n}\n";
    await openNew("grow.nectar", text, "t += n");
    await extract("Extract into a function", "add", "End Shift+Home");
    await editor().showsCode("    add(&mut t, n);");
    await editor().showsCode("fn add(t: &mut i32, n: i32) {\n    t += n;\n}");
  });

  it("extracts a component with its props and styles", async () => {
    await openNew("shelf.nectar", SHELF, "<b");
    await extract("Extract into a component", "Price");
    await editor().showsCode("<Price price={self.price} />");
    await editor().showsCode("component Price(price: i32) {\n    style {\n        .tag {");
  });

  it("moves an item to a new file", async () => {
    const text =
      "struct Parcel {\n    n: i32,\n}\n\npub fn one() -> Parcel {\n    Parcel { n: 1 }\n}\n";
    await openNew("post.nectar", text, "struct Par");
    await choose("Move to `parcel.nectar`");
    await editor().showsCode("mod parcel;\nuse parcel::Parcel;\n\npub fn one()");
    await editor().savesUntil(() =>
      assert.equal(editor().readFile("parcel.nectar"), "pub struct Parcel {\n    n: i32,\n}\n"),
    );
    await editor().hides(".squiggly-error");
  });

  it("organises imports", async () => {
    editor().writeFile("sizes.nectar", "pub fn a() {}\n\npub fn b() {}\n\npub fn c() {}\n");
    const text = "use sizes::c;\nuse sizes::{b, a};\n\npub fn both() {\n    a();\n    c();\n}\n";
    await openNew("imports.nectar", text, "both");
    await editor().shows(".squiggly-warning, .squiggly-inline-unnecessary");
    await editor().run("Organize Imports");
    await editor().showsCode("use sizes::{a, c};\n\npub fn both");
  });
});
