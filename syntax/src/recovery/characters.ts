import { prefixedStringError } from "../fixes/strings.js";
import { insert, quoted, replace, rewrite, syntaxError, wrap } from "../report.js";
import { spanOf } from "../span.js";
import { skipGroup } from "./brackets.js";
import type { Candidate, ErrorSite } from "./error-site.js";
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
export function* unterminatedStrings(site: ErrorSite): Generator<Candidate> {
  const token = site.tokens.find(({ kind }) => kind === "unterminated");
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
  yield* missingFirstQuote(site, token);
  for (const place of closingPlaces(token)) {
    if (place <= start + text.indexOf('"')) continue;
    const edit = insert(place, '"');
    const fix = text.endsWith("\\") ? undefined : rewrite('Add `"`', edit);
    const message = 'this string is never closed; expected `"`';
    yield { edits: [edit], diagnostic: syntaxError({ start, end: place }, message, { fix }) };
  }
}

/** With its first quote missing, a string looks like an unterminated one that starts at its last. */
function* missingFirstQuote(site: ErrorSite, { start, text }: Token): Generator<Candidate> {
  const before = site.text.slice(Math.max(site.region.start, start - 200), start);
  if (!/^"[\s);,>/]*$|^"<\//.test(text) || !/[\w.!?]$/.test(before)) return;
  const inside = /[^\s=>(",:][^\n=>(",:]*$/.exec(before)?.[0] ?? "";
  const edit = insert(start - inside.length, '"');
  const diagnostic = syntaxError({ start, end: start + 1 }, 'this `"` has no partner', {
    fix: rewrite('Add `"`', edit),
  });
  yield { edits: [edit], diagnostic };
}

function foreignString(site: ErrorSite, index: number): Candidate | undefined {
  const token = site.token(index);
  const family = QUOTE_FAMILIES.get(token.text) ?? token.text;
  const message = QUOTES.get(family);
  const ahead = site.text.slice(token.end, Math.min(site.region.end, token.end + 2000));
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

function illegalCharacter(site: ErrorSite, index: number): Candidate[] {
  const token = site.token(index);
  if (/\p{L}|\p{M}/u.test(token.text)) {
    let [from, to] = [index, index + 1];
    const joins = (at: number): boolean => site.token(at - 1).end === site.token(at).start;
    const isPart = (at: number): boolean => at >= 0 && /^[\p{L}\p{M}\w]/u.test(site.token(at).text);
    while (isPart(from - 1) && joins(from)) from--;
    while (isPart(to) && joins(to)) to++;
    const span = site.span(from, to);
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
    edits: site.substitute(index, index + 1, stand),
    diagnostic,
  }));
}

function isInFormatString({ tokens }: ErrorSite, index: number): boolean {
  const quote = tokens.findLast(({ text }, at) => at < index && (text === 'f"' || text === '"'));
  return quote?.text === 'f"';
}

function* emptyBraces(site: ErrorSite): Generator<Candidate> {
  const { at } = site;
  if (site.token(at).text !== "}" || site.token(at - 1).text !== "{") return;
  const span = site.span(at - 1, at + 1);
  if (isInFormatString(site, at)) {
    const message = "a hole cannot be empty; put an expression in it, or write `\\{\\}` for braces";
    yield { edits: [site.supply(at, "_")], diagnostic: syntaxError(span, message) };
  } else if (/^\{\s*\/\*/.test(site.source(span))) {
    const message = "a comment in a template needs no braces; write `// …` on a line of its own";
    const [, note] =
      /^\{\s*\/\*([^\n]*?)\s*\*\/\s*\}[ \t]*\r?\n/.exec(site.text.slice(span.start)) ?? [];
    const fix = note === undefined ? undefined : rewrite("Use `//`", replace(span, `//${note}`));
    yield { edits: [site.drop(at - 1, at + 1)], diagnostic: syntaxError(span, message, { fix }) };
  }
}

function* bareFormatString(site: ErrorSite): Generator<Candidate> {
  const { at, tokens } = site;
  if (site.token(at).text !== 'f"' || site.token(at - 1).text !== "=") return;
  let end = at + 1;
  while (end < tokens.length && site.token(end).text !== '"') end = skipGroup(site.brackets, end);
  const span = site.span(at, end + 1);
  const edits = wrap(span, "{", "}");
  const message = 'an f-string in a template goes in braces; write `{f"…"}`';
  yield { edits, diagnostic: syntaxError(span, message, { fix: rewrite("Add braces", ...edits) }) };
}

export function* foreignCharacters(site: ErrorSite): Generator<Candidate> {
  const { at } = site;
  // `'a` is a lifetime, so a single-quoted string may fail after its first word.
  for (const index of [at, at - 2]) {
    const string = index >= 0 && foreignString(site, index);
    if (string) yield string;
  }
  const token = site.token(at);
  for (const index of [at, at - 1]) {
    const diagnostic = index >= 0 && prefixedStringError(site.text, site.token(index).start);
    if (!diagnostic || diagnostic.span.end > site.region.end) continue;
    const { span } = diagnostic;
    yield { edits: [insert(span.start, '""'), replace(span, " ")], diagnostic };
  }
  yield* emptyBraces(site);
  yield* bareFormatString(site);
  if (token.text === '\\"') {
    const hole = site.openersAround(at).find((opener) => site.token(opener).text === "{") ?? at;
    const end = site.text.indexOf("}", token.end);
    const span = { start: site.token(hole).end, end };
    const fix = rewrite(
      "Remove the backslashes",
      replace(span, site.source(span).replaceAll('\\"', '"')),
    );
    const diagnostic = syntaxError(
      token,
      "quotes inside an f-string's hole are written bare, not as `\\\"`",
      { fix },
    );
    if (end > span.start)
      yield { edits: [insert(span.start, "_"), replace(span, " ")], diagnostic };
  }
  if (token.kind === "illegal") yield* illegalCharacter(site, at);
  const comment = site.tokens.findLast(({ text }, index) => text === "/*" && index <= at);
  if (comment) {
    const diagnostic = syntaxError(
      comment,
      "this comment is never closed; Nectar's comments start with `//`",
    );
    yield { edits: [replace(spanOf(comment), "//")], diagnostic };
  }
}
