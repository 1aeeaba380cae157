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
const SHORT = 12;
const REMEMBERED = 8;

const recent: Measure[] = [];
let oldest = 0;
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

function remember(text: string, bytes: number): Measure {
  last = recent[oldest] = { text, bytes };
  oldest = (oldest + 1) % REMEMBERED;
  return last;
}

function measure(text: string): Measure {
  if (last.text === text) return last;
  for (const each of recent) if (each.text === text) return (last = each);
  return remember(text, /[\u0080-\uffff]/.test(text) ? count(text) : text.length);
}

export function byteLength(text: string): number {
  return text.length <= SHORT ? count(text) : measure(text).bytes;
}

/** `text + more`. A loop that grows a string and asks for its length measures it only once. */
export function append(text: string, more: string): string {
  const joined = text + more;
  if (text.length > SHORT && text.length === last.text.length && text === last.text)
    last = { text: joined, bytes: last.bytes + count(more) };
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
    if (stop === bytes && part.length > SHORT) last = { text: part, bytes: part.length };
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
