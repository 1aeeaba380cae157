// The compiler's output in a real browser, without a build around it.
import assert from "node:assert/strict";
import { loadParser } from "@nectar/syntax";
import type { Page } from "playwright-core";
import { bundle, bundleVersions, SAMPLES, serverOf } from "../../compiler/test/bundle.js";
import { scratch } from "../../files/test/scratch.js";
import { host, openPage } from "./support.js";

before(() => loadParser());

async function pageWith(html = "", head = "") {
  const folder = scratch({
    "index.html": `<!doctype html><meta charset="utf-8">${head}<div id="app">${html}</div>`,
  });
  const page = await openPage((await host(folder)).url);
  const logs: string[] = [];
  page.on(
    "console",
    (message) => void (message.text().includes("404") || logs.push(message.text())),
  );
  page.on("pageerror", ({ message }) => logs.push(message));
  return { page, logs };
}

async function run(page: Page, source: string, options = {}) {
  await page.addScriptTag({ content: await bundle(source, { mode: "browser", ...options }) });
}

async function mounted(source: string, options = {}) {
  const opened = await pageWith();
  await run(opened.page, source, options);
  return opened;
}

/** The server's HTML, whose elements are marked, and a function that hydrates it. */
async function served(source: string, request = {}) {
  const { html, head, script } = (await serverOf(source)).renderPage(request);
  const { page, logs } = await pageWith(html, head + script);
  await page.evaluate(
    `for (const each of document.querySelectorAll("#app *")) each.isServed = true`,
  );
  const hydrate = (client = source) =>
    run(page, client, { hydrate: true, reportsMismatches: true });
  const rebuilt = () =>
    page.evaluate(
      `[...document.querySelectorAll("#app *")].filter((each) => !each.isServed).map((each) => each.localName)`,
    );
  return { page, logs, hydrate, rebuilt };
}

/** What a user or a script could tell. Only HTML needs a text area's content, or a marked option. */
const SNAPSHOT = `(() => {
  const describe = (element) => {
    const attributes = element.getAttributeNames().filter((name) => name !== "selected" && name !== "data-nectar-meta");
    const children = [""];
    for (const node of element.localName === "textarea" ? [] : element.childNodes) {
      if (node.nodeType === 3) children[children.length - 1] += node.data;
      else children.push(describe(node), "");
    }
    const state = [element.namespaceURI, element.localName, element.value ?? null, element.checked ?? null];
    return [...state, attributes.sort().map((name) => [name, element.getAttribute(name)]), children];
  };
  const tags = document.head.querySelectorAll("meta[content], link, script[type*=ld]");
  return [document.title, [...tags].map(describe), describe(document.getElementById("app"))];
})()`;

const text = (page: Page) => page.locator("#app").textContent();

describe("a sample, in the browser, from a server, and hydrated", () => {
  for (const [name, source] of Object.entries(SAMPLES)) {
    it(`has one DOM: ${name}`, async () => {
      const client = await mounted(source);
      const server = await served(source);
      const expected = await client.page.evaluate(SNAPSHOT);
      assert.deepEqual(await server.page.evaluate(SNAPSHOT), expected);
      await server.hydrate();
      assert.deepEqual(await server.page.evaluate(SNAPSHOT), expected);
      assert.deepEqual(await server.rebuilt(), []);

      for (const { page } of [client, server]) await page.getByRole("button").first().click();
      const changed = await client.page.evaluate(SNAPSHOT);
      assert.notDeepEqual(changed, expected);
      assert.deepEqual(await server.page.evaluate(SNAPSHOT), changed);
      assert.deepEqual([...client.logs, ...server.logs], []);
    });
  }
});

