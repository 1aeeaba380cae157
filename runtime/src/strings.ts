import { byteOffset } from "./utf8.js";

export { append, byteLength as len, charAt, slice } from "./utf8.js";

export function indexOf(text: string, part: string): number {
  return byteOffset(text, text.indexOf(part));
}

export function chars(text: string): string[] {
  return [...text];
}

export function reverse(text: string): string {
  return [...text].reverse().join("");
}

/** Unicode's white space, which differs from JavaScript's in two characters. */
function isSpaceAt(text: string, index: number): boolean {
  const unit = text.charCodeAt(index);
  if (unit < 0x80) return unit === 32 || (unit >= 9 && unit <= 13);
  return /\p{White_Space}/u.test(text.charAt(index));
}

export function trimStart(text: string): string {
  let start = 0;
  while (start < text.length && isSpaceAt(text, start)) start++;
  return text.slice(start);
}

export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isSpaceAt(text, end - 1)) end--;
  return text.slice(0, end);
}

export function trim(text: string): string {
  return trimEnd(trimStart(text));
}

export function split(text: string, separator: string): string[] {
  return separator === "" ? [...text] : text.split(separator);
}

export function replace(text: string, from: string, to: string): string {
  return (from === "" ? ["", ...text, ""] : text.split(from)).join(to);
}

export function toUpper(text: string): string {
  return text.toUpperCase();
}

export function toLower(text: string): string {
  return text.toLowerCase();
}

export function capitalize(text: string): string {
  return text.replace(/^./u, toUpper);
}

/** The integer that the text starts with, wrapped to an `i32`, or else 0. */
export function parseInteger(text: string): number {
  return parseInt(text, 10) | 0;
}

/** The number that the text starts with, or else 0. */
export function parseDecimal(text: string): number {
  const value = parseFloat(text);
  return Number.isNaN(value) ? 0 : value;
}
