// Nectar counts UTF-8 bytes, and JavaScript UTF-16 units. Long strings are measured once and
// remembered, so that a loop over a string's indexes stays linear.

interface Measure {
  readonly text: string;
  readonly bytes: number;
  /** How many more strings of this length may be compared with it, before it is looked up anew. */
  trust: number;
  /** How many more offsets may be found by walking, before `units` is worth making. */
  walks: number;
  /** By byte offset, the unit offset, or -1 inside a character. */
  units: Int32Array | undefined;
  characters: string[] | undefined;
}

/** Up to this length, counting is quicker than looking up. */
const SHORT = 32;
/** A prime, so that each string of a loop gets its turn to be looked up. */
const TRUST = 61;
const MOST_RECENT = 4;
const MOST_KNOWN = 64;

const recent: Measure[] = [];
let oldest = 0;
let latest = /* @__PURE__ */ measureOf("", 0);
/**
 * An object, not a map: an engine interns a string that is used as a property's name. From then on
 * `===` compares it by address, and does not read through a long prefix that two strings share.
 */
let known: Record<string, Measure> | undefined;
let knownCount = 0;

function count(text: string): number {
  let bytes = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x80) bytes += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

function measureOf(text: string, bytes: number): Measure {
  return { text, bytes, trust: TRUST, walks: 8, units: undefined, characters: undefined };
}

function remember(measured: Measure): Measure {
  if (!recent.includes(measured)) recent[(oldest = (oldest + 1) % MOST_RECENT)] = measured;
  return measured;
}

function isOf(measured: Measure, text: string): boolean {
  return measured.text.length === text.length && measured.trust-- > 0 && measured.text === text;
}

function placeAmongRecent(text: string): number {
  for (let index = 0; index < recent.length; index++) {
    const each = recent[index];
    if (each && isOf(each, text)) return index;
  }
  return -1;
}

/** Kept short, so that the engine inlines it into a loop over one string. */
function measure(text: string): Measure {
  return isOf(latest, text) ? latest : (latest = lookUp(text));
}

function lookUp(text: string): Measure {
  const place = placeAmongRecent(text);
  let measured = place < 0 ? known?.[text] : recent[place];
  if (measured && place >= 0) return measured;
  if (!measured) {
    if (!known || ++knownCount % MOST_KNOWN === 0)
      known = Object.create(null) as Record<string, Measure>;
    measured = known[text] = measureOf(
      text,
      /[\u0080-\uffff]/.test(text) ? count(text) : text.length,
    );
  }
  measured.trust = TRUST;
  return remember(measured);
}

export function byteLength(text: string): number {
  return text.length <= SHORT ? count(text) : measure(text).bytes;
}

/** `text + more`. A loop that grows a string and asks for its length measures it only once. */
export function append(text: string, more: string): string {
  const joined = text + more;
  const place = text.length > SHORT ? placeAmongRecent(text) : -1;
  const measured = place < 0 ? undefined : recent[place];
  if (measured) recent[place] = measureOf(joined, measured.bytes + count(more));
  return joined;
}

/** Walks up to a byte offset, and gives its unit offset. Notes those on the way in `units`. */
function walk(text: string, target: number, units?: Int32Array): number {
  let [byte, unit] = [0, 0];
  while (byte < target) {
    if (units) units[byte] = unit;
    const point = text.codePointAt(unit) ?? 0;
    byte += point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
    unit += point < 0x10000 ? 1 : 2;
  }
  return byte === target ? unit : -1;
}

function unitAt(measured: Measure, byte: number): number {
  const { text, bytes } = measured;
  if (byte === bytes) return text.length;
  if (measured.walks-- > 0) return walk(text, byte);
  if (!measured.units) walk(text, bytes, (measured.units = new Int32Array(bytes).fill(-1)));
  return measured.units[byte] ?? -1;
}

/** Empty if the range is backwards, starts before the text, or cuts a character. */
export function slice(text: string, start: number, end = Infinity): string {
  const bytes = byteLength(text);
  const stop = Math.min(end, bytes);
  if (start < 0 || start >= stop) return "";
  let [from, to] = [start, stop];
  if (bytes !== text.length) {
    const measured = text.length > SHORT ? measure(text) : measureOf(text, bytes);
    [from, to] = [unitAt(measured, start), unitAt(measured, stop)];
    if (from < 0 || to < 0) return "";
  }
  const part = text.slice(from, to);
  // A loop may eat a string from either end.
  if ((start === 0 || stop === bytes) && part.length > SHORT)
    remember(measureOf(part, stop - start));
  return part;
}

/** The byte offset of a unit offset. -1 stays -1. */
export function byteOffset(text: string, unit: number): number {
  return unit <= 0 ? unit : count(text.slice(0, unit));
}

/** The code point with that index, or `""`. */
export function charAt(text: string, index: number): string {
  if (byteLength(text) === text.length) return text.charAt(index);
  if (index < SHORT / 2 || text.length <= SHORT) return [...text.slice(0, SHORT)][index] ?? "";
  return (measure(text).characters ??= [...text])[index] ?? "";
}
