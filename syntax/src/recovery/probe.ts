import { LineIndex } from "../lines.js";
import { language, parseInWasm, spoilErrors, type Parsed } from "../parser.js";

export interface Failure {
  /** The end of the longest start of the text that some valid file begins with. */
  readonly offset: number;
  /** Tokens and rules that may come next. The parser merges states, so a few may not. */
  expected(): ReadonlySet<string>;
}

const STEP = /^process version:\d+, version_count:\d+, state:(\d+), row:(\d+), col:(\d+)/;

function symbolsIn(state: number): Set<string> {
  const iterator = language().lookaheadIterator(state);
  const symbols = new Set(iterator ?? []);
  iterator?.delete();
  return symbols;
}

/** Undefined if the text parses. Otherwise an offset at its first failure, or some tokens later. */
export function roughFailure(text: string): number | undefined {
  let offset = text.length;
  const parsed = parseInWasm(text, undefined, {
    stop({ hasError, currentOffset }) {
      // The parser counts bytes of UTF-16.
      if (hasError) offset = currentOffset / 2;
      return hasError;
    },
  });
  const isSound = parsed !== undefined && !parsed.wasm.rootNode.hasError;
  parsed?.wasm.delete();
  return isSound ? undefined : offset;
}

/** Tries small variations of one text, each parsed incrementally and only up to its first error. */
export class Prober {
  private readonly base: Parsed | undefined;

  constructor(text: string) {
    this.base = parseInWasm(text);
    if (this.base) spoilErrors(this.base.wasm);
  }

  /**
   * The tree that tree-sitter recovers does not show where the parse failed: an error node may
   * begin many tokens earlier. Its log does, so that is what this reads.
   */
  failureIn(text: string): Failure | undefined {
    let furthest = { state: 1, line: 0, column: 0 };
    let failed = false;
    const log = (message: string, isLexer: boolean): void => {
      if (isLexer || failed) return;
      failed = message.startsWith("resume version");
      const step = STEP.exec(message);
      if (!step) return;
      // The log counts bytes of UTF-16.
      const [state, line, column] = [Number(step[1]), Number(step[2]), Number(step[3]) / 2];
      if ((line - furthest.line || column - furthest.column) >= 0)
        furthest = { state, line, column };
    };
    const parsed = parseInWasm(text, this.base, { log, stop: () => failed });
    const sound = parsed !== undefined && !parsed.wasm.rootNode.hasError;
    parsed?.wasm.delete();
    if (sound) return undefined;
    let expected: Set<string> | undefined;
    return {
      offset: new LineIndex(text).lineSpan(furthest.line).start + furthest.column,
      expected: () => (expected ??= symbolsIn(furthest.state)),
    };
  }

  dispose(): void {
    this.base?.wasm.delete();
  }
}
