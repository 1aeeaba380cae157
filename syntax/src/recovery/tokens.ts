import { firstIndexWhere, type Span } from "../span.js";

/**
 * The compiler's tokens, for finding brackets, lines and habits in text that does not parse.
 * Only the grammar decides what is valid.
 */
export interface Token extends Span {
  readonly kind: "word" | "number" | "string" | "mark" | "unterminated" | "illegal" | "end";
  /** Empty for a string. An f-string is `f"`, the tokens of its holes with their braces, and `"`. */
  readonly text: string;
  readonly startsLine: boolean;
  /** Of the line that the token is on. */
  readonly indent: number;
}

const WORD = /\w+/y;
const NUMBER = /\d\w*(?:\.\d\w*)?/y;
const SPACE = /\s+/y;
const COMMENT = /\/\/[^\n]*|\/\*[^]*?\*\//y;
const MARK =
  /\/\*|[=!]==|\.\.=|::|\.\.|\?\.|->|=>|&&|\|\||[-+*/%=!<>]=|[(){}[\],;:.?=<>+*/%!&|#@'-]/y;
const ANY = /\\"|[^]/uy;
/** In UTF-16 units. A longer hole counts as unclosed, or each would be read to the file's end. */
const LONGEST_HOLE = 2000;

/** Where the pattern's match at `at` ends, or 0. It allocates nothing: this runs on every keystroke. */
function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

function lineEnd(text: string, from: number, limit: number): number {
  const newline = text.indexOf("\n", from);
  const end = newline < 0 || newline > limit ? limit : newline;
  return end > from && text[end - 1] === "\r" ? end - 1 : end;
}

/** Past the quote that closes the string whose text begins at `from`, by the compiler's rule. */
function stringEnd(text: string, from: number, limit: number, holes?: Span[]): number | undefined {
  let depth = 0;
  let hole = 0;
  for (let at = from; at < limit; at++) {
    const character = text[at];
    if (depth > 0) {
      if (at - hole > LONGEST_HOLE) return undefined;
      if (character === "{") depth++;
      else if (character === "}" && --depth === 0) holes?.push({ start: hole, end: at + 1 });
    } else if (
      character === "\\" ||
      (character === "{" && holes && text[at + 1] === "{" && isLiteralPair(text, at))
    ) {
      at++;
    } else if (character === '"') {
      return at + 1;
    } else if (character === "{" && holes) {
      depth = 1;
      hole = at;
    }
  }
  return undefined;
}

/** Close enough to the scanner's rule for `{{`: both readings agree where the braces balance. */
function isLiteralPair(text: string, at: number): boolean {
  return !/^\{\{[\w\s.]*\}\}/.test(text.slice(at, at + 80));
}

/**
 * Strings may span lines, so one that lacks its closing quote ends at the opening quote of the
 * next. That leaves an odd number of quotes on the rest of that line.
 */
function endsPlausibly(text: string, start: number, end: number, limit: number): boolean {
  if (!text.slice(start, end).includes("\n")) return true;
  const rest = text.slice(end, lineEnd(text, end, limit)).replace(/\\./g, "");
  return rest.split('"').length % 2 === 1 || /^[\s;,)]*\/\//.test(rest);
}

class Tokenizer {
  readonly tokens: Token[] = [];
  private startsLine = true;
  private indent = 0;

  constructor(private readonly text: string) {}

  add(kind: Token["kind"], start: number, end: number, text: string): void {
    this.tokens.push({ kind, start, end, text, startsLine: this.startsLine, indent: this.indent });
    this.startsLine = false;
  }

  read({ start, end }: Span, nesting: number): void {
    const { text } = this;
    for (let at = start; at < end;) {
      const first = text[at] as string;
      if (first === '"' || (first === "f" && text[at + 1] === '"')) {
        at = this.readString(at, end, nesting);
      } else if (first >= "0" && first <= "9") {
        at = this.take("number", NUMBER, at);
      } else if (
        (first >= "a" && first <= "z") ||
        (first >= "A" && first <= "Z") ||
        first === "_"
      ) {
        at = this.take("word", WORD, at);
      } else {
        at =
          ((first <= " " || first > "~") && this.skipSpace(at)) ||
          (first === "/" && matchEnd(COMMENT, text, at)) ||
          this.take("mark", MARK, at) ||
          this.take("illegal", ANY, at);
      }
    }
  }

  private take(kind: Token["kind"], pattern: RegExp, start: number): number {
    const end = matchEnd(pattern, this.text, start);
    if (end > 0) this.add(kind, start, end, this.text.slice(start, end));
    return end;
  }

  private skipSpace(start: number): number {
    const { text } = this;
    const end = matchEnd(SPACE, text, start);
    let [at, width] = [end, 0];
    for (; at > start && text[at - 1] !== "\n"; at--) width += text[at - 1] === "\t" ? 4 : 1;
    if (at > start || (end > 0 && this.tokens.length === 0)) {
      this.startsLine = true;
      this.indent = width;
    }
    return end;
  }

  private readString(start: number, limit: number, nesting: number): number {
    const { text } = this;
    const holes: Span[] | undefined = text[start] === "f" ? [] : undefined;
    const end = stringEnd(text, start + (holes ? 2 : 1), limit, holes);
    if (end === undefined || !endsPlausibly(text, start, end, limit)) {
      const stop = lineEnd(text, start, limit);
      this.add("unterminated", start, stop, text.slice(start, stop));
      return stop;
    }
    if (!holes || nesting > 16) {
      this.add("string", start, end, "");
      return end;
    }
    this.add("mark", start, start + 2, 'f"');
    for (const hole of holes) this.read(hole, nesting + 1);
    this.add("mark", end - 1, end, '"');
    return end;
  }
}

/** The last token is always of kind `end`. */
export function tokenize(text: string, span: Span): Token[] {
  const tokenizer = new Tokenizer(text);
  tokenizer.read(span, 0);
  const end = { start: span.end, end: span.end };
  tokenizer.tokens.push({ kind: "end", ...end, text: "", startsLine: true, indent: -1 });
  return tokenizer.tokens;
}

export function indexAt(tokens: readonly Token[], offset: number): number {
  return Math.min(
    firstIndexWhere(tokens, ({ end }) => end > offset),
    tokens.length - 1,
  );
}
