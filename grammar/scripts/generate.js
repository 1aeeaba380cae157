// Regenerates src/, the wasm parser and the TypeScript node types from grammar.js.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { nodeTypesModule } from "./node-types.js";
import { clang, grammarFolder, run, treeSitter } from "./tools.js";

// Neovim 0.10 and Emacs 30 load nothing newer than ABI 14.
run(treeSitter(), ["generate", "--abi", "14"]);

run(clang(), [
  ...["--target=wasm32-wasi", "-isystem", "/usr/include/wasm32-wasi", "-I", "src"],
  ...["-fPIC", "-shared", "-Os", "-nostdlib", "-fno-exceptions", "-fvisibility=hidden"],
  ...["src/parser.c", "src/scanner.c", "-o", "tree-sitter-nectar.wasm"],
  "-Wl,--export=tree_sitter_nectar,--allow-undefined,--no-entry,--strip-all",
]);

const nodeTypes = JSON.parse(readFileSync(join(grammarFolder, "src/node-types.json"), "utf8"));
writeFileSync(join(grammarFolder, "../syntax/src/generated/nodes.ts"), nodeTypesModule(nodeTypes));
