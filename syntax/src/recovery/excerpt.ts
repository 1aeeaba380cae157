import { type Change, changeBetween } from "../change.js";
import { failureIn } from "../driver.js";
import type { TextEdit } from "../edits.js";
import { replace } from "../report.js";
import { firstIndexWhere, type Span } from "../span.js";
import { Patches } from "./patches.js";

/** In UTF-16 units. A longer stanza is not tried whole, since its parts are. */
const SHORT_STANZA = 1000;
/** Stanzas kept at each end of a sound run, for the guesses that look at a mistake's neighbours. */
const NEIGHBOURS = 2;
const DEEPEST = 32;
const SPACE = 32;
const TAB = 9;

interface Line {
  start: number;
  readonly indent: number;
  /** It goes on with, or closes, what an earlier line of its indentation began. */
  readonly continues: boolean;
  /** On the stanza that began here. */
  verdict: Verdict | undefined;
}

interface Verdict {
  readonly surroundings: string;
  readonly length: number;
  readonly parses: boolean;
  /** The last text for which it was known to hold. */
  round: number;
}

/** Lines `from` up to `to`: one, all that is indented under it, and the lines that close it. */
interface Stanza extends Span {
  readonly from: number;
  readonly to: number;
}

function continuesAt(text: string, at: number): boolean {
  const first = text.charAt(at);
  if (first === "<") return text[at + 1] === "/";
  if (first === "e") return /^else\b/.test(text.slice(at, at + 5));
  return first === "/" ? text[at + 1] === ">" : "})]>.".includes(first);
}

function nextLineStart(text: string, offset: number): number {
  return text.indexOf("\n", offset) + 1 || text.length;
}

/** Blank lines and comments belong to the line above. */
function linesOf(text: string, span: Span): Line[] {
  const lines: Line[] = [];
  for (let { start } = span; start < span.end; start = nextLineStart(text, start)) {
    let at = start;
    let code = text.charCodeAt(at);
    while (code === SPACE || code === TAB) code = text.charCodeAt(++at);
    const isCode = code > SPACE && !(text[at] === "/" && text[at + 1] === "/");
    if (!isCode) continue;
    lines.push({ start, indent: at - start, continues: continuesAt(text, at), verdict: undefined });
  }
  return lines;
}

/**
 * Shortens a broken text to what has to do with its mistakes, so that repairing it costs no more
 * than in a short file. Going by indentation, it cuts the items, members, statements and elements
 * that parse between the lines that open and close their surroundings.
 */
export class Excerpter {
  private round = 0;
  private change: Change = { start: 0, oldEnd: 0, newEnd: 0 };
  private text = "";
  private lines: Line[] = [];
  private cuts: TextEdit[] = [];

  cutsIn(text: string): Patches {
    this.follow(text);
    this.cuts = [];
    this.cutAmong(0, this.lines.length, "", "", 0);
    return new Patches(this.cuts);
  }

  /** Reads again only the lines that differ from the last text's, so the others keep their verdicts. */
  private follow(text: string): void {
    const { lines } = this;
    const change = changeBetween(this.text, text);
    const growth = change.newEnd - change.oldEnd;
    const start = change.start > 0 ? text.lastIndexOf("\n", change.start - 1) + 1 : 0;
    const end = nextLineStart(text, change.newEnd);
    const indexAt = (offset: number): number => firstIndexWhere(lines, (at) => at.start >= offset);
    const before = lines.slice(0, indexAt(start));
    const behind = lines.slice(indexAt(end - growth));
    for (const line of behind) line.start += growth;
    this.lines = before.concat(linesOf(text, { start, end }), behind);
    this.text = text;
    this.change = change;
    this.round++;
  }

  private cutAmong(from: number, to: number, before: string, after: string, depth: number): void {
    const parses = this.judgeBetween(before, after);
    let run: Stanza[] = [];
    for (const stanza of this.stanzas(from, to)) {
      const isShort = stanza.end - stanza.start <= SHORT_STANZA || stanza.to - stanza.from === 1;
      if (isShort && parses(stanza)) {
        run.push(stanza);
        continue;
      }
      this.cut(run);
      run = [];
      if (!isShort && depth < DEEPEST) this.cutInside(stanza, before, after, depth + 1);
    }
    this.cut(run);
  }

  private cutInside({ from, to }: Stanza, before: string, after: string, depth: number): void {
    const { indent } = this.lines[from] as Line;
    const own: number[] = [];
    for (let at = from; at < to; at++) if (this.lines[at]?.indent === indent) own.push(at);
    const frame = own.map((at) => this.text.slice(this.startOf(at), this.startOf(at + 1)));
    if (before.length + after.length + frame.join("").length > SHORT_STANZA * 4) return;
    own.forEach((line, i) => {
      const [opening, closing] = [frame.slice(0, i + 1).join(""), frame.slice(i + 1).join("")];
      this.cutAmong(line + 1, own[i + 1] ?? to, before + opening, closing + after, depth);
    });
  }

  private stanzas(from: number, to: number): Stanza[] {
    const stanzas: Stanza[] = [];
    for (let first = from, next = from + 1; first < to; first = next++) {
      const { indent, start } = this.lines[first] as Line;
      for (; next < to; next++) {
        const line = this.lines[next] as Line;
        if (line.indent < indent || (line.indent === indent && !line.continues)) break;
      }
      stanzas.push({ from: first, to: next, start, end: this.startOf(next) });
    }
    return stanzas;
  }

  private cut(run: readonly Stanza[]): void {
    const [first, kept] = [run[NEIGHBOURS], run.at(-NEIGHBOURS)];
    if (!first || !kept || first.start >= kept.start) return;
    this.cuts.push(replace({ start: first.start, end: kept.start }, ""));
  }

  private judgeBetween(before: string, after: string): (stanza: Stanza) => boolean {
    const { change, round } = this;
    let surroundings = `${before.length} ${before}${after}`;
    return ({ from, start, end }) => {
      const line = this.lines[from] as Line;
      const { verdict } = line;
      const isUntouched = end <= change.start || start >= change.newEnd;
      const isSame = isUntouched && verdict?.round === round - 1 && verdict.length === end - start;
      if (isSame && verdict.surroundings === surroundings) {
        // The neighbours hold this very string, which makes their comparison a pointer check.
        surroundings = verdict.surroundings;
        verdict.round = round;
        return verdict.parses;
      }
      const parses = !failureIn(before + this.text.slice(start, end) + after);
      line.verdict = { surroundings, length: end - start, parses, round };
      return parses;
    };
  }

  private startOf(line: number): number {
    return this.lines[line]?.start ?? this.text.length;
  }
}
