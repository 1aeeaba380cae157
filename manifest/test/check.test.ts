import assert from "node:assert/strict";
import { LineIndex } from "@nectar/syntax";
import { checkManifest, parseManifest, rangeOfRequirement } from "../src/index.js";
import { MemoryFileSystem } from "@nectar/analysis";

function problems(text: string, files: Record<string, string> = {}) {
  const manifest = parseManifest("/app/Nectar.toml", text);
  const lines = new LineIndex(text);
  return checkManifest(new MemoryFileSystem(files), manifest, ["single-match", "empty-block"]).map(
    ({ span, severity, message }) => `${lines.lineAt(span.start) + 1} ${severity}: ${message}`,
  );
}

describe("Nectar.toml", () => {
  it("gives its settings, however the tables are spelled", () => {
    const text = `format.line-width = 80\nformat.markup = "compact"\nfiles = { exclude = ["gen/**"] }\n[lint]\n"single-match" = 'off'\n[build]\nentry = "src/app.nectar"`;
    const { settings, entry } = parseManifest("/app/Nectar.toml", text);
    assert.deepEqual(settings, {
      lineWidth: 80,
      markup: "compact",
      exclude: ["gen/**"],
      lint: new Map([["single-match", "off"]]),
    });
    assert.equal(entry, "/app/src/app.nectar");
  });

  it("may be empty, and may hold other tools' tables", () => {
    assert.deepEqual(problems(""), []);
    assert.deepEqual(
      problems('[deploy]\nregion = "eu"\n[[bin]]\nname = "a"\n[bin.more]\nx = 1'),
      [],
    );
  });

  const MISTAKES: [string, RegExp][] = [
    ['[package]\r\nname = "app\r\n', /^2 error: invalid TOML/],
    ["[package]\nname = “app”", /^2 error: .*curly quotes/],
    ["[package]\nname =\u00a0'a'", /^2 error: .*invisible character U\+00A0/],
    ["[package]\rname = 'a'\r", /^1 error: .*lone CR/],
    ["[package]\nname = test", /^2 error: .*text goes in quotes/],
    ["[package]\nname =\n# next\nversion = '1.0.0'", /^2 error: .*expected a value after `=`$/],
    ["[package\n\nname = 'a'", /^1 error: .*no closing `\]`/],
    ["[lint]\n[lint]", /^2 error: .*defined twice/],
    ["[package]\nname\n\nversion = '1.0.0'", /^2 error: invalid TOML/],
    ['[format]\nline-width = "80"', /^2 error: `line-width` must be a whole number/],
    ["[format]\nline-width = 0", /^2 error: `line-width`/],
    ['[format]\nmarkup = "compcat"', /^2 error: `markup` must be .*did you mean `compact`/],
    ["[format]\nline_width = 80", /^2 warning: .*did you mean `line-width`/],
    ["[lints]", /^1 warning: .*did you mean `\[lint\]`/],
    ["lint = 3", /^1 error: `lint` must be a table/],
    ['[lint]\nsingle-mach = "off"', /^2 warning: unknown rule .*did you mean `single-match`/],
    ['[lint]\ntype = "off"', /^2 warning: .*cannot be set/],
    ['[lint]\nempty-block = "warn"', /^2 error: .*did you mean `warning`/],
    ['[files]\nexclude = "gen"', /^2 error: .*list of strings/],
    ['[files]\nexclude = [\n"a",\n3]', /^4 error: .*list of strings/],
    ['[build]\nentry = "gone.nectar"', /^2 warning: .*does not exist/],
    ['[dependencies]\nui = "latest"', /^2 error: `latest` is not a version requirement/],
    ['[dependencies]\n"../ui" = "1"', /^2 error: .*not a package name/],
    ['[dependencies.ui]\npath = "../ui"', /^2 error: the folder `..\/ui` of `ui` does not exist/],
    [
      '[providers]\npayment = "plaid"',
      /^2 error: `plaid` serves `banking`, not `payment`; use `moov` or `stripe`/,
    ],
    ['[providers]\npayment = "stirpe"', /^2 error: no provider .*did you mean `stripe`/],
    ['[providers]\npayments = "stripe"', /^2 error: .*did you mean `payment`/],
    [`a = ${"[".repeat(50_000)}`, /^1 error: invalid TOML/],
  ];
  for (const [text, expected] of MISTAKES) {
    it(`reports ${JSON.stringify(text.slice(0, 50))} once`, () => {
      const found = problems(text);
      assert.equal(found.length, 1, found.join("\n"));
      assert.match(found.join(), expected);
    });
  }

  it("takes a built-in provider that serves the keyword, or a file", () => {
    const text = '[providers]\npayment = "moov"\nmap = "mapbox"\ndb = "ledger"';
    assert.deepEqual(problems(text, { "/app/providers/ledger.js": "" }), []);
  });

  it("reads requirements as Cargo does", () => {
    const ranges = [
      "1.2",
      "~1.2",
      "= 1.2.3",
      ">=1, <2.5",
      "1.*",
      "*",
      "1.0.0-rc.1",
      "",
      "1 || 2",
      "v1",
    ];
    assert.deepEqual(ranges.map(rangeOfRequirement), [
      ...["^1.2", "~1.2", "=1.2.3", ">=1 <2.5", "1.*", "*", "^1.0.0-rc.1"],
      ...[undefined, undefined, undefined],
    ]);
  });
});
