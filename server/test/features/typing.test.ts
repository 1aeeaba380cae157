import assert from "node:assert/strict";
import { applyEdits, parse } from "@nectar/syntax";
import { closingTag, tagCorrection } from "../../src/features/closing-tag.js";
import { outdentAfterStatement } from "../../src/features/indentation.js";
import { signatureHelp } from "../../src/features/signature-help.js";
import { fixture, readMarkers } from "../support/fixture.js";

describe("signature help", () => {
  const DECLARED = `
    fn mix(a: i32, b: String) -> bool { true }
    fn inner(only: i32) -> i32 { only }
    struct Pen {}
    impl Pen { fn draw(&self, x: i32, y: i32) {} fn lift(pen: Pen, by: i32, to: i32) {} }
    enum Shape { Dot(i32, bool) }
    component Card(title: String, count: i32) { render { <p /> } }
  `;
  function shown(code: string): string | undefined {
    const { context, offset } = fixture(`${DECLARED}  ${code}`);
    const help = signatureHelp(context, offset);
    const active = help?.parameters[help.active];
    if (!active) return help?.label;
    const { label } = help;
    return `${label.slice(0, active.start)}«${label.slice(active.start, active.end)}»${label.slice(active.end)}`;
  }
  const cases = {
    "mix($0)": "mix(«a: i32», b: String) -> bool",
    "mix(1, $0": "mix(a: i32, «b: String») -> bool",
    'mix(1, "a, $0b")': "mix(a: i32, «b: String») -> bool",
    "mix(inner($0), 2)": "inner(«only: i32») -> i32",
    "mix(inner(1)$0, 2)": "mix(«a: i32», b: String) -> bool",
    'mix(1, "", $0)': "mix(a: i32, b: String) -> bool",
    "pen.draw(1, $0)": "draw(x: i32, «y: i32»)",
    "Pen::draw($0)": "draw(«&self», x: i32, y: i32)",
    "Pen::draw(pen, $0": "draw(&self, «x: i32», y: i32)",
    "Pen::draw(pen, 1, $02)": "draw(&self, x: i32, «y: i32»)",
    "pen.lift($0)": "lift(«by: i32», to: i32)",
    "Pen::lift(pen, $0)": "lift(pen: Pen, «by: i32», to: i32)",
    'f"{inner($0)}"': "inner(«only: i32») -> i32",
    "Shape::Dot(1, $0)": "Dot(i32, «bool») -> Shape",
    "mix$0(1)": undefined,
    "mix(1)$0": undefined,
    "mix(|| { $0 })": undefined,
  };
  for (const [code, expected] of Object.entries(cases)) {
    it(code, () => assert.equal(shown(`fn f(pen: Pen) { ${code} }`), expected));
  }

  it("shows a component's props inside its tag, with the first one not yet given", () => {
    const code = 'component A() { render { <Card title="a" $0 /> } }';
    assert.equal(shown(code), "Card(title: String, «count: i32»)");
  });
});

describe("closing tag", () => {
  const cases = {
    "<p>$0": "</p>",
    '<div><p class="a">$0</div>': "</p>",
    "<div><div>$0</div>": "</div>",
    "<div>{if true { <Card>$0 }}</div>": "</Card>",
    '<div><p>"a"</$0</div>': "p>",
    '<div><p>"a"</p></$0': "div>",
    "<input /$0": ">",
    '<div><Card a="1" b={c} /$0</div>': ">",
    '<div>\n<img src="a"/$0\n<p />\n</div>': ">",
    "<p /$0>": undefined,
    "<p a={b /$0} />": undefined,
    '<p a="/$0" />': undefined,
    '<p /$0\n a="b" />': undefined,
    "<p>$0</p>": undefined,
    "<p></$0p>": undefined,
    "<p />$0": undefined,
    "<p></p>$0": undefined,
    "<br>$0": undefined,
    "<p>{1 >$0 2}</p>": undefined,
    '<p>"<b>$0"</p>': undefined,
    '<p>"</$0"</p>': undefined,
    "<p> // </$0\n</p>": undefined,
  };
  for (const [markup, expected] of Object.entries(cases)) {
    it(markup.replace("\n", " "), () => {
      const source = `component A() {\n    render {\n        ${markup}\n    }\n}\n`;
      const { texts, path, offset } = readMarkers(source);
      assert.equal(closingTag(parse(texts[path]), offset), expected);
    });
  }
});

describe("a tag's correction", () => {
  const cases = {
    "<br>$0": "<br />",
    '<div><input type="text" >$0</div>': '<div><input type="text" /></div>',
    "<div><p />>$0</div>": "<div><p /></div>",
    "<br />$0": undefined,
    "<input>$0</input>": undefined,
    "<p>$0": undefined,
    '<p>"<br>$0"</p>': undefined,
  };
  const inView = (markup: string) => `component A() {\n    render {\n        ${markup}\n    }\n}\n`;
  for (const [markup, expected] of Object.entries(cases)) {
    it(markup, () => {
      const { texts, path, offset } = readMarkers(inView(markup));
      const edit = tagCorrection(parse(texts[path]), offset);
      assert.equal(edit && applyEdits(texts[path], [edit]), expected && inView(expected));
    });
  }
});

describe("indentation after Enter", () => {
  function depthAfter(statement: string, eol = "\n"): number {
    const { texts, path, offset } = readMarkers(
      `fn f() {\n${statement}\n        $0\n}`.replaceAll("\n", eol),
    );
    const edit = outdentAfterStatement(parse(texts[path]), offset);
    const lines = applyEdits(texts[path], edit ? [edit] : []).split(eol);
    return lines.at(-2).length;
  }
  const CHAIN = "xs\n        .map(|x| {\n            x\n        })";

  it("returns to the statement that a chain ends", () => {
    assert.equal(depthAfter(`    let n = ${CHAIN};`), 4);
    assert.equal(depthAfter(`    ${CHAIN}; // é`, "\r\n"), 4);
  });

  it("stays in a chain that goes on, and after a statement that begins mid-line", () => {
    assert.equal(depthAfter(`    let n = ${CHAIN}`), 8);
    assert.equal(depthAfter(`  a(); ${CHAIN};`), 8);
  });
});
