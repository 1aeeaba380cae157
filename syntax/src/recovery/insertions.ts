import { failureIn, type Failure } from "../driver.js";
import type { Diagnostic } from "../diagnostic.js";
import { insert, rewrite, syntaxError } from "../report.js";
import { pointAt, type Span } from "../span.js";
import { CLOSER_OF } from "./brackets.js";
import type { Candidate, ErrorSite } from "./error-site.js";
import { tagMistakes } from "./tags.js";

/** Stands for a missing name or value. */
const BLANK = "_";
const SINGLES = [",", ";", BLANK, ">", ":", "=>", "=", "|", "in", '""', "%", "::"];
/** The order in which to try tokens when finishing a half-typed construct. */
const FINISHERS = ["=>", "in", "catch", "{", "/", ">", "|", ":", BLANK, ";", "(", '""', "%", "="];
/** The grammar does not compare the names of tags, so this closes any element. */
const END_TAG = "</_>";
/** The most tokens to supply, not counting closing brackets and tags. */
const LONGEST_ENDING = 8;
const DEEPEST_ENDING = 64;
const HEADER_WORDS = new Set(["if", "while", "in", "match"]);
const OPERATOR = /^(?:[-+*/%!<>]|[=!<>]=|&&|\|\||\.\.)$/;

const SYMBOLS = new Map([
  [BLANK, "identifier"],
  ['""', "string"],
  [END_TAG, "<"],
]);

function nameOfBlank(expected: ReadonlySet<string>): string {
  if (expected.has("_expression") || expected.has("_never")) return "an expression";
  if (expected.has("_type")) return "a type";
  if (expected.has("_pattern")) return "a pattern";
  return expected.has("css_word") ? "a value" : "a name";
}

export function unclosedError(opener: Span, text: string, missingAt: number): Diagnostic {
  const closer = CLOSER_OF.get(text) ?? "";
  return syntaxError(opener, `this \`${text}\` is never closed; expected \`${closer}\``, {
    related: { span: pointAt(missingAt), message: `the \`${closer}\` probably belongs here` },
    fix: rewrite(`Add \`${closer}\``, insert(missingAt, closer)),
  });
}

function explain(
  site: ErrorSite,
  before: number,
  supplied: string[],
  expected: ReadonlySet<string>,
): Diagnostic {
  const [first = ""] = supplied;
  if (first === END_TAG) {
    const [tag] = tagMistakes(site);
    return tag?.diagnostic ?? syntaxError(site.token(before - 1), "expected a closing tag");
  }
  const previous = site.token(before - 1);
  const opener = site
    .openersAround(before)
    .find((index) => CLOSER_OF.get(site.token(index).text) === first);
  if (opener !== undefined)
    return unclosedError(site.token(opener), site.token(opener).text, previous.end);

  const names = new Map([
    [BLANK, nameOfBlank(expected)],
    ['""', "a string"],
    ["/", "`>` or `/>`"],
  ]);
  const wanted = names.get(first) ?? `\`${first}\``;
  const isMechanical = supplied.length === 1 && !names.has(first);
  const spaced = [",", ";", ":", ">", "|", "%", "::"].includes(first) ? first : ` ${first}`;
  const fix = isMechanical ? rewrite(`Add ${wanted}`, insert(previous.end, spaced)) : undefined;
  const next = site.token(before);
  const isBetweenMembers =
    [";", "{", "}"].includes(previous.text) ||
    (previous.text === "," && first === BLANK && !site.closesGroup(before)) ||
    expected.has("unquoted_text");
  // In a tag, a `}` ends only an attribute.
  const isInTag = first === ">" || first === "/";
  const isComplete = isBetweenMembers && !isInTag && !site.brackets.unclosed.has(before - 1);
  const endsLine = next.startsLine && !isComplete;
  if (before > 0 && (endsLine || first === "," || first === ";")) {
    return syntaxError(
      pointAt(previous.end),
      `expected ${wanted} after ${site.describe(before - 1)}`,
      { fix },
    );
  }
  return syntaxError(site.token(before), `expected ${wanted}, found ${site.describe(before)}`, {
    fix,
  });
}

