// What the scripts that try the package as a user would have in common.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const checkout = resolve(fileURLToPath(new URL("..", import.meta.url)));

/** Where downloads are kept between runs. */
export const cache = process.env.NECTAR_CACHE ?? join(checkout, ".cache");

export const MESSY = "fn  main( ) { let mut a=1; println(a) ; }";
export const FORMATTED = "fn main() {\n    let mut a = 1;\n    println(a);\n}\n";
export const FIXED = FORMATTED.replace("mut ", "");

export const GIT_COMMIT = [
  ...["git", "-c", "user.name=trial", "-c", "user.email=trial@example.com"],
  ...["commit", "--message", "Add"],
];

const made = [];
process.on("exit", () =>
  made.forEach((folder) => rmSync(folder, { recursive: true, force: true })),
);

/** A folder outside the checkout that holds these files, removed when the script ends. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "nectar-trial-")));
  made.push(folder);
  lay(folder, files);
  return folder;
}

export function lay(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export const read = (folder, name) => readFileSync(join(folder, name), "utf8");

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

/** The folder of a package from npm, such as `yarn@1.22.22`, which is installed when first asked for. */
export function fromNpm(spec) {
  const prefix = join(cache, "tools", spec);
  const folder = join(prefix, "node_modules", spec.split("@")[0]);
  if (!existsSync(join(folder, "package.json"))) {
    lay(prefix, { "package.json": "{}" });
    run(prefix, ["npm", "install", "--no-audit", "--no-fund", "--ignore-scripts", spec]);
  }
  return folder;
}

/** Runs each named trial, past any failure, and ends with the count. */
export async function runTrials(trials) {
  let failed = 0;
  for (const [name, trial] of trials) {
    try {
      await trial();
      console.log(`ok      ${name}`);
    } catch (error) {
      failed++;
      console.log(`FAILED  ${name}\n${error.message.replace(/^/gm, "        ")}`);
    }
  }
  console.log(`${trials.length - failed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}
