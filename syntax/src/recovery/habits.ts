import { foreignWordAdvice } from "../foreign-words.js";
import { replace, rewrite, syntaxError } from "../report.js";
import { EXPRESSION_KEYWORDS, RESERVED_WORDS } from "../words.js";
import { skipGroup } from "./brackets.js";
import { HABITS, TEMPLATE_CONTROL, type Habit } from "./habit-table.js";
import type { Candidate, Scene } from "./scene.js";

/** In tokens: how far before the failure a habit may begin, and how far `…` may stretch. */
const REACH = 60;

interface Match {
  readonly from: number;
  readonly to: number;
  readonly end: number;
}

function beginsStatement(scene: Scene, at: number): boolean {
  return (
    at === 0 ||
    scene.token(at).startsLine ||
    ["{", "}", ";", ">"].includes(scene.token(at - 1).text)
  );
}

function angleGroupEnd(scene: Scene, from: number): number | undefined {
  for (let at = from, depth = 0; at < from + REACH; at++) {
    const { text } = scene.token(at);
    depth += text === "<" ? 1 : text === ">" ? -1 : 0;
    if (depth === 0) return at > from ? at + 1 : undefined;
  }
  return undefined;
}

/** The index after one fixed part of a pattern, if it is there. */
function step(scene: Scene, part: string, at: number): number | undefined {
  const { text, kind } = scene.token(at);
  if (part === "^") return beginsStatement(scene, at) ? at : undefined;
  if (part === "•") return at === scene.at ? at : undefined;
  if (kind === "end") return undefined;
  if (part === "REST") return scene.statementEnd(at);
  if (part === "NAME") return kind === "word" ? at + 1 : undefined;
  if (part === "NUMBER") return kind === "number" ? at + 1 : undefined;
  if (part === "ONE") return scene.closesGroup(at) ? undefined : skipGroup(scene.brackets, at);
  if (part === "<…>") return angleGroupEnd(scene, at);
  if (part[1] === "…") return text === part[0] ? skipGroup(scene.brackets, at) : undefined;
  return text === part ? at + 1 : undefined;
}

function* matches(
  scene: Scene,
  parts: readonly string[],
  at: number,
  found: Match,
): Generator<Match> {
  const [part, ...rest] = parts;
  if (part === undefined) {
    yield { ...found, end: at };
  } else if (part === "«" || part === "»") {
    yield* matches(scene, rest, at, part === "«" ? { ...found, from: at } : { ...found, to: at });
  } else if (part === "…") {
    for (let next = at, steps = 0; steps < REACH; next = skipGroup(scene.brackets, next), steps++) {
      yield* matches(scene, rest, next, found);
      if (
        scene.closesGroup(next) ||
        scene.token(next).text === ";" ||
        scene.token(next).kind === "end"
      )
        return;
    }
  } else {
    const next = step(scene, part, at);
    if (next !== undefined) yield* matches(scene, rest, next, found);
  }
}

function apply(scene: Scene, [, template, message, isFix]: Habit, { from, to }: Match): Candidate {
  const span = scene.span(from, to);
  const word = scene.tokens.slice(from, to).findLast(({ kind }) => kind === "word")?.text ?? "_";
  const standIn = template.replace("$", word);
  const title = standIn ? `Write \`${standIn}\`` : `Remove \`${scene.source(span)}\``;
  const removesWord = !standIn && /^\w+ $/.test(scene.source({ ...span, end: span.end + 1 }));
  const fix =
    isFix && rewrite(title, replace(removesWord ? { ...span, end: span.end + 1 } : span, standIn));
  return {
    edits: scene.substitute(from, to, standIn),
    diagnostic: syntaxError(span, message, { fix }),
  };
}

