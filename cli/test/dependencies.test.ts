import assert from "node:assert/strict";
import { project } from "./nectar.js";

const PACKAGE = '[package]\nname = "app"\nversion = "1.0.0"\n';

describe("[dev-dependencies]", () => {
  const layout = {
    "app/Nectar.toml": `${PACKAGE}[dev-dependencies]\nkit = { path = "../kit" }\n`,
    "app/main.nectar": 'use kit::one;\ntest "one" {\n    assert_eq(one(), 1);\n}\n',
    "kit/Nectar.toml": '[dependencies]\napp = { path = "../app" }\n[dev-dependencies]\ngone = "1"',
    "kit/lib.nectar": "pub fn one() -> i32 {\n    1\n}\n",
  };

  it("resolve in check", () => {
    assert.match(project(layout).run("check", { cwd: "app" }).stdout, /is clean/);
  });

  it("are installed for the project alone, and may use the project", () => {
    const { stdout, status } = project(layout).run("install", { cwd: "app" });
    assert.equal(status, 0);
    assert.match(stdout, /^ +kit v/m);
  });

  it("are updated in place by add", () => {
    const { run, read } = project(layout);
    run("add kit --version 2", { cwd: "app" });
    assert.match(read("app/Nectar.toml"), /dev-dependencies\]\nkit = .*version = "2" \}\n$/);
  });
});

describe("check on a manifest", () => {
  const warnings = (text: string) =>
    project({ "Nectar.toml": text, "kit/lib.nectar": "" }).run("check").stdout;
  const KIT = '[dependencies]\nkit = { path = "kit" }\n';

  it("says to install a dependency that is missing", () => {
    const text = `${PACKAGE}[dependencies]\nui = "1"`;
    assert.match(warnings(text), /:5:1: warning .*`ui` is not installed.*`nectar install`/);
  });

  const REFUSED: [string, RegExp][] = [
    [KIT, /refuses a manifest without `name` and `version`/],
    [`[package]\nname = "a"\n${KIT}`, /refuses a manifest without `version`/],
    [PACKAGE + KIT.replace(" }", ", }"), /TOML 1\.1/],
    [PACKAGE + KIT.replace(" }", ', version = "^*" }'), /refuses `\^\*`/],
    [PACKAGE + KIT.replace(" }", ', version = "*, >1" }'), /refuses `\*, >1`/],
  ];
  for (const [text, expected] of REFUSED) {
    it(`warns: ${expected.source}`, () => assert.match(warnings(text), expected));
  }

  it("leaves a manifest alone that the reference compiler need not read", () => {
    assert.match(warnings(`${KIT}[build]\ntarget = "js"`), /is clean/);
    assert.match(warnings("[format]\nline-width = 80"), /is clean/);
  });
});
