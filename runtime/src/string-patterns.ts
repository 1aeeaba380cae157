// The methods of text that search it, when they are given a test of characters or a list of them.
import { NONE, type Option, some } from "./shapes.js";
import { byteLength } from "./utf8.js";

type Test = (character: string) => boolean;
type Pattern = Test | readonly string[];

function testOf(pattern: Pattern): Test {
  return (character) =>
    typeof pattern === "function" ? pattern(character) : pattern.includes(character);
}

export const matches = (text: string, pattern: Pattern): string[] =>
  [...text].filter(testOf(pattern));

export const contains = (text: string, pattern: Pattern): boolean =>
  [...text].some(testOf(pattern));

export function startsWith(text: string, pattern: Pattern): boolean {
  const [first] = text;
  return first !== undefined && testOf(pattern)(first);
}

export function endsWith(text: string, pattern: Pattern): boolean {
  return startsWith([...text.slice(-2)].pop() ?? "", pattern);
}

function offsetOf(characters: readonly string[], index: number): Option<number> {
  return index < 0 ? NONE : some(byteLength(characters.slice(0, index).join("")));
}

export function find(text: string, pattern: Pattern): Option<number> {
  const characters = [...text];
  return offsetOf(characters, characters.findIndex(testOf(pattern)));
}

export function rfind(text: string, pattern: Pattern): Option<number> {
  const characters = [...text];
  return offsetOf(characters, characters.findLastIndex(testOf(pattern)));
}

export function split(text: string, pattern: Pattern): string[] {
  const test = testOf(pattern);
  const pieces = [""];
  for (const character of text)
    pieces.push(test(character) ? "" : (pieces.pop() ?? "") + character);
  return pieces;
}

export const rsplit = (text: string, pattern: Pattern): string[] => split(text, pattern).reverse();

export function splitOnce(text: string, pattern: Pattern): Option<[string, string]> {
  const characters = [...text];
  const at = characters.findIndex(testOf(pattern));
  if (at < 0) return NONE;
  return some([characters.slice(0, at).join(""), characters.slice(at + 1).join("")]);
}

export function replace(text: string, pattern: Pattern, to: string): string {
  return split(text, pattern).join(to);
}

export function trimStartMatches(text: string, pattern: Pattern): string {
  const [characters, test] = [[...text], testOf(pattern)];
  const start = characters.findIndex((each) => !test(each));
  return start < 0 ? "" : characters.slice(start).join("");
}

export function trimEndMatches(text: string, pattern: Pattern): string {
  const [characters, test] = [[...text], testOf(pattern)];
  return characters.slice(0, characters.findLastIndex((each) => !test(each)) + 1).join("");
}

export function trimMatches(text: string, pattern: Pattern): string {
  return trimEndMatches(trimStartMatches(text, pattern), pattern);
}