/** A place between two tokens where something may be missing. */
class Gap {
  constructor(
    private readonly site: ErrorSite,
    private readonly before: number,
  ) {}

  /** The parser's state after `supplied`, or undefined if it does not take them. */
  private after(supplied: string[]): Failure | undefined {
    const { site } = this;
    const edit = site.supply(this.before, supplied.join(" "));
    // An unclosed quote always fails, which reveals the parser's state at that offset.
    const failure = failureIn(`${site.text.slice(0, edit.span.start)}${edit.text}"`);
    const end = supplied.length > 0 ? edit.span.start + edit.text.trimEnd().length : 0;
    return failure && failure.offset >= end ? failure : undefined;
  }

  private candidate(supplied: string[], expected: ReadonlySet<string>): Candidate {
    const { site, before } = this;
    return {
      edits: [site.supply(before, supplied.join(" "))],
      diagnostic: explain(site, before, supplied, expected),
    };
  }

  private expected(): ReadonlySet<string> {
    const { site } = this;
    const isAtFailure = site.token(this.before).start >= site.failure.offset;
    return (isAtFailure ? site.failure : this.after([]))?.expected() ?? new Set();
  }

  private accepts(token: string, expected: ReadonlySet<string>): boolean {
    return (
      expected.has(SYMBOLS.get(token) ?? token) || (token === BLANK && expected.has("css_word"))
    );
  }

  *singles(): Generator<Candidate> {
    const expected = this.expected();
    for (const token of SINGLES) {
      // After `Name {` there are two readings, and `expected` knows only one.
      if (token === "," || this.accepts(token, expected)) yield this.candidate([token], expected);
    }
  }

  /** Token sequences of growing length that close what is open here, chosen greedily. */
  *endings(): Generator<Candidate> {
    const { site, before } = this;
    const { unclosed } = site.brackets;
    // At the end of the text all is still open, whatever the indentation says.
    const openers =
      site.token(before).kind === "end"
        ? [...unclosed].sort((a, b) => b - a)
        : site.openersAround(before).filter((opener) => unclosed.has(opener));
    const closers = openers.map((opener) => CLOSER_OF.get(site.token(opener).text) ?? "");
    const initial = this.expected();
    const supplied: string[] = [];
    for (let expected = initial; supplied.length < DEEPEST_ENDING;) {
      const closing = supplied.filter((token) => token === END_TAG || token === "}").length;
      if (supplied.length - closing >= LONGEST_ENDING) return;
      // If only a tag is open, `tagMistakes` gives a better message.
      const mayEndTag = expected.has("unquoted_text") && supplied.length + closers.length > 0;
      const step =
        this.firstTaken(closers.slice(0, 1), supplied, expected) ??
        this.firstTaken(mayEndTag ? [END_TAG] : [], supplied, expected) ??
        this.firstTaken(this.finishers(supplied, expected), supplied, expected);
      if (!step) return;
      const closer = CLOSER_OF.get(step.token);
      if (closer) closers.unshift(closer);
      else if (step.token === closers[0]) closers.shift();
      supplied.push(step.token);
      expected = step.expected;
      const opensBlock = step.token === "{" && site.brackets.stray.size > 0;
      if (!closer || opensBlock) yield this.candidate([...supplied], initial);
      // The tag may have children and a closing tag already.
      if (step.token === ">" && supplied.at(-2) === "/")
        yield this.candidate(supplied.toSpliced(-2, 1), initial);
    }
  }

