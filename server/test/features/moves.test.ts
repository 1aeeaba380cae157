import assert from "node:assert/strict";
import { planMoves } from "@nectar/linter";
import { applyEdits } from "@nectar/syntax";
import type { PathEdit } from "../../src/features/context.js";
import { rename } from "../../src/features/rename.js";
import { fixture } from "../support/fixture.js";

function changed(texts: Record<string, string>, edits: readonly PathEdit[]) {
  const editsIn = (path: string) => edits.filter((edit) => edit.path === path);
  return Object.fromEntries(
    edits.map(({ path }) => [path, applyEdits(texts[path] ?? "", editsIn(path))]),
  );
}

/** The texts that change, by their paths before the moves, or else the problem. */
function moved(source: string, moves: Record<string, string>) {
  const { context, texts } = fixture(source);
  const list = Object.entries(moves).map(([from, to]) => ({ from, to }));
  const { edits, problem } = planMoves(context.project, list);
  return problem ?? changed(texts, edits);
}

const APP = `
  //- /p/Nectar.toml
  [build]
  entry = "main.nectar"
  //- /p/main.nectar
  mod parts;
  mod util;
  use parts::row::cell;
  pub fn top() { util::one(); cell(); parts::row::cell(); }
  //- /p/util.nectar
  pub fn one() {}
  //- /p/parts/mod.nectar
  pub mod row;
  pub fn shared() {}
  //- /p/parts/row.nectar
  use crate::util::one;
  pub fn cell() { one(); super::shared(); }
`;

