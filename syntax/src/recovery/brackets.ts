import type { Token } from "./tokens.js";

export const CLOSER_OF: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);
const OPENER_OF: ReadonlyMap<string, string> = new Map([
  [")", "("],
  ["]", "["],
  ["}", "{"],
]);

export function isOpener(token: Token | undefined): boolean {
  return token?.text === "{" || token?.text === "(" || token?.text === "[";
}

export function isCloser(token: Token | undefined): boolean {
  return token?.text === "}" || token?.text === ")" || token?.text === "]";
}

/** All by token index. */
export interface Brackets {
  /** For each opener, its closer, or the token before which its closer is missing. */
  readonly ends: ReadonlyMap<number, number>;
  /** Openers with no closer, in the order in which those are missing. */
  readonly unclosed: ReadonlySet<number>;
  readonly stray: ReadonlySet<number>;
}

/** Pairs by counting alone, and returns the openers whose partner is absent or indented otherwise. */
function suspects(tokens: readonly Token[], surplus: Map<string, number>): Set<number> {
  const open = new Map<string, number[]>([...CLOSER_OF.keys()].map((opener) => [opener, []]));
  const found = new Set<number>();
  tokens.forEach((token, index) => {
    if (token.kind !== "mark" || !(isOpener(token) || isCloser(token))) return;
    const { text, indent } = token;
    open.get(text)?.push(index);
    const opener = OPENER_OF.get(text);
    const kind = opener ?? text;
    surplus.set(kind, (surplus.get(kind) ?? 0) + (opener ? -1 : 1));
    const partner = opener === undefined ? undefined : open.get(opener)?.pop();
    if (partner !== undefined && tokens[partner]?.indent !== indent) found.add(partner);
  });
  for (const left of open.values()) for (const index of left) found.add(index);
  return found;
}

/** Pairs brackets as a reader does: where the counts do not agree, indentation says who is to blame. */
export function pairBrackets(tokens: readonly Token[]): Brackets {
  const surplus = new Map<string, number>();
  const suspect = suspects(tokens, surplus);
  const ends = new Map<number, number>();
  const unclosed = new Set<number>();
  const stray = new Set<number>();
  const stack: number[] = [];
  const count = (kind: string): number => surplus.get(kind) ?? 0;

  const endsUnclosed = (top: number, token: Token): boolean => {
    const opener = tokens[top] as Token;
    if (token.kind === "end") return true;
    if (count(opener.text) <= 0) return false;
    if (isCloser(token) && OPENER_OF.get(token.text) !== opener.text) return true;
    if (token.text === ";" && opener.text !== "{") return suspect.has(top);
    if (!token.startsLine || !suspect.has(top)) return false;
    return token.indent < opener.indent || (token.indent === opener.indent && !isCloser(token));
  };

  tokens.forEach((token, index) => {
    if (!token.startsLine && token.kind !== "mark") return;
    for (
      let top = stack.at(-1);
      top !== undefined && endsUnclosed(top, token);
      top = stack.at(-1)
    ) {
      const kind = tokens[top]?.text ?? "";
      surplus.set(kind, count(kind) - 1);
      ends.set(top, index);
      unclosed.add(top);
      stack.pop();
    }
    const kind = OPENER_OF.get(token.text);
    if (isOpener(token)) stack.push(index);
    if (kind === undefined) return;
    const top = stack.at(-1) ?? -1;
    const opener = tokens[top];
    if (opener?.text === kind && (count(kind) >= 0 || token.indent <= opener.indent)) {
      ends.set(top, index);
      stack.pop();
    } else {
      surplus.set(kind, count(kind) + 1);
      stray.add(index);
    }
  });
  return { ends, unclosed, stray };
}

/** The index after the token at `index`, or after the whole group that it opens. */
export function skipGroup({ ends, unclosed }: Brackets, index: number): number {
  return (ends.get(index) ?? index) + (unclosed.has(index) ? 0 : 1);
}
