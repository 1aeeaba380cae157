import assert from "node:assert/strict";
import { project } from "./nectar.js";

const SOURCE = "fn main() {\n    let mut a = 2;\n    a -= 1;\n    println(a);\n}\n";
const checked = (manifest: string) =>
  project({ "Nectar.toml": manifest, "main.nectar": SOURCE }).run("check").stdout;

describe("[build] target", () => {
  it("js turns the unsupported-syntax warning off, unless [lint] asks for it", () => {
    const js = '[build]\ntarget = "js"\n';
    assert.match(checked(js), /is clean/);
    assert.match(checked(`${js}[lint]\nunsupported-syntax = "warning"`), /unsupported-syntax/);
  });

  it("is not js when misspelt, which is reported", () => {
    assert.match(checked('[build]\ntarget = "JS"'), /did you mean `js`[^]*unsupported-syntax/);
  });
});
