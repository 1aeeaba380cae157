import type { Fix } from "../diagnostic.js";
import { foreignWordAdvice } from "../foreign-words.js";
import { quoted, replace, rewrite, syntaxError } from "../report.js";
import type { Span } from "../span.js";
import { EXPRESSION_KEYWORDS, RESERVED_WORDS } from "../words.js";
import { skipGroup } from "./brackets.js";
import { HABITS, TEMPLATE_CONTROL, type Habit, type Rewrite } from "./habit-table.js";
import type { Candidate, ErrorSite } from "./error-site.js";

/** In tokens: how far before the failure a habit may begin, and how far `…` may stretch. */
const REACH = 60;

interface Match {
  readonly from: number;
  readonly to: number;
  readonly end: number;
  /** The token indexes of each `⟨` and `⟩`, in turn. */
  readonly marks: readonly number[];
}

function beginsStatement(site: ErrorSite, at: number): boolean {
  return (
    at === 0 || site.token(at).startsLine || ["{", "}", ";", ">"].includes(site.token(at - 1).text)
  );
}

function angleGroupEnd(site: ErrorSite, from: number): number | undefined {
  for (let at = from, depth = 0; at < from + REACH; at++) {
    const { text } = site.token(at);
    depth += text === "<" ? 1 : text === ">" ? -1 : 0;
    if (depth === 0) return at > from ? at + 1 : undefined;
  }
  return undefined;
}

/** The index after one fixed part of a pattern, if it is there. */
function step(site: ErrorSite, part: string, at: number): number | undefined {
  const { text, kind } = site.token(at);
  if (part === "^") return beginsStatement(site, at) ? at : undefined;
  if (part === "•") return at === site.at ? at : undefined;
  if (kind === "end") return undefined;
  if (part === "REST") return site.statementEnd(at);
  if (part === "NAME") return kind === "word" ? at + 1 : undefined;
  if (part === "STRING") return kind === "string" ? at + 1 : undefined;
  if (part === "NUMBER") return kind === "number" ? at + 1 : undefined;
  if (part === "ONE") return site.closesGroup(at) ? undefined : skipGroup(site.brackets, at);
  if (part === "<…>") return angleGroupEnd(site, at);
  if (part[1] === "…") return text === part[0] ? skipGroup(site.brackets, at) : undefined;
  return text === part ? at + 1 : undefined;
}

function* matches(
  site: ErrorSite,
  parts: readonly string[],
  at: number,
  found: Match,
): Generator<Match> {
  const [part, ...rest] = parts;
  if (part === undefined) {
    yield { ...found, end: at };
  } else if (part === "«" || part === "»") {
    yield* matches(site, rest, at, part === "«" ? { ...found, from: at } : { ...found, to: at });
  } else if (part === "⟨" || part === "⟩") {
    yield* matches(site, rest, at, { ...found, marks: [...found.marks, at] });
  } else if (part === "…") {
    for (let next = at, steps = 0; steps < REACH; next = skipGroup(site.brackets, next), steps++) {
      yield* matches(site, rest, next, found);
      if (
        site.closesGroup(next) ||
        site.token(next).text === ";" ||
        site.token(next).kind === "end"
      )
        return;
    }
  } else {
    const next = step(site, part, at);
    if (next !== undefined) yield* matches(site, rest, next, found);
  }
}

function standInFix(site: ErrorSite, span: Span, standIn: string): Fix {
  const title = standIn ? `Write \`${standIn}\`` : `Remove ${quoted(site.source(span))}`;
  const removesWord = !standIn && /^\w+ $/.test(site.source({ ...span, end: span.end + 1 }));
  return rewrite(title, replace(removesWord ? { ...span, end: span.end + 1 } : span, standIn));
}

function rewriteFix(site: ErrorSite, { from, to, marks }: Match, write: Rewrite): Fix | undefined {
  const parts: string[] = [];
  for (let i = 0; i < marks.length; i += 2) {
    const [open = 0, close = 0] = marks.slice(i, i + 2);
    parts.push(open < close ? site.source(site.span(open, close)) : "");
  }
  const span = site.span(Math.min(from, ...marks), Math.max(to, ...marks));
  const text = write(...parts);
  const slashes = (code: string): number => code.split("//").length;
  const losesComment = slashes(text ?? "") < slashes(site.source(span));
  if (text === undefined || losesComment) return undefined;
  return rewrite(`Write ${quoted(text)}`, replace(span, text));
}

function apply(site: ErrorSite, [, template, message, mend]: Habit, match: Match): Candidate {
  const { from, to } = match;
  const span = site.span(from, to);
  const word = site.tokens.slice(from, to).findLast(({ kind }) => kind === "word")?.text ?? "_";
  const standIn = template.replace("$", word);
  const fix =
    mend === "fix" ? standInFix(site, span, standIn) : mend && rewriteFix(site, match, mend);
  return {
    edits: site.substitute(from, to, standIn),
    diagnostic: syntaxError(span, message, { fix }),
  };
}

