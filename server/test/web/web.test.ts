import assert from "node:assert/strict";
import { parse } from "@nectar/syntax";
import { highlights } from "../../src/features/highlights.js";
import { references } from "../../src/features/references.js";
import {
  colorsIn,
  colorSpellings,
  linkedTagNames,
  webDefinition,
  webHover,
} from "../../src/features/web/index.js";
import { fixture } from "../support/fixture.js";

const component = (view: string, rules = "") =>
  `component C { render { ${view} } style { ${rules} } }`;

function hover(source: string) {
  const { context, offset, textAt } = fixture(source);
  const found = webHover(context, offset);
  return found && { ...found, on: textAt(found.span), text: found.paragraphs.join("\n") };
}

function targets(source: string): string[] {
  const { context, offset, textAt } = fixture(source);
  return webDefinition(context, offset)?.targets.map(({ span, path }) => textAt(span, path)) ?? [];
}

describe("the uses of a class", () => {
  const source = `
    component C(on: bool) {
        render { <p class="ta$0b tabs"><b class={if on { "a tab" } else { other("tab") }} /></p> }
        //                 ^^^                            ^^^
        style { .tab, .tabs .tab:hover { top: "0"; } }
        //       ^^^         ^^^
    }
    component D { render { <p class="tab" /> } }
  `;

  it("are found within its component, from a template or a selector", () => {
    const { context, places } = fixture(source);
    const options = { includeDeclaration: true };
    for (const { span } of places) {
      assert.deepEqual(references(context, span.start + 1, options), places);
    }
  });

  it("are highlighted, the selectors as writes", () => {
    const { context, offset } = fixture(source);
    const kinds = highlights(context, offset).map(({ kind }) => kind);
    assert.deepEqual(kinds, ["read", "read", "write", "write"]);
  });
});

describe("the uses of a route", () => {
  it("are the links and calls that reach it, in any file", () => {
    const { context, offset, places } = fixture(`
      mod view;
      router R { route "/user/me" => View, route "/user/$0:id" => View }
      //                                         ^^^^^^^^^^^
      //- /view.nectar
      pub page View(id: String) {
          fn go() { navigate("/user/me"); navigate("/user/7"); log("/user/7"); }
          //                                       ^^^^^^^^^
          render { <Link to={f"/user/{id}/"} /> }
          //                 ^^^^^^^^^^^^^^
      }
    `);
    const found = (includeDeclaration: boolean) =>
      references(context, offset, { includeDeclaration });
    assert.deepEqual(found(true), places);
    assert.deepEqual(found(false), places.slice(1));
  });
});

describe("hover in templates and styles", () => {
  const rows: [source: string, on: string, says: RegExp][] = [
    [component("<but$0ton></button>"), "button", /represents a button/],
    [component("<nav></na$0v>"), "nav", /links to other pages/],
    [component('<a hr$0ef="/" />'), "href", /URL/],
    [component('<input place$0holder="a" />'), "placeholder", /hint/],
    [component('<a ty$0pe="a" />'), "type", /MIME type for the linked URL/],
    [component('<p aria-la$0bel="a" />'), "aria-label", /labels the current element/],
    [component("<p on:cli$0ck={f} />"), "on:click", /pressed and released/],
    [component("<input bi$0nd:value={a} />"), "bind:value", /state/],
    [component('<Row ga$0p="1" />'), "gap", /space between/],
    [component("<p />", 'p { font-si$0ze: "1em"; }'), "font-size", /height of glyphs/],
    [component("<p />", 'p { display: "fl$0ex"; }'), "flex", /flex container/],
    [component("<p />", "p:hov$0er { }"), ":hover", /pointing device/],
    [component("<p />", "@med$0ia print { }"), "@media", /media type/],
    [component('<p style="top: 0; col$0or: red" />'), "color", /color of an element/],
  ];
  for (const [source, on, says] of rows) {
    it(`explains ${on}`, () => {
      const found = hover(source);
      assert.equal(found?.on, on);
      assert.match(found.text, says);
      assert.doesNotMatch(found.text, /\]\(/);
    });
  }

  it("shows the rule of a class", () => {
    assert.equal(
      hover(component('<p class="a b$0" />', '.b { top: "0"; }'))?.code,
      '.b {\n    top: "0";\n}',
    );
  });

  it("says nothing of code, text or props that are spelt like HTML", () => {
    for (const view of [
      "<p>{ti$0tle}</p>",
      '<p>"di$0v"</p>',
      '<Card ti$0tle="a" />',
      '<p title="di$0v" />',
      "<constructor$0 />",
    ]) {
      assert.equal(hover(component(view)), undefined);
    }
  });
});

