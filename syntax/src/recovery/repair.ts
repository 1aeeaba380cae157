import type { Diagnostic } from "../diagnostic.js";
import { applyEdits, bySpan, type TextEdit } from "../edits.js";
import { parseIfSound } from "../parser.js";
import type { Span } from "../span.js";
import { foreignCharacters, unterminatedStrings } from "./characters.js";
import { habits } from "./habits.js";
import {
  insertionsAtFailure,
  insertionsAtLineEnd,
  insertionsBeforeFailure,
  missingClosers,
  unfinishedHeaders,
} from "./insertions.js";
import { Patches } from "./patches.js";
import { Prober, type Failure } from "./probe.js";
import { confusions, deletions, misspellings, skipAll, skips, strayClosers } from "./removals.js";
import { Scene, type Candidate } from "./scene.js";
import { styleHabits } from "./style-habits.js";
import { tagMistakes } from "./tags.js";
import { indexAt } from "./tokens.js";

export interface Recovered {
  readonly patches: Patches;
  readonly diagnostics: readonly Diagnostic[];
}

/** The text around a piece of source that lets it parse alone. */
export interface Context {
  readonly before: string;
  readonly after: string;
}

/** In the order of how much each says about the mistake. Of equally good guesses, the first wins. */
const GUESSES = [
  foreignCharacters,
  styleHabits,
  unfinishedHeaders,
  missingClosers,
  habits,
  insertionsAtLineEnd,
  tagMistakes,
  confusions,
  strayClosers,
  misspellings,
  insertionsAtFailure,
  insertionsBeforeFailure,
  deletions,
];

/** Tokens that the parser must get past for a guess to count, when another failure follows. */
const CONVINCING = 4;

interface Tried extends Candidate {
  readonly failure: Failure | undefined;
  /** The index of the token at which the parse now fails. */
  readonly reach: number;
}

function attempt(scene: Scene, candidate: Candidate): Tried {
  const failure = scene.prober.failureIn(applyEdits(scene.text, candidate.edits));
  const edits = candidate.edits.toSorted(bySpan);
  const reach = failure
    ? indexAt(scene.tokens, new Patches(edits).sourceStart(failure.offset))
    : Infinity;
  return { ...candidate, failure, reach };
}

function best(
  scene: Scene,
  guesses: readonly ((scene: Scene) => Iterable<Candidate>)[],
): Tried | undefined {
  let leader: Tried | undefined;
  for (const guess of guesses) {
    for (const candidate of guess(scene)) {
      const tried = attempt(scene, candidate);
      if (!tried.failure) return tried;
      if (!leader || tried.reach > leader.reach) leader = tried;
    }
  }
  return leader;
}

function choose(scene: Scene): Tried {
  const string = best(scene, [unterminatedStrings]);
  if (string) return string;
  const enough = Math.min(scene.at + CONVINCING, scene.tokens.length - 1);
  const guess = best(scene, GUESSES);
  if (guess && guess.reach >= enough && guess.reach > scene.at) return guess;
  for (const candidate of skips(scene)) {
    const tried = attempt(scene, candidate);
    const resumes = indexAt(scene.tokens, candidate.edits[0]?.span.end ?? 0);
    if (tried.reach > Math.max(resumes, scene.at))
      return guess && guess.reach > scene.at + 1
        ? { ...tried, diagnostic: guess.diagnostic }
        : tried;
  }
  return attempt(scene, skipAll(scene));
}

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

/**
 * Finds, for each mistake in turn, the small edit after which the parser gets furthest. Past
 * `limit` mistakes the whole piece is left out. The result depends on the arguments alone.
 */
export function repair(source: string, { before, after }: Context, limit: number): Recovered {
  let text = before + source + after;
  const sound = parseIfSound(text);
  sound?.wasm.delete();
  if (sound) return { patches: Patches.NONE, diagnostics: [] };

  let patches = Patches.NONE;
  const diagnostics: Diagnostic[] = [];
  let unsure = false;
  const prober = new Prober(text);
  try {
    for (let failure = prober.failureIn(text), round = 0; failure && round <= limit; round++) {
      const scene = new Scene(
        text,
        { start: before.length, end: text.length - after.length },
        failure,
        prober,
      );
      const chosen = round < limit ? choose(scene) : attempt(scene, skipAll(scene));
      const earlier = patches;
      const diagnostic = relocated(chosen.diagnostic, ({ start, end }) => {
        const from = earlier.sourceStart(start);
        return {
          start: from - before.length,
          end: Math.max(from, earlier.sourceEnd(end)) - before.length,
        };
      });
      const isEcho =
        unsure || (round > 0 && (chosen.mayBeEcho ?? scene.token(scene.at).kind === "end"));
      const isNew = !diagnostics.some(({ span }) => sharesLine(source, span, diagnostic.span));
      if (isNew && !isEcho) diagnostics.push(diagnostic);
      unsure = chosen.reach < scene.at + CONVINCING;
      // From the back, so that each edit's offsets still hold when its turn comes.
      for (const edit of chosen.edits.toSorted(bySpan).reverse()) {
        patches = patches.followedBy(text, edit);
        text = applyEdits(text, [edit]);
      }
      failure = chosen.failure;
    }
  } finally {
    prober.dispose();
  }
  return {
    patches: new Patches(patches.edits.map((edit) => shifted(edit, -before.length))),
    diagnostics,
  };
}

function sharesLine(source: string, a: Span, b: Span): boolean {
  return !source.slice(Math.min(a.start, b.start), Math.max(a.start, b.start)).includes("\n");
}

export function shifted({ span, text }: TextEdit, by: number): TextEdit {
  return { span: { start: span.start + by, end: span.end + by }, text };
}
