// Bundles the toolchain into dist/, or into the folder given as the first argument.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { writeWebData } from "../server/scripts/trim-web-data.js";
import { buildBrowserCode } from "./browser-code.js";
import { CODE_CACHES, writeCodeCaches } from "./code-caches.js";
import { bundledFiles, writeNotices } from "./notices.js";
import { buildSandbox } from "../runner/scripts/build.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const outdir = resolve(root, process.argv[2] ?? "dist");
const require = createRequire(import.meta.url);

const common = {
  absWorkingDir: root,
  outdir,
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  logLevel: "warning",
  metafile: true,
  external: ["vite"],
};

// The command is CommonJS, since Node starts that sooner and can cache its compiled code.
const MODULE_URL =
  '"use strict"; const moduleUrl = require("node:url").pathToFileURL(__filename).href;';
const commonJs = {
  ...common,
  format: "cjs",
  supported: { "dynamic-import": false },
  alias: { "web-tree-sitter": require.resolve("web-tree-sitter") },
  define: { "import.meta.url": "moduleUrl" },
};

/** What the launcher starts is one function, in place of Node's own module wrapper. */
const launched = {
  ...commonJs,
  banner: { js: `(function (require, module, __filename, __dirname) { ${MODULE_URL}` },
  footer: { js: "})" },
};

/** These are large and few commands need them, so each is a file of its own. */
const apart = {
  name: "apart",
  setup(bundler) {
    bundler.onResolve({ filter: /^@nectar\/(server|bundler)$/ }, ({ path }) => ({
      path: `./${basename(path)}.js`,
      external: true,
    }));
  },
};

/** Esbuild copies a CommonJS library's exports for each importer, and this one has hundreds. */
const protocolOnce = {
  name: "protocol-once",
  setup(bundler) {
    bundler.onResolve({ filter: /^vscode-languageserver$/ }, ({ path, namespace }) =>
      namespace === "once" ? undefined : { path, namespace: "once" },
    );
    bundler.onLoad({ filter: /./, namespace: "once" }, ({ path }) => ({
      contents: `export * from "${path}";`,
      resolveDir: join(root, "server"),
    }));
  },
};

/** Only `test` needs the compiler, so main.js passes it to a second copy of the command. */
const withoutTest = {
  name: "without-test",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/test\.js$/, namespace: "passed-on" }, ({ path }) => ({
      path,
      external: true,
    }));
    bundler.onResolve({ filter: /\/commands\/test\.js$/ }, ({ path }) => ({
      path,
      namespace: "passed-on",
    }));
    bundler.onLoad({ filter: /./, namespace: "passed-on" }, () => ({
      contents: 'export const test = () => require("./test.js").finished;',
    }));
  },
};

const bundles = {
  launcher: {
    ...commonJs,
    entryPoints: { nectar: "cli/src/launcher.ts" },
    // The hand-over to the compiler knows a copy of this tool by this line.
    banner: { js: "// The nectar command of nectar-toolchain." },
  },
  main: { ...launched, entryPoints: { main: "cli/src/main.ts" }, plugins: [apart, withoutTest] },
  test: { ...launched, entryPoints: { test: "cli/src/main.ts" }, plugins: [apart] },
  server: { ...launched, entryPoints: { server: "server/src/index.ts" }, plugins: [protocolOnce] },
  testRun: {
    ...commonJs,
    entryPoints: {
      "test-run": "server/src/testing/main.ts",
      preview: "server/src/preview/main.ts",
    },
    banner: { js: MODULE_URL },
  },
  // Node loads this one itself, since it must `import()` Vite.
  bundler: {
    ...commonJs,
    entryPoints: { bundler: "bundler/src/index.ts" },
    supported: {},
    banner: { js: MODULE_URL },
  },
  library: {
    ...common,
    entryPoints: {
      index: "cli/src/index.ts",
      "prettier-plugin": "cli/src/prettier-plugin.ts",
      vite: "bundler/src/vite.ts",
    },
    format: "esm",
    splitting: true,
    outExtension: { ".js": ".mjs" },
    chunkNames: "chunks/[name]-[hash]",
    // Bundled CommonJS libraries still call `require` for Node's own modules.
    banner: {
      js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
    },
  },
};

// V8 would take a stale cache for good if the source kept its length.
for (const stale of [...CODE_CACHES, "chunks"])
  rmSync(join(outdir, stale), { recursive: true, force: true });

const results = await Promise.all(Object.values(bundles).map((options) => build(options)));
results.push(...(await buildBrowserCode(root, outdir)));

// The launcher reads these as Latin-1. Esbuild escapes all else, but not regular expressions.
for (const { entryPoints } of Object.values(bundles).filter(
  ({ footer }) => footer === launched.footer,
)) {
  const path = join(outdir, `${Object.keys(entryPoints)[0]}.js`);
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(path, readFileSync(path, "utf8").replace(/[\u0080-\uffff]/g, escape));
}

writeFileSync(join(outdir, "package.json"), '{ "type": "commonjs" }\n');
copyFileSync(join(root, "cli/src/public.d.ts"), join(outdir, "index.d.mts"));
copyFileSync(join(root, "bundler/src/vite-public.d.ts"), join(outdir, "vite.d.mts"));
for (const wasm of [
  "web-tree-sitter/web-tree-sitter.wasm",
  "tree-sitter-nectar/tree-sitter-nectar.wasm",
  "../syntax/native/driver.wasm",
]) {
  copyFileSync(require.resolve(wasm), join(outdir, basename(wasm)));
}
writeWebData(outdir);
results.push(...(await buildSandbox(join(outdir, "sandbox"))));
writeNotices(outdir, [
  ...results.flatMap(({ metafile }) => bundledFiles(metafile, root)),
  require.resolve("@vscode/web-custom-data/package.json"),
]);
writeCodeCaches(outdir);
