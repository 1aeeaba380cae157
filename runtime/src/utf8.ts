// Nectar counts UTF-8 bytes, and JavaScript UTF-16 units. Long strings are measured once and
// remembered, so that a loop over a string's indexes stays linear.

interface Measure {
  readonly text: string;
  readonly bytes: number;
  /** By byte offset, the unit offset, or -1 inside a character. */
  units?: Int32Array;
  characters?: string[];
}

/** Up to this length, counting is quicker than looking up. */
const SHORT = 32;
const REMEMBERED = 16;
/** A prime, so that each of several strings that take turns is looked up before long. */
const HITS_PER_LOOKUP = 61;

/**
 * Keyed by the text, which makes the engine intern it. Only then does comparing it with an equal
 * or nearly equal string take constant time.
 */
let measures = Object.create(null) as Record<string, Measure | undefined>;
let measureCount = 0;
let hits = 0;
let last: Measure = { text: "", bytes: 0 };

function widthOf(codePoint: number): number {
  return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}

function count(text: string): number {
  let bytes = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x80) bytes += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

function lookUp(text: string): Measure {
  hits = 0;
  const known = measures[text];
  if (known) return (last = known);
  if (++measureCount > REMEMBERED) {
    measures = Object.create(null) as typeof measures;
    measureCount = 1;
  }
  const bytes = /[\u0080-\uffff]/.test(text) ? count(text) : text.length;
  return (last = measures[text] = { text, bytes });
}

function measure(text: string): Measure {
  return last.text === text && ++hits < HITS_PER_LOOKUP ? last : lookUp(text);
}

export function byteLength(text: string): number {
  return text.length <= SHORT ? count(text) : measure(text).bytes;
}

/** Notes the length of a string made from the last one, without reading it. */
function follow(text: string, bytes: number): void {
  last = { text, bytes };
  hits = 0;
}

/** `text + more`. A loop that grows a string and asks for its length measures it only once. */
export function append(text: string, more: string): string {
  const joined = text + more;
  if (text.length > SHORT && text === last.text) follow(joined, last.bytes + count(more));
  return joined;
}

function unitOffsets({ text, bytes }: Measure): Int32Array {
  const units = new Int32Array(bytes + 1).fill(-1);
  let [byte, unit] = [0, 0];
  for (const character of text) {
    units[byte] = unit;
    byte += widthOf(character.codePointAt(0) ?? 0);
    unit += character.length;
  }
  units[bytes] = unit;
  return units;
}

/** Empty if the range is backwards, starts before the text, or cuts a character. */
export function slice(text: string, start: number, end = Infinity): string {
  const bytes = byteLength(text);
  const stop = Math.min(end, bytes);
  if (start < 0 || start >= stop) return "";
  if (bytes === text.length) {
    const part = text.slice(start, stop);
    // A loop may eat a string from the front.
    if (stop === bytes && part.length > SHORT) follow(part, part.length);
    return part;
  }
  const measured = measure(text);
  const units = (measured.units ??= unitOffsets(measured));
  const [from = -1, to = -1] = [units[start], units[stop]];
  return from < 0 || to < 0 ? "" : text.slice(from, to);
}

/** The byte offset of a unit offset. -1 stays -1. */
export function byteOffset(text: string, unit: number): number {
  return unit <= 0 ? unit : count(text.slice(0, unit));
}

/** The code point with that index, or `""`. */
export function charAt(text: string, index: number): string {
  if (byteLength(text) === text.length) return text.charAt(index);
  return (measure(text).characters ??= [...text])[index] ?? "";
}
