import type { Edit, Parser, Point, Tree } from "web-tree-sitter";
import { changeBetween, isLowSurrogate } from "./change.js";
import { readWasm } from "./wasm-file.js";

/** In UTF-16 units. A reparse reads a little in many places, and all that it is given is copied. */
const CHUNK = 256;

let loading: Promise<void> | undefined;
let runtime: { readonly parser: Parser; readonly Edit: typeof Edit } | undefined;

async function load(): Promise<void> {
  const { Edit, Language, Parser } = await import("web-tree-sitter");
  await Parser.init({ wasmBinary: readWasm("web-tree-sitter/web-tree-sitter.wasm") });
  const language = await Language.load(readWasm("tree-sitter-nectar/tree-sitter-nectar.wasm"));
  runtime = { parser: new Parser().setLanguage(language), Edit };
}

/** Must finish before the first `LiveDocument`. Later calls cost nothing. */
export function loadParser(): Promise<void> {
  return (loading ??= load());
}

function loaded(): NonNullable<typeof runtime> {
  if (!runtime) throw new Error("the parser is not loaded: await loadParser() first");
  return runtime;
}

/** The caller owns the tree, and must `delete()` it. */
export interface Parsed {
  readonly wasm: Tree;
  readonly text: string;
}

/** The point at `end`, given that at `start`. */
function pointAfter(text: string, start: number, from: Point, end: number): Point {
  let { row } = from;
  let lineStart = start - from.column;
  for (let at = text.indexOf("\n", start); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) {
    row++;
    lineStart = at + 1;
  }
  return { row, column: end - lineStart };
}

function editedCopy(old: Parsed, text: string): Tree {
  const { start, oldEnd, newEnd } = changeBetween(old.text, text);
  const startPosition = pointAfter(text, 0, { row: 0, column: 0 }, start);
  const edited = old.wasm.copy();
  edited.edit(
    new (loaded().Edit)({
      startIndex: start,
      oldEndIndex: oldEnd,
      newEndIndex: newEnd,
      startPosition,
      oldEndPosition: pointAfter(old.text, start, startPosition, oldEnd),
      newEndPosition: pointAfter(text, start, startPosition, newEnd),
    }),
  );
  return edited;
}

function chunkAt(text: string, start: number): string {
  const end = start + CHUNK + (isLowSurrogate(text, start + CHUNK) ? 1 : 0);
  // The generated lexer takes NUL for the end of the input, even in a string or comment.
  return text.slice(start, end).replaceAll("\0", "\x01");
}

/** Reuses what it can of `old`, which stays as it was. Undefined if the text has an error. */
export function parseIfSound(text: string, old?: Parsed): Parsed | undefined {
  const { parser } = loaded();
  const edited = old && editedCopy(old, text);
  const wasm = parser.parse((start) => chunkAt(text, start), edited, {
    // Tree-sitter's own recovery is of no use here, and can be slow.
    progressCallback: ({ hasError }) => hasError,
  });
  edited?.delete();
  if (wasm && !wasm.rootNode.hasError) return { wasm, text };
  if (wasm) wasm.delete();
  else parser.reset();
  return undefined;
}
