import { failureIn, type Failure } from "../driver.js";
import type { Diagnostic } from "../diagnostic.js";
import { insert, rewrite, syntaxError } from "../report.js";
import { pointAt, type Span } from "../span.js";
import { CLOSER_OF } from "./brackets.js";
import type { Candidate, Scene } from "./scene.js";
import { tagMistakes } from "./tags.js";

/** Stands for a missing name or value. */
const BLANK = "_";
const SINGLES = [",", ";", BLANK, ">", ":", "=>", "=", "|", "in", '""', "%", "::"];
/** The order in which to try tokens when finishing a half-typed construct. */
const FINISHERS = ["=>", "in", "catch", "{", "/", ">", "|", ":", BLANK, ";", "(", '""', "%", "="];
/** The grammar does not compare the names of tags, so this closes any element. */
const END_TAG = "</_>";
/** In tokens that close nothing. Closing what is open ends by itself. */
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
  scene: Scene,
  before: number,
  supplied: string[],
  expected: ReadonlySet<string>,
): Diagnostic {
  const [first = ""] = supplied;
  if (first === END_TAG) {
    const [tag] = tagMistakes(scene);
    return tag?.diagnostic ?? syntaxError(scene.token(before - 1), "expected a closing tag");
  }
  const previous = scene.token(before - 1);
  const opener = scene
    .openersAround(before)
    .find((index) => CLOSER_OF.get(scene.token(index).text) === first);
  if (opener !== undefined)
    return unclosedError(scene.token(opener), scene.token(opener).text, previous.end);

  const names = new Map([
    [BLANK, nameOfBlank(expected)],
    ['""', "a string"],
    ["/", "`>` or `/>`"],
  ]);
  const wanted = names.get(first) ?? `\`${first}\``;
  const isMechanical = supplied.length === 1 && !names.has(first);
  const spaced = [",", ";", ":", ">", "|", "%", "::"].includes(first) ? first : ` ${first}`;
  const fix = isMechanical ? rewrite(`Add ${wanted}`, insert(previous.end, spaced)) : undefined;
  const next = scene.token(before);
  const isBetweenMembers =
    [";", "{", "}"].includes(previous.text) ||
    (previous.text === "," && first === BLANK && !scene.closesGroup(before)) ||
    expected.has("unquoted_text");
  // In a tag, a `}` ends only an attribute.
  const isInTag = first === ">" || first === "/";
  const isComplete = isBetweenMembers && !isInTag && !scene.brackets.unclosed.has(before - 1);
  const endsLine = next.startsLine && !isComplete;
  if (before > 0 && (endsLine || first === "," || first === ";")) {
    return syntaxError(
      pointAt(previous.end),
      `expected ${wanted} after ${scene.describe(before - 1)}`,
      { fix },
    );
  }
  return syntaxError(scene.token(before), `expected ${wanted}, found ${scene.describe(before)}`, {
    fix,
  });
}

/** A place between two tokens where something may be missing. */
class Gap {
  constructor(
    private readonly scene: Scene,
    private readonly before: number,
  ) {}

  /** The parser's state after `supplied`, or undefined if it does not take them. */
  private after(supplied: string[]): Failure | undefined {
    const { scene } = this;
    const edit = scene.supply(this.before, supplied.join(" "));
    // Nothing can end in an open quote, so the parser stops just there.
    const failure = failureIn(`${scene.text.slice(0, edit.span.start)}${edit.text}"`);
    const end = supplied.length > 0 ? edit.span.start + edit.text.trimEnd().length : 0;
    return failure && failure.offset >= end ? failure : undefined;
  }

  private candidate(supplied: string[], expected: ReadonlySet<string>): Candidate {
    const { scene, before } = this;
    return {
      edits: [scene.supply(before, supplied.join(" "))],
      diagnostic: explain(scene, before, supplied, expected),
    };
  }