  /** Leaves out the tokens that would be taken, but would begin something new. */
  private finishers(supplied: string[], expected: ReadonlySet<string>): string[] {
    if (supplied.length === 0 && this.site.token(this.before - 1).text === "<") return [BLANK];
    if (expected.has("self") && !expected.has("identifier")) return ["self"];
    if (expected.has("unquoted_text") && this.site.brackets.stray.size === 0) return [];
    if (expected.has("class_selector")) return ["{"];
    if (expected.has("css_word")) return [":", ";", BLANK];
    if (this.firstTaken(["&&"], supplied, expected))
      return supplied.includes("{") ? [";"] : ["=>", "catch", ":", "{", ";"];
    return expected.has("_expression") && !expected.has("block_repeat1") ? [BLANK] : FINISHERS;
  }

  private firstTaken(
    options: string[],
    supplied: string[],
    expected: ReadonlySet<string>,
  ): { token: string; expected: ReadonlySet<string> } | undefined {
    for (const token of options) {
      const next = this.accepts(token, expected) && this.after([...supplied, token]);
      if (next) return { token, expected: next.expected() };
    }
    return undefined;
  }
}

/** Where indentation says that a bracket, opened before the failure, should have closed. */
export function* missingClosers(site: ErrorSite): Generator<Candidate> {
  const { unclosed, ends } = site.brackets;
  const [first] = unclosed;
  const before = first === undefined ? undefined : ends.get(first);
  if (before !== undefined && before <= site.at) yield* new Gap(site, before).endings();
}

/** A `}` with nothing to close, under indented lines: the line above those is unfinished. */
export function* unfinishedHeaders(site: ErrorSite): Generator<Candidate> {
  const [index = 0] = site.brackets.stray;
  const stray = site.token(index);
  if (index === 0 || stray.text !== "}" || site.token(index - 1).indent < stray.indent) return;
  const line = site.lineStart(index);
  const header = site.tokens.findLastIndex(({ indent }, at) => at < line && indent <= stray.indent);
  if (header < 0 || header >= site.at || ["}", ";"].includes(site.token(header).text)) return;
  yield* new Gap(site, header + 1).endings();
}

/** In `if n > { … }` the body is read as the operand, so the parse fails in it or after it. */
export function* missingOperands(site: ErrorSite): Generator<Candidate> {
  const closed = [...site.brackets.ends].find(([, end]) => end === site.at - 1)?.[0];
  for (const brace of [closed, site.openersAround(site.at)[0]]) {
    if (brace === undefined || site.token(brace).text !== "{") continue;
    const previous = site.token(brace - 1);
    const isHeader = site.tokens
      .slice(site.lineStart(brace), brace)
      .some(({ text }) => HEADER_WORDS.has(text));
    if (!isHeader || !(HEADER_WORDS.has(previous.text) || OPERATOR.test(previous.text))) continue;
    const message = `expected an expression after ${site.describe(brace - 1)}`;
    yield { edits: [site.supply(brace, BLANK)], diagnostic: syntaxError(previous, message) };
  }
}

export function* insertionsAtFailure(site: ErrorSite): Generator<Candidate> {
  const gap = new Gap(site, site.at);
  yield* gap.singles();
  yield* gap.endings();
}

/** The parser often reads on into the next line, and only fails there. */
export function* insertionsAtLineEnd(site: ErrorSite): Generator<Candidate> {
  const line = site.lineStart(site.at);
  if (line === 0 || site.token(line).indent > site.token(line - 1).indent) return;
  if (site.at - line > 8 || ([";", "{", "}"].includes(site.token(line - 1).text) && line < site.at))
    return;
  const gap = new Gap(site, line);
  if (site.token(line - 1).text === "," && line < site.at) yield* new Gap(site, line - 1).singles();
  if (line < site.at) yield* gap.singles();
  if (line < site.at || site.token(line).text === "<") yield* gap.endings();
}

export function* insertionsBeforeFailure(site: ErrorSite): Generator<Candidate> {
  const places = new Set([
    site.at - 1,
    site.at - 2,
    site.lineStart(site.at),
    site.lineStart(site.lineStart(site.at) - 1),
  ]);
  for (const before of places) {
    if (before <= 0 || before === site.at) continue;
    const gap = new Gap(site, before);
    yield* gap.singles();
    if (site.token(before).startsLine) yield* gap.endings();
  }
}
