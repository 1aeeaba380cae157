import assert from "node:assert/strict";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { project } from "./nectar.js";

/** A block of commands, or a block of Nectar after the name of its file. */
const STEP = /```sh\n([^]*?)```|`(src\/\w+\.nectar)`:\n\n```nectar\n([^]*?)```/g;

describe("the tutorial", () => {
  it("leads to a site that shows the list", () => {
    const { root, run, read } = project();
    let cwd = ".";
    let output = "";
    for (const [, commands, path, source] of readFileSync("docs/tutorial.md", "utf8").matchAll(
      STEP,
    )) {
      if (path) writeFileSync(join(root, cwd, path), source);
      for (const line of commands?.trim().split("\n") ?? []) {
        const [program, ...args] = line.split(" ");
        if (program === "cd") cwd = args[0];
        else if (program === "rm") for (const name of args) rmSync(join(root, cwd, name));
        else {
          const { status, stdout, stderr } = run(args, { cwd });
          assert.equal(status, 0, `${line}: ${stdout}${stderr}`);
          output += stdout + stderr;
        }
      }
    }
    assert.match(output, /no warnings[^]*2 passed/);
    assert.match(read("trip/dist/index.html").replace(/<!--.*?-->/g, ""), /1 left to pack/);
  });
});
