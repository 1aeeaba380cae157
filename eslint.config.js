import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Top to bottom, as in docs/architecture.md: a package imports only those after it. */
const LAYERS =
  "cli server bundler runner compiler files linter formatter analysis manifest syntax".split(" ");

const ANALYSIS_LAYERS =
  "project queries check ownership matches names builtins web sources model".split(" ");

const ban = (message, ...group) => ({ group, message });
const NO_DISK = ban("Read files through the FileSystem interface.", "node:fs", "node:fs/*", "fs");
const NO_LSP = ban("Only server/src/protocol speaks LSP.", "vscode-languageserver*", "vscode-uri");
const NO_WASM = ban("Only syntax/ touches the parser.", "web-tree-sitter");
const NO_NAMES = ban("The formatter knows no names or types.", "@nectar/analysis");

const BANS = {
  cli: [NO_WASM, NO_LSP],
  server: [NO_WASM, NO_LSP],
  bundler: [NO_WASM, NO_LSP],
  runner: [NO_WASM, NO_LSP],
  compiler: [NO_WASM, NO_LSP, NO_DISK],
  files: [NO_WASM, NO_LSP],
  linter: [NO_WASM, NO_LSP, NO_DISK],
  formatter: [NO_WASM, NO_LSP, NO_DISK, NO_NAMES],
  analysis: [NO_WASM, NO_LSP, NO_DISK],
  manifest: [NO_WASM, NO_LSP, NO_DISK],
  syntax: [NO_LSP],
};

function restrictImports(folder, above, bans) {
  const patterns = [
    ...above.map((name) => ban("Imports point down the package table.", `@nectar/${name}`)),
    ban("Import another package by its name.", ...LAYERS.map((name) => `../**/${name}/src`)),
    ...bans,
  ];
  return {
    files: [`${folder}/**/*.ts`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

const GRAMMAR_DSL = Object.fromEntries(
  "alias choice field grammar optional prec repeat repeat1 seq token"
    .split(" ")
    .map((name) => [name, "readonly"]),
);

const above = (name) => LAYERS.slice(0, LAYERS.indexOf(name));

export default defineConfig(
  globalIgnores(["**/dist/", ".cache/", "**/target/"]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: { eqeqeq: "error" },
  },
  {
    files: ["*/src/**/*.ts"],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["grammar/grammar.js", "grammar/rules/*.js"],
    languageOptions: { globals: GRAMMAR_DSL },
  },
  { files: ["*/test/**"], languageOptions: { globals: globals.mocha } },
  LAYERS.map((name) => restrictImports(`${name}/src`, above(name), BANS[name])),
  ANALYSIS_LAYERS.map((name, index) =>
    restrictImports(`analysis/src/${name}`, above("analysis"), [
      ...BANS.analysis,
      ...ANALYSIS_LAYERS.slice(0, index).map((upper) =>
        ban("Imports point down the map of analysis/.", `../**/${upper}/*`),
      ),
    ]),
  ),
  restrictImports(
    "editors/e2e",
    [],
    [ban("Share it through e2e-support/.", "**/client-vscode/**")],
  ),
  restrictImports(
    "client-vscode/e2e",
    [],
    [ban("Share it through e2e-support/.", "**/editors/**")],
  ),
  restrictImports("e2e-support", LAYERS, [ban("It serves any editor.", "../*")]),
  restrictImports("server/src/protocol", above("server"), [NO_WASM]),
  restrictImports("runtime/src", LAYERS, []),
  restrictImports(
    "client-vscode/src",
    LAYERS.filter((name) => name !== "server"),
    [
      NO_WASM,
      {
        regex: "^@nectar/server(?!/\\w+-messages$)",
        message: "A client knows only the server's messages.",
      },
    ],
  ),
);
