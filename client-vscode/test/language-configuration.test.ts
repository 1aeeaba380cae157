import assert from "node:assert/strict";
import configuration from "../language-configuration.json" with { type: "json" };

const increase = new RegExp(configuration.indentationRules.increaseIndentPattern);
const decrease = new RegExp(configuration.indentationRules.decreaseIndentPattern);

/** Indents flush-left lines as VS Code's Reindent Lines does. */
function reindent(source: string): string {
  let depth = 0;
  const lines = source.split("\n").map((line) => {
    const text = line.trim();
    if (decrease.test(text)) depth--;
    const indented = "    ".repeat(depth) + text;
    if (increase.test(text)) depth++;
    return indented;
  });
  return lines.join("\n");
}

describe("language configuration", () => {
  it("indents code and templates as the formatter does", () => {
    const source = `component Shelf(
    books: Vec<Book>
) {
    // not a block {
    fn sizes(&self) -> Vec<i32> { // why
        [
            1,
        ]
    }
    fn index(&self) -> Result<
        Vec<Book>,
        String,
    > {
        load()
    }
    render {
        <ul class="shelf">
            <li>"One"</li> // first
            <input
                on:input={|e| e.size > 1}
            />
            <a
                href="/"
            >
                <br />
            </a>
            <canvas
                id="plan"
            ></canvas>
            {if ok {
                <p>{a < b}</p>
            } else {
                "No"
            }}
        </ul>
    }
}`;
    assert.equal(reindent(source), source);
  });

  const ON_ENTER = {
    indentOutdent: ["<p>|</p>", '<a href="/">|</a>', "  >|</a>", "<p><b>|</b></p>"],
    indent: ["  let n = xs|", "  let n = xs|.len();", "  self.n = f(a)|", "  self.items|"],
    outdent: ["    .count();|"],
    "/// ": ["  /// Adds.|"],
    nothing: [
      ...["<p><br />|</p>", "<p><b></b>|</p>", '<p>|"a"</p>', "    .iter()|", "  let n = xs;|"],
      ...["  let n = 1; // one|", "  required|", "  Small|", "  // note|", "  let n = f(a|);"],
    ],
  };
  for (const [expected, lines] of Object.entries(ON_ENTER)) {
    for (const line of lines) {
      it(`Enter in \`${line}\` gives ${expected}`, () => {
        const [before = "", after = ""] = line.split("|");
        const action = configuration.onEnterRules.find(
          ({ beforeText, afterText = "" }) =>
            new RegExp(beforeText).test(before) && new RegExp(afterText).test(after),
        )?.action;
        assert.equal(action?.appendText ?? action?.indent ?? "nothing", expected);
      });
    }
  }

  it("does not pair angle brackets, which are also operators", () => {
    assert.ok(!configuration.brackets.flat().includes("<"));
  });
});
