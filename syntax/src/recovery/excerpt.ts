import { failureIn } from "../driver.js";
import type { TextEdit } from "../edits.js";
import { replace } from "../report.js";
import type { Span } from "../span.js";
import { Patches } from "./patches.js";

/** In UTF-16 units. A longer stanza is not tried whole, since its parts are. */
const SHORT_STANZA = 1000;
/** Stanzas kept at each end of a sound run, for the guesses that look at a mistake's neighbours. */
const NEIGHBOURS = 2;
const DEEPEST = 32;
const SPACE = 32;
const TAB = 9;

interface Line {
  readonly start: number;
  readonly indent: number;
  /** It goes on with, or closes, what an earlier line of its indentation began. */
  readonly continues: boolean;
}

type Verdicts = Map<string, boolean>;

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

/** Blank lines and comments belong to the line above. */
function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  for (let start = 0; start < text.length; start = text.indexOf("\n", start) + 1 || text.length) {
    let at = start;
    let code = text.charCodeAt(at);
    while (code === SPACE || code === TAB) code = text.charCodeAt(++at);
    const isCode = code > SPACE && !(text[at] === "/" && text[at + 1] === "/");
    if (isCode) lines.push({ start, indent: at - start, continues: continuesAt(text, at) });
  }
  return lines;
}

/**
 * Shortens a broken text to what has to do with its mistakes, so that repairing it costs no more
 * than in a short file. Going by indentation, it cuts the items, members, statements and elements
 * that parse between the lines that open and close their surroundings.
 */
export class Excerpter {
  /** By surroundings, whether each stanza parses. Renewed each time, so that it cannot grow. */
  private known = new Map<string, Verdicts>();
  private learnt = new Map<string, Verdicts>();
  private text = "";
  private lines: Line[] = [];
  private cuts: TextEdit[] = [];

  cutsIn(text: string): Patches {
    [this.text, this.lines, this.cuts] = [text, linesOf(text), []];
    [this.known, this.learnt] = [this.learnt, new Map<string, Verdicts>()];
    this.cutAmong(0, this.lines.length, "", "", 0);
    return new Patches(this.cuts);
  }

  private cutAmong(from: number, to: number, before: string, after: string, depth: number): void {
    const parses = this.judgeBetween(before, after);
    let run: Stanza[] = [];
    for (const stanza of this.stanzas(from, to)) {
      const isShort = stanza.end - stanza.start <= SHORT_STANZA || stanza.to - stanza.from === 1;
      if (isShort && parses(this.text.slice(stanza.start, stanza.end))) {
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

  private judgeBetween(before: string, after: string): (stanza: string) => boolean {
    const key = `${before.length} ${before}${after}`;
    const known = this.known.get(key);
    const learnt: Verdicts = this.learnt.get(key) ?? new Map<string, boolean>();
    this.learnt.set(key, learnt);
    return (stanza) => {
      const parses = known?.get(stanza) ?? !failureIn(before + stanza + after);
      learnt.set(stanza, parses);
      return parses;
    };
  }

  private startOf(line: number): number {
    return this.lines[line]?.start ?? this.text.length;
  }
}
