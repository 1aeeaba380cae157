import assert from "node:assert/strict";
import { lintFile } from "../../src/index.js";
import { MAIN, projectOf, ruleTester } from "../support.js";

const view = (nodes: string) => `component V(on: bool) { render { <main>${nodes}</main> } }`;

describe("the opt-in rules", () => {
  it("are off unless the manifest gives them a level", () => {
    const source = `page P { render { <div on:click={f}><img /><input aria-hidden="true" /></div> } }`;
    assert.deepEqual(lintFile(projectOf(source), MAIN), []);
  });
});

describe("semantic-html", () => {
  const { finds, says } = ruleTester("semantic-html");

  it("finds a `<div>` at the root only", () => {
    finds(
      "component V() { skeleton { <div /> } render { ‸<div><div /></div> } } agent A { render { <div /> } }",
    );
  });

  it("finds an image without `alt`, inside control flow too", () => {
    says(view("<img />"), "<img> has no `alt` attribute");
    finds(
      view(
        '<img alt="" /> {if on { ‸<img /> }} {for a in v { ‸<img /> }} {match on { _ => ‸<img /> }}',
      ),
    );
  });

  it("finds a page without `<h1>`, unless it renders a component", () => {
    finds(
      "page ‸A { render { <Stack><h2 /></Stack> } } page B { render { <main>{if a { <h1 /> }}</main> } }",
    );
    finds("page C { render { <main><Hero /></main> } }");
  });
});

describe("a11y-label", () => {
  const { finds } = ruleTester("a11y-label");

  it("finds controls without a label", () => {
    finds(
      view(
        '‸<input /> ‸<select /> ‸<textarea /> <input id="a" /> <input aria-label="a" /> <select aria-labelledby="a" />',
      ),
    );
    finds(view('<input type="hidden" /> <label><span>{if on { <input /> }}</span></label>'));
  });

  it("finds buttons and links with no text at any depth", () => {
    finds(
      view(
        '‸<button class="a" id={on} /> ‸<a><span class="icon">" "</span></a> ‸<a><img alt="" /></a>',
      ),
    );
    finds(
      view(
        '<button aria-label="a" /> <a><b>{if on { "a" }}</b></a> <a>{on}</a> <a><img alt="Home" /></a> <a><Icon /></a>',
      ),
    );
  });
});

describe("a11y-interactive", () => {
  const { finds, says } = ruleTester("a11y-interactive");

  it("asks for `role` and `tabindex` apart", () => {
    says(
      view("<p on:click={f} />"),
      "<p> has `on:click` but no `role` attribute",
      "<p> has `on:click` but no `tabindex` attribute",
    );
    finds(view('‸<p on:click={f} role="button" /> <p on:click={f} role="button" tabindex="0" />'));
  });

  it("leaves controls, components and other events alone", () => {
    finds(view("<summary on:click={f} /> <Card on:click={f} /> <p on:keydown={f} click={f} />"));
  });
});

describe("a11y-hidden", () => {
  it("finds hidden elements that take focus", () => {
    ruleTester("a11y-hidden").finds(
      view(`‸<a aria-hidden="true" /> ‸<p tabindex="0" aria-hidden={true} /> <p aria-hidden="true" />
        <a aria-hidden="false" /> <a aria-hidden={on} />`),
    );
  });
});

describe("resource-leak", () => {
  const { finds, says } = ruleTester("resource-leak");
  const component = (members: string) => `component V() { ${members} render { <p /> } }`;

  it("finds each call that `on_destroy` does not undo", () => {
    finds(
      component(`fn a() { timer.setInterval(f, 1); ‸timer::setTimeout(f, 1); ‸webapi_setTimeout(f); if b { ‸subscribe(); } }
      fn on_destroy() { timer.clearInterval(1); } fn other() { unsubscribe(); }`),
    );
  });

  it("says what is lacking", () => {
    says(
      component("fn a() { dom.addEventListener(f); }"),
      "`addEventListener` is called, but there is no `on_destroy` to call `removeEventListener`",
    );
  });

  it("looks at components only", () =>
    finds("fn f() { subscribe(); } store S { action a() { subscribe(); } }"));
});
