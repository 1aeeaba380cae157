import { failureIn, type Failure } from "../driver.js";
import { applyEdits, bySpan } from "../edits.js";
import { foreignCharacters, unterminatedStrings } from "./characters.js";
import { habits } from "./habits.js";
import {
  insertionsAtFailure,
  insertionsAtLineEnd,
  insertionsBeforeFailure,
  missingClosers,
  missingOperands,
  unfinishedHeaders,
} from "./insertions.js";
import { danglingModifiers, misspellings, missingKeywords } from "./keywords.js";
import { Patches } from "./patches.js";
import { confusions, deletions, repeats, skipAll, skips, strayClosers } from "./removals.js";
import type { Candidate, Scene } from "./scene.js";
import { styleHabits, unquotedUrls } from "./style-habits.js";
import { tagMistakes, voidTags } from "./tags.js";
import { indexAt } from "./tokens.js";

type Guess = (scene: Scene) => Iterable<Candidate>;

/** Mistakes beyond doubt. Everything after one is misread, so how far a parse gets says little. */
const CERTAINTIES: readonly Guess[] = [unterminatedStrings, unquotedUrls, voidTags];

/** In the order of how much each says about the mistake. Of equally good guesses, the first wins. */
const GUESSES: readonly Guess[] = [
  foreignCharacters,
  styleHabits,
  repeats,
  unfinishedHeaders,
  missingClosers,
  missingKeywords,
  danglingModifiers,
  missingOperands,
  habits,
  insertionsAtLineEnd,
  tagMistakes,
  misspellings,
  confusions,
  strayClosers,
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

export interface Choice extends Candidate {
  /** The parse fails again so soon that the next failure is taken for the same mistake. */
  readonly isPartial: boolean;
}

function attempt(scene: Scene, candidate: Candidate): Tried {
  const failure = failureIn(applyEdits(scene.text, candidate.edits));
  const edits = candidate.edits.toSorted(bySpan);
  const reach = failure
    ? indexAt(scene.tokens, new Patches(edits).sourceStart(failure.offset))
    : Infinity;
  return { ...candidate, failure, reach };
}

function best(scene: Scene, guesses: readonly Guess[]): Tried | undefined {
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

function convinces(scene: Scene, tried: Tried | undefined): boolean {
  const enough = Math.min(scene.at + CONVINCING, scene.tokens.length - 1);
  return tried !== undefined && tried.reach >= enough && tried.reach > scene.at;
}

/** Half-typed code may lack two things, as `<a href={}` lacks a value and its `>`. */
function isFirstOfTwo(scene: Scene, { edits, failure, reach }: Tried): boolean {
  if (!failure || reach <= scene.at || edits.some(({ span }) => span.start < span.end))
    return false;
  const next = scene.after(edits, failure);
  return convinces(next, best(next, GUESSES));
}

function skip(scene: Scene): Tried {
  for (const candidate of skips(scene)) {
    const tried = attempt(scene, candidate);
    const resumes = indexAt(scene.tokens, candidate.edits[0]?.span.end ?? 0);
    if (tried.reach > Math.max(resumes, scene.at)) return tried;
  }
  return attempt(scene, skipAll(scene));
}

/** The small edit after which the parser gets furthest or, failing that, what to leave out. */
export function choose(scene: Scene): Choice {
  for (const certainty of CERTAINTIES) {
    const certain = best(scene, [certainty]);
    if (certain) return { ...certain, isPartial: false };
  }
  const guess = best(scene, GUESSES);
  const chosen = (tried: Tried): Choice => ({
    ...tried,
    isPartial: tried.reach < scene.at + CONVINCING,
  });
  if (guess && (convinces(scene, guess) || isFirstOfTwo(scene, guess))) return chosen(guess);
  // Tags that are open together get the parser no further until the last is closed.
  const [tag] = tagMistakes(scene);
  if (tag) return { ...tag, isPartial: false };
  const skipped = skip(scene);
  const isTelling = guess && guess.reach > scene.at + 1;
  return chosen(isTelling ? { ...skipped, diagnostic: guess.diagnostic } : skipped);
}
