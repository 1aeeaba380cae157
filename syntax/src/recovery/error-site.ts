import type { Diagnostic } from "../diagnostic.js";
import type { Failure } from "../driver.js";
import { applyEdits, type TextEdit } from "../edits.js";
import { insert, quoted, replace } from "../report.js";
import { spanOf, type Span } from "../span.js";
import { isCloser, isOpener, pairBrackets, skipGroup, type Brackets } from "./brackets.js";
import { indexAt, tokenize, type Token } from "./tokens.js";

/** A guess at what was meant: the edits that make it so, and what to tell the author. */
export interface Candidate {
  readonly edits: readonly TextEdit[];
  readonly diagnostic: Diagnostic;
  /** An earlier wrong guess would cause this error too, so it is reported only if it is the first. */
  readonly mayCascade?: boolean;
}

const MISPLACED = new Set(["let", "return", "break", "continue", "else"]);

/** One parse failure, and the tokens around it. */
export class ErrorSite {
  readonly tokens: readonly Token[];
  readonly brackets: Brackets;
  /** The first token that the parser could not use. */
  readonly at: number;

  constructor(
    readonly text: string,
    /** The part of `text` that the author wrote. The rest only lets it parse alone. */
    readonly region: Span,
    readonly failure: Failure,
  ) {
    this.tokens = tokenize(text, region);
    this.brackets = pairBrackets(this.tokens);
    const at = indexAt(this.tokens, failure.offset);
    // The grammar accepts these words as a value and fails on the next token: blame the word.
    const isDeadEnd = MISPLACED.has(this.tokens[at - 1]?.text ?? "") && this.wantsNothing();
    this.at = isDeadEnd ? at - 1 : at;
  }

  private wantsNothing(): boolean {
    const expected = this.failure.expected();
    return expected.has("_never") && !expected.has("identifier") && !expected.has(";");
  }

  /** The site of the failure that remains after `edits`. */
  after(edits: readonly TextEdit[], failure: Failure): ErrorSite {
    const text = applyEdits(this.text, edits);
    const end = this.region.end + text.length - this.text.length;
    return new ErrorSite(text, { start: this.region.start, end }, failure);
  }

  /** The `end` token for an index out of range. */
  token(index: number): Token {
    return this.tokens[index] ?? (this.tokens.at(-1) as Token);
  }

  /** Tokens `from` up to, but without, `to`. */
  span(from: number, to: number): Span {
    return spanOf(this.token(from), this.token(to - 1));
  }

  source({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  describe(index: number): string {
    const token = this.token(index);
    if (token.kind === "end") return "nothing more";
    return token.kind === "string" ? "a string" : quoted(token.text);
  }

  lineStart(index: number): number {
    while (index > 0 && !this.token(index).startsLine) index--;
    return index;
  }

  /** The index after the statement that goes on at `index`: its line, and the groups it opens. */
  statementEnd(index: number): number {
    let at = index;
    do {
      if (this.token(at).kind === "end" || this.closesGroup(at)) break;
      at = skipGroup(this.brackets, at);
    } while (!this.token(at).startsLine && this.token(at - 1).text !== ";");
    return at;
  }

  closesGroup(index: number): boolean {
    return isCloser(this.token(index)) && !this.brackets.stray.has(index);
  }

  /** The openers of the groups around the token, innermost first. */
  openersAround(index: number): number[] {
    const openers = [];
    for (let at = index - 1; at >= 0; at--) {
      if (isOpener(this.token(at)) && (this.brackets.ends.get(at) ?? 0) >= index) openers.push(at);
    }
    return openers;
  }

  /** Supplies `text` between two tokens, where the cursor of someone still typing would be. */
  supply(before: number, text: string): TextEdit {
    const from = before > 0 ? this.token(before - 1).end : this.token(0).start;
    return insert(
      gapEnd(this.text, { start: from, end: this.token(before).start }, text),
      ` ${text} `,
    );
  }

  drop(from: number, to: number): TextEdit {
    return replace(this.span(from, to), " ");
  }

  /** Drops the tokens and supplies `text`, which thus covers none of the author's. */
  substitute(from: number, to: number, text: string): TextEdit[] {
    const dropped = this.drop(from, to);
    return text ? [insert(dropped.span.start, ` ${text} `), dropped] : [dropped];
  }
}

/** A missing `}` takes in the blank lines after its block. Anything else stays on its line. */
export function gapEnd(text: string, gap: Span, supplied: string): number {
  const pattern = supplied.startsWith("}") ? /^\s*?(?=\r?\n[ \t]*(?:\S|$))|^[ \t]*/ : /^[ \t]*/;
  return gap.start + (pattern.exec(text.slice(gap.start, gap.end))?.[0].length ?? 0);
}
