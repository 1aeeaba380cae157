import { applyEdits, type TextEdit } from "../edits.js";
import { firstIndexWhere, type Span } from "../span.js";

interface Placed {
  readonly edit: TextEdit;
  /** Where the edit's text lies in the patched text. */
  readonly start: number;
  readonly end: number;
}

/** Edits that make a broken source parse, and the way back from patched offsets to the source's. */
export class Patches {
  static readonly NONE = new Patches([]);

  private readonly placed: Placed[] = [];

  /** `edits` are sorted and do not overlap. */
  constructor(readonly edits: readonly TextEdit[]) {
    let growth = 0;
    for (const edit of edits) {
      const start = edit.span.start + growth;
      this.placed.push({ edit, start, end: start + edit.text.length });
      growth += edit.text.length - (edit.span.end - edit.span.start);
    }
  }

  apply(source: string): string {
    return this.edits.length > 0 ? applyEdits(source, this.edits) : source;
  }

  /** These patches followed by `edit`, which is an edit of `patched`. */
  followedBy(patched: string, edit: TextEdit): Patches {
    const { span } = edit;
    const before = this.placed.filter(({ end }) => end <= span.start);
    const after = this.placed.filter(({ start, end }) => start >= span.end && end > span.start);
    const overlapped = this.placed.slice(before.length, this.placed.length - after.length);
    const start = Math.min(span.start, overlapped[0]?.start ?? Infinity);
    const end = Math.max(span.end, overlapped.at(-1)?.end ?? 0);
    const unpatched = (offset: number, last: Placed | undefined): number =>
      last ? last.edit.span.end + offset - last.end : offset;
    const merged = {
      span: {
        start: unpatched(start, before.at(-1)),
        end: unpatched(end, overlapped.at(-1) ?? before.at(-1)),
      },
      text: patched.slice(start, span.start) + edit.text + patched.slice(span.end, end),
    };
    const edits = (list: Placed[]): TextEdit[] => list.map((patch) => patch.edit);
    return new Patches([...edits(before), merged, ...edits(after)]);
  }

  sourceStart(offset: number): number {
    return this.placed.length > 0 ? this.toSource(offset, offset + 1) : offset;
  }

  sourceEnd(offset: number): number {
    return this.placed.length > 0 ? this.toSource(offset, offset) : offset;
  }

  /** An empty span stays empty. */
  sourceSpan(span: Span): Span {
    const start = this.sourceStart(span.start);
    return { start, end: Math.max(start, this.sourceEnd(span.end)) };
  }

  /** Maps `offset` through the last patch that starts before `limit`. */
  private toSource(offset: number, limit: number): number {
    const patch = this.placed[firstIndexWhere(this.placed, ({ start }) => start >= limit) - 1];
    if (!patch) return offset;
    const { span } = patch.edit;
    if (offset >= patch.end) return span.end + offset - patch.end;
    return Math.min(span.start + offset - patch.start, span.end);
  }
}
