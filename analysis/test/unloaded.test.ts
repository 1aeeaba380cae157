import assert from "node:assert/strict";
import { MemoryFileSystem, missingIn, Project } from "@nectar/analysis";
import { applyEdits, LiveDocument } from "@nectar/syntax";
import { at, filesOf } from "./marked.js";

const APP = `//- Nectar.toml
[package]
name = "app"
//- src/main.nectar
mod components;
pub struct Item { n: i32 }
fn main() {}
//- src/components/mod.nectar
mod badge;
mod title;
//- src/components/badge.nectar
//- src/components/title.nectar
`;
const USER = "pub fn count(item: Item) -> i32 { item.n }\n";

function look(source: string, name: string, adoptsUnloadedFiles = true) {
  const files = filesOf(source);
  const project = new Project(new MemoryFileSystem(files), { adoptsUnloadedFiles });
  const found = project.analyze(at(name)).diagnostics();
  const fixed = () => {
    const [{ title, edits }] = found[0].fixes();
    return [title, applyEdits(files[edits[0].path], edits)];
  };
  return { project, found, codes: found.map(({ code }) => code), fixed };
}

const added = (name: string, text = USER, to = APP) => look(`${to}//- ${name}\n${text}`, name);

describe("a file that nothing loads, in an editor", () => {
  it("sees its program's names, and draws one warning", () => {
    assert.deepEqual(added("src/components/row.nectar").codes, ["unloaded-file"]);
  });

  it("is checked against them", () => {
    const { codes } = added("src/row.nectar", "\npub fn f(item: Item) -> bool { item.n }");
    assert.deepEqual(codes, ["unloaded-file", "type"]);
  });

  it("gives its own names to no other file", () => {
    const source = `${APP.replace("main() {}", "main() { extra(); }")}//- src/row.nectar\npub fn extra() {}`;
    const { project } = look(source, "src/row.nectar");
    const [{ code, hint }] = project.analyze(at("src/main.nectar")).diagnostics();
    assert.equal(code, "name");
    assert.match(
      hint,
      /declared in `row.nectar`, which nothing loads: add `mod row;` to `main.nectar`/,
    );
  });

  it("is searched for the uses of its program's names", () => {
    const { project } = added("src/row.nectar");
    const item = project.analyze(at("src/main.nectar")).items.find(({ name }) => name === "Item");
    assert.deepEqual(
      project.referencesTo(item).map(({ path }) => path),
      [at("src/main.nectar"), at("src/row.nectar")],
    );
  });

  it("is added to its folder's `mod` lines, in order", () => {
    assert.deepEqual(added("src/components/row.nectar").fixed(), [
      "Add `mod row;` to components/mod.nectar",
      "mod badge;\nmod row;\nmod title;\n",
    ]);
  });

  it("is added above the first item and its comment", () => {
    const app =
      "//- Nectar.toml\n//- src/main.nectar\n// About.\r\n\r\n// Starts.\r\nfn main() {}\r\n";
    const [, text] = added("src/row.nectar", "", app).fixed();
    assert.equal(text, "// About.\r\n\r\nmod row;\r\n\r\n// Starts.\r\nfn main() {}\r\n");
  });

  it("is loaded by its folder's name if it is a `mod.nectar`", () => {
    assert.equal(added("src/pages/mod.nectar").fixed()[0], "Add `mod pages;` to main.nectar");
  });

  it("needs a `mod.nectar` in a new folder", () => {
    const { path, text, edits } = missingIn(added("src/pages/home.nectar").found[0]);
    assert.deepEqual(
      [path, text, edits[0].text],
      [at("src/pages/mod.nectar"), "mod home;\n", "\nmod pages;"],
    );
  });

  it("has to be renamed if no `mod` line can name it", () => {
    assert.match(added("src/my-row.nectar").found[0].hint, /rename `my-row`/);
  });

  it("is found with no manifest, where a program takes up the folder", () => {
    const app = APP.slice(APP.indexOf("//- src/main"));
    assert.deepEqual(added("src/row.nectar", USER, app).codes, ["unloaded-file"]);
  });

  it("stops being one when it gets a `main`", () => {
    const { project } = added("src/row.nectar", "");
    const document = new LiveDocument("");
    project.setOverlay(at("src/row.nectar"), document.tree);
    assert.equal(project.analyze(at("src/row.nectar")).diagnostics().length, 1);
    document.update("fn main() {}");
    assert.deepEqual(project.analyze(at("src/row.nectar")).diagnostics(), []);
    document.dispose();
  });

  const VIEW = "component Row { render { <p /> } }\n";
  const others = ["a", "b", "c"].map((name) => `//- ${name}.nectar\n${VIEW}`).join("");
  const QUIET = {
    "a file of tests": ["src/checks.nectar", 'test "t" { assert(true); }', APP],
    "a file outside the source folder": ["scripts/tool.nectar", VIEW, APP],
    "an example": ["src/examples/one.nectar", VIEW, APP],
    "a component that a tag reaches": [
      "src/row.nectar",
      VIEW,
      APP.replace("fn main() {}", "page P { render { <Row /> } }"),
    ],
    "one of several programs": [
      "d.nectar",
      VIEW,
      `//- main.nectar\nmod util;\n//- util.nectar\n${others}`,
    ],
    "one of several programs that share a manifest": [
      "d.nectar",
      VIEW,
      `//- Nectar.toml\n//- app.nectar\n${others}`,
    ],
  };
  for (const [title, [name, text, to]] of Object.entries(QUIET)) {
    it(`is not ${title}`, () => assert.deepEqual(added(name, text, to).codes, []));
  }
});

describe("a name that is declared out of reach", () => {
  it("says how to load the file that asks for it", () => {
    const [{ code, hint }] = look(
      `${APP}//- src/row.nectar\n${USER}`,
      "src/row.nectar",
      false,
    ).found;
    assert.equal(code, "name");
    assert.equal(
      hint,
      "`Item` is declared in `main.nectar`, but nothing loads `row.nectar`: add `mod row;` to `main.nectar`",
    );
  });

  it("names a component's file in another folder, and the manifest that would reach it", () => {
    const source = `//- pages/home.nectar
      component Home { render { <Top /> } }
      //- parts/top.nectar
      component Top { render { <p /> } }`;
    assert.equal(
      look(source, "pages/home.nectar", false).found[0].hint,
      "`Top` is declared in `../parts/top.nectar`; create `../Nectar.toml`, so that tags reach it",
    );
    assert.deepEqual(look(`//- Nectar.toml\n${source}`, "pages/home.nectar", false).codes, []);
  });
});