describe("moving files", () => {
  it("renames the `mod` line and the paths of a renamed file", () => {
    assert.deepEqual(moved(APP, { "/p/util.nectar": "/p/tools.nectar" }), {
      "/p/main.nectar":
        "mod parts;\nmod tools;\nuse parts::row::cell;\npub fn top() { tools::one(); cell(); parts::row::cell(); }\n",
      "/p/parts/row.nectar": "use crate::tools::one;\npub fn cell() { one(); super::shared(); }\n",
    });
  });

  it("renames a folder's module", () => {
    assert.deepEqual(moved(APP, { "/p/parts": "/p/views" }), {
      "/p/main.nectar":
        "mod views;\nmod util;\nuse views::row::cell;\npub fn top() { util::one(); cell(); views::row::cell(); }\n",
    });
  });

  it("moves the `mod` line with the file, and keeps what `super` means", () => {
    assert.deepEqual(moved(APP, { "/p/parts/row.nectar": "/p/line.nectar" }), {
      "/p/main.nectar":
        "mod parts;\nmod util;\npub mod line;\nuse line::cell;\npub fn top() { util::one(); cell(); line::cell(); }\n",
      "/p/parts/mod.nectar": "pub fn shared() {}\n",
      "/p/parts/row.nectar":
        "use crate::util::one;\npub fn cell() { one(); crate::parts::shared(); }\n",
    });
  });

  const GROUPS = {
    "use parts::{row, shared};": "use parts::{shared};\nuse lib::line;",
    "pub use crate::parts::{shared, row as r}; // é":
      "pub use crate::parts::{shared}; // é\npub use crate::lib::line as r;",
    "use parts::{\r\n    shared,\r\n    row,\r\n};":
      "use parts::{\r\n    shared,\r\n};\r\nuse lib::line;",
    "use parts::{\n    row, // why\n};": "// why\nuse lib::line;",
  };
  for (const [before, after] of Object.entries(GROUPS)) {
    it(`takes a moved module out of ${JSON.stringify(before)}`, () => {
      const files = `//- /main.nectar\nmod parts;\nmod user;\n//- /parts/mod.nectar\npub mod row;\npub fn shared() {}\n//- /parts/row.nectar\n`;
      const result = moved(`${files}//- /user.nectar\n${before}`, {
        "/parts/row.nectar": "/lib/line.nectar",
      });
      assert.equal(result["/user.nectar"] ?? result, after);
    });
  }

  it("makes each new folder a module", () => {
    assert.deepEqual(moved(APP, { "/p/util.nectar": "/p/lib/text/util.nectar" }), {
      "/p/main.nectar":
        "mod parts;\nmod lib;\nuse parts::row::cell;\npub fn top() { util::one(); cell(); parts::row::cell(); }\n",
      "/p/lib/mod.nectar": "mod text;\n",
      "/p/lib/text/mod.nectar": "mod util;\n",
      "/p/parts/row.nectar":
        "use crate::lib::text::util::one;\npub fn cell() { one(); super::shared(); }\n",
    });
  });

  it("changes nothing when a file becomes its folder's `mod.nectar`", () => {
    assert.deepEqual(moved(APP, { "/p/util.nectar": "/p/util/mod.nectar" }), {});
  });

  it("changes only the entry when the whole program moves", () => {
    const moves = ["main.nectar", "util.nectar", "parts"].map((name) => [
      `/p/${name}`,
      `/p/src/${name}`,
    ]);
    assert.deepEqual(moved(APP, Object.fromEntries(moves)), {
      "/p/Nectar.toml": '[build]\nentry = "src/main.nectar"\n',
    });
  });

  it("declares a file that only a `use` beside it loaded, and a module left behind", () => {
    const source = `
      // The shop.

      use tools::one;
      //- /tools.nectar
      mod deep;
      pub fn one() { deep::two(); }
      //- /deep.nectar
      pub fn two() {}
    `;
    assert.deepEqual(moved(source, { "/tools.nectar": "/lib/tools.nectar" }), {
      "/main.nectar": "// The shop.\n\nmod lib;\nmod deep;\n\nuse tools::one;\n",
      "/lib/mod.nectar": "mod tools;\n",
      "/tools.nectar": "pub fn one() { deep::two(); }\n",
    });
  });

  const PACKAGES = `
    //- /w/app/Nectar.toml
    [dependencies]
    ui = { path = "../ui" }
    //- /w/app/main.nectar
    use ui::row::cell;
    //- /w/ui/Nectar.toml
    //- /w/ui/lib.nectar
    mod row;
    //- /w/ui/row.nectar
    pub fn cell() {}
  `;

  it("follows a module into the packages that use it", () => {
    assert.deepEqual(moved(PACKAGES, { "/w/ui/row.nectar": "/w/ui/table/row.nectar" }), {
      "/w/app/main.nectar": "use ui::table::row::cell;\n",
      "/w/ui/lib.nectar": "mod table;\n",
      "/w/ui/table/mod.nectar": "mod row;\n",
    });
  });

  it("keeps a dependency's path, whichever package moves", () => {
    const manifest = (path: string) => ({
      "/w/app/Nectar.toml": `[dependencies]\nui = { path = "${path}" }\n`,
    });
    assert.deepEqual(moved(PACKAGES, { "/w/ui": '/w/libs/u"i' }), manifest('../libs/u\\"i'));
    assert.deepEqual(moved(PACKAGES, { "/w/app": "/w/apps/shop" }), manifest("../../ui"));
  });

  it("names a library's root once it has no usual name", () => {
    assert.deepEqual(moved(PACKAGES, { "/w/ui/lib.nectar": "/w/ui/top.nectar" }), {
      "/w/ui/Nectar.toml": '[build]\nentry = "top.nectar"\n',
    });
  });

  it("says what it cannot mend", () => {
    assert.match(
      `${moved(APP, { "/p/util.nectar": "/p/my-util.nectar" })}`,
      /no `mod` line can load/,
    );
    assert.match(`${moved(APP, { "/p/util.nectar": "/util.nectar" })}`, /outside its own folder/);
    const hidden =
      "mod a;\n//- /a.nectar\nmod b; fn inner() {}\n//- /b.nectar\nfn f() { a::inner(); }";
    assert.match(
      `${moved(hidden, { "/b.nectar": "/c/b.nectar" })}`,
      /error at b.nectar:1: .*private/,
    );
  });
});

function renamed(source: string, name: string) {
  const { context, offset, texts } = fixture(source);
  const result = rename(context, offset, name);
  if (result.status === "refused") return result.reason;
  return { ...changed(texts, result.edits), ...(result.move && { move: result.move }) };
}

