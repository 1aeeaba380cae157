import { listed, needless, quoted, replace, rewrite, syntaxError } from "../report.js";
import { RESERVED_WORDS } from "../words.js";
import { isCloser, isOpener, skipGroup } from "./brackets.js";
import type { Candidate, ErrorSite } from "./error-site.js";

/** What each token is often typed in place of. */
const CONFUSIONS = new Map(
  Object.entries({
    "->": ["=>", "."],
    "=>": ["->", ":"],
    "=": [":", "=>", "=="],
    ":": ["->", "=>", "=", "::", ";"],
    "::": [":", "."],
    ".": ["::", ","],
    ";": [","],
    ",": [";"],
    ")": ["]", "}"],
    "]": [")", "}"],
    "}": [")", "]"],
    of: ["in"],
  }),
);

export function* confusions(site: ErrorSite): Generator<Candidate> {
  const { text } = site.token(site.at);
  if (site.closesGroup(site.at)) return;
  for (const meant of CONFUSIONS.get(text) ?? []) {
    if (!site.failure.expected().has(meant)) continue;
    const edit = replace(site.token(site.at), meant);
    const message = `expected \`${meant}\`, found \`${text}\``;
    const fix = rewrite(`Write \`${meant}\``, edit);
    yield { edits: [edit], diagnostic: syntaxError(edit.span, message, { fix }) };
  }
}

/** A closer that nothing opened. */
export function* strayClosers(site: ErrorSite): Generator<Candidate> {
  const [index] = site.brackets.stray;
  if (index === undefined || index > site.at) return;
  const stray = site.token(index);
  yield {
    edits: [site.drop(index, index + 1)],
    diagnostic: needless(stray, stray.text, `this \`${stray.text}\` closes nothing`),
    mayCascade: true,
  };
}

/** A token typed twice. After a word or an opening bracket, the parse may go on for long. */
export function* repeats(site: ErrorSite): Generator<Candidate> {
  const index = site.tokens.findLastIndex((token, at) => {
    const previous = site.token(at - 1);
    const isTwin = token.text === previous.text && !token.startsLine && token.start > previous.end;
    if (!isTwin || at > site.at || token.kind === "string" || isCloser(token)) return false;
    if (isOpener(token)) return site.brackets.unclosed.size > 0;
    return token.kind === "word" || at === site.at;
  });
  if (index < 0) return;
  const token = site.token(index);
  const span = { start: site.token(index - 1).end, end: token.end };
  const fix = rewrite(`Remove ${quoted(token.text)}`, replace(span, ""));
  const diagnostic = syntaxError(token, `${quoted(token.text)} is written twice`, { fix });
  yield { edits: [site.drop(index, index + 1)], diagnostic };
}

export function* deletions(site: ErrorSite): Generator<Candidate> {
  for (const index of [site.at, site.at - 1]) {
    const token = site.token(index);
    if (token.kind === "end" || site.closesGroup(index) || site.brackets.ends.has(index)) continue;
    yield {
      edits: [site.drop(index, index + 1)],
      diagnostic: needless(token, site.source(token), `unexpected ${site.describe(index)}`),
    };
  }
}

function unexpected(site: ErrorSite): Candidate["diagnostic"] {
  const expected = site.failure.expected();
  const { at } = site;
  const ended = at > 0 && site.token(at).kind === "end";
  const tokens = [...expected].filter(
    (symbol) => /^\W+$/.test(symbol) || RESERVED_WORDS.has(symbol),
  );
  const wanted = tokens.length > 0 && tokens.length <= 5 ? listed(tokens) : undefined;
  if (ended)
    return syntaxError(
      site.token(at - 1),
      `expected ${wanted ?? "more"} after ${site.describe(at - 1)}`,
    );
  return syntaxError(
    site.token(at),
    wanted ? `expected ${wanted}, found ${site.describe(at)}` : `unexpected ${site.describe(at)}`,
  );
}

/** Leaves out ever more text around the failure. The last of these is everything. */
export function* skips(site: ErrorSite): Generator<Candidate> {
  const { at, tokens, brackets } = site;
  const diagnostic = unexpected(site);
  const ranges: [number, number][] = [[at, site.statementEnd(at)]];
  let inner = at;
  for (const opener of [...site.openersAround(at).slice(0, 6), -1]) {
    const line = Math.max(site.lineStart(inner), opener + 1);
    const previousLine = Math.max(site.lineStart(line - 1), opener + 1);
    for (const from of [line, previousLine]) {
      if (site.openersAround(from)[0] === (opener < 0 ? undefined : opener))
        ranges.push([from, site.statementEnd(from)]);
    }
    if (opener < 0) break;
    ranges.push([opener + 1, brackets.ends.get(opener) ?? skipGroup(brackets, opener)]);
    inner = opener;
  }
  for (const [from, to] of ranges) {
    if (from < to && to < tokens.length) yield { edits: [site.drop(from, to)], diagnostic };
  }
}

export function skipAll(site: ErrorSite): Candidate {
  return { edits: [replace(site.region, " ")], diagnostic: unexpected(site) };
}