describe("definition of a class", () => {
  it("is each mention in the component's own styles", () => {
    const { context, offset, places } = fixture(`
      component Other { style { .nav-link { } } render { <p /> } }
      component Menu {
          render { <a class="big nav-$0link" /> }
          style {
              .nav, .nav-link { top: "0"; }
              //    ^^^^^^^^^
              @media print { a.nav-link:hover { top: "1px"; } }
              //              ^^^^^^^^^
          }
      }`);
    assert.deepEqual(
      webDefinition(context, offset)?.targets.map(({ path, span }) => ({ path, span })),
      places,
    );
  });

  it("is found from a branch, and not from another attribute", () => {
    assert.deepEqual(targets(component('<p class={if a { "o$0n" } else { "" }} />', ".on { }")), [
      ".on",
    ]);
    assert.deepEqual(targets(component('<p id="o$0n" />', ".on { }")), []);
  });
});

describe("definition of a destination", () => {
  const ROUTES = `
//- /routes.nectar
app Shop { router Pages {
    route "/" => Home,
    route "/admin/*" => Admin,
    route "/user/:id" => User,
    route "/user/new" => NewUser,
    route "/user/:id/posts" => Posts,
    fallback => Lost,
} }`;
  const reached = (code: string) => targets(`mod routes;\nfn go(id: i32) { ${code} }${ROUTES}`);

  for (const [destination, route] of [
    ['"/$0"', "/"],
    ['"/$0user/7"', "/user/:id"],
    ['"/$0user/new"', "/user/new"],
    ['"/$0user/7/posts/?page=2#top"', "/user/:id/posts"],
    ['"/$0admin/a/b"', "/admin/*"],
    ['f"/$0user/{id}/posts"', "/user/:id/posts"],
    ['f"/$0user/{id}"', "/user/:id"],
    ['"/$0user/" + name', "/user/:id"],
  ]) {
    it(`${destination} leads to ${route}`, () => {
      assert.deepEqual(reached(`navigate(${destination});`), [`"${route}"`]);
    });
  }

  it("works from a Link", () => {
    assert.deepEqual(reached('<Link to="/user/$01">"a"</Link>'), ['"/user/:id"']);
  });

  it("is nothing for other strings and unknown paths", () => {
    for (const code of [
      'println("/$0");',
      'navigate("/no$0where");',
      'navigate("https://a.example/$0");',
    ]) {
      assert.deepEqual(reached(code), []);
    }
  });
});

describe("linked editing", () => {
  function check(source: string): void {
    const { context, offset, marks } = fixture(source);
    assert.deepEqual(
      linkedTagNames(context.file.tree, offset) ?? [],
      marks.map(({ span }) => span),
    );
  }

  it("links the names of one pair, from either", () => {
    check(`
      fn f() { <ul$0><ul></ul></ul> }
      //        ^^            ^^`);
    check(`
      fn f() { <ul><ul></$0ul></ul> }
      //            ^^   ^^`);
  });

  it("links nothing else", () => {
    check("fn f() { <br$0 /> }");
    check("fn f() { <p i$0d></p> }");
    check("fn f() { <p$0></b> }");
  });
});

describe("colours", () => {
  const swatches = (source: string) =>
    colorsIn(parse(source)).map(
      ({ span, color }) => `${source.slice(span.start, span.end)} = ${colorSpellings(color)[0]}`,
    );

  it("are found in quoted and unquoted values", () => {
    const rules =
      'a { color: "#f00"; border: 1px solid #00ff0080; fill: rgb(0, 0, 255); background: "linear-gradient(Teal, hsl(0 0% 100%))"; }';
    assert.deepEqual(swatches(component("<p />", rules)), [
      "#f00 = #ff0000",
      "#00ff0080 = #00ff0080",
      "rgb(0, 0, 255) = #0000ff",
      "Teal = #008080",
      "hsl(0 0% 100%) = #ffffff",
    ]);
  });

  it("are found in style attributes and themes", () => {
    assert.deepEqual(swatches(component('<p style="top: 0; color: red" />')), ["red = #ff0000"]);
    assert.deepEqual(swatches('theme T { light { ink: "#123" } }'), ["#123 = #112233"]);
  });

  it("are not seen in selectors, addresses, other names or text", () => {
    const rules =
      '#fed { background: "url(red.png#abc)"; animation-name: "snow"; color: "var(--red)"; top: "#12"; }';
    assert.deepEqual(swatches(component('<a href="#fff">"#fff"</a>', rules)), []);
  });

  it("can be written in three ways, each of which parses unquoted", () => {
    const spellings = colorSpellings({ red: 1, green: 0, blue: 0, alpha: 0.5 });
    assert.deepEqual(spellings, ["#ff000080", "rgba(255, 0, 0, 0.5)", "hsla(0, 100%, 50%, 0.5)"]);
    for (const spelling of spellings) {
      assert.deepEqual(parse(component("<p />", `a { color: ${spelling}; }`)).diagnostics, []);
    }
  });
});
