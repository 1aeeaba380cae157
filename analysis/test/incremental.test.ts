import assert from "node:assert/strict";
import { LiveDocument, nodeAt } from "@nectar/syntax";
import { displayType } from "../src/index.js";
import { at, projectOf } from "./marked.js";

const SOURCE = `mod shapes;
use shapes::{area, Square};

fn alone() -> i32 { 1 }
fn measured(square: Square) -> i32 { area(square) }
fn early() -> i32 { later() }

component Counter(step: i32) {
    let mut count: i32 = 0;
    let mut last = None;

    fn add(&mut self, more: i32) { self.count = self.count + more; }
    fn bump(&mut self) { self.add(self.step); }
    fn guess(&self) { return 1; }
    fn trust(&self) { let sure = self.guess(); }
    fn keep(&mut self) { self.last = Some(1); }
    fn recall(&self) { let old = self.last; }

    render { <p>{self.count}</p> }
}
//- shapes.nectar
pub struct Square { side: i32 }
pub fn area(square: Square) -> i32 { square.side * square.side }
pub fn spare() {}

impl Square {
    fn wide(&self) -> bool { self.side > 1 }
    fn tall(&self) -> bool { true }
}
`;

/** The names of the units that are checked anew after a change. */
function rechecked(name: string, from: string, to: string, how: "typed" | "written" = "typed") {
  const { project, disk, paths } = projectOf(SOURCE);
  const text = disk.files.get(at(name));
  assert.ok(text.includes(from));
  const document = new LiveDocument(text);
  if (how === "typed") project.setOverlay(at(name), document.tree);
  const units = () => paths.flatMap((path) => project.analyze(path).units());
  const before = new Set(units());
  document.update(text.replace(from, to));
  if (how === "written") {
    disk.files.set(at(name), document.tree.text);
    project.invalidate(at(name));
  }
  const fresh = units().filter((unit) => !before.has(unit) && unit.node.parent);
  document.dispose();
  return fresh.map(({ node }) => (node.name ?? node.pattern ?? node.keyword).text).join(" ");
}

describe("an edit costs what it touched", () => {
  const TYPED = {
    "a body": ["main.nectar", "+ more", "- more", "add"],
    "a signature": ["main.nectar", "more: i32", "more: i64", "add bump"],
    "a new member": ["main.nectar", "\n\n    fn add", "\n    fn idle() {}\n    fn add", "idle"],
    "a prop": ["main.nectar", "step: i32", "step: i64", "Counter bump"],
    "a name that was missed": [
      "main.nectar",
      "\ncomponent",
      "\nfn later() {}\ncomponent",
      "early later",
    ],
    "a body that keeps its inferred result": ["main.nectar", "return 1", "return 2", "guess"],
    "a body that changes its inferred result": [
      "main.nectar",
      "return 1",
      "return true",
      "guess trust",
    ],
    "a use that gives state its type": ["main.nectar", "Some(1)", "Some(true)", "last keep recall"],
    "a signature in another file": [
      "shapes.nectar",
      "Square) -> i32",
      "Square) -> i64",
      "use measured area",
    ],
    "a field": ["shapes.nectar", "side: i32", "side: i64", "Square area wide"],
    "a method in an impl": ["shapes.nectar", "tall(&self)", "tall(&self, a: i32)", "tall"],
    "an item that nothing uses": ["shapes.nectar", "spare()", "spare(a: i32)", "spare"],
  };
  for (const [title, [name, from, to, expected]] of Object.entries(TYPED)) {
    it(title, () => assert.equal(rechecked(name, from, to), expected));
  }

  it("a closed file that is written, which reaches only those who name its items", () => {
    assert.equal(
      rechecked("shapes.nectar", "true", "false", "written"),
      "use measured Square area spare Square wide tall",
    );
  });
});

describe("an item that loses its name", () => {
  it("leaves its state with the type that a fresh start gives", () => {
    const typeOfLast = (project) => {
      const file = project.analyze(at("main.nectar"));
      return displayType(file.typeOf(nodeAt(file.tree.root, file.tree.text.indexOf("None") + 1)));
    };
    const nameless = SOURCE.replace("component Counter", "component ");
    const { project, disk } = projectOf(SOURCE);
    const document = new LiveDocument(disk.files.get(at("main.nectar")));
    project.setOverlay(at("main.nectar"), document.tree);
    assert.equal(typeOfLast(project), "Option<i32>");
    document.update(document.tree.text.replace("component Counter", "component "));
    assert.equal(typeOfLast(project), typeOfLast(projectOf(nameless).project));
    document.dispose();
  });
});

describe("a function inside a test", () => {
  it("has the result that its body gives after an edit", () => {
    const source = 'test "a" {\n    fn inner() { 1 }\n    let got = inner();\n}\n';
    const { project } = projectOf(source);
    const document = new LiveDocument(source);
    project.setOverlay(at("main.nectar"), document.tree);
    const typeOfCall = () => {
      const file = project.analyze(at("main.nectar"));
      const name = nodeAt(file.tree.root, file.tree.text.indexOf("inner();") + 1);
      return displayType(file.typeOf(name.parent));
    };
    assert.equal(typeOfCall(), "i32");
    document.update(source.replace("1", "true"));
    assert.equal(typeOfCall(), "bool");
    document.dispose();
  });
});
