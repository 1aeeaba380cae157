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

/** The kind of error, the file, some of its text, and a mistake to put in its place. */
const MISTAKES = [
  ["name", "components/book_card.nectar", "{book.title}", "{book.titel}"],
  ["name", "pages/shelf.nectar", "Library::pages_read()", "Library::pages()"],
  ["name", "pages/add.nectar", "{self.save}", "{self.safe}"],
  ["type", "pages/add.nectar", "self.author, self.length", "self.length, self.length"],
  ["type", "components/book_card.nectar", '"Finished"', "100"],
  ["borrow", "library.nectar", "title, author, length));", "title, title, length));"],
  [
    "match",
    "book.nectar",
    "match self.progress {\n            Progress::Unread => 0,",
    "match self.progress {",
  ],
];

const lineAt = (text: string, offset: number) => text.slice(0, offset).split("\n").length;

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

  for (const [code, name, right, wrong] of MISTAKES) {
    it(`draws one ${code} error, on its line, for ${wrong.trim()}`, () => {
      const path = join(DEMO, "src", name);
      const text = files[path].replace(right, wrong);
      const project = new Project(new MemoryFileSystem({ ...files, [path]: text }));
      const found = sources.flatMap((each) =>
        checkFile(project, each).map(({ code, span }) => [each, code, lineAt(text, span.start)]),
      );
      assert.deepEqual(found, [[path, code, lineAt(text, files[path].indexOf(right))]]);
    });
  }

  it("is formatted", () => {
    for (const path of sources) {
      assert.deepEqual(format(parse(files[path])), { status: "formatted", text: files[path] });
    }
  });
});
