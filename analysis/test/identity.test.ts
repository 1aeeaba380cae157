import assert from "node:assert/strict";
import { type FileSystem, MemoryFileSystem, Project } from "../src/index.js";

/** As on macOS and Windows. */
function ignoringCase(files: Record<string, string>): FileSystem {
  const memory = new MemoryFileSystem(files);
  const realPath = (path: string) =>
    Object.keys(files).find((each) => each.toLowerCase() === path.toLowerCase()) ?? path;
  return {
    realPath,
    readFile: (path) => memory.readFile(realPath(path)),
    isFile: (path) => memory.isFile(realPath(path)),
    isDirectory: (path) => memory.isDirectory(path),
    readDirectory: (path) => memory.readDirectory(path),
  };
}

describe("on a disk that ignores case", () => {
  it("a manifest goes by its own name", () => {
    const project = new Project(ignoringCase({ "/p/nectar.toml": "", "/p/main.nectar": "" }));
    assert.equal(project.manifestFor("/p/main.nectar")?.path, "/p/nectar.toml");
  });

  it("unsaved text shows under each spelling, until it is closed", () => {
    const project = new Project(
      ignoringCase({
        "/p/main.nectar": "mod price; fn f() -> i32 { price::base() }",
        "/p/Price.nectar": "pub fn base() -> i32 { 1 }",
      }),
    );
    const codes = () =>
      project
        .analyze("/p/main.nectar")
        ?.diagnostics()
        .map(({ code }) => code);
    assert.deepEqual(codes(), []);
    project.setOverlay("/p/Price.nectar", 'pub fn base() -> String { "1" }');
    assert.deepEqual(codes(), ["type"]);
    project.clearOverlay("/p/Price.nectar");
    assert.deepEqual(codes(), []);
  });
});
