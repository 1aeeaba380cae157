import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ENTRY } from "../../cli/test/nectar.js";
import { application } from "../test/application.js";
import { host, openPage, started } from "./support.js";

const VITE = resolve("node_modules/vite/bin/vite.js");
const PROJECT = {
  "vite.config.mjs": `import nectar from "${pathToFileURL(join(dirname(ENTRY), "vite.mjs"))}";
    export default { plugins: [nectar()] };`,
  "index.html": '<body><script type="module" src="/main.js"></script></body>',
  "main.js": `import { Counter, mount } from "./counter.nectar";
    import { Label } from "./label.nectar";
    mount(Counter, document.body, { step: 2 });
    mount(Label, document.body, { text: "old" }).update({ text: "new" });`,
  "counter.nectar": `pub component Counter(step: i32) {
    let mut count: i32 = 0;
    fn add(&mut self) { self.count = self.count + step; }
    render { <button on:click={self.add}>"Count: "{self.count}</button> }
  }`,
  "label.nectar": `component Unused() { render { <p /> } }
  pub component Label(text: String) {
    style { p { color: "rgb(0, 0, 255)"; } }
    render { <p>"Label: "{text}</p> }
  }`,
};

async function assertWorks(url: string) {
  const page = await openPage(url);
  await page.getByText("Count: 0").click();
  await page.getByText("Count: 2").waitFor();
  const colour = await page.getByText("Label: new").evaluate((p) => getComputedStyle(p).color);
  assert.equal(colour, "rgb(0, 0, 255)");
  return page;
}

describe("the plugin in a Vite project", () => {
  it("builds components that JavaScript mounts", async () => {
    const { root, dist } = application(PROJECT);
    const { status, stderr } = spawnSync(process.execPath, [VITE, "build"], { cwd: root });
    assert.equal(status, 0, String(stderr));
    await assertWorks((await host(dist)).url);
  });

  it("serves them, and follows a mistake and a change", async () => {
    const { root, edit } = application(PROJECT);
    const args = [VITE, "--host", "127.0.0.1", "--port", "0"];
    const vite = spawn(process.execPath, args, { cwd: root, env: { NO_COLOR: "1" } });
    const page = await assertWorks((await started(vite, /http:\S+\//)).match);
    edit("label.nectar", "{text}", "{txt}");
    await page.getByText(/label.nectar:4:\d+: name error/).waitFor();
    edit("label.nectar", '"Label: "{txt}', '"Title: "{text}');
    await page.getByText("Title: new").waitFor();
  });
});
