// The methods of text that take it apart at an offset in bytes, which must not cut a character.
import { requireRange } from "./arrays.js";
import { fail } from "./errors.js";
import type { Reference } from "./shapes.js";
import { byteLength, slice } from "./utf8.js";

/** `text[start..end]`. */
export function between(text: string, start: number, end: number): string {
  requireRange(start, end, byteLength(text));
  const part = slice(text, start, end);
  return part === "" && start < end ? fail(`the range ${start}..${end} cuts a character`) : part;
}

export function splitAt(text: string, index: number): [string, string] {
  const before = between(text, 0, index);
  return [before, text.slice(before.length)];
}

export function insert(text: Reference<string>, index: number, more: string): void {
  text.value = splitAt(text.value, index).join(more);
}

export function remove(text: Reference<string>, index: number): string {
  const [before, after] = splitAt(text.value, index);
  const [removed = fail("there is no character to remove at the end of a text")] = after;
  text.value = before + after.slice(removed.length);
  return removed;
}

export function truncate(text: Reference<string>, length: number): void {
  if (length < byteLength(text.value)) text.value = between(text.value, 0, length);
}

export function charIndices(text: string): [number, string][] {
  let offset = 0;
  return Array.from(text, (character) => {
    const start = offset;
    offset += byteLength(character);
    return [start, character];
  });
}
