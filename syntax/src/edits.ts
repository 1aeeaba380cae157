import type { Span } from "./span.js";

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

export function bySpan(a: { readonly span: Span }, b: { readonly span: Span }): number {
  return a.span.start - b.span.start || a.span.end - b.span.end;
}

/** Applies edits whose spans all refer to `text`. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits.toSorted(bySpan)) {
    if (edit.span.start < copied) throw new RangeError("edits overlap");
    result += text.slice(copied, edit.span.start) + edit.text;
    copied = edit.span.end;
  }
  return result + text.slice(copied);
}