function* tabled(site: ErrorSite): Generator<Candidate> {
  const { at } = site;
  // A token that begins a line may be the next statement, and no part of a half-typed one.
  const beginsLine = site.token(at).startsLine;
  const inTemplate = site.failure.expected().has("unquoted_text");
  const nearby = new Set(
    site.tokens.slice(Math.max(0, at - REACH), at + 3).map(({ text }) => text),
  );
  for (const habit of HABITS) {
    const parts = habit[0].split(" ");
    const anchor = parts.find((part) => !/^(NAME|NUMBER|STRING|ONE|[«»⟨⟩^…•]|.….)$/.test(part));
    if (anchor && !nearby.has(anchor)) continue;
    if (habit[2] === TEMPLATE_CONTROL && !inTemplate && !followsTag(site)) continue;
    search: for (let start = at; start >= Math.max(0, at - REACH); start--) {
      for (const match of matches(site, parts, start, {
        from: start,
        to: start,
        end: start,
        marks: [],
      })) {
        const isAtFailure = parts.includes("•") || (match.from <= at && at <= match.to + 1);
        const spansLines = beginsLine && start < at && at < match.to && !habit[0].includes("{");
        if (habit[2] === TEMPLATE_CONTROL && site.token(start - 1).end === site.token(start).start)
          continue;
        if (!isAtFailure || spansLines || match.from === match.to) continue;
        yield apply(site, habit, match);
        break search;
      }
    }
  }
}

/** Whether the failure is at an element in braces, whose line follows a tag. */
function followsTag(site: ErrorSite): boolean {
  const [opener = 0] = site.openersAround(site.at);
  return (
    [">", "}"].includes(site.token(site.lineStart(opener) - 1).text) &&
    site.token(site.at).text === "<"
  );
}

/** `const MAX: i32 = 1;` and its like, which fail some way after their first word. */
function* foreignStatements(site: ErrorSite): Generator<Candidate> {
  const outermost = site.openersAround(site.at).slice(0, 2);
  for (const inside of [site.at, ...outermost]) {
    const from = site.lineStart(inside);
    const word = site.token(from).text === "pub" ? from + 1 : from;
    const advice = foreignWordAdvice(site.token(word).text);
    const isAtHome = from === 0 && RESERVED_WORDS.has(site.token(word).text);
    const next = site.token(word + 1);
    const isSwitch = site.token(word).text === "switch" && next.text === "(";
    const isForeign =
      next.kind === "word" || ["{", "["].includes(next.text) || next.kind === "string";
    if (!advice || isAtHome || !(isForeign || isSwitch)) continue;
    // With no space before it, a `[` indexes a variable of that name.
    if (next.text === "[" && next.start === site.token(word).end) continue;
    if (["fn", "action", "as"].includes(next.text) || next.startsLine) continue;
    yield {
      edits: [site.drop(from, site.statementEnd(from))],
      diagnostic: syntaxError(site.token(word), advice),
    };
  }
}

/** A keyword that was meant as a variable, and so was read as the start of its own form. */
function* keywordsAsNames(site: ErrorSite): Generator<Candidate> {
  const [opener = 0] = site.openersAround(site.at);
  for (const index of new Set([
    site.at - 1,
    opener - 1,
    site.tokens.findLastIndex(({ text }, at) => at < site.at && text === "if") + 1,
  ])) {
    const token = site.token(index);
    const isLazy = token.text === "lazy" && site.token(index - 1).text === "{";
    const isCalled = site.token(index + 1).text === "(" || site.token(index - 1).text === ".";
    if ((!EXPRESSION_KEYWORDS.has(token.text) && !isLazy) || isCalled) continue;
    if (!isLazy && !["if", "while", "in", "match", "!"].includes(site.token(index - 1).text))
      continue;
    const diagnostic = syntaxError(
      token,
      `\`${token.text}\` is a keyword here, so no variable can be used by this name`,
    );
    yield { edits: [replace(token, "x".repeat(token.text.length))], diagnostic };
  }
}

export function* habits(site: ErrorSite): Generator<Candidate> {
  const statements = [...foreignStatements(site)];
  // A foreign declaration is one mistake, whatever else in it the table would know.
  const isDeclaration = ({ diagnostic }: Candidate): boolean =>
    /^(?:interface|class|switch|type)$/.test(site.source(diagnostic.span));
  yield* statements.filter(isDeclaration);
  yield* tabled(site);
  yield* statements.filter((statement) => !isDeclaration(statement));
  yield* keywordsAsNames(site);
}
