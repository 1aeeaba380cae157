import assert from "node:assert/strict";
import { join } from "node:path";
import { scratch } from "../../files/test/scratch.js";
import { check, format, lint } from "../src/index.js";
import { BROKEN, MESSY, MISTYPED, NEEDLESS_MUT, TIDY } from "./nectar.js";

const codes = ({ findings }: { findings: readonly { code: string; line: number }[] }) =>
  findings.map(({ code, line }) => `${line} ${code}`);

describe("the package's functions", () => {
  it("format, keeping a mark, and give a broken source back unchanged", async () => {
    assert.deepEqual(await format(`\uFEFF${MESSY}`), { text: `\uFEFF${TIDY}`, findings: [] });
    const broken = await format(BROKEN);
    assert.deepEqual([broken.text, codes(broken)], [BROKEN, ["2 syntax"]]);
    await assert.rejects(format(TIDY, { lineWidth: 0 }), RangeError);
    await assert.rejects(format(TIDY, { markup: "tight" }), RangeError);
  });

  it("lint and fix", async () => {
    assert.deepEqual(codes(await lint(NEEDLESS_MUT)), ["2 mutable-not-mutated"]);
    assert.deepEqual(await lint(NEEDLESS_MUT, { fix: true }), {
      text: NEEDLESS_MUT.replace("mut ", ""),
      findings: [],
    });
  });

  it("check a source alone", async () => {
    assert.deepEqual(codes(await check(MISTYPED)), ["2 type"]);
  });

  it("read the settings and modules around a path", async () => {
    const root = scratch({
      "Nectar.toml": "[format]\nline-width = 20",
      "util.nectar": "pub fn one() -> i32 { 1 }",
    });
    const path = join(root, "main.nectar");
    const source = "mod util;\nfn main() { let a: bool = util::one(); println(a, a, a, a); }";
    assert.deepEqual(codes(await check(source, { path })), ["2 type"]);
    assert.match((await format(source, { path })).text, /println\(\n/);
  });
});
