import { NONE, type Option, type Reference, some } from "./shapes.js";
import { append, byteOffset } from "./utf8.js";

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

export function replacen(text: string, from: string, to: string, count: number): string {
  let left = count;
  return text.replaceAll(from, () => (left-- > 0 ? to : from));
}

export function rsplit(text: string, separator: string): string[] {
  return split(reverse(text), reverse(separator)).map(reverse);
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

export const isEmpty = (text: string): boolean => text === "";
export const contains = (text: string, part: string): boolean => text.includes(part);
export const startsWith = (text: string, part: string): boolean => text.startsWith(part);
export const endsWith = (text: string, part: string): boolean => text.endsWith(part);
export const concat = (text: string, other: string): string => text + other;

function lastIndexOf(text: string, part: string): number {
  return byteOffset(text, text.lastIndexOf(part));
}

export function find(text: string, part: string): Option<number> {
  const index = indexOf(text, part);
  return index < 0 ? NONE : some(index);
}

export function rfind(text: string, part: string): Option<number> {
  const index = lastIndexOf(text, part);
  return index < 0 ? NONE : some(index);
}

export function stripPrefix(text: string, prefix: string): Option<string> {
  return text.startsWith(prefix) ? some(text.slice(prefix.length)) : NONE;
}

export function stripSuffix(text: string, suffix: string): Option<string> {
  return text.endsWith(suffix) ? some(text.slice(0, text.length - suffix.length)) : NONE;
}

export function splitOnce(text: string, separator: string): Option<[string, string]> {
  const at = text.indexOf(separator);
  return at < 0 ? NONE : some([text.slice(0, at), text.slice(at + separator.length)]);
}

export function splitWhitespace(text: string): string[] {
  return text.match(/\P{White_Space}+/gu) ?? [];
}

export function lines(text: string): string[] {
  const parts = text.split(/\r?\n/);
  if (parts.at(-1) === "") parts.pop();
  return parts;
}

export function bytes(text: string): number[] {
  return [...new TextEncoder().encode(text)];
}

export function repeat(text: string, count: number): string {
  return text.repeat(Math.max(count, 0));
}

export function clear(text: Reference<string>): void {
  text.value = "";
}

export function retain(text: Reference<string>, keep: (character: string) => boolean): void {
  text.value = chars(text.value).filter(keep).join("");
}

export function push(text: Reference<string>, more: string): void {
  text.value = append(text.value, more);
}

export function pop(text: Reference<string>): Option<string> {
  const last = [...text.value.slice(-2)].pop();
  if (last === undefined) return NONE;
  text.value = text.value.slice(0, -last.length);
  return some(last);
}

export const create = (): string => "";
export const from = (text: string): string => text;

// Each holds for a text of one or more such characters.
export const isAlphabetic = (text: string): boolean => /^\p{Alphabetic}+$/u.test(text);
export const isNumeric = (text: string): boolean => /^\p{N}+$/u.test(text);
export const isAlphanumeric = (text: string): boolean => /^[\p{Alphabetic}\p{N}]+$/u.test(text);
export const isAsciiDigit = (text: string): boolean => /^\d+$/.test(text);
export const isWhitespace = (text: string): boolean => /^\p{White_Space}+$/u.test(text);
export const isUppercase = (text: string): boolean => /^\p{Uppercase}+$/u.test(text);
export const isLowercase = (text: string): boolean => /^\p{Lowercase}+$/u.test(text);
export const isAsciiAlphabetic = (text: string): boolean => /^[a-z]+$/i.test(text);
export const isAsciiAlphanumeric = (text: string): boolean => /^[a-z\d]+$/i.test(text);
export const isAsciiUppercase = (text: string): boolean => /^[A-Z]+$/.test(text);
export const isAsciiLowercase = (text: string): boolean => /^[a-z]+$/.test(text);

export const isAsciiHexdigit = (text: string): boolean => /^[\da-f]+$/i.test(text);
export const isAsciiPunctuation = (text: string): boolean => /^[!-/:-@[-`{-~]+$/.test(text);
export const isAsciiWhitespace = (text: string): boolean => /^[ \t\n\f\r]+$/.test(text);

export const isAscii = (text: string): boolean => /^\p{ASCII}*$/u.test(text);

export function toDigit(text: string, radix: number): Option<number> {
  const value = text.length === 1 ? parseInt(text, 36) : NaN;
  return value < radix ? some(value) : NONE;
}

export const isDigit = (text: string, radix: number): boolean => toDigit(text, radix) !== NONE;

export const toAsciiUppercase = (text: string): string => text.replace(/[a-z]+/g, toUpper);
export const toAsciiLowercase = (text: string): string => text.replace(/[A-Z]+/g, toLower);

export function eqIgnoreAsciiCase(text: string, other: string): boolean {
  return toAsciiLowercase(text) === toAsciiLowercase(other);
}

export function trimStartMatches(text: string, part: string): string {
  while (part !== "" && text.startsWith(part)) text = text.slice(part.length);
  return text;
}

export function trimEndMatches(text: string, part: string): string {
  while (part !== "" && text.endsWith(part)) text = text.slice(0, -part.length);
  return text;
}

export function trimMatches(text: string, part: string): string {
  return trimEndMatches(trimStartMatches(text, part), part);
}

export function splitn(text: string, count: number, separator: string): string[] {
  const pieces = split(text, separator);
  if (count >= pieces.length) return pieces;
  return count < 1 ? [] : [...pieces.slice(0, count - 1), pieces.slice(count - 1).join(separator)];
}

export function rsplitOnce(text: string, separator: string): Option<[string, string]> {
  const at = text.lastIndexOf(separator);
  return at < 0 ? NONE : some([text.slice(0, at), text.slice(at + separator.length)]);
}

export function matches(text: string, part: string): string[] {
  const count = part === "" ? chars(text).length + 1 : text.split(part).length - 1;
  return Array<string>(count).fill(part);
}