describe("hydration", () => {
  it("keeps the focus and what was entered, and stores it", async () => {
    const { page, hydrate } = await served(SAMPLES["controls.nectar"]);
    await page.locator("#gift").uncheck();
    await page.locator("select").selectOption("small");
    await page.locator("#name").fill("early");
    await hydrate();
    await page.keyboard.type("!");
    assert.equal(await page.locator("output").textContent(), "early!falsesmall");
  });

  it("stores the radio button that was chosen, and not the one that it replaced", async () => {
    const { page, hydrate } = await served(`component A() {
      let mut size: i32 = 2;
      render { <p>{for n in 1..3 { <input type="radio" name="size" value={n} bind:value={size} /> }}{size}</p> }
    }`);
    await page.locator("input").first().check();
    await hydrate();
    assert.equal(await text(page), "1");
  });

  it("withdraws the server's title and meta when their page is left", async () => {
    const { page, hydrate } = await served(SAMPLES["shop.nectar"]);
    await hydrate();
    await page.getByText("Tea").click();
    assert.deepEqual([await page.title(), await page.locator("meta[content]").count()], ["", 0]);
  });

  it("repairs a difference, and names its line", async () => {
    const source = (middle: string) =>
      `component A() { render { <div>\n<h1>"a"</h1>\n${middle}\n<input /></div> } }`;
    const { page, logs, hydrate, rebuilt } = await served(
      source('<i>"old"</i><p class="x">"old"</p>'),
    );
    await hydrate(source('<p class="y">"new"</p>'));
    assert.equal(
      await page.locator("#app").innerHTML(),
      '<div><h1>a</h1><p class="y">new</p><input></div>',
    );
    assert.deepEqual(await rebuilt(), []);
    assert.match(logs.join("\n"), /^main\.nectar:3: .*the text is "old", not "new"$/m);
  });

  it("rebuilds only what the HTML parser rearranged", async () => {
    const { page, hydrate, rebuilt } = await served(
      `component A() { render { <div><table><tr><td>"a"</td></tr></table><p><div>"b"</div></p><input /></div> } }`,
    );
    await hydrate();
    assert.equal(
      await page.locator("#app").innerHTML(),
      "<div><table><tr><td>a</td></tr></table><p><div>b</div></p><input></div>",
    );
    assert.deepEqual(await rebuilt(), ["tr", "td", "div"]);
  });

  it("takes the server's props, and moves and removes the server's rows", async () => {
    const { page, hydrate, rebuilt } = await served(
      `component A(names: [String]) {
        fn turn(&mut self) { self.names.reverse(); self.names.pop(); }
        render { <ul on:click={self.turn}>{for name in self.names { <li key={name}>{name}</li> }}</ul> }
      }`,
      { props: { names: ["a", "b", "c"] } },
    );
    await hydrate();
    await page.locator("ul").click();
    assert.deepEqual([await text(page), await rebuilt()], ["cb", []]);
  });
});

describe("a hot update", () => {
  const program = (state: string, extra = "") => `
    store Log { signal text: String = ""; action add(&mut self, s: String) { self.text = self.text + s; } }
    component App() { render { <div><Item /><Item /><input /><p>{Log::get_text()}</p>${extra}</div> } }
    component Item() {
      ${state}
      fn init(&mut self) { Log::add("+"); }
      fn on_destroy(&mut self) { Log::add("-"); }
      fn bump(&mut self) { self.n += 1; }
      render { <button on:click={self.bump}>{self.n} ";"</button> }
    }`;
  const COUNT = "let mut n: i32 = 0;";

  async function updated(...edit: Parameters<typeof program>) {
    const { page } = await pageWith();
    await page.addScriptTag({ content: await bundleVersions([program(COUNT), program(...edit)]) });
    await page.evaluate("versions[0]()");
    await page.getByRole("button").last().click();
    await page.locator("input").focus();
    await page.evaluate("versions[1]()");
    return page;
  }

  it("keeps each instance's state and the focus, and runs no hook", async () => {
    const page = await updated(COUNT, '"new"');
    assert.equal(await text(page), "0;1;++new");
    assert.equal(await page.evaluate("document.activeElement.localName"), "input");
  });

  it("closes the socket of the channel that it replaces", async () => {
    const source = 'channel Feed { url: "/feed" } component A() { render { <p /> } }';
    const { page } = await pageWith();
    await page.evaluate(`window.sockets = new Set();
      window.WebSocket = class { constructor() { sockets.add(this); } close() { sockets.delete(this); } }`);
    await page.addScriptTag({ content: await bundleVersions([source, source]) });
    await page.evaluate("versions[0]()");
    await page.evaluate("versions[1]()");
    assert.equal(await page.evaluate("sockets.size"), 1);
  });

  it("gives untouched state its new initial value", async () => {
    assert.equal(await text(await updated("let mut n: i32 = 7;")), "7;1;++");
  });

  it("starts an instance afresh when its state has another type", async () => {
    assert.equal(await text(await updated("let mut n: i64 = 0;")), "0;0;++-+-+");
  });
});

