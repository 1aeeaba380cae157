import type { Diagnostic } from "../diagnostic.js";
import { bySpan, type TextEdit } from "../edits.js";
import { insert, replace, syntaxError } from "../report.js";
import { pointAt, type Span } from "../span.js";
import { pairBrackets } from "./brackets.js";
import { Excerpter } from "./excerpt.js";
import { unclosedError } from "./insertions.js";
import { Patches } from "./patches.js";
import { splitIntoPieces, WHOLE_FILE } from "./pieces.js";
import { relocated, repair, shifted, type Recovered } from "./repair.js";
import { gapEnd } from "./error-site.js";
import { tokenize, type Token } from "./tokens.js";

export type { Recovered } from "./repair.js";

/** Each repair costs many trial parses, so a text that is not Nectar at all must end early. */
const MISTAKES_PER_PIECE = 20;
const MISTAKES_PER_FILE = 100;
/** In UTF-16 units. A longer text is repaired in an excerpt. */
const SHORT_TEXT = 2000;

export const UNBROKEN: Recovered = { patches: Patches.NONE, diagnostics: [] };

/** The repair of an excerpt, as one of the whole text. */
function uncut({ patches, diagnostics }: Recovered, cuts: Patches): Recovered {
  const move = (span: Span): Span => cuts.sourceSpan(span);
  const spansCut = ({ span }: TextEdit): boolean =>
    move(span).end - move(span).start !== span.end - span.start;
  return {
    patches: new Patches(patches.edits.map(({ span, text }) => ({ span: move(span), text }))),
    diagnostics: diagnostics.map(({ fixes, ...diagnostic }) => {
      // Such a fix was written without seeing all that it would replace.
      const whole = fixes && (() => fixes().filter(({ edits }) => !edits.some(spansCut)));
      return relocated({ ...diagnostic, ...(whole && { fixes: whole }) }, move);
    }),
  };
}

/**
 * Turns broken text into the nearest text that parses. Tree-sitter's own recovery can lose a whole
 * component to one bracket, and answers differently after an edit than on a fresh parse. Here each
 * member is repaired alone, so a mistake cannot spread, and an edit costs only its own member.
 */
export class Recovery {
  private known = new Map<string, Recovered>();
  private readonly excerpter = new Excerpter();

  /** Gives the text to `parseIfSound`, and then ever cruder repairs of it, until one parses. */
  parse<Parsed>(
    text: string,
    parseIfSound: (text: string) => Parsed | undefined,
  ): { parsed: Parsed; recovered: Recovered } {
    for (const recovered of this.attempts(text)) {
      const parsed = parseIfSound(recovered.patches.apply(text));
      if (parsed) return { parsed, recovered };
    }
    throw new Error("an empty text failed to parse");
  }

  private *attempts(text: string): Generator<Recovered> {
    yield UNBROKEN;
    const cuts = text.length > SHORT_TEXT ? this.excerpter.cutsIn(text) : Patches.NONE;
    // What parses on its own may still be out of place, and an excerpt then lacks a mistake.
    for (const each of cuts.edits.length > 0 ? [cuts, Patches.NONE] : [cuts]) {
      const byPiece = this.byPiece(each.apply(text));
      if (byPiece.diagnostics.length > 0) yield uncut(byPiece, each);
    }
    yield repair(text, WHOLE_FILE, MISTAKES_PER_PIECE);
    yield {
      patches: new Patches([replace({ start: 0, end: text.length }, "")]),
      diagnostics: [syntaxError(pointAt(0), "this file does not parse as Nectar")],
    };
  }

  private byPiece(text: string): Recovered {
    const tokens = tokenize(text, { start: 0, end: text.length });
    const brackets = pairBrackets(tokens);
    const { pieces, unclosed } = splitIntoPieces(text, tokens, brackets);
    const edits: TextEdit[] = [];
    const diagnostics: Diagnostic[] = [];
    const known = new Map<string, Recovered>();
    for (const { start, end, wrapper } of pieces) {
      const source = text.slice(start, end);
      const limit = diagnostics.length < MISTAKES_PER_FILE ? MISTAKES_PER_PIECE : 0;
      const key = `${limit} ${wrapper.before.length} ${wrapper.after.length} ${source}`;
      const recovered = this.known.get(key) ?? known.get(key) ?? repair(source, wrapper, limit);
      known.set(key, recovered);
      for (const edit of recovered.patches.edits) edits.push(shifted(edit, start));
      for (const diagnostic of recovered.diagnostics) {
        diagnostics.push(
          relocated(diagnostic, (span) => ({ start: span.start + start, end: span.end + start })),
        );
      }
    }
    this.known = known;
    for (const opener of unclosed) {
      const before = brackets.ends.get(opener) ?? opener;
      const gap = {
        start: (tokens[before - 1] as Token).end,
        end: (tokens[before] as Token).start,
      };
      edits.push(insert(gapEnd(text, gap, "}"), " } "));
      diagnostics.push(unclosedError(tokens[opener] as Token, "{", gap.start));
    }
    edits.sort(bySpan);
    return { patches: new Patches(edits), diagnostics };
  }
}
