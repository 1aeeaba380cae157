// Calls native/driver.c, which runs the grammar's tables over a text and stops at the first error.
import { commonPrefixLength } from "./change.js";
import { readWasm } from "./wasm-file.js";

interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  initialise(): void;
  symbolCount(): number;
  fieldCount(): number;
  symbolName(symbol: number): number;
  fieldName(field: number): number;
  isNamed(symbol: number): number;
  expects(state: number, symbol: number): number;
  reserve(length: number): number;
  run(unchanged: number): number;
  failedOffset(): number;
  failedState(): number;
  flatten(): number;
}

// Node's types leave this global to the browser's library.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { readonly exports: Exports };
};

export interface Failure {
  /** The end of the longest start of the text that some valid file begins with. */
  readonly offset: number;
  /** Tokens and rules that may come next. The parser merges states, so a few may not. */
  expected(): ReadonlySet<string>;
}

/** By the grammar's symbol and field numbers. */
export interface SymbolTable {
  readonly kinds: readonly string[];
  readonly spellings: readonly (string | undefined)[];
  readonly fields: readonly (string | undefined)[];
}

/** Records of symbol, field, start, end and child count. They hold until the driver's next run. */
export interface FlatTree {
  /** In pre-order, from the root. */
  readonly nodes: Int32Array;
  /** From the last. */
  readonly comments: Int32Array;
}

export const RECORD_SIZE = 5;

/** Wasm memory never shrinks, so an instance that has grown past this is let go. */
const MOST_KEPT_BYTES = 64 * 1024 * 1024;

let compiled: object | undefined;
let instance: Exports | undefined;
let lastText = "";
let symbolTable: SymbolTable | undefined;

function driver(): Exports {
  if (instance) return instance;
  compiled ??= new WebAssembly.Module(readWasm("../native/driver.wasm"));
  instance = new WebAssembly.Instance(compiled).exports;
  instance.initialise();
  lastText = "";
  return instance;
}

/** Takes up the last run where the two texts part, so trying variations of one text is cheap. */
export function failureIn(text: string): Failure | undefined {
  const wasm = driver();
  const unchanged = commonPrefixLength(lastText, text);
  const address = wasm.reserve(text.length) + unchanged * 2;
  Buffer.from(wasm.memory.buffer, address).write(text.slice(unchanged), "utf16le");
  lastText = text;
  if (wasm.run(unchanged)) return undefined;
  const state = wasm.failedState();
  let expected: Set<string> | undefined;
  return { offset: wasm.failedOffset(), expected: () => (expected ??= expectedIn(state)) };
}

/** Undefined if the text has an error. */
export function flatTreeOf(text: string): FlatTree | undefined {
  if (failureIn(text)) return undefined;
  const wasm = driver();
  const address = wasm.flatten();
  const { buffer } = wasm.memory;
  const [nodeCount = 0, commentCount = 0] = new Int32Array(buffer, address, 2);
  const records = new Int32Array(buffer, address + 8, (nodeCount + commentCount) * RECORD_SIZE);
  if (buffer.byteLength > MOST_KEPT_BYTES) instance = undefined;
  const split = nodeCount * RECORD_SIZE;
  return { nodes: records.subarray(0, split), comments: records.subarray(split) };
}

function expectedIn(state: number): Set<string> {
  const wasm = driver();
  const { kinds, spellings } = symbols();
  const names = kinds.map((kind, symbol) => spellings[symbol] ?? kind);
  return new Set(names.filter((_, symbol) => wasm.expects(state, symbol)));
}

export function symbols(): SymbolTable {
  if (symbolTable) return symbolTable;
  const wasm = driver();
  const bytes = Buffer.from(wasm.memory.buffer);
  const nameAt = (address: number): string => {
    const name = bytes.toString("utf8", address, bytes.indexOf(0, address));
    // Property keys are interned, which makes comparing them with literals a pointer check.
    return Object.keys({ [name]: 0 })[0] ?? name;
  };
  const names = Array.from({ length: wasm.symbolCount() }, (_, id) => nameAt(wasm.symbolName(id)));
  return (symbolTable = {
    kinds: names.map((name, id) => (wasm.isNamed(id) ? name : "token")),
    spellings: names.map((name, id) => (wasm.isNamed(id) ? undefined : name)),
    fields: Array.from({ length: wasm.fieldCount() + 1 }, (_, id) =>
      id > 0 ? nameAt(wasm.fieldName(id)) : undefined,
    ),
  });
}
