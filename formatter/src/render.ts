// Turns a doc into text, making the same choices as prettier's printer. That one allocates for each
// step, and took a third of a run. Here the doc is first laid flat, so both printing and looking
// ahead are loops over one array.
import { type Command, type Doc, type GroupId, isList, Op } from "./docs.js";
import { widthOf } from "./width.js";

export const INDENT_WIDTH = 4;

/** A doc in pre-order. Each command that has contents is followed by those, and then by an `end`. */
interface Steps {
  readonly ops: Op[];
  /** For text its width, and for a command with contents the index of its `end`. */
  readonly numbers: number[];
  readonly values: (string | GroupId | undefined)[];
}

const END: Command = { op: Op.end, contents: "", id: undefined };

/** Also marks each group that holds a forced break as broken. */
function stepsOf(root: Doc): Steps {
  const ops: Op[] = [];
  const numbers: number[] = [];
  const values: Steps["values"] = [];
  const pending = [root];
  const open: number[] = [];
  let lastBreak = -1;
  for (let doc = pending.pop(); doc !== undefined; doc = pending.pop()) {
    if (typeof doc === "string") {
      if (doc === "") continue;
      ops.push(Op.text);
      numbers.push(widthOf(doc));
      values.push(doc);
    } else if (isList(doc)) {
      for (let i = doc.length - 1; i >= 0; i--) pending.push(doc[i] as Doc);
    } else {
      const { op } = doc;
      const at = ops.length;
      ops.push(op);
      numbers.push(0);
      values.push(op === Op.lineSuffix ? (doc.contents as string) : doc.id);
      if (op === Op.hardline || op === Op.literalline || op === Op.brokenGroup) lastBreak = at;
      if (op === Op.end) {
        const start = open.pop() as number;
        numbers[start] = at;
        if (ops[start] === Op.group && lastBreak > start) ops[start] = Op.brokenGroup;
      } else if (op > Op.end) {
        open.push(at);
        pending.push(END, doc.contents);
      }
    }
  }
  return { ops, numbers, values };
}

const lineStarts: string[] = [];
const lineStart = (indentation: number): string =>
  (lineStarts[indentation] ??= `\n${" ".repeat(indentation)}`);

class Renderer {
  private readonly ops: Op[];
  private readonly numbers: number[];
  private readonly values: Steps["values"];
  private readonly output: string[] = [];
  private column = 0;
  private suffix = "";
  /** For each open command, whether lines break outside it. */
  private readonly outerModes: boolean[] = [];
  /** The same for the commands that `fits` enters. */
  private readonly trialModes: boolean[] = [];
  /** By index, whether each separator of a fill breaks, once that is decided. */
  private readonly separators = new Map<number, boolean>();

  constructor(
    steps: Steps,
    private readonly lineWidth: number,
  ) {
    ({ ops: this.ops, numbers: this.numbers, values: this.values } = steps);
  }

  render(): string {
    const { ops, numbers, values, output, outerModes } = this;
    const outerIndentations: number[] = [];
    let breaks = true;
    let indentation = 0;
    /** A forced break came inside what was measured as flat, so the next group is measured anew. */
    let mustMeasure = false;
    for (let at = 0; at < ops.length; at++) {
      const op = ops[at] as Op;
      if (op === Op.text) {
        output.push(values[at] as string);
        this.column += numbers[at] as number;
      } else if (op === Op.end) {
        breaks = outerModes.pop() as boolean;
        indentation = outerIndentations.pop() as number;
      } else if (op === Op.lineSuffix) {
        this.suffix += values[at] as string;
      } else if (op < Op.end) {
        if (breaks || op >= Op.hardline) {
          mustMeasure ||= !breaks;
          this.breakLine(op === Op.literalline ? undefined : indentation);
        } else if (op === Op.line) {
          output.push(" ");
          this.column++;
        }
      } else {
        const id = values[at] as GroupId | undefined;
        if (op === Op.ifBreak && !(id?.isBroken ?? breaks)) {
          at = numbers[at] as number;
          continue;
        }
        outerModes.push(breaks);
        outerIndentations.push(indentation);
        if (op === Op.group || op === Op.brokenGroup) {
          const isMeasured: boolean = breaks || mustMeasure;
          breaks = op === Op.brokenGroup || (isMeasured && !this.fits(at + 1, ops.length));
          mustMeasure = false;
          if (id) id.isBroken = breaks;
        } else if (op === Op.fillPart) {
          breaks = this.breaksPart(at);
        } else if (op === Op.indent || op === (id?.isBroken ? Op.indentIfBreak : Op.indentIfFlat)) {
          indentation += INDENT_WIDTH;
        }
      }
    }
    return output.join("") + this.suffix;
  }

  /** With no indentation, the line is left untrimmed too. */
  private breakLine(indentation: number | undefined): void {
    const { output } = this;
    if (this.suffix) output.push(this.suffix);
    this.suffix = "";
    this.column = indentation ?? 0;
    for (let last = output.length - 1; last >= 0 && indentation !== undefined; last--) {
      const text = output[last] as string;
      let end = text.length;
      while (end > 0 && (text[end - 1] === " " || text[end - 1] === "\t")) end--;
      if (end < text.length) output[last] = text.slice(0, end);
      if (end > 0) break;
    }
    output.push(lineStart(this.column));
  }

  /** Reaching a content of a fill decides it, and the separator after it. */
  private breaksPart(at: number): boolean {
    const { ops, numbers, separators } = this;
    const decided = separators.get(at);
    if (decided !== undefined) return decided;
    const separator = (numbers[at] as number) + 1;
    const fitsAlone = this.fits(at, separator);
    if (ops[separator] !== Op.fillPart) return !fitsAlone;
    const next = (numbers[separator] as number) + 1;
    const isLast = ops[next] !== Op.fillPart;
    separators.set(separator, !(isLast ? fitsAlone : this.fits(at, (numbers[next] as number) + 1)));
    return !fitsAlone;
  }

  /**
   * Whether the steps fit on the line, up to the first line break. They are flat until they leave
   * the command that is open. A part of a fill, which ends before the doc does, must be all flat.
   */
  private fits(from: number, to: number): boolean {
    const { ops, numbers, outerModes, trialModes } = this;
    let room = this.lineWidth - this.column;
    let outer = outerModes.length;
    let depth = 0;
    let breaks = false;
    let owesSpace = false;
    for (let at = from; at < to && room >= 0; at++) {
      const op = ops[at] as Op;
      if (op === Op.text) {
        room -= (numbers[at] as number) + (owesSpace ? 1 : 0);
        owesSpace = false;
      } else if (op === Op.end) {
        breaks = (depth > 0 ? trialModes[--depth] : outerModes[--outer]) as boolean;
      } else if (op < Op.lineSuffix) {
        if (breaks || op >= Op.hardline) return true;
        owesSpace ||= op === Op.line;
      } else if (
        op === Op.ifBreak &&
        !((this.values[at] as GroupId | undefined)?.isBroken ?? breaks)
      ) {
        at = numbers[at] as number;
      } else if (op !== Op.lineSuffix) {
        if (op === Op.brokenGroup && to < ops.length) return false;
        trialModes[depth++] = breaks;
        if (op === Op.brokenGroup) breaks = true;
        else if (op === Op.fillPart) breaks = this.separators.get(at) ?? breaks;
      }
    }
    return room >= 0;
  }
}

export function render(doc: Doc, lineWidth: number): string {
  return new Renderer(stepsOf(doc), lineWidth).render();
}
