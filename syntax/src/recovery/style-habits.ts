import { insert, quoted, replace, rewrite, syntaxError } from "../report.js";
import type { Candidate, Scene } from "./scene.js";

/** The rule or declaration around the failure, up to its `;` or the end of its braces. */
function statementAround(scene: Scene): [from: number, to: number] {
  let from = scene.at;
  while (from > 0 && !["{", "}", ";"].includes(scene.token(from - 1).text)) from--;
  let to = from;
  while (!["{", "}", ";"].includes(scene.token(to).text) && scene.token(to).kind !== "end") to++;
  return [from, scene.token(to).text === "}" ? to : (scene.brackets.ends.get(to) ?? to) + 1];
}

function isInStyle(scene: Scene): boolean {
  return scene
    .openersAround(scene.at)
    .some((opener) => /^styles?$/.test(scene.token(opener - 1).text));
}

export function* unquotedUrls(scene: Scene): Generator<Candidate> {
  const open = scene.tokens.findIndex(
    ({ text }, at) =>
      text === "(" && scene.token(at - 1).text === "url" && scene.brackets.unclosed.has(at),
  );
  if (open < 0 || open > scene.at || !isInStyle(scene)) return;
  const { start } = scene.token(open - 1);
  const [url] = /^url\((?:\w*:)?\/\/[^\n)]*\)?/.exec(scene.text.slice(start)) ?? [];
  if (!url) return;
  const span = { start, end: start + url.length };
  const message = '`//` begins a comment, even in `url()`; quote the whole value, as in `"url(…)"`';
  yield { edits: [insert(start, "_"), replace(span, " ")], diagnostic: syntaxError(span, message) };
}

/** `color red;` reads as one long property, so the parse fails only at the `;`. */
function* missingColon(scene: Scene, from: number): Generator<Candidate> {
  let value = from + 1;
  while (value < scene.at && scene.token(value - 1).end === scene.token(value).start) value++;
  if (value >= scene.at || scene.token(value).startsLine) return;
  const edit = insert(scene.token(value - 1).end, ":");
  const message = `expected \`:\` after ${quoted(scene.source(scene.span(from, value)))}`;
  yield {
    edits: [edit],
    diagnostic: syntaxError(edit.span, message, { fix: rewrite("Add `:`", edit) }),
  };
}

/** `color: ;` */
function* missingValue(scene: Scene, from: number): Generator<Candidate> {
  const colon = scene.token(scene.at - 1);
  if (colon.text !== ":") return;
  const message = `expected a value after ${quoted(scene.source(scene.span(from, scene.at)))}`;
  yield { edits: [insert(colon.end, " _")], diagnostic: syntaxError(colon, message) };
}

export function* styleHabits(scene: Scene): Generator<Candidate> {
  if (!isInStyle(scene)) return;
  const [from, to] = statementAround(scene);
  if (from >= to) return;
  const inRules = scene.failure.expected().has("class_selector");
  const last = scene.token(to - 1).text;
  const skip = (message: string, end = to): Candidate => ({
    edits: [scene.drop(from, end)],
    diagnostic: syntaxError(scene.token(from), message),
  });
  if (!inRules && scene.at === to - 1 && last === ";") {
    yield* missingValue(scene, from);
    yield* missingColon(scene, from);
  }
  if (scene.token(scene.at).text === "{" && scene.token(scene.at - 1).text === ":") {
    yield skip(
      "a style value cannot be an expression; use a `style={…}` attribute",
      scene.statementEnd(from),
    );
  } else if (!inRules && last === "}" && scene.lineStart(scene.at) <= from) {
    yield skip(
      "a rule cannot be nested in a rule; write it after this one, with its full selector",
    );
  } else if (scene.token(from).text === "@" && last === ";") {
    yield skip("an at-rule needs braces that hold rules; Nectar has no `@import` or `@charset`");
  } else if (inRules && last === ";" && from < to - 1) {
    const [opener = 0] = scene.openersAround(scene.at);
    const isFontFace = scene.token(opener - 1).text === "face";
    yield skip(
      "a declaration belongs inside a rule, `selector { … }`; at-rules hold only rules",
      isFontFace ? scene.brackets.ends.get(opener) : to,
    );
  }
}
