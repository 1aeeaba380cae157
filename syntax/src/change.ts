import type { Span } from "./span.js";

/** The one stretch in which two texts differ. */
export interface Change {
  readonly start: number;
  readonly oldEnd: number;
  readonly newEnd: number;
}

/** Comparing slices is far quicker than comparing their characters. */
const STRIDES = [4096, 256, 16, 1];

export const isLowSurrogate = (text: string, at: number): boolean =>
  (text.charCodeAt(at) & 0xfc00) === 0xdc00;

export function commonPrefixLength(old: string, text: string): number {
  const shorter = Math.min(old.length, text.length);
  let start = 0;
  for (const step of STRIDES) {
    while (
      start + step <= shorter &&
      old.slice(start, start + step) === text.slice(start, start + step)
    ) {
      start += step;
    }
  }
  return start;
}

export function changeBetween(old: string, text: string): Change {
  let start = commonPrefixLength(old, text);
  if (start > 0 && isLowSurrogate(text, start)) start--;

  let oldEnd = old.length;
  let newEnd = text.length;
  for (const step of STRIDES) {
    while (
      Math.min(oldEnd, newEnd) - step >= start &&
      old.slice(oldEnd - step, oldEnd) === text.slice(newEnd - step, newEnd)
    ) {
      oldEnd -= step;
      newEnd -= step;
    }
  }
  const split = isLowSurrogate(text, newEnd) ? 1 : 0;
  return { start, oldEnd: oldEnd + split, newEnd: newEnd + split };
}

/** Where something that began at `offset` begins after the change. */
export function movedStart(offset: number, change: Change): number {
  if (offset >= change.oldEnd) return offset + change.newEnd - change.oldEnd;
  return Math.min(offset, change.start);
}

/** Where something that ended at `offset` ends after the change. */
export function movedEnd(offset: number, change: Change): number {
  if (offset <= change.start) return offset;
  return Math.max(offset, change.oldEnd) + change.newEnd - change.oldEnd;
}

export function movedSpan(span: Span, change: Change): Span {
  const start = movedStart(span.start, change);
  return { start, end: Math.max(start, movedEnd(span.end, change)) };
}
