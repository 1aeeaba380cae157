/** One top-level pattern of a tree-sitter query, as its tokens and the space between them. */
export type Pattern = readonly string[];

const TOKEN = /;.*|"(?:[^"\\]|\\.)*"|\s+|[()[\]+*]|[^\s()[\]";]+/g;

const isOpener = (token: string): boolean => token === "(" || token === "[";
const isCloser = (token: string): boolean => token === ")" || token === "]";
export const isCapture = (token: string): boolean => token.startsWith("@");

/** Comments are dropped. */
export function readPatterns(query: string): Pattern[] {
  const patterns: string[][] = [];
  let depth = 0;
  for (const [token] of query.matchAll(TOKEN)) {
    if (token.startsWith(";")) continue;
    if (depth === 0 && (isOpener(token) || token.startsWith('"'))) patterns.push([]);
    if (isOpener(token)) depth++;
    if (isCloser(token)) depth--;
    patterns.at(-1)?.push(token);
  }
  return patterns;
}

export function printPattern(pattern: Pattern): string {
  return pattern.join("").trimEnd();
}

/** Without their `@`. */
export function capturesOf(pattern: Pattern): string[] {
  return pattern.filter(isCapture).map((token) => token.slice(1));
}

/** Gives a capture's new names: none drops it. */
export type Renaming = (capture: string, pattern: Pattern) => readonly string[];

/** A pattern that is left with no capture is dropped too. A predicate takes the first new name. */
export function renameCaptures(patterns: readonly Pattern[], rename: Renaming): Pattern[] {
  return patterns
    .map((pattern) => {
      const renamed: string[] = [];
      pattern.forEach((token, index) => {
        if (!isCapture(token)) return void renamed.push(token);
        const names = rename(token.slice(1), pattern).map((name) => `@${name}`);
        const inPredicate = pattern[index - 2]?.startsWith("#");
        // The space before a capture goes with it.
        if (names.length === 0) renamed.pop();
        else renamed.push(names.slice(0, inPredicate ? 1 : undefined).join(" "));
      });
      return renamed;
    })
    .filter((pattern) => pattern.some(isCapture));
}
