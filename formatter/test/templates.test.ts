import assert from "node:assert/strict";
import { canonical, check, dedent, formatted } from "./support.js";

const inRender = (body: string) =>
  `component C {\n    render {\n${dedent(body).replace(/^(?=.)/gm, "        ")}    }\n}`;
const canonicalView = (body: string, lineWidth?: number) => canonical(inRender(body), lineWidth);

describe("templates", () => {
  it("gives elements and control flow their own lines, and keeps text inline", () => {
    canonicalView(`
      <ul>
          <li>"Sown: " {self.sown}</li>
          <li></li>

          {lazy for seed in self.seeds {
              <Packet seed={seed} />
          }}
          {if self.dry { "Water" } else { "Wait" }}
          {match self.frost {
              true => <b>"Cover"</b>,
              _ => { {self.note} },
          }}
      </ul>`);
  });

  it("fills lines with text that does not fit on one", () => {
    canonicalView(
      `
      <p>
          "Sow " {self.count} " seeds in "
          {self.month} ", then water them."

          "Good luck!"
      </p>`,
      48,
    );
  });

  it("breaks attributes one a line, but not a sole string", () => {
    canonicalView(
      `
      <div style="a string that is far too long for the line">
          <input
              type="search"
              bind:value={text}
              aria-label="Seeds"
          />
          <button
              disabled={
                  self.is_sending
                      || self.is_empty
              }
          >
              "Sow " {self.count}
          </button>
      </div>`,
      44,
    );
  });
});

describe("styles", () => {
  it("keeps a gap exactly where there was one", () => {
    check(
      `component C{style{.a  .b,.c>d :hover{margin : 0\n-1px;color:rgb(1,2, 3);}@media(width:1px){a{b:"c";}}}render{<p/>}}`,
      `
      component C {
          style {
              .a .b,.c>d :hover {
                  margin: 0 -1px;
                  color: rgb(1,2, 3);
              }
              @media(width:1px) {
                  a {
                      b: "c";
                  }
              }
          }

          render {
              <p />
          }
      }`,
    );
  });

  it("keeps what is between single quotes, a comment too", () => {
    const text = formatted("component C{style{a{font:'A // b\n  C',d;}}render{<p/>}}");
    assert.ok(text.includes("font: 'A // b\n  C',d;"), text);
  });

  it("never breaks a property's name", () => {
    const text = formatted("component C{style{a{font size:0;}}render{<p/>}}", { lineWidth: 16 });
    assert.match(text, /font size: 0;/);
  });

  it("breaks long lists after their commas", () => {
    canonical(
      `
      component C {
          style {
              .first-column a,
              .second-column a {
                  transition: opacity 1s,
                      color 2s;
              }
          }

          render {
              <p />
          }
      }`,
      40,
    );
  });
});