describe("what a component hears", () => {
  const listener = (members: string, markup: string) =>
    mounted(`component A() {
      let mut log: String = "";
      fn add(&mut self, word: String) { self.log = self.log + word + ";"; }
      ${members}
      render { <div style="height: 2000px; user-select: none"><p>{self.log}</p>${markup}</div> }
    }`);
  const log = (page: Page) => page.locator("p").textContent();

  it("includes events that do not bubble, keys, and Enter in an input", async () => {
    const { page } = await listener(
      "",
      '<input on:focus={self.add("focus")} on:keyup={self.add} on:submit={self.add} />',
    );
    await page.locator("input").press("x");
    await page.keyboard.press("Enter");
    assert.equal(await log(page), "focus;x;x;Enter;");
  });

  it("includes swipes and long presses", async () => {
    const { page } = await listener(
      'gesture swipe_left { self.add("left"); } gesture long_press { self.add("long"); }',
      "",
    );
    for (const [to, delay] of [
      [100, 0],
      [500, 0],
      [300, 700],
    ]) {
      await page.mouse.move(300, 300);
      await page.mouse.down();
      await page.waitForTimeout(delay);
      await page.mouse.move(to, 300);
      await page.mouse.up();
    }
    assert.match((await log(page)) ?? "", /^left;long;$/);
  });

  it("includes its end scrolling into view", async () => {
    const { page } = await listener('fn load_more(&mut self) { self.add("more"); }', "");
    assert.equal(await log(page), "");
    await page.evaluate("scrollTo(0, 2000)");
    await page.getByText("more;").waitFor({ state: "attached" });
  });

  it("keeps a select's value for options that come later", async () => {
    const { page } = await listener(
      'let mut size: String = "b";',
      `<button on:click={self.add("go")}>"go"</button>
      <select bind:value={size}>{if self.log != "" { <option>"a"</option><option>"b"</option> }}</select>`,
    );
    await page.getByRole("button").click();
    assert.equal(await page.locator("select").inputValue(), "b");
  });
});

describe("a shortcut of one character", () => {
  it("leaves that character to a field that has the focus", async () => {
    const { page } = await mounted(`component A() {
      let mut hits: i32 = 0;
      shortcut "k" { self.hits += 1; }
      render { <p><input />{hits}</p> }
    }`);
    await page.keyboard.press("k");
    await page.locator("input").pressSequentially("ok");
    assert.deepEqual([await page.locator("input").inputValue(), await text(page)], ["ok", "1"]);
  });
});

describe("a component with a skeleton", () => {
  it("loads more when the end of what replaced the skeleton scrolls into view", async () => {
    const { page } = await mounted(`component Feed() {
      let mut pages: i32 = 0;
      fn load_more(&mut self) { self.pages += 1; }
      skeleton { <button on:click={self.load_more}>"wait"</button> }
      render { <p style="height: 3000px">"pages: "{pages}</p> }
    }`);
    await page.getByText("wait").click();
    await page.mouse.wheel(0, 3000);
    await page.getByText("pages: 2").waitFor();
  });
});
