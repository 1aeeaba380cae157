// Zed itself cannot run here. These are the steps that it takes to install the extension.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "mocha";
import { getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { CACHE, download, REPOSITORY, SET_UP_MILLISECONDS } from "../../e2e-support/install.js";
import { scratchFolder } from "../../e2e-support/scratch.js";
import { cargo, installTools } from "./support/programs.js";

describe("the Zed extension", function () {
  this.timeout(SET_UP_MILLISECONDS);
  let extension: string;

  before(() => {
    installTools();
    extension = scratchFolder("zed");
    execFileSync("npm", ["run", "package:zed", "--", extension], { cwd: REPOSITORY });
  });

  const toml = (path: string) =>
    getStaticTOMLValue(parseTOML(readFileSync(join(extension, path), "utf8")));

  it("names a grammar that git can fetch and a C compiler accepts", () => {
    const { grammars, language_servers } = toml("extension.toml");
    const language = toml("languages/nectar/config.toml");
    assert.deepEqual(language_servers.nectar.languages, [language.name]);

    const { repository, rev, path } = grammars[language.grammar];
    const cwd = scratchFolder("grammar");
    const git = (...args: string[]) => execFileSync("git", args, { cwd, stdio: "pipe" });
    git("init");
    git("fetch", "--depth", "1", repository, rev);
    git("checkout", rev);
    const compile = ["-fsyntax-only", "-I.", "parser.c", "scanner.c"];
    execFileSync("gcc", compile, { cwd: join(cwd, path, "src") });
  });

  it("has a shim that passes cargo check", () => {
    const options = ["--quiet", "--locked", "--manifest-path", join(extension, "Cargo.toml")];
    download([cargo(), "fetch", ...options]);
    execFileSync(cargo(), ["check", ...options, "--target-dir", join(CACHE, "zed-target")]);
  });
});
