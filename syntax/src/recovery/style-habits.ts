import { insert, quoted, replace, rewrite, syntaxError } from "../report.js";
import type { Candidate, ErrorSite } from "./error-site.js";

/** The rule or declaration around the failure, up to its `;` or the end of its braces. */
function statementAround(site: ErrorSite): [from: number, to: number] {
  let from = site.at;
  while (from > 0 && !["{", "}", ";"].includes(site.token(from - 1).text)) from--;
  let to = from;
  while (!["{", "}", ";"].includes(site.token(to).text) && site.token(to).kind !== "end") to++;
  return [from, site.token(to).text === "}" ? to : (site.brackets.ends.get(to) ?? to) + 1];
}

function isInStyle(site: ErrorSite): boolean {
  return site
    .openersAround(site.at)
    .some((opener) => /^styles?$/.test(site.token(opener - 1).text));
}

export function* unquotedUrls(site: ErrorSite): Generator<Candidate> {
  const open = site.tokens.findIndex(
    ({ text }, at) =>
      text === "(" && site.token(at - 1).text === "url" && site.brackets.unclosed.has(at),
  );
  if (open < 0 || open > site.at || !isInStyle(site)) return;
  const { start } = site.token(open - 1);
  const [url] = /^url\((?:\w*:)?\/\/[^\n)]*\)?/.exec(site.text.slice(start)) ?? [];
  if (!url) return;
  const span = { start, end: start + url.length };
  const message = '`//` begins a comment, even in `url()`; quote the whole value, as in `"url(…)"`';
  yield { edits: [insert(start, "_"), replace(span, " ")], diagnostic: syntaxError(span, message) };
}

/** `color red;` reads as one long property, so the parse fails only at the `;`. */
function* missingColon(site: ErrorSite, from: number): Generator<Candidate> {
  let value = from + 1;
  while (value < site.at && site.token(value - 1).end === site.token(value).start) value++;
  if (value >= site.at || site.token(value).startsLine) return;
  const edit = insert(site.token(value - 1).end, ":");
  const message = `expected \`:\` after ${quoted(site.source(site.span(from, value)))}`;
  yield {
    edits: [edit],
    diagnostic: syntaxError(edit.span, message, { fix: rewrite("Add `:`", edit) }),
  };
}

/** `color: ;` */
function* missingValue(site: ErrorSite, from: number): Generator<Candidate> {
  const colon = site.token(site.at - 1);
  if (colon.text !== ":") return;
  const message = `expected a value after ${quoted(site.source(site.span(from, site.at)))}`;
  yield { edits: [insert(colon.end, " _")], diagnostic: syntaxError(colon, message) };
}

/** `color: "red",` as in a JavaScript object. The parse fails at the next `:`, or at the `}`. */
function* commaForSemicolon(site: ErrorSite): Generator<Candidate> {
  let comma = site.at - 1;
  if (site.token(site.at).text === ":") {
    while (comma > 0 && /^[\w-]+$/.test(site.token(comma).text)) comma--;
  } else if (site.token(site.at).text !== "}") return;
  if (site.token(comma).text !== ",") return;
  const edit = replace(site.token(comma), ";");
  const message = "a declaration ends in `;`, not `,`";
  yield {
    edits: [edit],
    diagnostic: syntaxError(edit.span, message, { fix: rewrite("Write `;`", edit) }),
  };
}

export function* styleHabits(site: ErrorSite): Generator<Candidate> {
  if (!isInStyle(site)) return;
  const [from, to] = statementAround(site);
  if (from >= to) return;
  const inRules = site.failure.expected().has("class_selector");
  const last = site.token(to - 1).text;
  const skip = (message: string, end = to): Candidate => ({
    edits: [site.drop(from, end)],
    diagnostic: syntaxError(site.token(from), message),
  });
  if (!inRules) yield* commaForSemicolon(site);
  if (!inRules && site.at === to - 1 && last === ";") {
    yield* missingValue(site, from);
    yield* missingColon(site, from);
  }
  if (site.token(site.at).text === "{" && site.token(site.at - 1).text === ":") {
    yield skip(
      "a style value cannot be an expression; use a `style={…}` attribute",
      site.statementEnd(from),
    );
  } else if (!inRules && last === "}" && site.lineStart(site.at) <= from) {
    yield skip(
      "a rule cannot be nested in a rule; write it after this one, with its full selector",
    );
  } else if (site.token(from).text === "@" && last === ";") {
    yield skip("an at-rule needs braces that hold rules; Nectar has no `@import` or `@charset`");
  } else if (inRules && last === ";" && from < to - 1) {
    const [opener = 0] = site.openersAround(site.at);
    const isFontFace = site.token(opener - 1).text === "face";
    yield skip(
      "a declaration belongs inside a rule, `selector { … }`; at-rules hold only rules",
      isFontFace ? site.brackets.ends.get(opener) : to,
    );
  }
}
