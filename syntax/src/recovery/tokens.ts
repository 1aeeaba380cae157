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

const PIECE =
  /([A-Za-z_]\w*)|(\d\w*(?:\.\d\w*)?)|(\/\/[^\n]*|\/\*[^]*?\*\/|\s+)|(\/\*|[=!]==|\.\.=|::|\.\.|\?\.|->|=>|&&|\|\||[-+*/%=!<>]=|[(){}[\],;:.?=<>+*/%!&|#@'-])|\\"|[^]/uy;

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
      if (text[at] === '"' || (text[at] === "f" && text[at + 1] === '"')) {
        at = this.readString(at, end, nesting);
        continue;
      }
      PIECE.lastIndex = at;
      const [piece = " ", word, number, blank, mark] = PIECE.exec(text) ?? [];
      if (blank === undefined) {
        const kind = word ? "word" : number ? "number" : mark ? "mark" : "illegal";
        this.add(kind, at, at + piece.length, piece);
      } else if (blank[0] !== "/" && (blank.includes("\n") || this.tokens.length === 0)) {
        this.startsLine = true;
        this.indent = blank.slice(blank.lastIndexOf("\n") + 1).replaceAll("\t", "    ").length;
      }
      at += piece.length;
    }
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
