import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { lay } from "../../files/test/scratch.js";
import { application, MANIFEST, POND } from "../test/application.js";
import { host, openPage, started } from "./support.js";

const shows = (page: Page, text: string) => page.getByText(text).waitFor();
const colourOf = (page: Page) => page.locator("h1").evaluate((h1) => getComputedStyle(h1).color);
const controlled = (page: Page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");

/** Holds the scripts back to take hold of a button, which must then come alive where it is. */
async function assertHydrates(url: string) {
  const page = await openPage("about:blank");
  let release = () => {};
  const released = new Promise<void>((done) => (release = done));
  await page.route("**/*.js", (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: "commit" });
  const button = await page.getByText("Stones: 0").elementHandle();
  release();
  await page.waitForLoadState();
  await button?.click();
  assert.equal(await button?.innerText(), "Stones: 1");
}

describe("a built site", () => {
  for (const level of ["-O0", "-O1", "-O2"]) {
    it(`works in a subfolder at ${level}`, async () => {
      const app = application();
      app.build(`${level} --base /pond/`);
      const page = await openPage((await host(app.dist, "/pond/")).url);
      await page.getByText("Dive").click();
      await shows(page, "The depths");
      assert.equal(await colourOf(page), "rgb(0, 128, 0)");
      assert.match(page.url(), /\/pond\/depths$/);
    });
  }

  it("gives a route without a title the site's, after a prerendered page with one", async () => {
    const app = application();
    app.edit("src/main.nectar", '<h1>"A small pond"</h1>', '<Link to="/">"Back"</Link>');
    app.build("--prerender");
    const page = await openPage(`${(await host(app.dist)).url}about`);
    assert.equal(await page.title(), "About the pond");
    await page.getByText("Back").click();
    await shows(page, "The shore");
    assert.equal(await page.title(), "pond");
  });

  it("calls the provider that the manifest names", async () => {
    const provider = (name: string) =>
      `export const charge = () => { document.title = "${name}"; };`;
    const app = application({
      "Nectar.toml": `${MANIFEST}[providers]\npayment = "till"`,
      "providers/till.js": provider("till"),
      "providers/jar.js": provider("jar"),
      "main.nectar": `component A() {
        fn pay(&self) { payment::charge(1, "me"); }
        render { <button on:click={self.pay}>"Pay"</button> }
      }`,
    });
    for (const name of ["till", "jar"]) {
      app.edit("Nectar.toml", "till", name);
      app.build();
      const page = await openPage((await host(app.dist)).url);
      await page.getByText("Pay").click();
      await page.waitForFunction((title) => document.title === title, name);
    }
  });
});

describe("a prerendered site", () => {
  it("shows each static route, styled, without a script", async () => {
    const app = application();
    app.build("--prerender");
    const { url } = await host(app.dist);
    const page = await openPage(`${url}about`, { javaScriptEnabled: false });
    assert.equal(await page.title(), "About the pond");
    await page.goto(`${url}depths`);
    assert.equal(await colourOf(page), "rgb(0, 128, 0)");
  });

  it("adopts its HTML, and shows the other routes too", async () => {
    const app = application();
    app.build("--prerender --base /pond/");
    const { url } = await host(app.dist, "/pond/");
    await assertHydrates(url);
    await shows(await openPage(`${url}fish/carp`), "Fish carp");
  });
});

describe("a site with a service worker", () => {
  for (const flags of ["--sw", "--sw --prerender"]) {
    it(`opens every route with its server stopped (${flags})`, async () => {
      const app = application();
      app.build(`${flags} --base /pond/`);
      const { url, stop } = await host(app.dist, "/pond/");
      const page = await openPage(url);
      await controlled(page);
      stop();
      await page.goto(`${url}depths`);
      await shows(page, "The depths");
      await page.goto(`${url}fish/carp`);
      await shows(page, "Fish carp");
    });
  }

  for (const strategy of ["network-first", "cache-first"]) {
    it(`is replaced by a new build (${strategy})`, async () => {
      const item = `app Settings { offline { strategy: "${strategy}" } }`;
      const app = application({ ...POND, "src/main.nectar": POND["src/main.nectar"] + item });
      app.build("--sw");
      const { url, stop } = await host(app.dist);
      const page = await openPage(url);
      await controlled(page);

      app.edit("src/shore.nectar", "The shore", "The bank");
      app.build("--sw");
      await page.addInitScript(() => {
        navigator.serviceWorker.oncontrollerchange = () => (document.title = "replaced");
      });
      await page.reload();
      await page.waitForFunction(() => document.title === "replaced");
      await controlled(page);
      stop();
      await page.reload();
      await shows(page, "The bank");
    });
  }
});

describe("the server of docs/deploying.md", () => {
  it("renders pages that the browser adopts, and answers 404", async () => {
    const manual = readFileSync("docs/deploying.md", "utf8").split("## A server")[1] ?? "";
    const app = application({ ...POND, "package.json": '{ "type": "module" }' });
    for (const [, flags] of manual.matchAll(/^nectar build ([^#\n]+)/gm)) app.build(flags);
    lay(app.root, { "server.mjs": /```js\n([^]+?)```/.exec(manual)?.[1] ?? "" });
    const child = spawn(process.execPath, ["server.mjs"], { cwd: app.root, env: { PORT: "0" } });
    const url = `http://127.0.0.1:${(await started(child, /^\d+$/m)).match}/`;

    await assertHydrates(url);
    assert.equal(
      await (await openPage(`${url}about`, { javaScriptEnabled: false })).title(),
      "About the pond",
    );
    assert.equal((await fetch(`${url}nowhere`)).status, 404);
    assert.equal(await (await fetch(`${url}notes.txt`)).text(), "from public");
  });
});
