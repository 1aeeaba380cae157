// Finds the generator and the wasm compiler, installing them when they are missing.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const grammarFolder = fileURLToPath(new URL("..", import.meta.url));
const cache = process.env.NECTAR_CACHE ?? join(grammarFolder, "../.cache");
const manifest = JSON.parse(readFileSync(join(grammarFolder, "package.json"), "utf8"));
const version = manifest.optionalDependencies["tree-sitter-cli"];

export function run(program, args, options = {}) {
  execFileSync(program, args, { cwd: grammarFolder, stdio: "inherit", ...options });
}

const versionOf = (program) => spawnSync(program, ["--version"], { encoding: "utf8" }).stdout ?? "";

/** npm's package downloads its binary when installed. Where that failed, cargo builds it. */
export function treeSitter() {
  const root = join(cache, "tree-sitter");
  const built = join(root, "bin/tree-sitter");
  const candidates = [
    join(grammarFolder, "../node_modules/.bin/tree-sitter"),
    "tree-sitter",
    built,
  ];
  const found = candidates.find((program) => versionOf(program).includes(version));
  if (found) return found;
  const options = ["--locked", "--version", version, "--no-default-features", "--root", root];
  run("cargo", ["install", "tree-sitter-cli", ...options]);
  return built;
}

export function clang() {
  if (versionOf("clang-19")) return "clang-19";
  throw new Error("clang-19 is missing: install Debian's clang-19, lld-19 and wasi-libc");
}
