import { listed, needless, quoted, replace, rewrite, syntaxError } from "../report.js";
import { RESERVED_WORDS } from "../words.js";
import { isCloser, isOpener, skipGroup } from "./brackets.js";
import type { Candidate, Scene } from "./scene.js";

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

export function* confusions(scene: Scene): Generator<Candidate> {
  const { text } = scene.token(scene.at);
  if (scene.closesGroup(scene.at)) return;
  for (const meant of CONFUSIONS.get(text) ?? []) {
    if (!scene.failure.expected().has(meant)) continue;
    const edit = replace(scene.token(scene.at), meant);
    const message = `expected \`${meant}\`, found \`${text}\``;
    const fix = rewrite(`Write \`${meant}\``, edit);
    yield { edits: [edit], diagnostic: syntaxError(edit.span, message, { fix }) };
  }
}

/** A closer that nothing opened. */
export function* strayClosers(scene: Scene): Generator<Candidate> {
  const [index] = scene.brackets.stray;
  if (index === undefined || index > scene.at) return;
  const stray = scene.token(index);
  yield {
    edits: [scene.drop(index, index + 1)],
    diagnostic: needless(stray, stray.text, `this \`${stray.text}\` closes nothing`),
    mayBeEcho: true,
  };
}

/** A token typed twice. After a word or an opening bracket, the parse may go on for long. */
export function* repeats(scene: Scene): Generator<Candidate> {
  const index = scene.tokens.findLastIndex((token, at) => {
    const previous = scene.token(at - 1);
    const isTwin = token.text === previous.text && !token.startsLine && token.start > previous.end;
    if (!isTwin || at > scene.at || token.kind === "string" || isCloser(token)) return false;
    if (isOpener(token)) return scene.brackets.unclosed.size > 0;
    return token.kind === "word" || at === scene.at;
  });
  if (index < 0) return;
  const token = scene.token(index);
  const span = { start: scene.token(index - 1).end, end: token.end };
  const fix = rewrite(`Remove ${quoted(token.text)}`, replace(span, ""));
  const diagnostic = syntaxError(token, `${quoted(token.text)} is written twice`, { fix });
  yield { edits: [scene.drop(index, index + 1)], diagnostic };
}

export function* deletions(scene: Scene): Generator<Candidate> {
  for (const index of [scene.at, scene.at - 1]) {
    const token = scene.token(index);
    if (token.kind === "end" || scene.closesGroup(index) || scene.brackets.ends.has(index))
      continue;
    yield {
      edits: [scene.drop(index, index + 1)],
      diagnostic: needless(token, scene.source(token), `unexpected ${scene.describe(index)}`),
    };
  }
}

function unexpected(scene: Scene): Candidate["diagnostic"] {
  const expected = scene.failure.expected();
  const { at } = scene;
  const ended = at > 0 && scene.token(at).kind === "end";
  const tokens = [...expected].filter(
    (symbol) => /^\W+$/.test(symbol) || RESERVED_WORDS.has(symbol),
  );
  const wanted = tokens.length > 0 && tokens.length <= 5 ? listed(tokens) : undefined;
  if (ended)
    return syntaxError(
      scene.token(at - 1),
      `expected ${wanted ?? "more"} after ${scene.describe(at - 1)}`,
    );
  return syntaxError(
    scene.token(at),
    wanted ? `expected ${wanted}, found ${scene.describe(at)}` : `unexpected ${scene.describe(at)}`,
  );
}

/** Leaves out ever more text around the failure. The last of these is everything. */
export function* skips(scene: Scene): Generator<Candidate> {
  const { at, tokens, brackets } = scene;
  const diagnostic = unexpected(scene);
  const ranges: [number, number][] = [[at, scene.statementEnd(at)]];
  let inner = at;
  for (const opener of [...scene.openersAround(at).slice(0, 6), -1]) {
    const line = Math.max(scene.lineStart(inner), opener + 1);
    const previousLine = Math.max(scene.lineStart(line - 1), opener + 1);
    for (const from of [line, previousLine]) {
      if (scene.openersAround(from)[0] === (opener < 0 ? undefined : opener))
        ranges.push([from, scene.statementEnd(from)]);
    }
    if (opener < 0) break;
    ranges.push([opener + 1, brackets.ends.get(opener) ?? skipGroup(brackets, opener)]);
    inner = opener;
  }
  for (const [from, to] of ranges) {
    if (from < to && to < tokens.length) yield { edits: [scene.drop(from, to)], diagnostic };
  }
}

export function skipAll(scene: Scene): Candidate {
  return { edits: [replace(scene.region, " ")], diagnostic: unexpected(scene) };
}
