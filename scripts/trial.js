// What the scripts that try the package as a user would have in common.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const checkout = resolve(fileURLToPath(new URL("..", import.meta.url)));

export const MESSY = "fn  main( ) { let mut a=1; println(a) ; }";
export const FORMATTED = "fn main() {\n    let mut a = 1;\n    println(a);\n}\n";

/** A folder outside the checkout that holds these files, removed when the script ends. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "nectar-trial-")));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Runs a program and returns its standard output. Any other exit code than `status` throws. */
export function run(cwd, [program, ...args], { status = 0, env = {}, input } = {}) {
  const options = { cwd, input, env: { ...process.env, ...env }, encoding: "utf8" };
  const result = spawnSync(program, args, options);
  const said = result.error?.message ?? result.stdout + result.stderr;
  assert.equal(
    result.status,
    status,
    `${program} ${args.join(" ")}: exit ${result.status}\n${said}`,
  );
  return result.stdout;
}
