import { insert, quoted, replace, rewrite, syntaxError, wrap } from "../report.js";
import { spanOf } from "../span.js";
import { skipGroup } from "./brackets.js";
import type { Candidate, Scene } from "./scene.js";
import type { Token } from "./tokens.js";

const QUOTES = new Map(
  Object.entries({
    "'": "strings take double quotes, and there are no character literals",
    "`": 'Nectar has no backtick strings; write `"…"`, or `f"… {value}"`',
    "“": 'these are curly quotes, as a word processor writes them; strings take straight ones, `"`',
    "‘": 'these are curly quotes, as a word processor writes them; strings take straight double ones, `"`',
  }),
);
const QUOTE_FAMILIES = new Map([
  ["”", "“"],
  ["„", "“"],
  ["«", "“"],
  ["’", "‘"],
]);
const CLOSING_QUOTES = new Map([
  ["“", /[”“»"]/],
  ["‘", /[’‘']/],
  ["'", /(?<!\\)'/],
  ["`", /`/],
]);

/** Where the closing quote may belong: before the punctuation or the tag that ends the line. */
function closingPlaces({ text, end }: Token): number[] {
  const tail = /(?:<\/\w+>|[\s)\]};,>/{])*$/.exec(text.slice(-80))?.[0] ?? "";
  const places = [...tail.matchAll(/<\/\w+>|\/>|\S/g)].map(
    ({ index }) => end - tail.length + index,
  );
  return [...places.slice(0, 6), end];
}

/** These come before any other repair, since everything after one is misread. */
export function* unterminatedStrings(scene: Scene): Generator<Candidate> {
  const token = scene.tokens.find(({ kind }) => kind === "unterminated");
  if (!token) return;
  const { start, text } = token;
  const unescaped = text.startsWith("f") ? text.replace(/\\./g, "  ") : "";
  const hole = /\{[^{}]*(?=\{|$)/.exec(unescaped);
  if (hole) {
    const open = start + hole.index;
    const diagnostic = syntaxError(
      { start: open, end: open + 1 },
      "this `{` opens a hole that is never closed; expected `}`, or write `\\{` for a brace",
    );
    const expression = /^\{[\w.:]*(?:\([^()]*\))?/.exec(hole[0])?.[0] ?? "{";
    const filler = expression.length > 1 ? "" : "_";
    const closed = insert(open + expression.length, `${filler}}`);
    yield { edits: [closed], diagnostic };
    for (const place of closingPlaces(token)) {
      if (place >= closed.span.start) yield { edits: [closed, insert(place, '"')], diagnostic };
    }
  }
  yield* missingFirstQuote(scene, token);
  for (const place of closingPlaces(token)) {
    if (place <= start + text.indexOf('"')) continue;
    const edit = insert(place, '"');
    const fix = text.endsWith("\\") ? undefined : rewrite('Add `"`', edit);
    const message = 'this string is never closed; expected `"`';
    yield { edits: [edit], diagnostic: syntaxError({ start, end: place }, message, { fix }) };
  }
}

/** With its first quote missing, a string looks like an unterminated one that starts at its last. */
function* missingFirstQuote(scene: Scene, { start, text }: Token): Generator<Candidate> {
  const before = scene.text.slice(Math.max(scene.region.start, start - 200), start);
  if (!/^"[\s);,>/]*$|^"<\//.test(text) || !/[\w.!?]$/.test(before)) return;
  const inside = /[^\s=>(",:][^\n=>(",:]*$/.exec(before)?.[0] ?? "";
  const edit = insert(start - inside.length, '"');
  const diagnostic = syntaxError({ start, end: start + 1 }, 'this `"` has no partner', {
    fix: rewrite('Add `"`', edit),
  });
  yield { edits: [edit], diagnostic };
}

function foreignString(scene: Scene, index: number): Candidate | undefined {
  const token = scene.token(index);
  const family = QUOTE_FAMILIES.get(token.text) ?? token.text;
  const message = QUOTES.get(family);
  const ahead = scene.text.slice(token.end, Math.min(scene.region.end, token.end + 2000));
  const closing = CLOSING_QUOTES.get(family)?.exec(
    family === "`" ? ahead : (ahead.split("\n", 1)[0] ?? ""),
  );
  const isLabel = family === "'" && /^\w+: (?:for|while|loop)\b/.test(ahead);
  if (!message || !closing || isLabel) return undefined;
  const span = { start: token.start, end: token.end + closing.index + 1 };
  const inside = ahead
    .slice(0, closing.index)
    .replace(/\\[^]|"/g, (found) => (found === '"' ? '\\"' : found));
  const meant =
    family === "`" && inside.includes("${") ? `f"${inside.replaceAll("${", "{")}"` : `"${inside}"`;
  const fix = rewrite("Use double quotes", replace(span, meant));
  const blank = `"${" ".repeat(closing.index)}"`;
  return {
    edits: [insert(span.start, blank), replace(span, " ")],
    diagnostic: syntaxError(span, message, { fix }),
  };
}

function illegalCharacter(scene: Scene, index: number): Candidate[] {
  const token = scene.token(index);
  if (/\p{L}|\p{M}/u.test(token.text)) {
    let [from, to] = [index, index + 1];
    const joins = (at: number): boolean => scene.token(at - 1).end === scene.token(at).start;
    const isPart = (at: number): boolean =>
      at >= 0 && /^[\p{L}\p{M}\w]/u.test(scene.token(at).text);
    while (isPart(from - 1) && joins(from)) from--;
    while (isPart(to) && joins(to)) to++;
    const span = scene.span(from, to);
    const message = `a name holds only ASCII letters, digits and \`_\`, not ${quoted(token.text)}`;
    return [
      {
        edits: [replace(span, "x".repeat(span.end - span.start))],
        diagnostic: syntaxError(span, message),
      },
    ];
  }
  const code = token.text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  const shown =
    /^[!-~]$/.test(token.text) && token.text !== "`"
      ? quoted(token.text)
      : `the character U+${code}`;
  const diagnostic = syntaxError(token, `${shown} cannot stand outside a string or a comment`);
  return ["", "+", "_"].map((stand) => ({
    edits: scene.substitute(index, index + 1, stand),
    diagnostic,
  }));
}

function isInFormatString({ tokens }: Scene, index: number): boolean {
  const quote = tokens.findLast(({ text }, at) => at < index && (text === 'f"' || text === '"'));
  return quote?.text === 'f"';
}

function* emptyBraces(scene: Scene): Generator<Candidate> {
  const { at } = scene;
  if (scene.token(at).text !== "}" || scene.token(at - 1).text !== "{") return;
  const span = scene.span(at - 1, at + 1);
  if (isInFormatString(scene, at)) {
    const message = "a hole cannot be empty; put an expression in it, or write `\\{\\}` for braces";
    yield { edits: [scene.supply(at, "_")], diagnostic: syntaxError(span, message) };
  } else if (/^\{\s*\/\*/.test(scene.source(span))) {
    const message = "a comment in a template needs no braces; write `// …` on a line of its own";
    yield { edits: [scene.drop(at - 1, at + 1)], diagnostic: syntaxError(span, message) };
  }
}

function* bareFormatString(scene: Scene): Generator<Candidate> {
  const { at, tokens } = scene;
  if (scene.token(at).text !== 'f"' || scene.token(at - 1).text !== "=") return;
  let end = at + 1;
  while (end < tokens.length && scene.token(end).text !== '"') end = skipGroup(scene.brackets, end);
  const span = scene.span(at, end + 1);
  const edits = wrap(span, "{", "}");
  const message = 'an f-string in a template goes in braces; write `{f"…"}`';
  yield { edits, diagnostic: syntaxError(span, message, { fix: rewrite("Add braces", ...edits) }) };
}

export function* foreignCharacters(scene: Scene): Generator<Candidate> {
  const { at } = scene;
  // `'a` is a lifetime, so a single-quoted string may fail after its first word.
  for (const index of [at, at - 2]) {
    const string = index >= 0 && foreignString(scene, index);
    if (string) yield string;
  }
  const token = scene.token(at);
  yield* emptyBraces(scene);
  yield* bareFormatString(scene);
  if (token.text === '\\"') {
    const hole = scene.openersAround(at).find((opener) => scene.token(opener).text === "{") ?? at;
    const end = scene.text.indexOf("}", token.end);
    const span = { start: scene.token(hole).end, end };
    const fix = rewrite(
      "Remove the backslashes",
      replace(span, scene.source(span).replaceAll('\\"', '"')),
    );
    const diagnostic = syntaxError(
      token,
      "quotes inside an f-string's hole are written bare, not as `\\\"`",
      { fix },
    );
    if (end > span.start)
      yield { edits: [insert(span.start, "_"), replace(span, " ")], diagnostic };
  }
  if (token.kind === "illegal") yield* illegalCharacter(scene, at);
  const comment = scene.tokens.findLast(({ text }, index) => text === "/*" && index <= at);
  if (comment) {
    const diagnostic = syntaxError(
      comment,
      "this comment is never closed; Nectar's comments start with `//`",
    );
    yield { edits: [replace(spanOf(comment), "//")], diagnostic };
  }
}
