// Bundles the toolchain into dist/, or into the folder given as the first argument.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const outdir = resolve(root, process.argv[2] ?? "dist");

rmSync(join(outdir, "chunks"), { recursive: true, force: true });
const options = {
  absWorkingDir: root,
  entryPoints: { nectar: "cli/src/main.ts" },
  outdir,
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  // Bundled CommonJS libraries still call `require` for Node's own modules.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
  logLevel: "warning",
};

// A scratch build leaves out a package that does not bundle, so that the other commands still run.
const OPTIONAL = { server: "@nectar/server", setup: "./setup/index.js", linter: "@nectar/linter" };
for (const external = []; ;) {
  try {
    await build({ ...options, external, logLevel: process.argv[2] ? "silent" : "warning" });
    break;
  } catch (error) {
    const [{ text, location }] = error.errors;
    const culprit = Object.keys(OPTIONAL).find((name) =>
      `${text} ${location?.file}`.includes(name),
    );
    if (!process.argv[2] || !culprit || external.includes(OPTIONAL[culprit]))
      throw new Error(error.message);
    console.error(`built without ${culprit}: ${location?.file}: ${text}`);
    external.push(OPTIONAL[culprit]);
  }
}

// The hand-over to the compiler knows a copy of this tool by this line.
const entry = join(outdir, "nectar.js");
writeFileSync(
  entry,
  readFileSync(entry, "utf8").replace("\n", "\n// The nectar command of nectar-toolchain.\n"),
);

for (const wasm of [
  "web-tree-sitter/web-tree-sitter.wasm",
  "tree-sitter-nectar/tree-sitter-nectar.wasm",
]) {
  copyFileSync(fileURLToPath(import.meta.resolve(wasm)), join(outdir, basename(wasm)));
}
