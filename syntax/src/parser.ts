import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Edit, Language, Parser, type ParseState, type Point, type Tree } from "web-tree-sitter";
import { changeBetween } from "./change.js";

export type { Tree as WasmTree, TreeCursor } from "web-tree-sitter";

let loading: Promise<void> | undefined;
let parser: Parser | undefined;

/** A bundle has the file beside it, or one folder up. The sources find it in its package. */
function readWasm(owner: string, name: string): Buffer {
  const bundled = [`./${name}`, `../${name}`].map((path) => new URL(path, import.meta.url));
  const found = bundled.find((path) => existsSync(path));
  return readFileSync(found ?? createRequire(import.meta.url).resolve(`${owner}/${name}`));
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

/** The caller owns the tree, and must `delete()` it. */
export interface Parsed {
  readonly wasm: Tree;
  readonly text: string;
}

function pointIn(text: string, offset: number): Point {
  let row = 0;
  let lineStart = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) {
    row++;
    lineStart = at + 1;
  }
  return { row, column: offset - lineStart };
}

function editedCopy(old: Parsed, text: string): Tree {
  const { start, oldEnd, newEnd } = changeBetween(old.text, text);
  const edited = old.wasm.copy();
  edited.edit(
    new Edit({
      startIndex: start,
      oldEndIndex: oldEnd,
      newEndIndex: newEnd,
      startPosition: pointIn(text, start),
      oldEndPosition: pointIn(old.text, oldEnd),
      newEndPosition: pointIn(text, newEnd),
    }),
  );
  return edited;
}

/** Marks each error as edited. Otherwise a node around one is reused, error and all. */
export function spoilErrors(tree: Tree): void {
  const edits: Edit[] = [];
  const pending = [tree.rootNode];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const broken = node.children.filter((child) => child.hasError);
    for (const child of broken) pending.push(child);
    if (broken.length > 0 && !node.isError) continue;
    const { startIndex, endIndex, startPosition, endPosition } = node;
    const ends = { oldEndIndex: endIndex, newEndIndex: endIndex };
    const endPoints = { oldEndPosition: endPosition, newEndPosition: endPosition };
    edits.push(new Edit({ startIndex, startPosition, ...ends, ...endPoints }));
  }
  for (const edit of edits) tree.edit(edit);
}

export interface Watch {
  /** Asked now and then. A `true` abandons the parse. */
  readonly stop?: (state: ParseState) => boolean;
  readonly log?: (message: string, isLexer: boolean) => void;
}

/** Reuses what it can of `old`, which stays as it was. Undefined if `watch.stop` ended it. */
export function parseInWasm(text: string, old?: Parsed, watch: Watch = {}): Parsed | undefined {
  const active = loadedParser();
  const edited = old && editedCopy(old, text);
  active.setLogger(watch.log ?? null);
  try {
    // The generated lexer takes NUL for the end of the input, even in a string or comment.
    const wasm = active.parse(text.replaceAll("\0", "\x01"), edited, {
      progressCallback: watch.stop,
    });
    if (wasm) return { wasm, text };
    active.reset();
    return undefined;
  } finally {
    edited?.delete();
  }
}

/** Undefined if the text has an error. Tree-sitter's own recovery from one is cut short. */
export function parseIfSound(text: string, old?: Parsed): Parsed | undefined {
  const parsed = parseInWasm(text, old, { stop: ({ hasError }) => hasError });
  if (!parsed?.wasm.rootNode.hasError) return parsed;
  parsed.wasm.delete();
  return undefined;
}
