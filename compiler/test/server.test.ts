import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { bundle, SAMPLES, serverOf } from "./bundle.js";

describe("rendering on a server", () => {
  let shop: Awaited<ReturnType<typeof serverOf>>;
  before(async () => (shop = await serverOf(SAMPLES["shop.nectar"])));

  it("escapes text and attributes", () => {
    assert.match(shop.render(), /title="Fish &amp; &lt;chips&gt;".*>Fish &amp; &lt;chips&gt;</);
  });

  it("routes by the URL's path", () => {
    assert.match(shop.render({ url: "/product/7/?from=mail#top" }), /<h1>Product 7<\/h1>/);
  });

  it("answers 404 only where no route matches", () => {
    const statuses = ["/product/x", "/", "//product/1", "http://["].map(
      (url) => shop.renderPage({ url }).status,
    );
    assert.deepEqual(statuses, [404, 200, 404, 200]);
  });

  it("gives a head that no text can break out of", () => {
    const { head } = shop.renderPage();
    assert.match(head, /^<title>Shop &lt;\/title&gt;<\/title>/);
    assert.deepEqual(JSON.parse(/<script.*?>(.*?)<\/script>/.exec(head)?.[1] ?? ""), {
      "@context": "https://schema.org",
      "@type": "Store",
      legalName: "</script>",
    });
  });

  it("leaves secrets out of the state", () => {
    assert.deepEqual(shop.renderPage().state, { props: {}, stores: { Cart: { count: 0 } } });
  });

  it("renders a component by name, alone or in a document", async () => {
    assert.equal(shop.render_Details({ id: 3 }), "<h1>Product 3</h1>");
    const document = shop.renderApp("Details", { id: 3 });
    assert.match(document, /^<!doctype html>.*<div id="app"><h1>Product 3<\/h1><\/div>/);
    assert.equal(await text(shop.renderToStream("Details", { id: 3 })), document);
    const response = new PassThrough();
    shop.renderToStream("Details", { id: 3 }, response);
    assert.equal(await text(response), document);
  });

  it("lists the components when asked for another", () => {
    assert.throws(() => shop.renderApp("Detail"), /no component, page or router `Detail`.*Details/);
  });

  it("puts the base before links, and takes it from the URL", async () => {
    const { render } = await serverOf(SAMPLES["shop.nectar"], { base: "/shop/" });
    assert.match(render({ url: "/shop" }), /href="\/shop\/".*href="\/shop\/product\/1"/);
  });

  it("gives each request its own theme", async () => {
    const { render } = await serverOf(`component Page(dark: bool) {
      fn init(&mut self) { if dark { theme.set("dark"); } }
      render { <p>{theme.current()}</p> }
    }`);
    assert.deepEqual(
      [render({ props: { dark: true } }), render()],
      ["<p>dark</p>", "<p>light</p>"],
    );
  });

  it("logs the failure of what nobody waits for, and lives on", async () => {
    const code = await bundle(
      `async fn fail(text: String) { throw text; }
      component Page() {
        fn init(&mut self) {
          fail("dropped");
          spawn { throw "spawned"; };
          let held = fail("held");
          await fetch("/never");
          await held;
        }
        render { <p>"shown"</p> }
      }`,
      { mode: "server" },
    );
    const input = `const module = {}; ${code}; console.log(module.exports.render());`;
    const { status, stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
      input,
      encoding: "utf8",
    });
    assert.deepEqual([status, stdout], [0, "<p>shown</p>\n"]);
    assert.deepEqual(stderr.match(/(?<=^Thrown: )\w+/gm)?.sort(), ["dropped", "held", "spawned"]);
  });

  it("gives each request its own stores, and runs no effect", async () => {
    const { render } = await serverOf(`
      store Visits {
        signal count: i32 = 0;
        effect double(&mut self) { self.count = 50; }
      }
      component Page() {
        fn init(&mut self) { Visits::set_count(Visits::get_count() + 1); }
        render { <p>{Visits::get_count()}</p> }
      }`);
    assert.deepEqual([render(), render()], ["<p>1</p>", "<p>1</p>"]);
  });

  it("converts props to their types, and sends on only the declared ones", async () => {
    const { renderPage } = await serverOf(`
      component Page(n: i32, note: Option<String>, unit: String = "m") { render { <p>{n / 2} {unit} {note}</p> } }`);
    const { html, script } = renderPage({ props: { n: 5, note: "</script>", password: "x" } });
    assert.equal(html, "<p>2m&lt;/script&gt;</p>");
    assert.deepEqual(JSON.parse(/>(.*?)<\/script>/.exec(script)?.[1] ?? ""), {
      props: { n: 5, note: "</script>" },
    });
  });

  it("fills in what nested props lack, and sends on nothing that they have besides", async () => {
    const { renderPage } = await serverOf(`
      struct User { name: String, age: i32, friends: [User] }
      component Page(user: User) { render { <p>{user}</p> } }`);
    const { html, state } = renderPage({
      props: { user: { name: 7, hash: "x", friends: [{ age: 2.5 }] } },
    });
    assert.equal(
      html,
      "<p>User { name: 7, age: 0, friends: [User { name: , age: 2, friends: [] }] }</p>",
    );
    assert.deepEqual(state.props, {
      user: { name: "7", age: 0, friends: [{ name: "", age: 2, friends: [] }] },
    });
  });

  it("keeps data inside a style element", async () => {
    const { render } = await serverOf(
      `component Page(css: String) { render { <style>"a > b {} " {css}</style> } }`,
    );
    assert.equal(
      render({ props: { css: "</style><b>" } }),
      "<style>a > b {} <\\/style><b></style>",
    );
  });

  it("fails when a render throws, and serves the next request", async () => {
    const { render } = await serverOf(`component Page(n: i32) { render { <p>{6 / n}</p> } }`);
    assert.throws(() => render({ props: { n: 0 } }), /division by zero/);
    assert.equal(render({ props: { n: 2 } }), "<p>3</p>");
  });
});
