import { nearestName } from "../nearest.js";
import { insert, quoted, replace, rewrite, syntaxError } from "../report.js";
import { isCapitalised, RESERVED_WORDS, SOFT_KEYWORDS } from "../words.js";
import type { Candidate, ErrorSite } from "./error-site.js";

const KEYWORDS = [...RESERVED_WORDS, ...SOFT_KEYWORDS];
/** By the first token in the braces. */
const BLOCK_KEYWORDS = new Map([
  ["<", "render"],
  [".", "style"],
]);

function statementStart(site: ErrorSite): number {
  let at = site.at;
  while (at > 0 && !["{", "}", ";"].includes(site.token(at - 1).text)) at--;
  return site.token(at).text === "pub" ? at + 1 : at;
}

/** A misspelt keyword reads as a name, so the parse fails somewhere after it. */
export function* misspellings(site: ErrorSite): Generator<Candidate> {
  const headers = site.openersAround(site.at).map((opener) => site.lineStart(opener));
  const places = [site.lineStart(site.at), statementStart(site), site.at, 0];
  for (const index of new Set([...places, ...headers.slice(-1)])) {
    const token = site.token(index);
    if (token.kind !== "word" || RESERVED_WORDS.has(token.text)) continue;
    const meant = site.token(index + 1).text !== "(" && nearestName(token.text, KEYWORDS);
    if (!meant) continue;
    const edit = replace(token, meant);
    const message = `${quoted(token.text)} is not a keyword; did you mean \`${meant}\`?`;
    const fix = rewrite(`Write \`${meant}\``, edit);
    yield { edits: [edit], diagnostic: syntaxError(token, message, { fix }) };
  }
}

/** Every item takes every member in the grammar, so what the body holds must say which it is. */
function keywordBefore(site: ErrorSite, name: number): string | undefined {
  const { kind, text } = site.token(name);
  const next = site.token(name + 1).text;
  if (text === "{") return site.region.start > 0 ? BLOCK_KEYWORDS.get(next) : undefined;
  if (kind === "word" && next === "=" && site.region.start > 0 && name + 1 === site.at)
    return site.token(site.statementEnd(name) - 1).text === ";" ? "let" : undefined;
  if (SOFT_KEYWORDS.has(text) && site.region.start === 0) return undefined;
  if (kind !== "word" || RESERVED_WORDS.has(text) || (next !== "(" && next !== "{")) return;
  if (!isCapitalised(text)) return next === "(" ? "fn" : undefined;
  const rest = site.tokens.slice(name, site.statementEnd(name));
  const holds = (word: string): boolean =>
    rest.some((token) => token.startsLine && token.text === word);
  if (holds("meta")) return "page";
  if (holds("render") || next === "(") return "component";
  if (holds("route")) return "router";
  if (holds("action") || holds("signal")) return "store";
  return holds("field") ? "form" : "impl";
}

/** `save() { … }`, as a JavaScript class has it, and an item that lost its first word. */
export function* missingKeywords(site: ErrorSite): Generator<Candidate> {
  const [outermost = site.at] = site.openersAround(site.at).slice(-1);
  for (const line of new Set([site.lineStart(outermost), site.lineStart(site.at)])) {
    const name = ["pub", "async"].includes(site.token(line).text) ? line + 1 : line;
    const keyword = site.openersAround(line).length <= 1 && keywordBefore(site, name);
    const body = site.brackets.ends.get(name + 1) ?? name;
    if (!keyword || (keyword === "fn" && !["{", "->"].includes(site.token(body + 1).text)))
      continue;
    const token = site.token(name);
    const edit = insert(token.start, `${keyword} `);
    const message = `expected a keyword such as \`${keyword}\` before ${quoted(token.text)}`;
    const fix = rewrite(`Add \`${keyword}\``, edit);
    yield { edits: [edit], diagnostic: syntaxError(token, message, { fix }) };
  }
}

/** A line that so far holds only the first word of a declaration. */
export function* danglingModifiers(site: ErrorSite): Generator<Candidate> {
  const index = site.at - 1;
  const token = site.token(index);
  const isAlone = token.startsLine && site.token(site.at).startsLine;
  if (!isAlone || !["pub", "async", "must_use", "lazy"].includes(token.text)) return;
  const diagnostic = syntaxError(token, `expected a declaration after ${quoted(token.text)}`);
  yield { edits: [site.supply(site.at, "fn _() {}")], diagnostic };
}
