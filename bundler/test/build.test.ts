import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { lay, scratch, type Layout } from "../../files/test/scratch.js";
import { buildServer, buildSite, type Problem } from "../src/index.js";
import { loadVite } from "../src/load-vite.js";
import { POND } from "./application.js";

const showing = (hole: string) => `component A() { render { <p>{${hole}}</p> } }\n`;

function builder(layout: Layout) {
  const root = scratch(layout);
  const dist = join(root, "dist");
  const said: string[] = [];
  const common = {
    file: root,
    level: 2 as const,
    check: true,
    onCompiled: (problems: readonly Problem[]) =>
      said.push(...problems.map((p) => p.diagnostic.message)),
    onWarning: (message: string) => said.push(message),
  };
  const names = () =>
    readdirSync(dist, { recursive: true, encoding: "utf8" })
      .filter((name) => name.includes("."))
      .sort();
  const read = (name: string) => readFileSync(join(dist, name), "utf8");
  return {
    root,
    said,
    names,
    read,
    textOf: (ending: string) =>
      names()
        .filter((name) => name.endsWith(ending))
        .map(read)
        .join("\n"),
    site: (options = {}) => buildSite({ ...common, output: dist, ...options }),
    server: (options = {}) => buildServer({ ...common, output: join(dist, "app.js"), ...options }),
    load: () => createRequire(import.meta.url)(join(dist, "app.js")),
  };
}

