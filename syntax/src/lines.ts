import { firstIndexWhere, type Span } from "./span.js";

/** Zero-based, in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Converts between offsets and positions. As in the language, only `\n` ends a line. */
export class LineIndex {
  private readonly starts: number[] = [0];

  constructor(private readonly text: string) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
      this.starts.push(at + 1);
    }
  }

  get lineCount(): number {
    return this.starts.length;
  }

  lineAt(offset: number): number {
    return Math.max(0, firstIndexWhere(this.starts, (start) => start > offset) - 1);
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, column: Math.min(offset, this.text.length) - (this.starts[line] ?? 0) };
  }

  /** A position past the end of its line, or of the text, means that end. */
  offsetAt({ line, column }: Position): number {
    const { start, end } = this.lineSpan(line);
    return Math.min(start + column, end);
  }

  /** The line without its line ending. */
  lineSpan(line: number): Span {
    const start = this.starts[line] ?? this.text.length;
    const next = this.starts[line + 1];
    if (next === undefined) return { start, end: this.text.length };
    return { start, end: this.text[next - 2] === "\r" ? next - 2 : next - 1 };
  }
}

/** The ending of the first line, which new lines should copy. */
export function lineEndingOf(text: string): "\n" | "\r\n" {
  return text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
}
