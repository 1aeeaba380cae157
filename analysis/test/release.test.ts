import assert from "node:assert/strict";
import { at, projectOf } from "./marked.js";

function keepsTree(source: string, name: string) {
  const { project, paths } = projectOf(source);
  for (const path of paths.filter((each) => each.endsWith(".nectar"))) {
    project.analyze(path).diagnostics();
  }
  const tree = project.treeOf(at(name));
  project.release(at(name));
  return project.treeOf(at(name)) === tree;
}

describe("releasing a file", () => {
  it("drops the tree of one that stands alone", () => {
    assert.equal(keepsTree("fn main() {}\n//- other.nectar\nfn f() {}\n", "other.nectar"), false);
  });

  it("leaves its diagnostics as they were", () => {
    const { project, paths } = projectOf("fn main() { let n: i32 = missing(); }");
    const messages = () => project.errorsOf(paths[0]).map(({ diagnostic }) => diagnostic.message);
    const before = messages();
    project.release(paths[0]);
    assert.deepEqual([before.length, messages()], [1, before]);
  });

  it("keeps a module, and the file that loads it", () => {
    const source = "mod other;\n//- other.nectar\nfn f() {}\n";
    assert.ok(keepsTree(source, "other.nectar") && keepsTree(source, "main.nectar"));
  });

  it("keeps a dependency that has no manifest", () => {
    const source = `//- app/Nectar.toml
[package]
name = "app"
version = "0.1.0"
[dependencies]
kit = { path = "../kit" }
//- app/src/main.nectar
use kit::f;
fn main() { f(); }
//- kit/lib.nectar
pub fn f() {}
`;
    assert.ok(keepsTree(source, "kit/lib.nectar"));
  });
});
