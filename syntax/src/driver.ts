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
  run(unchanged: number, enough: number): number;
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
let symbolTable: SymbolTable | undefined;

/** Takes up its last run where the two texts part, so trying variations of one text is cheap. */
class Driver {
  private instance: Exports | undefined;
  private lastText = "";

  get wasm(): Exports {
    if (this.instance) return this.instance;
    compiled ??= new WebAssembly.Module(readWasm("../native/driver.wasm"));
    this.instance = new WebAssembly.Instance(compiled).exports;
    this.instance.initialise();
    this.lastText = "";
    return this.instance;
  }

  /** Gives the instance that made the run, for its results. */
  run(text: string, enough = text.length + 1): { wasm: Exports; failed: boolean } {
    const { wasm } = this;
    const unchanged = commonPrefixLength(this.lastText, text);
    const address = wasm.reserve(text.length) + unchanged * 2;
    Buffer.from(wasm.memory.buffer, address).write(text.slice(unchanged), "utf16le");
    this.lastText = text;
    // One that ran out of memory is of no more use either.
    this.instance = undefined;
    const failed = !wasm.run(unchanged, enough);
    if (wasm.memory.buffer.byteLength <= MOST_KEPT_BYTES) this.instance = wasm;
    return { wasm, failed };
  }
}

const common = new Driver();
/** Apart, so that the trials of a repair do not make it lose its place in the document. */
const editing = new Driver();

export function failureIn(text: string): Failure | undefined {
  const { wasm, failed } = common.run(text);
  if (!failed) return undefined;
  const state = wasm.failedState();
  let expected: Set<string> | undefined;
  return { offset: wasm.failedOffset(), expected: () => (expected ??= expectedIn(state)) };
}

/** For the text of a document that is being edited. */
export function failsBefore(text: string, offset: number): boolean {
  return editing.run(text, Math.min(offset, text.length + 1)).failed;
}

/** Undefined if the text has an error. */
export function flatTreeOf(text: string): FlatTree | undefined {
  const { wasm, failed } = common.run(text);
  if (failed) return undefined;
  const address = wasm.flatten();
  const { buffer } = wasm.memory;
  const [nodeCount = 0, commentCount = 0] = new Int32Array(buffer, address, 2);
  const records = new Int32Array(buffer, address + 8, (nodeCount + commentCount) * RECORD_SIZE);
  const split = nodeCount * RECORD_SIZE;
  return { nodes: records.subarray(0, split), comments: records.subarray(split) };
}

function expectedIn(state: number): Set<string> {
  const { wasm } = common;
  const { kinds, spellings } = symbols();
  const names = kinds.map((kind, symbol) => spellings[symbol] ?? kind);
  return new Set(names.filter((_, symbol) => wasm.expects(state, symbol)));
}

export function symbols(): SymbolTable {
  if (symbolTable) return symbolTable;
  const { wasm } = common;
  const symbolCount = wasm.symbolCount();
  const addresses: number[] = [];
  for (let id = 0; id < symbolCount; id++) addresses.push(wasm.symbolName(id));
  for (let id = 1; id <= wasm.fieldCount(); id++) addresses.push(wasm.fieldName(id));
  const all = namesAt(addresses, Buffer.from(wasm.memory.buffer));
  const names = all.slice(0, symbolCount);
  return (symbolTable = {
    kinds: names.map((name, id) => (wasm.isNamed(id) ? name : "token")),
    spellings: names.map((name, id) => (wasm.isNamed(id) ? undefined : name)),
    fields: [undefined, ...all.slice(symbolCount)],
  });
}

/** C strings in ASCII that lie close together. Every run pays for this, so it decodes once. */
function namesAt(addresses: readonly number[], memory: Buffer): string[] {
  const first = Math.min(...addresses);
  const text = memory.toString("latin1", first, memory.indexOf(0, Math.max(...addresses)) + 1);
  const names = addresses.map((at) => text.slice(at - first, text.indexOf("\0", at - first)));
  // Property keys are interned, which makes comparing them with literals a pointer check.
  const keys = Object.create(null) as Record<string, true>;
  for (const name of names) keys[name] = true;
  const interned = new Map(Object.keys(keys).map((key) => [key, key]));
  return names.map((name) => interned.get(name) ?? name);
}
