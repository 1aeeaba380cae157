import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { run } from "../../runner/test/run.js";

/** Makes a case of each `test` block in the folder's Nectar files. */
export function describeTestsIn(folder: URL) {
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".nectar"))) {
    describe(file, () => {
      const source = readFileSync(new URL(file, folder), "utf8");
      let results: Awaited<ReturnType<typeof run>>;
      before(async () => (results = await run(source)));

      for (const [, title] of source.matchAll(/^test "(.*)" \{$/gm)) {
        it(title, () => {
          const result = results.find(({ name }) => name === title);
          assert.ok(result);
          assert.equal(result.failure, undefined, JSON.stringify(result.failure));
        });
      }
    });
  }
}
