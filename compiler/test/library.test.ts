import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { libraryPage } from "../scripts/library-page.js";
import { implementations } from "../src/library/index.js";

describe("the library's tables", () => {
  it("implement every entry of the catalog, or list it as not implemented", () => {
    const page = readFileSync(new URL("../../docs/library-support.md", import.meta.url), "utf8");
    assert.equal(page, libraryPage(), "run `npm run docs:library`, and look at what changed");
  });

  it("name only functions that the runtime exports", async () => {
    const missing = [];
    for (const [builtin, { module, name }] of implementations()) {
      const exported = await import(`../../runtime/src/${module}.ts`);
      if (typeof exported[name] !== "function") missing.push(`${builtin}: ${module}.${name}`);
    }
    assert.deepEqual(missing, []);
  });
});