describe("renaming a module", () => {
  const source = "mod ut$0il;\nmod other;\nfn f() { util::one(); }\n//- /other.nectar\n";

  it("renames its file, or its folder", () => {
    const main = "mod tools;\nmod other;\nfn f() { tools::one(); }\n";
    assert.deepEqual(renamed(`${source}//- /util.nectar\npub fn one() {}`, "tools"), {
      "/main.nectar": main,
      move: { from: "/util.nectar", to: "/tools.nectar" },
    });
    assert.deepEqual(renamed(`${source}//- /util/mod.nectar\npub fn one() {}`, "tools"), {
      "/main.nectar": main,
      move: { from: "/util", to: "/tools" },
    });
  });

  it("is refused for a name that is taken or is none", () => {
    const whole = `${source}//- /util.nectar\npub fn one() {}`;
    assert.equal(renamed(whole, "other"), "`other.nectar` already exists");
    for (const name of ["../up", "fn", "crate"])
      assert.match(`${renamed(whole, name)}`, /cannot be the name/);
  });
});

describe("renaming a class", () => {
  const card = (view: string, more = "") =>
    `component Card(on: bool, tone: String) { ${more} render { ${view} } style { .b$0ox, .box:hover .boxed { color: "red"; } } }
component Other() { render { <p class="box" /> } }`;

  it("changes its rules and uses, in its own component", () => {
    const source = card(
      '<p class="a box boxed"><b class={if on { "box" } else { "" }}>"box"</b></p>',
    );
    assert.deepEqual(renamed(source, "my-tile"), {
      "/main.nectar": card(
        '<p class="a my-tile boxed"><b class={if on { "my-tile" } else { "" }}>"box"</b></p>',
      ).replace(".b$0ox, .box:", ".my-tile, .my-tile:"),
    });
  });

  it("is refused where a use could be missed or two classes would merge", () => {
    const refusal = (source: string, name = "tile") => `${renamed(source, name)}`;
    assert.match(refusal(card("<p />"), "boxed"), /already in use/);
    assert.match(refusal(card("<p />"), 'a"b'), /cannot be the name/);
    assert.match(refusal(card('<p class={f"bo{tone}"} />')), /cannot be followed/);
    assert.match(
      refusal(card("<p class={self.look()} />", 'fn look(&self) -> String { "box" }')),
      /cannot be followed/,
    );
    assert.match(refusal(card("<p />", 'fn f(&self) { find("p.box"); }')), /cannot be followed/);
    assert.match(
      refusal(`${card("<p class={tone} />")} component Top() { render { <Card tone="box" /> } }`),
      /cannot be followed/,
    );
    assert.match(refusal('component A() { render { <p class="gl$0obal" /> } }'), /not styled here/);
  });
});

describe("renaming a route", () => {
  const site = (pattern: string, links: string) => `
    //- /Nectar.toml
    //- /main.nectar
    router Site { route "/new" => Home, route "${pattern}" => Home }
    //- /home.nectar
    component Home(id: String) { fn go(&self) { ${links} } render { <Link to="/new" /> } }
  `;
  const links = (from: string, before: string, to: string) => {
    const result = renamed(site(from.replace("/", "/$0"), before), to);
    return typeof result === "string"
      ? result
      : /\(&self\) \{ (.*) \} render/.exec(Object.values(result).join())?.[1];
  };

  it("changes its links, and keeps their parameters and queries", () => {
    assert.equal(
      links(
        "/user/:id",
        'navigate("/user/7?tab=1"); navigate(f"/user/{id}#{id}"); navigate("/user/" + id);',
        "/people/all/:id",
      ),
      'navigate("/people/all/7?tab=1"); navigate(f"/people/all/{id}#{id}"); navigate("/people/all/" + id);',
    );
    assert.equal(
      links("/a/:x/:y", 'navigate(f"/a/{1}/{2}");', "/:y/b/:x"),
      'navigate(f"/{2}/b/{1}");',
    );
    assert.equal(
      links("/docs/*", 'navigate("/docs/a/b"); fetch("/docs/c");', "/help/*"),
      'navigate("/help/a/b"); fetch("/docs/c");',
    );
  });

  it("is refused where a link would break", () => {
    assert.match(`${links("/user/:id", "", "/user")}`, /must keep `:id`/);
    assert.match(`${links("/old", "", "/new")}`, /already a route/);
    assert.match(`${links("/old", "", 'a"')}`, /starts with `\/`/);
    assert.match(
      `${links("/user/:id", 'navigate("/user/" + id);', "/user/:id/home")}`,
      /cannot be rewritten/,
    );
    assert.match(`${links("/user/:id", 'navigate("/user/new");', "/:id")}`, /would lead elsewhere/);
    assert.match(`${links("/old", 'let tabs = ["/old"];', "/fresh")}`, /cannot be followed/);
  });
});
