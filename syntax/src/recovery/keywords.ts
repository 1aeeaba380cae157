import { nearestName } from "../nearest.js";
import { insert, quoted, replace, rewrite, syntaxError } from "../report.js";
import { isCapitalised, RESERVED_WORDS, SOFT_KEYWORDS } from "../words.js";
import type { Candidate, Scene } from "./scene.js";

const KEYWORDS = [...RESERVED_WORDS, ...SOFT_KEYWORDS];
/** By the first token in the braces. */
const BLOCK_KEYWORDS = new Map([
  ["<", "render"],
  [".", "style"],
]);

function statementStart(scene: Scene): number {
  let at = scene.at;
  while (at > 0 && !["{", "}", ";"].includes(scene.token(at - 1).text)) at--;
  return scene.token(at).text === "pub" ? at + 1 : at;
}

/** A misspelt keyword reads as a name, so the parse fails somewhere after it. */
export function* misspellings(scene: Scene): Generator<Candidate> {
  const headers = scene.openersAround(scene.at).map((opener) => scene.lineStart(opener));
  const places = [scene.lineStart(scene.at), statementStart(scene), scene.at, 0];
  for (const index of new Set([...places, ...headers.slice(-1)])) {
    const token = scene.token(index);
    if (token.kind !== "word" || RESERVED_WORDS.has(token.text)) continue;
    const meant = scene.token(index + 1).text !== "(" && nearestName(token.text, KEYWORDS);
    if (!meant) continue;
    const edit = replace(token, meant);
    const message = `${quoted(token.text)} is not a keyword; did you mean \`${meant}\`?`;
    const fix = rewrite(`Write \`${meant}\``, edit);
    yield { edits: [edit], diagnostic: syntaxError(token, message, { fix }) };
  }
}

/** Every item takes every member in the grammar, so what the body holds must say which it is. */
function keywordBefore(scene: Scene, name: number): string | undefined {
  const { kind, text } = scene.token(name);
  const next = scene.token(name + 1).text;
  if (text === "{") return scene.region.start > 0 ? BLOCK_KEYWORDS.get(next) : undefined;
  if (kind === "word" && next === "=" && scene.region.start > 0 && name + 1 === scene.at)
    return scene.token(scene.statementEnd(name) - 1).text === ";" ? "let" : undefined;
  if (SOFT_KEYWORDS.has(text) && scene.region.start === 0) return undefined;
  if (kind !== "word" || RESERVED_WORDS.has(text) || (next !== "(" && next !== "{")) return;
  if (!isCapitalised(text)) return next === "(" ? "fn" : undefined;
  const rest = scene.tokens.slice(name, scene.statementEnd(name));
  const holds = (word: string): boolean =>
    rest.some((token) => token.startsLine && token.text === word);
  if (holds("meta")) return "page";
  if (holds("render") || next === "(") return "component";
  if (holds("route")) return "router";
  if (holds("action") || holds("signal")) return "store";
  return holds("field") ? "form" : "impl";
}

/** `save() { … }`, as a JavaScript class has it, and an item that lost its first word. */
export function* missingKeywords(scene: Scene): Generator<Candidate> {
  const [outermost = scene.at] = scene.openersAround(scene.at).slice(-1);
  for (const line of new Set([scene.lineStart(outermost), scene.lineStart(scene.at)])) {
    const name = ["pub", "async"].includes(scene.token(line).text) ? line + 1 : line;
    const keyword = scene.openersAround(line).length <= 1 && keywordBefore(scene, name);
    const body = scene.brackets.ends.get(name + 1) ?? name;
    if (!keyword || (keyword === "fn" && !["{", "->"].includes(scene.token(body + 1).text)))
      continue;
    const token = scene.token(name);
    const edit = insert(token.start, `${keyword} `);
    const message = `expected a keyword such as \`${keyword}\` before ${quoted(token.text)}`;
    const fix = rewrite(`Add \`${keyword}\``, edit);
    yield { edits: [edit], diagnostic: syntaxError(token, message, { fix }) };
  }
}

/** A line that so far holds only the first word of a declaration. */
export function* danglingModifiers(scene: Scene): Generator<Candidate> {
  const index = scene.at - 1;
  const token = scene.token(index);
  const isAlone = token.startsLine && scene.token(scene.at).startsLine;
  if (!isAlone || !["pub", "async", "must_use", "lazy"].includes(token.text)) return;
  const diagnostic = syntaxError(token, `expected a declaration after ${quoted(token.text)}`);
  yield { edits: [scene.supply(scene.at, "fn _() {}")], diagnostic };
}
