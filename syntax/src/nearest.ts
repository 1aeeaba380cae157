import { distance } from "fastest-levenshtein";

const sortedLetters = (word: string): string => [...word].sort().join("");

/** The candidate that `name` is most likely a misspelling of, if any is close. */
export function nearestName(
  name: string,
  candidates: Iterable<string>,
  limit = Math.floor(name.length / 3),
): string | undefined {
  const typed = name.toLowerCase();
  let best: string | undefined;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue;
    const meant = candidate.toLowerCase();
    let slips = distance(typed, meant);
    // Two letters swapped are one slip of the fingers.
    if (slips === 2 && sortedLetters(typed) === sortedLetters(meant)) slips = 1;
    if (slips > limit) continue;
    best = candidate;
    limit = slips - 1;
  }
  return best;
}
