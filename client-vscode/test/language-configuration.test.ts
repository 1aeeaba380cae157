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

  it("opens a line between an opening and a closing tag only", () => {
    const opensLine = (line: string) => {
      const [before = "", after = ""] = line.split("|");
      return configuration.onEnterRules.some(
        (rule) =>
          new RegExp(rule.beforeText).test(before) && new RegExp(rule.afterText).test(after),
      );
    };
    for (const line of ["<p>|</p>", '<a href="/">|</a>', "  >|</a>", "<p><b>|</b></p>"]) {
      assert.ok(opensLine(line), line);
    }
    for (const line of ["<p><br />|</p>", "<p><b></b>|</p>", '<p>|"a"</p>']) {
      assert.ok(!opensLine(line), line);
    }
  });

  it("does not pair angle brackets, which are also operators", () => {
    assert.ok(!configuration.brackets.flat().includes("<"));
  });
});
