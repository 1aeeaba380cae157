import assert from "node:assert/strict";
import { compiled } from "./bundle.js";
import { findingsIn } from "./support.js";

/** On one line, with `[s]` for the scope. */
function cssOf(members: string) {
  const source = `breakpoints { md: 768 } component A() { render { <p /> } ${members} }`;
  const [{ css }] = compiled(source, { mode: "browser" }).modules();
  return css
    .replace(/data-n-\w+/g, "s")
    .replace(/\s+/g, " ")
    .trim();
}

describe("a component's styles", () => {
  const selectors = {
    ".a .b": ".a .b[s]",
    "a:hover, li::before": "a[s]:hover, li[s]::before",
    "ul > :not(.a, .b)": "ul > [s]:not(.a, .b)",
    'input[title="a, b: c"]': 'input[title="a, b: c"][s]',
    "body.dark .a": "body.dark .a[s]",
    ":root, html, body": ":root, html, body",
    ".body": ".body[s]",
  };
  for (const [written, scoped] of Object.entries(selectors)) {
    it(`scope ${written}`, () => {
      assert.equal(cssOf(`style { ${written} { top: 0; } }`), `${scoped} { top: 0; }`);
    });
  }

  const declarations = {
    'color: "red"': "color: red",
    "margin: 0 // why\n auto": "margin: 0 auto",
    'content: "a\\"b"': 'content: "a\\"b"',
    "content: \"'→'\"": "content: '→'",
    'content: "</style>"': 'content: "<\\/style>"',
    "font-size: fluid(16, 40)": "font-size: clamp(16px, 8px + 2.5vw, 40px)",
    'color: "red } b {"; top: 0': "top: 0",
  };
  for (const [written, emitted] of Object.entries(declarations)) {
    it(`write ${JSON.stringify(written)}`, () => {
      assert.equal(cssOf(`style { p { ${written}; } }`), `p[s] { ${emitted}; }`);
    });
  }

  it("make a breakpoint a media query", () => {
    assert.equal(
      cssOf("style { @md { p { top: 0; } } }"),
      "@media (min-width: 768px) { p[s] { top: 0; } }",
    );
  });

  it("say where a breakpoint is not declared", () => {
    const rules = "@wide { p { top: 0; } } @starting-style { p { top: 0; } }";
    assert.deepEqual(
      findingsIn(`component A() { render { <p /> } style { ${rules} } }`, { mode: "browser" }),
      ["warning: these rules are left out, since there is no breakpoint `wide` [@wide]"],
    );
  });

  it("leave keyframes global", () => {
    assert.equal(
      cssOf("style { @keyframes k { from { top: 0; } } }"),
      "@keyframes k { from { top: 0; } }",
    );
  });

  it("give a transition to the component's own elements", () => {
    assert.equal(
      cssOf('transition { top: "1s"; color: "2s ease"; }'),
      ":where([s]) { transition: top 1s, color 2s ease; }",
    );
  });
});
