import assert from "node:assert/strict";
import { project } from "./nectar.js";

describe("nectar new", () => {
  it("writes an application that is formatted, clean, tested and builds", () => {
    const { run } = project();
    assert.match(run(["new", "my shop"]).stdout, /`my-shop`[^]*cd 'my shop'\n +nectar dev/);
    const inside = (line: string) => run(line, { cwd: "my shop" });
    assert.equal(inside("fmt --diff").stdout, "");
    assert.match(inside("check").stdout, /is clean/);
    assert.match(inside("test").stdout, /ok\. 1 passed/);
    assert.match(inside("build").stdout, /^dist\/index.html +[\d.]+ kB +[\d.]+ kB gzipped$/m);
  });

  it("leaves a folder alone that holds anything", () => {
    const { status, stderr } = project({ "shop/notes.txt": "" }).run("new shop");
    assert.equal(status, 2);
    assert.match(stderr, /already exists/);
  });
});
