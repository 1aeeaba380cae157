import assert from "node:assert/strict";
import { lay, type Layout } from "../../files/test/scratch.js";
import { application, MANIFEST, POND } from "../test/application.js";
import { openPage, started } from "./support.js";

const SHORE = "src/shore.nectar";

async function serving(layout: Layout = POND, flags: string[] = [], cwd = ".") {
  const app = application(layout);
  const server = await started(app.start(["dev", "-p", "0", ...flags], { cwd }), /http:\S+(?=\s)/);
  const page = await openPage(server.match);
  const shows = (text: string | RegExp) => page.getByText(text).first().waitFor();
  const overlay = page.locator("vite-error-overlay");
  return { ...app, url: server.match, output: server.output, page, shows, overlay };
}

/** With a stone skimmed and a duck counted, which a reload would lose. */
async function inUse() {
  const dev = await serving();
  await dev.page.getByText("Stones: 0").click();
  await dev.page.getByText("Ducks: 0").click();
  const keptState = async () =>
    assert.deepEqual(await dev.page.getByText(/^(Stones|Ducks)/).allInnerTexts(), [
      "Stones: 1",
      "Ducks: 1",
    ]);
  return { ...dev, keptState };
}

describe("nectar dev", () => {
  it("shows a saved change, and keeps the state of stores and components", async () => {
    const { edit, shows, keptState } = await inUse();
    edit(SHORE, "The shore", "The bank");
    await shows("The bank");
    await keptState();
  });

  it("follows edit after edit to a module of components, without loading its importers", async () => {
    const { edit, page, shows } = await serving({
      "Nectar.toml": MANIFEST,
      "src/main.nectar": `mod reed;
        component Pond() { render { <div><Reed /><p>{reed::height()}" cm"</p></div> } }`,
      "src/reed.nectar": `pub fn height() -> i32 { 10 }
        pub component Reed() {
          let mut bends: i32 = 0;
          render { <button on:click={self.bends += 1}>"Bent "{self.bends}</button> }
        }`,
    });
    await page.getByText("Bent 0").click();
    const requested: string[] = [];
    page.on("request", (request) => requested.push(request.url()));
    edit("src/reed.nectar", "Bent", "Bowed");
    await shows("Bowed 1");
    edit("src/reed.nectar", "{ 10 }", "{ 20 }");
    await shows("20 cm");
    assert.deepEqual(
      requested.filter((url) => !url.includes("reed.nectar")),
      [],
    );

    // With a store, the module no longer takes its own updates.
    edit(
      "src/reed.nectar",
      "pub fn height() -> i32 { 20 }",
      "store Soil { signal depth: i32 = 30; } pub fn height() -> i32 { Soil::get_depth() }",
    );
    await shows("30 cm");
    edit("src/reed.nectar", "Bowed", "Broken");
    await shows("Broken 1");
  });

  it("shows an edit to a root whose store one of its modules uses", async () => {
    const { edit, shows } = await serving({
      "Nectar.toml": MANIFEST,
      "src/main.nectar": `mod reed;
        store Water { signal depth: i32 = 3; }
        component Pond() { render { <div><h1>"Pond"</h1><Reed /></div> } }`,
      "src/reed.nectar": "pub component Reed() { render { <p>{Water::get_depth()}</p> } }",
    });
    await shows("Pond");
    edit("src/main.nectar", '"Pond"', '"Lake"');
    await shows("Lake");
  });

  it("keeps a handler on the tag of an edited component", async () => {
    const { edit, page, shows } = await serving({
      "Nectar.toml": MANIFEST,
      "src/main.nectar": `mod reed;
        component Pond() {
          let mut taps: i32 = 0;
          render { <div><Reed on:click={self.taps += 1} /><p>"Taps: "{self.taps}</p></div> }
        }`,
      "src/reed.nectar": 'pub component Reed() { render { <b>"Reed"</b> } }',
    });
    await page.getByText("Reed").click();
    edit("src/reed.nectar", '"Reed"', '"Rush"');
    await page.getByText("Rush").click();
    await shows("Taps: 2");
  });

  describe("an edit that only some components can see", () => {
    const BANK = {
      "Nectar.toml": MANIFEST,
      "src/main.nectar": `mod nest;
        mod egg;
        component Bank() {
          let mut names: [String] = ["a", "b"];
          fn turn(&mut self) { self.names.reverse(); }
          render {
            <div>
              <input /><button on:click={self.turn}>"Turn"</button>
              <ul>{for name in self.names { <Nest key={name} name={name}><Egg /></Nest> }}</ul>
            </div>
          }
        }`,
      "src/nest.nectar": `pub component Nest(name: String) {
          let mut twigs: i32 = 0;
          fn add(&mut self) { self.twigs += 1; }
          render { <li><b on:click={self.add}>"Nest "{name}{self.twigs}</b>{children}</li> }
        }`,
      "src/egg.nectar": `pub component Egg() {
          let mut taps: i32 = 0;
          render { <i on:click={self.taps += 1}>" egg"{self.taps}</i> }
        }`,
    };

    it("leaves the rest of the page alone, and keeps the state of each instance", async () => {
      const { edit, page, shows } = await serving(BANK);
      const rows = () => page.locator("li").allInnerTexts();
      await page.getByText("Turn").click();
      await page.getByText("Nest a0").click();
      await page.locator("i").first().click();
      await page.locator("input").fill("unbound");
      edit("src/nest.nectar", '"Nest "', '"Home "');
      await shows("Home a1");
      assert.deepEqual(await rows(), ["Home b0 egg1", "Home a1 egg0"]);
      edit("src/egg.nectar", "+= 1", "+= 10");
      edit("src/nest.nectar", '"Home "', '"Bed "');
      edit("src/egg.nectar", " egg", " chick");
      await shows("Bed a1");
      await shows("chick1");
      await page.getByText("Turn").click();
      await page.locator("i").first().click();
      assert.deepEqual(await rows(), ["Bed a1 chick10", "Bed b0 chick1"]);
      assert.equal(await page.locator("input").inputValue(), "unbound");
    });

    it("brings back a component that an error boundary had taken away", async () => {
      const { edit, shows } = await serving({
        "Nectar.toml": MANIFEST,
        "src/main.nectar": `mod egg;
          component Bank() {
            error_boundary { fallback { <p>"Sorry"</p> } { <Egg /> } }
            render { <h1>"Bank"</h1> }
          }`,
        "src/egg.nectar": `pub component Egg() {
            let sizes: [i32] = [7];
            render { <i>"Size "{self.sizes[3]}</i> }
          }`,
      });
      await shows("Sorry");
      edit("src/egg.nectar", "[3]", "[0]");
      await shows("Size 7");
    });
  });

  it("shows the last of two quick saves", async () => {
    const { edit, shows } = await inUse();
    edit(SHORE, "The shore", "The bank");
    await new Promise((done) => setTimeout(done, 20));
    edit(SHORE, "The bank", "The beach");
    await shows("The beach");
  });

  it("changes a style without touching the elements", async () => {
    const { edit, page } = await inUse();
    const heading = await page.locator("h1").elementHandle();
    edit(SHORE, "rgb(0, 0, 255)", "rgb(255, 0, 0)");
    await page.waitForFunction(
      (h1) => h1 && getComputedStyle(h1).color === "rgb(255, 0, 0)",
      heading,
    );
  });

  it("shows a mistake in an overlay, which goes when it is mended", async () => {
    const { edit, shows, overlay, keptState, output } = await inUse();
    edit(SHORE, "{self.stones}", "{self.stnes}");
    await shows(/src\/shore.nectar:17:\d+: \w+ error: .*stnes/);
    assert.match(output(), /shore.nectar:17:/);
    assert.equal(await overlay.getByText("vite.config").isVisible(), false);
    edit(SHORE, "{self.stnes}", "{self.stones}");
    await overlay.waitFor({ state: "detached" });
    await keptState();
  });

  it("starts with a broken program, and shows it once it is whole", async () => {
    const { "src/depths.nectar": depths, ...rest } = POND;
    const { root, shows, overlay } = await serving(rest);
    await shows(/main.nectar:1:\d+: .*depths/);
    lay(root, { "src/depths.nectar": depths });
    await shows("The shore");
    assert.equal(await overlay.count(), 0);
  });

  it("shows a new file that only a route reaches", async () => {
    const { root, shows } = await serving({
      "Nectar.toml": MANIFEST,
      "src/main.nectar": 'router Paths { route "/" => Marsh }',
    });
    await shows("Not found");
    lay(root, { "src/marsh.nectar": 'page Marsh() { render { <p>"The marsh"</p> } }' });
    await shows("The marsh");
  });

  it("names the Nectar line of a run-time error", async () => {
    const { page, shows } = await serving();
    await page.getByText("Sink").click();
    await shows(/src\/shore.nectar:11:\d+: .*index/);
  });

  it("answers every route, and serves public/, under --base", async () => {
    const { page, url, shows } = await serving(POND, ["--base", "/pond"]);
    await page.getByText("Dive").click();
    await shows("The depths");
    await page.goto(`${url}fish/a.b`);
    await shows("Fish a.b");
    assert.equal(await (await fetch(`${url}notes.txt`)).text(), "from public");
    assert.equal((await fetch(`${url}missing.json`)).status, 404);
  });

  it("follows a dependency outside the project", async () => {
    const layout = {
      "app/Nectar.toml": `${MANIFEST}[dependencies]\nwords = { path = "../words" }`,
      "app/main.nectar": "use words::word;\ncomponent A() { render { <p>{word()}</p> } }",
      "words/Nectar.toml": MANIFEST,
      "words/lib.nectar": 'pub fn word() -> String { "heron" }',
    };
    const { edit, shows } = await serving(layout, [], "app");
    await shows("heron");
    edit("words/lib.nectar", "heron", "egret");
    await shows("egret");
  });

  it("takes a new value from .env", async () => {
    const source = 'component A() { render { <p>{env("BIRD")}</p> } }';
    const { edit, shows } = await serving({ "main.nectar": source, ".env": "BIRD=heron" });
    await shows("heron");
    edit(".env", "heron", "egret");
    await shows("egret");
  });

  it("says what to do about a busy port", async () => {
    const { url, run } = await serving();
    const { status, stderr } = run(`dev -p ${new URL(url).port}`);
    assert.equal(status, 2);
    assert.match(stderr, /port \d+ is in use[^]*--port/);
  });
});
