import assert from "node:assert/strict";
import { resolve } from "node:path";
import { MemoryFileSystem, Project } from "@nectar/analysis";
import { compile } from "../src/index.js";

const [MAIN, CARD] = [resolve("/app/main.nectar"), resolve("/app/card.nectar")];
const SOURCES = {
  [MAIN]: `mod card;
    struct Tag { name: String }
    fn label() -> String { "root" }
    store Tags { signal all: [Tag] = []; action add(&mut self) { self.all.push(Tag { name: label() }); } }
    component App() { render { <main on:click={Tags::add}><Card /></main> } }`,
  [CARD]: `fn label() -> String { "card" }
    fn unused() -> i32 { 1 }
    pub component Card() {
      let mut kept: [Tag] = [];
      fn keep(&mut self) { self.kept = Tags::get_all(); }
      render { <p on:click={self.keep}>{label()} "one"</p> }
    }`,
};

/** The draft of the card after an edit, and its module from a whole compilation. */
function afterEdit(from: string, to: string) {
  const disk = new MemoryFileSystem(SOURCES);
  const project = new Project(disk);
  const options = { mode: "browser", development: true } as const;
  const before = compile(project, MAIN, options);
  disk.files.set(CARD, SOURCES[CARD].replace(from, to));
  project.invalidate(CARD);
  const whole = compile(project, MAIN, options)
    .modules()
    .find(({ path }) => path === CARD);
  return { draft: before.draft(CARD), whole };
}

describe("a draft", () => {
  it("is the module that a whole compilation gives, with its names and copies", () => {
    const { draft, whole } = afterEdit('"one"', '"two"');
    assert.match(whole?.code ?? "", /label\$1[^]*slice/);
    assert.deepEqual(draft, whole);
  });

  const refused = {
    "a new piece of state": ["let mut kept", "let n: i32 = 0; let mut kept"],
    "a call of what nothing reached": ['"one"', "{unused()}"],
    "a method that now waits": ["self.kept =", "await spawn { 0 }; self.kept ="],
    "a change in place to a type that had none": [
      "self.kept = Tags::get_all()",
      'self.kept[0].name = "x"',
    ],
  };
  for (const [edit, [from, to]] of Object.entries(refused)) {
    it(`is not made for ${edit}`, () => assert.equal(afterEdit(from, to).draft, undefined));
  }
});
