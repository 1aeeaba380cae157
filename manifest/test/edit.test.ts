import assert from "node:assert/strict";
import { parseManifest, withDependency } from "../src/index.js";

function add(
  text: string,
  change: { version?: string; path?: string; features?: string[] },
  name = "ui",
) {
  return withDependency(parseManifest("/app/Nectar.toml", text), name, { features: [], ...change });
}

describe("adding a dependency", () => {
  it("goes after the other dependencies, past their comments", () => {
    assert.equal(
      add('[dependencies] # ours\nz = "1" # why\n\n# style\n[format]\n', { version: "^2" }),
      '[dependencies] # ours\nz = "1" # why\nui = "^2"\n\n# style\n[format]\n',
    );
  });

  it("makes the table where there is none, with the file's line ending", () => {
    assert.equal(add("", {}), '[dependencies]\nui = "*"\n');
    assert.equal(
      add('[package]\r\nname = "a" # end', {}),
      '[package]\r\nname = "a" # end\r\n\r\n[dependencies]\r\nui = "*"\r\n',
    );
  });

  it("gives a detailed dependency a table of its own", () => {
    assert.equal(
      add("[dependencies]\n\n[lint]\n", { version: "^2.0", features: ["a", "b"] }),
      '[dependencies]\n\n[dependencies.ui]\nversion = "^2.0"\nfeatures = ["a", "b"]\n\n[lint]\n',
    );
  });

  it("escapes names and paths", () => {
    assert.equal(
      add("[dependencies]\n", { path: '../a "b"' }, "蜂"),
      '[dependencies]\n\n[dependencies."蜂"]\npath = "../a \\"b\\""\n',
    );
  });

  it("updates an entry where it stands", () => {
    const text = '[dependencies]\nui = "1" # pinned\nz = "1"\n';
    assert.equal(add(text, {}), text);
    assert.equal(add(text, { version: "2" }), text.replace('"1"', '"2"'));
    assert.equal(
      add(text, { features: ["a"] }),
      text.replace('"1"', '{ version = "1", features = ["a"] }'),
    );
  });

  it("updates a table, and keeps the fields and features that it has", () => {
    assert.equal(
      add('[dependencies.ui]\nfeatures = [\n  "a", # first\n]\nversion = "1" # v\n', {
        version: "2",
        path: "../ui",
        features: ["a", "b"],
      }),
      '[dependencies.ui]\nfeatures = [\n  "a", "b", # first\n]\nversion = "2" # v\npath = "../ui"\n',
    );
  });

  it("follows dotted keys and inline tables", () => {
    assert.equal(
      add('[dependencies]\nui.version = "1"\nz = "1"\n', { path: "p" }),
      '[dependencies]\nui.version = "1"\nui.path = "p"\nz = "1"\n',
    );
    assert.equal(
      add("dependencies = {}\n", { path: "p" }),
      'dependencies = { ui = { path = "p" } }\n',
    );
    assert.equal(
      add('dependencies.z = "1"\n', {}),
      'dependencies.z = "1"\ndependencies.ui = "*"\n',
    );
    assert.equal(
      add('[dependencies.z]\npath = "z"\n', {}),
      '[dependencies.z]\npath = "z"\n\n[dependencies]\nui = "*"\n',
    );
  });

  it("gives up rather than write something else", () => {
    assert.equal(add("dependencies = 3\n", {}), undefined);
  });
});
