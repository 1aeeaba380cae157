import type { Diagnostic } from "../diagnostic.js";
import { bySpan, type TextEdit } from "../edits.js";
import { insert, replace, syntaxError } from "../report.js";
import { pointAt } from "../span.js";
import { pairBrackets } from "./brackets.js";
import { unclosedError } from "./insertions.js";
import { Patches } from "./patches.js";
import { splitIntoPieces, WHOLE_FILE } from "./pieces.js";
import { relocated, repair, shifted, type Recovered } from "./repair.js";
import { gapEnd } from "./scene.js";
import { tokenize, type Token } from "./tokens.js";

export type { Recovered } from "./repair.js";

/** Each repair costs many trial parses, so a text that is not Nectar at all must end early. */
const MISTAKES_PER_PIECE = 20;
const MISTAKES_PER_FILE = 100;

export const UNBROKEN: Recovered = { patches: Patches.NONE, diagnostics: [] };

/**
 * Turns broken text into the nearest text that parses. Tree-sitter's own recovery can lose a whole
 * component to one bracket, and answers differently after an edit than on a fresh parse. Here each
 * member is repaired alone, so a mistake cannot spread, and an edit costs only its own member.
 */
export class Recovery {
  private known = new Map<string, Recovered>();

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
    const byPiece = this.byPiece(text);
    if (byPiece.diagnostics.length > 0) yield byPiece;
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
    for (const { start, end, context } of pieces) {
      const source = text.slice(start, end);
      const limit = diagnostics.length < MISTAKES_PER_FILE ? MISTAKES_PER_PIECE : 0;
      const key = `${limit} ${context.before.length} ${context.after.length} ${source}`;
      const recovered = this.known.get(key) ?? known.get(key) ?? repair(source, context, limit);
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