  private expected(): ReadonlySet<string> {
    const { scene } = this;
    const isAtFailure = scene.token(this.before).start >= scene.failure.offset;
    return (isAtFailure ? scene.failure : this.after([]))?.expected() ?? new Set();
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

  /** Ever longer endings for what is open here, each token the first that the parser takes. */
  *endings(): Generator<Candidate> {
    const { scene, before } = this;
    const { unclosed } = scene.brackets;
    // At the end of the text all is still open, whatever the indentation says.
    const openers =
      scene.token(before).kind === "end"
        ? [...unclosed].sort((a, b) => b - a)
        : scene.openersAround(before).filter((opener) => unclosed.has(opener));
    const closers = openers.map((opener) => CLOSER_OF.get(scene.token(opener).text) ?? "");
    const initial = this.expected();
    const supplied: string[] = [];
    for (let expected = initial; supplied.length < DEEPEST_ENDING;) {
      const closing = supplied.filter((token) => token === END_TAG || token === "}").length;
      if (supplied.length - closing >= LONGEST_ENDING) return;
      // Where nothing else is unfinished, the tags' own names and indentation say more.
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
      const opensBlock = step.token === "{" && scene.brackets.stray.size > 0;
      if (!closer || opensBlock) yield this.candidate([...supplied], initial);
      // The tag may have children and a closing tag already.
      if (step.token === ">" && supplied.at(-2) === "/")
        yield this.candidate(supplied.toSpliced(-2, 1), initial);
    }
  }

  /** Leaves out the tokens that would be taken, but would begin something new. */
  private finishers(supplied: string[], expected: ReadonlySet<string>): string[] {
    if (supplied.length === 0 && this.scene.token(this.before - 1).text === "<") return [BLANK];
    if (expected.has("self") && !expected.has("identifier")) return ["self"];
    if (expected.has("unquoted_text") && this.scene.brackets.stray.size === 0) return [];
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
export function* missingClosers(scene: Scene): Generator<Candidate> {
  const { unclosed, ends } = scene.brackets;
  const [first] = unclosed;
  const before = first === undefined ? undefined : ends.get(first);
  if (before !== undefined && before <= scene.at) yield* new Gap(scene, before).endings();
}

/** A `}` with nothing to close, under indented lines: the line above those is unfinished. */
export function* unfinishedHeaders(scene: Scene): Generator<Candidate> {
  const [index = 0] = scene.brackets.stray;
  const stray = scene.token(index);
  if (index === 0 || stray.text !== "}" || scene.token(index - 1).indent < stray.indent) return;
  const line = scene.lineStart(index);
  const header = scene.tokens.findLastIndex(
    ({ indent }, at) => at < line && indent <= stray.indent,
  );
  if (header < 0 || header >= scene.at || ["}", ";"].includes(scene.token(header).text)) return;
  yield* new Gap(scene, header + 1).endings();
}

/** In `if n > { … }` the body is read as the operand, so the parse fails in it or after it. */
export function* missingOperands(scene: Scene): Generator<Candidate> {
  const closed = [...scene.brackets.ends].find(([, end]) => end === scene.at - 1)?.[0];
  for (const brace of [closed, scene.openersAround(scene.at)[0]]) {
    if (brace === undefined || scene.token(brace).text !== "{") continue;
    const previous = scene.token(brace - 1);
    const isHeader = scene.tokens
      .slice(scene.lineStart(brace), brace)
      .some(({ text }) => HEADER_WORDS.has(text));
    if (!isHeader || !(HEADER_WORDS.has(previous.text) || OPERATOR.test(previous.text))) continue;
    const message = `expected an expression after ${scene.describe(brace - 1)}`;
    yield { edits: [scene.supply(brace, BLANK)], diagnostic: syntaxError(previous, message) };
  }
}

export function* insertionsAtFailure(scene: Scene): Generator<Candidate> {
  const gap = new Gap(scene, scene.at);
  yield* gap.singles();
  yield* gap.endings();
}

/** The parser often reads on into the next line, and only fails there. */
export function* insertionsAtLineEnd(scene: Scene): Generator<Candidate> {
  const line = scene.lineStart(scene.at);
  if (line === 0 || scene.token(line).indent > scene.token(line - 1).indent) return;
  if (
    scene.at - line > 8 ||
    ([";", "{", "}"].includes(scene.token(line - 1).text) && line < scene.at)
  )
    return;
  const gap = new Gap(scene, line);
  if (scene.token(line - 1).text === "," && line < scene.at)
    yield* new Gap(scene, line - 1).singles();
  if (line < scene.at) yield* gap.singles();
  if (line < scene.at || scene.token(line).text === "<") yield* gap.endings();
}

export function* insertionsBeforeFailure(scene: Scene): Generator<Candidate> {
  const places = new Set([
    scene.at - 1,
    scene.at - 2,
    scene.lineStart(scene.at),
    scene.lineStart(scene.lineStart(scene.at) - 1),
  ]);
  for (const before of places) {
    if (before <= 0 || before === scene.at) continue;
    const gap = new Gap(scene, before);
    yield* gap.singles();
    if (scene.token(before).startsLine) yield* gap.endings();
  }
}