function* tabled(scene: Scene): Generator<Candidate> {
  const { at } = scene;
  // A token that begins a line may be the next statement, and no part of a half-typed one.
  const beginsLine = scene.token(at).startsLine;
  const inTemplate = scene.failure.expected().has("unquoted_text");
  const nearby = new Set(
    scene.tokens.slice(Math.max(0, at - REACH), at + 3).map(({ text }) => text),
  );
  for (const habit of HABITS) {
    const parts = habit[0].split(" ");
    const anchor = parts.find((part) => !/^(NAME|NUMBER|ONE|[«»^…•]|.….)$/.test(part));
    if (anchor && !nearby.has(anchor)) continue;
    if (habit[2] === TEMPLATE_CONTROL && !inTemplate && !followsTag(scene)) continue;
    search: for (let start = at; start >= Math.max(0, at - REACH); start--) {
      for (const match of matches(scene, parts, start, { from: start, to: start, end: start })) {
        const isAtFailure = parts.includes("•") || (match.from <= at && at <= match.to + 1);
        const spansLines = beginsLine && start < at && at < match.to && !habit[0].includes("{");
        if (
          habit[2] === TEMPLATE_CONTROL &&
          scene.token(start - 1).end === scene.token(start).start
        )
          continue;
        if (!isAtFailure || spansLines || match.from === match.to) continue;
        yield apply(scene, habit, match);
        break search;
      }
    }
  }
}

/** Whether the failure is at an element in braces, whose line follows a tag. */
function followsTag(scene: Scene): boolean {
  const [opener = 0] = scene.openersAround(scene.at);
  return (
    [">", "}"].includes(scene.token(scene.lineStart(opener) - 1).text) &&
    scene.token(scene.at).text === "<"
  );
}

/** `const MAX: i32 = 1;` and its like, which fail some way after their first word. */
function* foreignStatements(scene: Scene): Generator<Candidate> {
  const outermost = scene.openersAround(scene.at).slice(0, 2);
  for (const inside of [scene.at, ...outermost]) {
    const from = scene.lineStart(inside);
    const word = scene.token(from).text === "pub" ? from + 1 : from;
    const advice = foreignWordAdvice(scene.token(word).text);
    const isAtHome = from === 0 && RESERVED_WORDS.has(scene.token(word).text);
    const next = scene.token(word + 1);
    const isSwitch = scene.token(word).text === "switch" && next.text === "(";
    const isForeign =
      next.kind === "word" || ["{", "["].includes(next.text) || next.kind === "string";
    if (!advice || isAtHome || !(isForeign || isSwitch)) continue;
    // With no space before it, a `[` indexes a variable of that name.
    if (next.text === "[" && next.start === scene.token(word).end) continue;
    if (["fn", "action", "as"].includes(next.text) || next.startsLine) continue;
    yield {
      edits: [scene.drop(from, scene.statementEnd(from))],
      diagnostic: syntaxError(scene.token(word), advice),
    };
  }
}

/** A keyword that was meant as a variable, and so was read as the start of its own form. */
function* keywordsAsNames(scene: Scene): Generator<Candidate> {
  const [opener = 0] = scene.openersAround(scene.at);
  for (const index of new Set([
    scene.at - 1,
    opener - 1,
    scene.tokens.findLastIndex(({ text }, at) => at < scene.at && text === "if") + 1,
  ])) {
    const token = scene.token(index);
    const isLazy = token.text === "lazy" && scene.token(index - 1).text === "{";
    const isCalled = scene.token(index + 1).text === "(" || scene.token(index - 1).text === ".";
    if ((!EXPRESSION_KEYWORDS.has(token.text) && !isLazy) || isCalled) continue;
    if (!isLazy && !["if", "while", "in", "match", "!"].includes(scene.token(index - 1).text))
      continue;
    const diagnostic = syntaxError(
      token,
      `\`${token.text}\` is a keyword here, so no variable can be used by this name`,
    );
    yield { edits: [replace(token, "x".repeat(token.text.length))], diagnostic };
  }
}

export function* habits(scene: Scene): Generator<Candidate> {
  const statements = [...foreignStatements(scene)];
  // A foreign declaration is one mistake, whatever else in it the table would know.
  const isDeclaration = ({ diagnostic }: Candidate): boolean =>
    /^(?:interface|class|switch|type)$/.test(scene.source(diagnostic.span));
  yield* statements.filter(isDeclaration);
  yield* tabled(scene);
  yield* statements.filter((statement) => !isDeclaration(statement));
  yield* keywordsAsNames(scene);
}
