import type { Diagnostic } from "../diagnostic.js";
import { failureIn } from "../driver.js";
import { applyEdits, bySpan, type TextEdit } from "../edits.js";
import type { Span } from "../span.js";
import { choose, type Choice } from "./choose.js";
import { Patches } from "./patches.js";
import { skipAll } from "./removals.js";
import { ErrorSite } from "./error-site.js";

export interface Recovered {
  readonly patches: Patches;
  readonly diagnostics: readonly Diagnostic[];
}

/** The text around a piece of source that lets it parse alone. */
export interface Wrapper {
  readonly before: string;
  readonly after: string;
}

/** In UTF-16 units. Mending one mistake reads the piece many times, so a long one gets few turns. */
const MOST_MENDED_TEXT = 300_000;

export function relocated(diagnostic: Diagnostic, move: (span: Span) => Span): Diagnostic {
  const { span, related, fixes } = diagnostic;
  const moved = <T extends { span: Span }>(part: T): T => ({ ...part, span: move(part.span) });
  return {
    ...diagnostic,
    span: move(span),
    ...(related && { related: related.map(moved) }),
    ...(fixes && { fixes: () => fixes().map((fix) => ({ ...fix, edits: fix.edits.map(moved) })) }),
  };
}

/** What to do about the first mistake, if there is one. */
function nextChoice(
  text: string,
  { before, after }: Wrapper,
  givesUp: boolean,
): Choice | undefined {
  const failure = failureIn(text);
  if (!failure) return undefined;
  const site = new ErrorSite(
    text,
    { start: before.length, end: text.length - after.length },
    failure,
  );
  const choice = givesUp ? { ...skipAll(site), isPartial: false } : choose(site);
  return { mayCascade: site.token(site.at).kind === "end", ...choice };
}

/**
 * Mends each mistake in turn. Past `most` mistakes the whole piece is left out. The result depends
 * on the arguments alone.
 */
export function repair(source: string, wrapper: Wrapper, most: number): Recovered {
  const limit = Math.min(most, Math.ceil(MOST_MENDED_TEXT / source.length));
  const offset = wrapper.before.length;
  let text = wrapper.before + source + wrapper.after;
  let patches = Patches.NONE;
  const diagnostics: Diagnostic[] = [];
  let continuesMistake = false;
  for (let round = 0; round <= limit; round++) {
    const choice = nextChoice(text, wrapper, round === limit);
    if (!choice) break;
    const earlier = patches;
    const diagnostic = relocated(choice.diagnostic, (span) => {
      const { start, end } = earlier.sourceSpan(span);
      return { start: start - offset, end: end - offset };
    });
    const isCascade = continuesMistake || (round > 0 && choice.mayCascade);
    const isNew = !diagnostics.some(({ span }) => sharesLine(source, span, diagnostic.span));
    if (isNew && !isCascade) diagnostics.push(diagnostic);
    continuesMistake = choice.isPartial;
    // From the back, so that each edit's offsets still hold when its turn comes.
    for (const edit of choice.edits.toSorted(bySpan).reverse()) {
      patches = patches.followedBy(text, edit);
      text = applyEdits(text, [edit]);
    }
  }
  return { patches: new Patches(patches.edits.map((edit) => shifted(edit, -offset))), diagnostics };
}

function sharesLine(source: string, a: Span, b: Span): boolean {
  return !source.slice(Math.min(a.start, b.start), Math.max(a.start, b.start)).includes("\n");
}

export function shifted({ span, text }: TextEdit, by: number): TextEdit {
  return { span: { start: span.start + by, end: span.end + by }, text };
}
