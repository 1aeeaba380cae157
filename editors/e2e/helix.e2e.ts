import assert from "node:assert/strict";
import { afterEach, before, describe, it } from "mocha";
import { eventually } from "../../e2e-support/eventually.js";
import { SET_UP_MILLISECONDS } from "../../e2e-support/install.js";
import { helix } from "./support/programs.js";
import {
  FAILING_TEST,
  INDENTED,
  INLINED,
  NEW_FILE,
  TIDIED,
  WITH_VARIABLE,
} from "./support/samples.js";
import { Terminal } from "./support/terminal.js";
import { User } from "./support/user.js";

/** The scope that should colour each text. The test's theme gives every scope its own colour. */
const SCOPES = {
  "// One row": "comment",
  component: "keyword.storage.type",
  TreeRow: "type",
  i32: "type.builtin",
  "picked = true": "variable.other.member",
  "pick(": "function.method",
  "button class": "tag",
  click: "attribute",
  Fill: "string",
  "crates_for(": "function",
  "apples)": "variable.parameter",
};
const THEMED = [...Object.values(SCOPES), "variable"];
const FIRST_COLOUR = 100;

/** The scope whose colour is in force where the text first stands. */
function scopeOf(text: string, screen: string): string | undefined {
  let [plain, colour] = ["", NaN];
  const colours: number[] = [];
  for (const piece of screen.split("\x1b[")) {
    const [, codes = "", shown = piece] = /^([\d;:]*)m(.*)$/s.exec(piece) ?? [];
    if (codes.startsWith("38;5;")) colour = Number(codes.slice("38;5;".length));
    else if (/^(0|39)\b/.test(codes)) colour = NaN;
    plain += shown;
    while (colours.length < plain.length) colours.push(colour);
  }
  return THEMED[colours[plain.indexOf(text)] - FIRST_COLOUR];
}

describe("Helix", () => {
  let user: User;
  let report: string;
  let terminal: Terminal;

  before(function () {
    this.timeout(SET_UP_MILLISECONDS);
    user = new User();
    user.install("hx", helix());
    const colours = THEMED.map((scope, index) => `"${scope}" = "${FIRST_COLOUR + index}"\n`);
    user.write(".config/helix/themes/scopes.toml", `${colours.join("")}"ui.selection" = {}\n`);
    user.write(".config/helix/config.toml", 'theme = "scopes"\n');
    user.write(".config/helix/languages.toml", '[[language]]\nname = "rust"\nauto-format = false');
    report = user.setUp("helix");
  });

  afterEach(() => terminal?.close());

  async function open(place: string): Promise<void> {
    terminal = new Terminal(user, "hx", place);
    await terminal.shows(/NOR .*\.nectar/);
  }

  /** The server may not be ready, so the keys are pressed again until they have their effect. */
  function pressUntil(keys: string[], check: () => void): Promise<void> {
    return eventually(() => {
      terminal.press(...keys);
      return eventually(check, 5000);
    });
  }

  it("is healthy at the end of the set-up", () => {
    for (const part of [
      "Tree-sitter parser",
      "Highlight queries",
      "Textobject queries",
      "Indent queries",
    ]) {
      assert.match(report, new RegExp(`${part}: ✓`));
    }
    assert.match(report, /✓ nectar/);
  });

  it("colours with tree-sitter", async () => {
    await open("src/main.nectar");
    await eventually(() => {
      const screen = terminal.screenWithColours();
      const found = Object.keys(SCOPES).map((text) => [text, scopeOf(text, screen)]);
      assert.deepEqual(Object.fromEntries(found), SCOPES);
    });
  });

  it("shows a diagnostic", async () => {
    await open("src/ledger.nectar:2:5");
    await terminal.shows(/`prise`/);
  });

  it("runs the test at the cursor from a code action", async () => {
    user.write("my app/tests/sums.nectar", FAILING_TEST);
    await open("tests/sums.nectar:2:5");
    await pressUntil([" a"], () => assert.match(terminal.screen(), /Run test "adds"/));
    terminal.press("Enter");
    await terminal.shows(/left: 2, right: 3/);
  });

  it("goes to a definition in another file", async () => {
    await open("src/main.nectar:5:14");
    await pressUntil(["gd"], () =>
      assert.match(terminal.screen(), /NOR .*harvest\.nectar.* 2:\d+/),
    );
  });

  it("lists what an unsaved edit breaks in a closed file", async () => {
    await open("src/harvest.nectar:2:19");
    terminal.press("i", "size: i32, ", "Escape");
    await terminal.shows(/NOR .*\[\+\]/);
    // The list does not follow while it is shown, so it is opened anew.
    await eventually(async () => {
      terminal.press(" D");
      await terminal.shows(/severity/);
      const screen = terminal.screen();
      terminal.press("Escape");
      await eventually(() => assert.doesNotMatch(terminal.screen(), /severity/));
      assert.match(screen, /main\.nectar.*takes 2/);
    });
  });

  it("says that nothing loads a new file, and adds the `mod` line", async () => {
    user.write("my app/src/row.nectar", NEW_FILE);
    await open("src/row.nectar");
    await terminal.shows(/nothing loads this file/);
    terminal.press(":2", "Enter", "gs", " k");
    await terminal.shows(/Whole crates only/);
    terminal.press("Escape");
    await pressUntil([" a"], () =>
      assert.match(terminal.screen(), /Add `mod row;` to main\.nectar/),
    );
    terminal.press("Enter");
    await pressUntil([":buffer-next", "Enter"], () =>
      assert.match(terminal.screen(), /3 +mod row;/),
    );
  });

  it("formats on saving", async () => {
    await open("src/untidy.nectar");
    await pressUntil([":write", "Enter"], () => {
      assert.equal(user.read("my app/src/untidy.nectar"), TIDIED);
    });
  });

  it("refactors", async () => {
    await open(`${user.write("inline.nectar", WITH_VARIABLE)}:2:10`);
    await pressUntil([" a"], () => assert.match(terminal.screen(), /Inline `doubled`/));
    terminal.press("Enter");
    await terminal.shows(/\(n \+ n\) \* 3/);
    terminal.press(":write", "Enter");
    await eventually(() => assert.equal(user.read("inline.nectar"), INLINED));
  });

  it("indents a new line", async () => {
    const file = user.write("indented.nectar", INDENTED);
    const openers = [
      "struct Basket",
      "weigh([",
      ".stall {",
      "<input",
      "<section",
      "{for basket",
      "<hr />",
    ];
    await open(file);
    const lines = INDENTED.split("\n");
    for (const opener of openers) {
      const at = lines.findIndex((line) => line.includes(opener));
      const indent = lines[opener === "<hr />" ? at : at + 1].search(/\S/);
      lines.splice(at + 1, 0, "");
      terminal.press(`:${at + 1}`, "Enter", "o");
      await terminal.shows(new RegExp(`INS .* ${at + 2}:${indent + 1}\\b`));
      terminal.press("Escape");
      await terminal.shows(/NOR /);
    }
  });

  it("selects a function as a text object", async () => {
    await open("src/main.nectar:12:9");
    terminal.press("mafd");
    await terminal.shows(/false;\s+\d+\s+\d+\s+\d+\s+\d+\s+style \{/);
  });
});