describe("building a site", () => {
  it("writes hashed scripts and styles, a lazy component apart, maps and public/", async () => {
    const { site, names, textOf, said } = builder(POND);
    await site();
    const kinds = names().map((name) => name.replace(/-[\w-]{8}\./, "-HASH."));
    for (const name of ["index-HASH.js", "index-HASH.js.map", "index-HASH.css", "depths-HASH.js"]) {
      assert(kinds.includes(`assets/${name}`), `${name} in ${kinds}`);
    }
    assert.equal(textOf(".txt"), "from public");
    assert.match(textOf(".map"), /"\.\.\/\.\.\/src\/shore.nectar"/);
    assert.deepEqual(said, []);
  });

  it("keeps the program's names at -O0 and -O1, and dead code only at -O0", async () => {
    const source = `fn greeting() -> String { if 1 > 2 { "dead" } else { "live" } }\n${showing("greeting()")}`;
    const { site, textOf } = builder({ "main.nectar": source });
    const found = [];
    for (const level of [0, 1, 2]) {
      await site({ level });
      found.push([/greeting/, /["`]dead["`]/].map((pattern) => pattern.test(textOf(".js"))));
    }
    assert.deepEqual(found, [
      [true, true],
      [true, false],
      [false, false],
    ]);
  });

  it("takes only the env values that the source names, and the flags", async () => {
    const { site, textOf } = builder({
      "main.nectar": `fn f() -> String { if flag("beta") { env("SHOWN") } else { "" } }\n${showing("f()")}`,
      ".env": "SHOWN=heron\nHIDDEN=egret\nVITE_OTHER=egret",
    });
    await site({ flags: ["beta"] });
    assert.match(textOf(".js"), /heron/);
    assert.doesNotMatch(textOf(""), /egret/);
  });

  it("takes the styles of a file that has no code", async () => {
    const { site, textOf } = builder({
      "main.nectar": `mod motion;\n${showing("1")}`,
      "motion.nectar": 'keyframes Ripple { 0% { opacity: "0" } 100% { opacity: "1" } }',
    });
    await site();
    assert.match(textOf(".css"), /@keyframes Ripple/);
  });

  it("warns of a program that shows nothing", async () => {
    const { site, said } = builder({ "main.nectar": "" });
    await site();
    assert.match(said.join(), /the site is blank/);
  });

  it("leaves the last site whole when the program has an error", async () => {
    const { site, root, textOf, said } = builder({ "main.nectar": showing("1") });
    await site();
    const before = textOf("");
    lay(root, { "main.nectar": `fn f() -> i32 { "" }\n${showing("2")}` });
    assert.equal(await site(), undefined);
    assert.equal(textOf(""), before);
    assert.equal(said.length, 1);
    assert(await site({ check: false }));
  });

  it("builds around code of unknown types only when told not to check", async () => {
    const { site, textOf } = builder({
      "main.nectar": `use far::Row; pub fn size(row: Row) -> i32 { row.n } ${showing('"heron"')}`,
    });
    assert(!(await site()));
    assert(await site({ check: false }));
    assert.match(textOf(".js"), /heron/);
  });

  it("deletes its own old files, and no others", async () => {
    const { site, root, names } = builder({ "main.nectar": showing("1") });
    await site();
    const [script, map] = names().filter((name) => name.startsWith("assets"));
    lay(root, {
      "main.nectar": showing("2"),
      "dist/assets/mine.js": "",
      [`dist/${map}`]: "edited",
    });
    await site();
    const left = [script, map, "assets/mine.js"].map((name) => names().includes(name));
    assert.deepEqual(left, [false, true, true]);
  });

  it("deletes nothing outside the folder, whatever its record says", async () => {
    const record = JSON.stringify({ "../empty.txt": "e3b0c44298fc1c14" });
    const layout = {
      "main.nectar": showing("1"),
      "empty.txt": "",
      "dist/.nectar-build.json": record,
    };
    const { site, root } = builder(layout);
    await site();
    assert(existsSync(join(root, "empty.txt")));
  });

  it("refuses to replace a file that it did not write", async () => {
    const { site, names } = builder({ "main.nectar": showing("1"), "dist/index.html": "mine" });
    await assert.rejects(site(), /index.html` is in the way/);
    assert.deepEqual(names(), ["index.html"]);
  });

  it("uses the project's own page", async () => {
    const page = '<html><head><title>Mine</title></head><body><main id="app"></main></body></html>';
    const { site, read } = builder({ "main.nectar": showing("1"), "index.html": page });
    await site();
    assert.match(read("index.html"), /Mine[^]*<script type="module"[^]*<main id="app">/);
  });

  it("writes an app item's web manifest", async () => {
    const item = 'app Pond { manifest { name: "Pond", icons: [{ src: "/i.png" }] } }';
    const { site, read } = builder({ "main.nectar": showing("1") + item });
    await site({ base: "pond" });
    const { name, icons, start_url } = JSON.parse(read("manifest.webmanifest"));
    assert.deepEqual([name, icons, start_url], ["Pond", [{ src: "/pond/i.png" }], "/pond/"]);
    assert.match(read("index.html"), /<link rel="manifest" href="\/pond\/manifest.webmanifest">/);
  });

  it("prerenders the static routes", async () => {
    const { site, names, read } = builder(POND);
    await site({ prerender: true });
    const pages = names().filter((name) => name.endsWith(".html"));
    assert.deepEqual(pages, [
      "200.html",
      "404.html",
      "about/index.html",
      "depths/index.html",
      "index.html",
    ]);
    assert.deepEqual(read("about/index.html").match(/<title.*?<\/title>/g)?.length, 1);
    assert.match(read("about/index.html"), /<div id="app">.*A small pond/);
  });
});

describe("finding the program", () => {
  const MISTAKES: [string, Layout, RegExp][] = [
    ["an empty folder", {}, /there is no Nectar program/],
    ["two programs", { "a.nectar": showing("1"), "b.nectar": showing("2") }, /holds 2 programs/],
    [
      "a missing entry",
      { "Nectar.toml": '[build]\nentry = "gone.nectar"' },
      /gone.nectar` does not exist/,
    ],
  ];
  for (const [name, layout, expected] of MISTAKES) {
    it(`explains ${name}`, () => assert.rejects(builder(layout).site(), expected));
  }

  it("prefers a package's one router to a page that nothing reaches", async () => {
    const { site, textOf } = builder({
      "Nectar.toml": "",
      "a.nectar": showing('"heron"'),
      "draft.nectar": 'page Draft() { render { <p>"draft"</p> } }',
      "routes.nectar": 'router R { route "/pond" => A }',
    });
    await site();
    assert.match(textOf(".js"), /heron/);
  });

  it("keeps the keyframes of a file that only a route reaches", async () => {
    const { site, textOf } = builder({
      "Nectar.toml": "",
      "a.nectar": `keyframes Wade { 0% { opacity: "0" } } ${showing('"heron"')}`,
      "routes.nectar": 'router R { route "/pond" => A }',
    });
    await site();
    assert.match(textOf(".css"), /@keyframes Wade/);
  });

  it("starts the theme of a file that only a route reaches", async () => {
    const { server, load } = builder({
      "Nectar.toml": "",
      "a.nectar": "component A() { render { <p><Night />{theme.current()}</p> } }",
      "night.nectar": 'theme T { default: "dark" } component Night() { render { <hr /> } }',
      "routes.nectar": 'router R { route "/" => A }',
    });
    await server();
    assert.match(load().render({ url: "/" }), /dark/);
  });

  it("follows a route to a router in another file of the package", async () => {
    const { server, load } = builder({
      "Nectar.toml": "",
      "a.nectar": `router Birds { route "/birds/heron" => A } ${showing('"heron"')}`,
      "routes.nectar": 'router R { route "/birds/*" => Birds, route "/" => A }',
    });
    await server();
    assert.match(load().render({ url: "/birds/heron" }), /heron/);
    assert.match(load().render({ url: "/" }), /heron/);
  });

  it("passes over files of tests, and files that only a route reaches", async () => {
    const { site, textOf } = builder({
      "Nectar.toml": "",
      "a.nectar": showing('"heron"'),
      "routes.nectar": 'router R { route "/pond" => A }',
      "tests.nectar": 'test "t" { assert(true); }',
    });
    await site();
    assert.match(textOf(".js"), /\/pond/);
  });

  it("says which Node it needs", () =>
    assert.rejects(loadVite("20.18.3"), /newer Node than 20.18.3/));
});

describe("building a server's module", () => {
  it("writes one file that renders a route, with all styles in its head", async () => {
    const { server, names, load } = builder(POND);
    await server();
    assert.deepEqual(names(), ["app.js"]);
    assert.match(load().render({ url: "/fish/carp" }), /carp/);
    assert.match(load().renderPage({ url: "/" }).head, /<style>[^]*0, 128, 0/);
  });

  it("inlines only the first route's styles with critical CSS", async () => {
    const { server, read, load } = builder(POND);
    await server({ criticalCss: true });
    const colours = (text: string) => text.match(/rgb\(.*?\)/g);
    assert.deepEqual(colours(load().renderApp("Pond", {}, "/")), ["rgb(0, 0, 255)"]);
    assert.deepEqual(colours(read("app.css")), ["rgb(0, 128, 0)"]);
  });

  it("keeps a style from closing its tag", async () => {
    const source = 'component A() { style { p { content: "</style><b>"; } } render { <p /> } }';
    const { server, load } = builder({ "main.nectar": source });
    await server();
    assert.equal(load().renderPage({}).head.split("</style>").length, 2);
  });

  it("says how to name it among ES modules", async () => {
    const { server, said } = builder({
      "main.nectar": showing("1"),
      "package.json": '{"type":"module"}',
    });
    await server();
    assert.match(said.join(), /-o \S+app.cjs/);
  });

  it("does not write over a source file", async () => {
    const { server, root } = builder({ "main.nectar": showing("1") });
    await assert.rejects(server({ output: join(root, "main.nectar") }), /cannot write/);
  });
});
