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
import type { Candidate, ErrorSite } from "./error-site.js";
import { styleHabits, unquotedUrls } from "./style-habits.js";
import { svelteBlocks } from "./svelte-blocks.js";
import { tagMistakes, voidTags } from "./tags.js";
import { indexAt } from "./tokens.js";

type Guess = (site: ErrorSite) => Iterable<Candidate>;

/** Unambiguous mistakes. They are taken without comparing how far the parser then gets. */
const CERTAINTIES: readonly Guess[] = [unterminatedStrings, unquotedUrls, voidTags, svelteBlocks];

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

function attempt(site: ErrorSite, candidate: Candidate): Tried {
  const failure = failureIn(applyEdits(site.text, candidate.edits));
  const edits = candidate.edits.toSorted(bySpan);
  const reach = failure
    ? indexAt(site.tokens, new Patches(edits).sourceStart(failure.offset))
    : Infinity;
  return { ...candidate, failure, reach };
}

function best(site: ErrorSite, guesses: readonly Guess[]): Tried | undefined {
  let leader: Tried | undefined;
  for (const guess of guesses) {
    for (const candidate of guess(site)) {
      const tried = attempt(site, candidate);
      if (!tried.failure) return tried;
      if (!leader || tried.reach > leader.reach) leader = tried;
    }
  }
  return leader;
}

function convinces(site: ErrorSite, tried: Tried | undefined): boolean {
  const enough = Math.min(site.at + CONVINCING, site.tokens.length - 1);
  return tried !== undefined && tried.reach >= enough && tried.reach > site.at;
}

/** Half-typed code may lack two things, as `<a href={}` lacks a value and its `>`. */
function isFirstOfTwo(site: ErrorSite, { edits, failure, reach }: Tried): boolean {
  if (!failure || reach <= site.at || edits.some(({ span }) => span.start < span.end)) return false;
  const next = site.after(edits, failure);
  return convinces(next, best(next, GUESSES));
}

function skip(site: ErrorSite): Tried {
  for (const candidate of skips(site)) {
    const tried = attempt(site, candidate);
    const resumes = indexAt(site.tokens, candidate.edits[0]?.span.end ?? 0);
    if (tried.reach > Math.max(resumes, site.at)) return tried;
  }
  return attempt(site, skipAll(site));
}

/** The small edit after which the parser gets furthest or, failing that, what to leave out. */
export function choose(site: ErrorSite): Choice {
  for (const certainty of CERTAINTIES) {
    const certain = best(site, [certainty]);
    if (certain) return { ...certain, isPartial: false };
  }
  const guess = best(site, GUESSES);
  const chosen = (tried: Tried): Choice => ({
    ...tried,
    isPartial: tried.reach < site.at + CONVINCING,
  });
  if (guess && (convinces(site, guess) || isFirstOfTwo(site, guess))) return chosen(guess);
  // Tags that are open together get the parser no further until the last is closed.
  const [tag] = tagMistakes(site);
  if (tag) return { ...tag, isPartial: false };
  const skipped = skip(site);
  const isTelling = guess && guess.reach > site.at + 1;
  return chosen(isTelling ? { ...skipped, diagnostic: guess.diagnostic } : skipped);
}
