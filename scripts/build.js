// Bundles the toolchain into dist/, or into the folder given as the first argument.
import { copyFileSync, rmSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const outdir = resolve(root, process.argv[2] ?? "dist");

rmSync(join(outdir, "chunks"), { recursive: true, force: true });
await build({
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
});

for (const wasm of ["web-tree-sitter/web-tree-sitter.wasm", "tree-sitter-nectar/tree-sitter-nectar.wasm"]) {
  copyFileSync(fileURLToPath(import.meta.resolve(wasm)), join(outdir, basename(wasm)));
}
