import assert from "node:assert/strict";
import { dedent, formatted } from "./support.js";

const OPTIONS = { markup: "compact", lineWidth: 60 };

/** Lines that start with `|` continue a string, and so are not indented. */
const indented = (text: string, depth: number) =>
  dedent(text)
    .replace(/^(?=.)/gm, "    ".repeat(depth))
    .replace(/^ *\|/gm, "");

function isCanonical(expected: string): void {
  const joinable = !/\/\/|\n[^ }\n]/.test(expected);
  const source = joinable ? expected.replace(/(?<!\n)\n(?!\n) */g, " ") : expected;
  assert.equal(formatted(source, OPTIONS), expected);
}

const view = (markup: string) =>
  isCanonical(`page P {\n    render {\n${indented(markup, 2)}    }\n}\n`);
const code = (body: string) => isCanonical(`fn f() {\n${indented(body, 1)}}\n`);

describe("compact markup", () => {
  it("keeps a sentence on its line", () => view(`<p>"Press " <kbd>"Esc"</kbd> " now"</p>`));

  it("fills a longer one, and starts no line with punctuation", () =>
    view(`
      <p>
          "To leave the editor, first press "
          <kbd>"Esc"</kbd> ", then " <kbd>"q"</kbd> "."
      </p>`));

  it("gives a block among prose its own line", () =>
    view(`
      <li>
          <b>"Note"</b> ": " {note}
          <hr />
          "End"
      </li>`));

  it("lists inline elements that have no text between them", () =>
    view(`
      <nav>
          <a>"A"</a>
          <a>"B"</a>
      </nav>`));

  it("keeps an only child on its parent's line", () => view(`<ul><li>{name}</li></ul>`));

  it("keeps a short `if` or `for` on one line", () =>
    view(`
      <ul>
          {if ready { <hr /> } else { <br /> }}
          {for n in ns { <li>{n}</li> }}
          {if ready {
              <hr />
              <br />
          }}
      </ul>`));

  it("hugs a string of several lines", () =>
    view(`
      <pre class="a" id="b"><code>"one
      |two"</code></pre>`));

  it("hugs a string that fits on no line", () =>
    view(`<p class="a" id="b">"${"long ".repeat(12)}"</p>`));

  it("starts a line after a comment or an empty line", () =>
    view(`
      <p>
          "a" <b>"b"</b> // why
          "c" {d}

          "e"
      </p>`));

  it("fills an array of numbers", () =>
    code(`
      let a = [1, 2];
      let b = [
          1000000, 2000000, -3000000, 4000000, 5000000, 6.5,
          7000000, // last
          8, 9,
      ];`));
});
