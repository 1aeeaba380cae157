import assert from "node:assert/strict";
import {
  accepted,
  assertFirst,
  assertOffers,
  inCode,
  inRule,
  inStyle,
  inView,
  itemOf,
  labels,
} from "./support.js";

describe("completion of tags", () => {
  it("gives components, built-in tags and HTML", () => {
    assertFirst(inView("<d$0 />"), "div");
    assertFirst(inView("<B$0 />"), "Badge");
    assertOffers(inView("<x$0 />"), ["Link", "Stack", "video"], ["Parcel", "Depot", "count"]);
    assertFirst(inView("<ul><l$0 /></ul>"), "li");
  });

  it("turns a bare word into an element or control flow", () => {
    assert.equal(accepted(inView("di$0"), "div"), "<div$1>$0</div>");
    assert.equal(accepted(inView("im$0"), "img", "text"), "<img />");
    assert.equal(accepted(inView("i$0"), "if"), "{if ${1:condition} {\n\t$0\n}}");
  });

  it("offers nothing in text", () => {
    assert.deepEqual(labels(inView('<p>"di$0"</p>')), []);
    assert.deepEqual(labels(inView("<p>some te$0</p>")), []);
  });

  it("completes code in holes, loops and matches", () => {
    assertFirst(inView("{for each in self.parcels { <p>{each.$0}</p> }}"), "weight");
    assertFirst(inView("{match parcels[0].size { $0 }}"), "Size::Small");
    assertOffers(inView("{c$0}"), ["count", "if", "for", "lazy for"], ["let"]);
  });
});

describe("completion of attributes", () => {
  it("gives those of the tag that are not written yet", () => {
    assertFirst(inView("<div $0></div>"), "class");
    assertOffers(
      inView('<a class="x" $0></a>'),
      ["href", "id", "on:click", "aria-label"],
      ["class", "src"],
    );
    assertOffers(inView("<input $0 />"), ["placeholder", "bind:value"]);
  });

  it("gives none that Nectar cannot parse", () => {
    assertOffers(inView("<label $0></label>"), ["form"], ["for", "onclick", "data-"]);
    assertOffers(inView("<meta $0 />"), ["name"], ["http-equiv"]);
    assert.deepEqual(labels(inView("<Link $0></Link>")), ["to"]);
    assertOffers(inView('<Link to="/" $0></Link>'), ["class", "on:click"], ["to", "bind:value"]);
    assert.deepEqual(labels(inView("<Row $0></Row>")), ["gap", "align"]);
    assert.deepEqual(labels(inView("<Outlet $0 />")), []);
  });

  it("writes the value's quotes or braces unless they are there", () => {
    assert.equal(accepted(inView("<p cl$0 />"), "class"), '<p class="$1"$0 />');
    assert.equal(accepted(inView('<p cl$0="a" />'), "class"), '<p class="a" />');
    assert.equal(accepted(inView("<p aria-la$0 />"), "aria-label"), '<p aria-label="$1"$0 />');
    assert.equal(accepted(inView("<input dis$0 />"), "disabled"), "<input disabled />");
  });

  it("gives a component's props, the required first", () => {
    assert.deepEqual(labels(inView("<Badge $0 />")), ["caption", "tone"]);
    assert.equal(accepted(inView("<Badge t$0 />"), "tone"), "<Badge tone={$1}$0 />");
  });

  it("gives events, and then handlers that are not called", () => {
    assertFirst(inView("<button on:c$0 />"), "click");
    assertFirst(inView("<button on:click={$0} />"), "self.weigh", "self.reset");
    assertFirst(inView("<button on:click={self.$0} />"), "weigh", "reset");
    assert.equal(
      accepted(inView("<p on:click={self.r$0} />"), "reset"),
      "<p on:click={self.reset} />",
    );
    assert.equal(
      accepted(inView("<p on:click={Depot::$0} />"), "refill"),
      "<p on:click={Depot::refill} />",
    );
    assert.equal(
      accepted(inView("<p on:click={|| self.r$0} />"), "reset"),
      "<p on:click={|| self.reset()$0} />",
    );
  });

  it("binds bare state only", () => {
    assert.deepEqual(labels(inView("<input bind:v$0 />")), ["value", "checked"]);
    assert.deepEqual(labels(inView("<input bind:value={q$0} />")), [
      "query_text",
      "count",
      "parcels",
    ]);
  });

  it("gives the values of an attribute", () => {
    assertOffers(inView('<input type="$0" />'), ["checkbox", "email"], ["class"]);
    assert.deepEqual(labels(inView('<Sidebar side="$0" />')), ["left", "right"]);
    assert.deepEqual(labels(inView('<input placeholder="$0" />')), []);
  });
});

describe("completion of classes and routes", () => {
  it("gives the component's classes that are not listed yet", () => {
    assert.deepEqual(labels(inView('<p class="frame $0" />')), ["wide-card", "dim"]);
    assert.equal(
      accepted(inView('<p class="dim wide-c$0" />'), "wide-card"),
      '<p class="dim wide-card" />',
    );
  });

  it("does so in the results of an expression, but not in its tests", () => {
    assertFirst(inView('<p class={if count > 1 { "$0" } else { "" }} />'), "frame");
    assertFirst(inView('<p class={f"{title} d$0"} />'), "dim");
    assert.deepEqual(labels(inView('<p class={if title == "$0" { "a" } else { "" }} />')), []);
  });

  it("gives the paths of the routes", () => {
    assert.deepEqual(labels(inView('<Link to="$0" />')), ["/", "/parcel/:id"]);
    assert.equal(
      accepted(inCode('navigate("/pa$0");'), "/parcel/:id"),
      'navigate("/parcel/${1:id}");',
    );
  });
});

describe("completion in styles", () => {
  it("gives properties, the most used first", () => {
    assertFirst(inRule('col$0: "red";'), "color");
    assert.equal(accepted(inRule("$0"), "color"), 'color: "$1";$0');
    assert.equal(accepted(inRule('font-s$0: "1em";'), "font-size"), 'font-size: "1em";');
  });

  it("gives a property's values, inside quotes or with them", () => {
    assertOffers(inRule('display: "$0";'), ["flex", "grid", "inherit"], ["red", "color"]);
    assertOffers(inRule('border: "1px $0";'), ["solid", "red"]);
    assert.equal(accepted(inRule("display: fl$0;"), "flex"), 'display: "flex";');
    assert.equal(itemOf(inRule('color: "$0";'), "teal").detail, "#008080");
    assert.deepEqual(labels(inRule('color: "#f$0";')), []);
  });

  it("follows a block that leaves its values unquoted", () => {
    const source = "component C { style { a { margin: 0;\ndisplay: fl$0;\n} } render { <a /> } }";
    assert.equal(accepted(source, "flex"), "display: flex;");
  });

  it("gives the custom properties in var()", () => {
    assert.deepEqual(labels(inRule('--ink: "red";\ncolor: "var($0)";')), ["--ink"]);
  });

  it("gives selectors: classes without a rule first, pseudo-classes and at-rules", () => {
    assertFirst(inStyle("$0"), ".unstyled");
    assert.equal(accepted(inStyle(".frame:ho$0 { }"), ":hover"), ".frame:hover { }");
    assertOffers(
      inStyle("@m$0 { }") + "breakpoints { tablet: 700 }",
      ["@media", "@tablet"],
      ["@import", "@font-face"],
    );
  });

  it("works in a style attribute", () => {
    assertFirst(inView('<p style="margin: 0; col$0" />'), "color");
    assertOffers(inView('<p style="margin: 0; display: $0; top: 0" />'), ["flex"], ["color"]);
  });
});
