import assert from "node:assert/strict";
import { applyEdits, parse } from "@nectar/syntax";
import { format, formatEdits, type FormatOptions } from "../src/index.js";

/** Drops the first line break and the common indentation, and ends in one newline. */
export function dedent(text: string): string {
  const lines = text.replace(/^\n/, "").trimEnd().split("\n");
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return `${lines.map((line) => line.slice(margin)).join("\n")}\n`;
}

export function formatOnce(source: string, options?: FormatOptions): string {
  const result = format(parse(source), options);
  if (result.status === "formatted") return result.text;
  assert.fail(result.status === "syntax-error" ? result.diagnostics[0].message : result.message);
}

/** Also checks that a second run changes nothing, and that the edits give the same text. */
export function formatted(source: string, options?: FormatOptions): string {
  const text = formatOnce(source, options);
  assert.equal(formatOnce(text, options), text, "a second run changed the text");
  const result = formatEdits(parse(source), { ...options, verify: false });
  assert.equal(result.status === "formatted" && applyEdits(source, result.edits), text);
  return text;
}

const crlf = (text: string) => text.replaceAll("\n", "\r\n");

/** `source` becomes `expected`, with either line ending. */
export function check(source: string, expected: string, lineWidth?: number): void {
  const [before, after] = [dedent(source), dedent(expected)];
  assert.equal(formatted(before, { lineWidth }), after);
  assert.equal(formatted(crlf(before), { lineWidth }), crlf(after));
}

/** The text is canonical, and is reached again after joining its lines. */
export function canonical(text: string, lineWidth?: number): void {
  const plain = dedent(text);
  const joinable = !/\/\/|\/\*/.test(plain);
  check(joinable ? plain.replace(/(?<!\n)\n(?!\n) */g, " ") : plain, plain, lineWidth);
}

const inFunction = (body: string) => `fn f() {\n${dedent(body).replace(/^(?=.)/gm, "    ")}}`;

export const canonicalBody = (body: string, lineWidth?: number) =>
  canonical(inFunction(body), lineWidth);
export const checkBody = (source: string, expected: string, lineWidth?: number) =>
  check(inFunction(source), inFunction(expected), lineWidth);
