import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Edit, Language, Parser, type Tree } from "web-tree-sitter";
import type { Change } from "./change.js";

export type { Tree as WasmTree, TreeCursor } from "web-tree-sitter";

let loading: Promise<void> | undefined;
let parser: Parser | undefined;

/** A bundle has the file beside it, or one folder up. The sources find it in its package. */
function readWasm(owner: string, name: string): Buffer {
  const bundled = [`./${name}`, `../${name}`].map((path) => new URL(path, import.meta.url));
  const url = bundled.find((path) => existsSync(path)) ?? import.meta.resolve(`${owner}/${name}`);
  return readFileSync(fileURLToPath(url));
}

async function load(): Promise<void> {
  await Parser.init({ wasmBinary: readWasm("web-tree-sitter", "web-tree-sitter.wasm") });
  const language = await Language.load(readWasm("tree-sitter-nectar", "tree-sitter-nectar.wasm"));
  parser = new Parser().setLanguage(language);
}

/** Must finish before the first `parse`. Later calls cost nothing. */
export function loadParser(): Promise<void> {
  return (loading ??= load());
}

function loadedParser(): Parser {
  if (!parser) throw new Error("the parser is not loaded: await loadParser() first");
  return parser;
}

export function language(): Language {
  return loadedParser().language as Language;
}

/** The caller owns the result, and must `delete()` it. */
export function parseInWasm(text: string, edited?: Tree): Tree {
  const tree = loadedParser().parse(text, edited);
  if (!tree) throw new Error("the parser gave up");
  return tree;
}

/** Parses `text`, which is the text of `old` after `change`. `old` stays as it was. */
export function reparseInWasm(old: Tree, change: Change, text: string): Tree {
  // Only offsets are read from these trees, so the text may as well be one long line.
  const at = (column: number): { row: number; column: number } => ({ row: 0, column });
  const edited = old.copy();
  edited.edit(
    new Edit({
      startIndex: change.start,
      oldEndIndex: change.oldEnd,
      newEndIndex: change.newEnd,
      startPosition: at(change.start),
      oldEndPosition: at(change.oldEnd),
      newEndPosition: at(change.newEnd),
    }),
  );
  try {
    return parseInWasm(text, edited);
  } finally {
    edited.delete();
  }
}
