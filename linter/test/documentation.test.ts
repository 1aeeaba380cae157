import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { WARNING_GUIDES } from "@nectar/analysis";
import { format } from "@nectar/formatter";
import { applyEdits, parse } from "@nectar/syntax";
import { rulesPage } from "../scripts/rules-page.js";
import { checkFile, CODES, explainRule } from "../src/index.js";
import { ALL_RULES } from "../src/rules/index.js";
import { describeAll, fixed, MAIN, projectOf } from "./support.js";

describe("the examples of", () => {
  for (const { name, severity, example, fixing } of ALL_RULES) {
    const [bad, good] = [example.bad.trimStart(), example.good.trimStart()];
    const filesWith = (source: string) => ({
      "Nectar.toml": `[lint]\n${name} = "${severity}"\nunresolved-import = "off"\n`,
      "main.nectar": source,
    });
    const check = (source: string) => checkFile(projectOf(filesWith(source)), MAIN);

    it(`${name} draw that rule alone, and then nothing`, () => {
      assert.deepEqual([...new Set(check(bad).map(({ code }) => code))], [name]);
      assert.deepEqual(describeAll(check(good)), []);
    });

    it(`${name} are formatted, and show its fix`, () => {
      for (const text of [bad, good])
        assert.deepEqual(format(parse(text)), { status: "formatted", text });
      assert.equal(fixed(filesWith(bad), { unsafe: true })["main.nectar"], fixing ? good : bad);
    });
  }
});

describe("the examples of the warning", () => {
  const findings = (source: string) =>
    checkFile(projectOf(source), MAIN).filter(
      ({ code }) => !ALL_RULES.some(({ name }) => name === code),
    );

  for (const [name, { example, fixing }] of WARNING_GUIDES) {
    const [bad, good] = [example.bad.trimStart(), example.good.trimStart()];

    it(`${name} draw that warning alone, and then nothing`, () => {
      assert.deepEqual([...new Set(findings(bad).map(({ code }) => code))], [name]);
      assert.deepEqual(describeAll(findings(good)), []);
    });

    it(`${name} are formatted, and show its fix`, () => {
      for (const text of [bad, good])
        assert.deepEqual(format(parse(text)), { status: "formatted", text });
      const edits = findings(bad).flatMap(({ fixes }) => fixes?.()[0]?.edits ?? []);
      assert.equal(applyEdits(bad, edits), fixing ? good : bad);
    });
  }
});

describe("the documentation", () => {
  it("explains every code, and nothing else", () => {
    for (const code of CODES) assert.ok(explainRule(code)?.startsWith(`## ${code}\n`), code);
    for (const other of ["unused", "type", "constructor"])
      assert.equal(explainRule(other), undefined);
  });

  it("is current in docs/rules.md (run `npm run docs:rules`)", () => {
    const page = readFileSync(new URL("../../docs/rules.md", import.meta.url), "utf8");
    assert.equal(page.replaceAll("\r\n", "\n"), rulesPage());
  });
});
