/** What the rules page and `--explain` say about a warning. All text is Markdown. */
export interface WarningGuide {
  /** One sentence. */
  readonly summary: string;
  /** Why it matters, and what is left alone. */
  readonly details: string;
  /** Missing unless the first fix turns `bad` into `good`. */
  readonly fixing?: string;
  /** Whole, formatted files, which the tests check. */
  readonly example: { readonly bad: string; readonly good: string };
}

/** An example whose good form differs from the bad one in a single place. */
export function rewritten(bad: string, mistake: string, mended: string): WarningGuide["example"] {
  return { bad, good: bad.replace(mistake, () => mended) };
}
