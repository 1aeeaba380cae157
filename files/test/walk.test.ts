import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { walkFolder } from "../src/index.js";
import { lay, scratch } from "./scratch.js";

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
        ".git/HEAD",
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

  it("reads no parent's .gitignore outside a repository", async () => {
    const root = scratch({ "app/a.nectar": "", ".gitignore": "a.nectar" });
    assert.deepEqual(await sources(root, "app"), ["app/a.nectar"]);
  });

  it("enters a folder that an inner .gitignore takes back", async () => {
    const root = scratch({
      ...empty("app/out/a.nectar", "app/out/a.gen.nectar", "out/b.nectar"),
      ".gitignore": "out/\n*.gen.nectar",
      "app/.gitignore": "!out/",
    });
    assert.deepEqual(await sources(root), ["app/out/a.nectar"]);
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

describe("walking a git repository", () => {
  const git = (cwd: string, line: string) => {
    const settings = ["user.name=t", "user.email=t@example.com", "protocol.file.allow=always"];
    const args = [...settings.flatMap((setting) => ["-c", setting]), ...line.split(" ")];
    return execFileSync("git", args, { cwd, encoding: "utf8", stdio: "pipe" });
  };
  const committed = (layout: Record<string, string>) => {
    const root = scratch(layout);
    for (const line of ["init", "add --force .", "commit -m Add"]) git(root, line);
    return root;
  };
  async function assertTakes(root: string, expected: string[]) {
    const listed = git(root, "ls-files -co --exclude-standard *.nectar").split("\n");
    assert.deepEqual(listed.filter(Boolean).sort(), expected);
    assert.deepEqual(await sources(root), expected);
  }

  before(function () {
    try {
      git(".", "--version");
    } catch {
      this.skip();
    }
  });

  it("takes a tracked file that an ignore rule matches", async () => {
    const root = committed({ "gen/a.nectar": "", ".gitignore": "gen/" });
    lay(root, empty("gen/b.nectar", "src/c.nectar"));
    await assertTakes(root, ["gen/a.nectar", "src/c.nectar"]);
  });

  it("walks a new folder from inside it", async () => {
    const root = committed({ "apps/old.nectar": "" });
    lay(root, empty("apps/new/main.nectar"));
    assert.deepEqual(await sources(root, "apps/new"), ["apps/new/main.nectar"]);
  });

  it("follows core.excludesFile", async () => {
    const root = committed({ "a.nectar": "", ignored: "b.nectar" });
    git(root, `config core.excludesFile ${join(root, "ignored")}`);
    lay(root, empty("b.nectar"));
    await assertTakes(root, ["a.nectar"]);
  });

  it("follows info/exclude in a linked worktree", async () => {
    const [root, linked] = [committed({ "a.nectar": "" }), scratch()];
    git(root, `worktree add -b other ${linked}`);
    lay(root, { ".git/info/exclude": "b.nectar" });
    lay(linked, empty("b.nectar"));
    await assertTakes(linked, ["a.nectar"]);
  });

  it("leaves out a submodule, unless it is named", async () => {
    const root = committed({ "a.nectar": "" });
    git(root, `submodule add ${committed({ "b.nectar": "" })} lib`);
    await assertTakes(root, ["a.nectar"]);
    assert.deepEqual(await sources(root, "lib"), ["lib/b.nectar"]);
  });

  it("walks an ignored folder that is named", async () => {
    const root = committed({ ".gitignore": "out/" });
    lay(root, empty("out/deep/a.nectar"));
    assert.deepEqual(await sources(root, "out"), ["out/deep/a.nectar"]);
    assert.deepEqual(await sources(root, "out/deep"), ["out/deep/a.nectar"]);
  });
});
