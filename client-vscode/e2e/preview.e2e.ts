import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { before, describe, it } from "mocha";
import { backToCode, openPreview, type Preview, PREVIEW_LENS } from "./support/preview.js";
import { useEditor } from "./support/suite.js";

const STALL = `component Stall(owner: String, price: i32 = 4, open: bool = true) {
    let mut sold: i32 = 0;

    fn sell(&mut self) {
        self.sold += 1;
    }

    fn hang(&mut self) {
        while self.sold >= 0 {}
    }

    style {
        h1 { color: "rgb(1, 2, 3)"; }
    }

    render {
        <div>
            <h1>"Honey"</h1>
            <p>{f"{owner} took {self.sold * price}"}</p>
            {if open { <button on:click={self.sell}>"Sell"</button> }}
            <button on:click={self.hang}>"Hang"</button>
        </div>
    }
}
`;

describe("VS Code: the preview", () => {
  const editor = useEditor();
  let preview: Preview;
  const shows = (text: string) => preview.component.getByText(text, { exact: true }).waitFor();
  const click = (text: string) => preview.component.getByText(text, { exact: true }).click();
  const notices = (text: string) => preview.page.locator("#notice", { hasText: text }).waitFor();
  const cursorIsAt = (place: string) => editor().shows('[id="status.editor.selection"]', place);

  /** The cases share one editor, so each starts from its own file. */
  async function start(name: string, text = STALL): Promise<void> {
    await editor().visible(".editor-instance .monaco-editor").first().click();
    editor().writeFile(`${name}/stall_${name}.nectar`, text.replace("Stall", `Stall_${name}`));
    preview = await openPreview(editor(), `${name}/stall_${name}.nectar`);
    await editor().shows(".tab", `Preview: Stall_${name}`);
    // The title changes before the last case's component has gone.
    await preview.component.locator(`[data-nectar-at$="stall_${name}.nectar"]`).first().waitFor();
  }

  before(() => editor().open("src/main.nectar"));

  it("opens from the lens, alive, and follows typing without a save", async () => {
    await start("typing");
    await click("Sell");
    await shows("owner took 4");
    const colour = await preview.component
      .locator("h1")
      .evaluate((each) => getComputedStyle(each).color);
    assert.equal(colour, "rgb(1, 2, 3)");
    await backToCode(editor(), "typing/stall_typing.nectar", '"Honey');
    await editor().type("comb");
    await shows("Honeycomb");
    await shows("owner took 4");
    assert.ok(!editor().readFile("typing/stall_typing.nectar").includes("Honeycomb"));
  });

  it("keeps the last good render while the text is broken", async () => {
    await start("broken");
    await shows("Honey");
    await backToCode(editor(), "broken/stall_broken.nectar", "{if open");
    await editor().type(" &&");
    await notices("stall_broken.nectar:20");
    await click("Sell");
    await shows("owner took 4");
    await preview.page.locator("#notice button").click();
    await cursorIsAt("Ln 20");
    await backToCode(editor(), "broken/stall_broken.nectar", "{if open");
    await editor().press("Delete", "Delete", "Delete");
    await preview.page.locator("#notice").waitFor({ state: "hidden" });
  });

  it("takes props from its form, and marks a text that is no value", async () => {
    await start("form");
    await click("Sell");
    await preview.page.locator("[name=owner]").fill("<b>Ada</b>");
    await preview.page.locator("[name=price]").fill("7");
    await shows("<b>Ada</b> took 7");
    await preview.page.locator("[name=price]").fill("1.5");
    await preview.page.locator("[name=price]:invalid").waitFor();
    await preview.page.locator("[name=open]").uncheck();
    await preview.component.getByText("Sell").waitFor({ state: "detached" });
    await shows("<b>Ada</b> took 7");
    await preview.page.getByText("Reset props").click();
    await shows("owner took 4");
    await preview.page.getByText("Restart").click();
    await shows("owner took 0");
  });

  it("goes to an element's line on a click with a modifier, which the program does not see", async () => {
    await start("click");
    await preview.component.getByText("Sell").click({ modifiers: ["ControlOrMeta"] });
    await cursorIsAt("Ln 20, Col 24");
    await shows("owner took 0");
  });

  it("stops a loop that has no end", async () => {
    await start("loop");
    await click("Hang");
    await notices("a loop ran for over 1 second");
    await click("Sell");
    await shows("owner took 4");
  });

  it("lets no request leave the page", async () => {
    const asked: unknown[] = [];
    const server = createServer((request, response) => {
      asked.push(request.url);
      response.end();
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    try {
      await start(
        "network",
        `component Stall() {
          let mut status: String = "idle";
          async fn load(&mut self) {
              let reply = await fetch("${site}/data");
              self.status = f"status {reply.status}";
          }
          render {
              <div>
                  <img src="${site}/jar.png" alt="A jar" />
                  <button on:click={self.load}>{self.status}</button>
                  <a href="${site}/away">"Away"</a>
              </div>
          }
        }`,
      );
      await notices(`A preview makes no requests: ${site}`);
      await click("Away");
      await notices("A preview follows no links");
      await click("idle");
      await shows("status 0");
      assert.deepEqual(asked, []);
    } finally {
      server.close();
    }
  });
});

describe("VS Code: the preview in an untrusted workspace", () => {
  const editor = useEditor({ trusted: false });

  it("has no lens or command until the user trusts it", async () => {
    await editor().open("src/main.nectar");
    await editor().showsStatus("bundled)");
    await editor().press("F1");
    await editor().type("Nectar: ");
    await editor().shows(".quick-input-list .monaco-list-row", "Restart Server");
    assert.equal(
      await editor().visible(".quick-input-list .monaco-list-row", "Preview Component").count(),
      0,
    );
    assert.equal(
      await editor()
        .visible(...PREVIEW_LENS)
        .count(),
      0,
    );

    await editor().run("Workspaces: Manage Workspace Trust");
    await editor()
      .visible(".workspace-trust-editor .monaco-button", /^Trust/)
      .first()
      .click();
    await editor().hides(".workspace-trust-editor .monaco-button", /^Trust$/);
    const { component } = await openPreview(editor(), "src/main.nectar");
    await component.getByText("0 kg").waitFor();
  });
});
