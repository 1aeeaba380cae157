import type { Edit, Parser, Point, Tree } from "web-tree-sitter";
import { changeBetween } from "./change.js";
import { readWasm } from "./wasm-file.js";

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

/** Reuses what it can of `old`, which stays as it was. Undefined if the text has an error. */
export function parseIfSound(text: string, old?: Parsed): Parsed | undefined {
  const { parser } = loaded();
  const edited = old && editedCopy(old, text);
  // The generated lexer takes NUL for the end of the input, even in a string or comment.
  const wasm = parser.parse(text.replaceAll("\0", "\x01"), edited, {
    // Tree-sitter's own recovery is of no use here, and can be slow.
    progressCallback: ({ hasError }) => hasError,
  });
  edited?.delete();
  if (wasm && !wasm.rootNode.hasError) return { wasm, text };
  if (wasm) wasm.delete();
  else parser.reset();
  return undefined;
}
