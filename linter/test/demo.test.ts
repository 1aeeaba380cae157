import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { MemoryFileSystem, Project } from "@nectar/analysis";
import { format } from "@nectar/formatter";
import { parse } from "@nectar/syntax";
import { checkFile } from "../src/index.js";
import { describeAll } from "./support.js";

const DEMO = fileURLToPath(new URL("../../test-fixtures/demo", import.meta.url));

const files = Object.fromEntries(
  readdirSync(DEMO, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(nectar|toml)$/.test(name))
    .map((name) => [join(DEMO, name), readFileSync(join(DEMO, name), "utf8")]),
);
const sources = Object.keys(files).filter((path) => path.endsWith(".nectar"));

describe("the demo application", () => {
  it("is one program, from whichever file it is opened", () => {
    for (const path of sources) {
      const program = new Project(new MemoryFileSystem(files)).programOf(path);
      assert.equal(program.root, join(DEMO, "src", "main.nectar"));
      assert.deepEqual([...program.paths].sort(), [...sources].sort());
    }
  });

  it("draws no error, warning or lint, and so holds no form that the compiler rejects", () => {
    const project = new Project(new MemoryFileSystem(files));
    for (const path of sources) assert.deepEqual(describeAll(checkFile(project, path)), [], path);
  });

  it("is formatted", () => {
    for (const path of sources) {
      assert.deepEqual(format(parse(files[path])), { status: "formatted", text: files[path] });
    }
  });
});
