import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { walkFolder } from "../src/index.js";
import { scratch } from "./scratch.js";

async function sources(root: string, start = ".") {
  const names: string[] = [];
  for await (const found of walkFolder(join(root, start))) {
    if (found.kind === "source") names.push(relative(root, found.path));
  }
  return names;
}

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, ""]));

describe("walking a folder", () => {
  it("finds sources in name order, but not in node_modules or .git", async () => {
    const root = scratch(
      empty(
        "b.nectar",
        "a/é 漢.nectar",
        "c.txt",
        "._b.nectar",
        "node_modules/x.nectar",
        ".git/y.nectar",
      ),
    );
    assert.deepEqual(await sources(root), ["a/é 漢.nectar", "b.nectar"]);
  });

  it("follows each .gitignore, the inner over the outer", async () => {
    const root = scratch({
      ...empty(
        "out/a.nectar",
        "src/a.gen.nectar",
        "src/keep.gen.nectar",
        "src/top.nectar",
        "top.nectar",
      ),
      ".gitignore": "\uFEFFout/\r\n*.gen.nectar\r\n/top.nectar\r\n",
      "src/.gitignore": "!keep.gen.nectar\n",
    });
    assert.deepEqual(await sources(root), ["src/keep.gen.nectar", "src/top.nectar"]);
    assert.deepEqual(await sources(root, "src"), ["src/keep.gen.nectar", "src/top.nectar"]);
    assert.deepEqual(await sources(root, "out"), ["out/a.nectar"]);
  });

  it("does not look for .gitignore outside the repository", async () => {
    const root = scratch({
      ...empty("repo/.git/HEAD", "repo/a.nectar", "repo/src/b.nectar"),
      ".gitignore": "*.nectar",
    });
    assert.deepEqual(await sources(root, "repo/src"), ["repo/src/b.nectar"]);
    assert.deepEqual(await sources(root), ["repo/a.nectar", "repo/src/b.nectar"]);
  });

  it("applies the excludes of every manifest above a file", async () => {
    const root = scratch({
      ...empty("a.nectar", "generated/b.nectar", "vendor/p/Nectar.toml", "vendor/p/c.nectar"),
      ...empty("lib/d.nectar", "lib/old.nectar"),
      "Nectar.toml": '[files]\nexclude = ["generated/**", "./vendor"]',
      "lib/nectar.toml": '[files]\nexclude = ["old.nectar"]',
    });
    assert.deepEqual(await sources(root), ["a.nectar", "lib/d.nectar"]);
  });

  it("enters no linked folder, and passes over a dangling link", async () => {
    const root = scratch(empty("src/a.nectar"));
    symlinkSync(root, join(root, "src/up"));
    symlinkSync("nobody@host", join(root, "src/.#a.nectar"));
    assert.deepEqual(await sources(root), ["src/a.nectar"]);
  });
});
