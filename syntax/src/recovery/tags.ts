import { insert, needless, quoted, replace, rewrite, syntaxError } from "../report.js";
import { VOID_TAGS } from "../words.js";
import { skipGroup } from "./brackets.js";
import type { Candidate, Scene } from "./scene.js";

interface Tag {
  readonly name: string;
  /** Token indexes of `<` and `>`. */
  readonly from: number;
  readonly to: number;
  readonly role: "start" | "end" | "whole";
}

function tagAt(scene: Scene, from: number): Tag | undefined {
  if (scene.token(from).text !== "<") return undefined;
  const isEnd = scene.token(from + 1).text === "/";
  const name = scene.token(from + (isEnd ? 2 : 1));
  if (name.kind !== "word") return undefined;
  for (let at = from + 2; at < scene.tokens.length; at = skipGroup(scene.brackets, at)) {
    const { text } = scene.token(at);
    if (text === ">") {
      const role = isEnd ? "end" : scene.token(at - 1).text === "/" ? "whole" : "start";
      return { name: name.text, from, to: at, role };
    }
    if (text === "<" || text === ";" || scene.closesGroup(at)) break;
  }
  return undefined;
}

function unclosed(scene: Scene, tag: Tag, before: number): Candidate {
  const span = scene.span(tag.from, tag.to + 1);
  const closing = `</${tag.name}>`;
  const fix = rewrite(`Add \`${closing}\``, insert(scene.token(before - 1).end, closing));
  const diagnostic = syntaxError(
    span,
    `${quoted(`<${tag.name}>`)} is never closed; expected ${quoted(closing)}`,
    { fix },
  );
  return { edits: [scene.supply(before, closing)], diagnostic };
}

/** A `>` that ends no tag: without its `<`, the tag was read as text. */
function* lackingAngle(scene: Scene, end: number): Generator<Candidate> {
  const line = scene.lineStart(end);
  const isEndTag = scene.token(end - 2).text === "/";
  const previous = scene.tokens.slice(line, end).findLastIndex(({ text }) => text === ">");
  const from = isEndTag ? end - 2 : line + previous + 1;
  if (scene.token(isEndTag ? end - 1 : from).kind !== "word") return;
  const edit = insert(scene.token(from).start, "<");
  const fix = rewrite("Add `<`", edit);
  const diagnostic = syntaxError(scene.span(from, end + 1), "this tag lacks its `<`", { fix });
  yield { edits: [edit], diagnostic };
}

/** A `<` alone, in line with the element that it is about to close. */
function* begunEndTag(scene: Scene, at: number, element: Tag | undefined): Generator<Candidate> {
  const token = scene.token(at);
  if (!element || !scene.token(at + 1).startsLine) return;
  if (token.indent !== scene.token(element.from).indent) return;
  const diagnostic = syntaxError(token, `expected ${quoted(`</${element.name}>`)}`, {
    fix: rewrite("Finish the tag", insert(token.end, `/${element.name}>`)),
  });
  yield { edits: [scene.supply(at + 1, "/ _ >")], diagnostic };
}

/** The first tag in these braces that lacks its partner, going by names and then indentation. */
function* imbalance(scene: Scene, from: number, to: number): Generator<Candidate> {
  const open: Tag[] = [];
  const indent = (tag: Tag): number => scene.token(tag.from).indent;
  /** An element ends, at the latest, at the next line that is not indented under it. */
  const impliedEnd = (tag: Tag, limit: number): number => {
    let at = tag.to + 1;
    while (at < limit && !(scene.token(at).startsLine && scene.token(at).indent <= indent(tag))) {
      at = (tagAt(scene, at)?.to ?? skipGroup(scene.brackets, at) - 1) + 1;
    }
    return Math.min(at, limit);
  };
  for (let at = from; at < to; at = skipGroup(scene.brackets, at)) {
    const tag = tagAt(scene, at);
    if (!tag) {
      if (scene.token(at).text === ">") yield* lackingAngle(scene, at);
      if (scene.token(at).text === "<") yield* begunEndTag(scene, at, open.at(-1));
      continue;
    }
    at = tag.to;
    const previous = open.at(-1);
    if (
      tag.role === "start" &&
      tag.to === tag.from + 2 &&
      previous?.name === tag.name &&
      indent(tag) === indent(previous)
    ) {
      const slash = insert(scene.token(tag.from).end, "/");
      const message = `expected ${quoted(`</${tag.name}>`)}: this closing tag lacks its \`/\``;
      const fix = rewrite("Add `/`", slash);
      yield {
        edits: [slash],
        diagnostic: syntaxError(scene.span(tag.from, tag.to + 1), message, { fix }),
      };
    }
    if (tag.role === "start") open.push(tag);
    if (tag.role !== "end") continue;
    const top = open.at(-1);
    const outer = open.slice(0, -1).filter(({ name }) => name === tag.name);
    const isOutdented = top && scene.token(tag.from).startsLine && indent(tag) < indent(top);
    if (top && (top.name === tag.name ? isOutdented && outer.length > 0 : outer.length > 0)) {
      yield unclosed(scene, top, impliedEnd(top, tag.from));
    }
    if (!top || (outer.length === 0 && top.name !== tag.name) || indent(tag) > indent(top)) {
      const span = scene.span(tag.from, tag.to + 1);
      const text = scene.source(span);
      yield {
        edits: [replace(span, " ")],
        diagnostic: needless(span, text, `${quoted(text)} closes no element`),
      };
    }
    open.pop();
  }
  const top = open.at(-1);
  if (top) yield unclosed(scene, top, impliedEnd(top, to));
}

/** The tokens of the braces around the failure, if it may be due to a tag anywhere in them. */
function templateAround(scene: Scene): [from: number, to: number] | undefined {
  const { at } = scene;
  const isEndTag = ["/", "}"].includes(scene.token(at).text) && scene.token(at - 1).text === "<";
  const amongNodes = scene.failure.expected().has("unquoted_text");
  if (!isEndTag && !amongNodes) return undefined;
  const [opener = -1] = scene.openersAround(at);
  return [opener + 1, scene.brackets.ends.get(opener) ?? scene.tokens.length - 1];
}

/** `<br>`, and each other element that HTML lets stand unclosed. */
export function* voidTags(scene: Scene): Generator<Candidate> {
  const [from, to] = templateAround(scene) ?? [0, 0];
  const tags: Tag[] = [];
  for (let at = from; at < to; at = skipGroup(scene.brackets, at)) {
    const tag = tagAt(scene, at);
    if (tag) tags.push(tag);
  }
  const tag = tags.find(({ name, role }, i) => {
    const isClosed = tags[i + 1]?.role === "end" && tags[i + 1]?.name === name;
    return role === "start" && (VOID_TAGS.has(name) || name === "Outlet") && !isClosed;
  });
  if (!tag || tag.to > scene.at || scene.token(tag.from - 1).kind === "word") return;
  const { start } = scene.token(tag.to);
  const fix = rewrite("Close the tag", insert(start, scene.text[start - 1] === " " ? "/" : " /"));
  const message = `Nectar has no void elements; write \`<${tag.name} />\``;
  const diagnostic = syntaxError(scene.span(tag.from, tag.to + 1), message, { fix });
  yield { edits: [insert(start, "/")], diagnostic, mayBeEcho: false };
}

export function* tagMistakes(scene: Scene): Generator<Candidate> {
  const { at } = scene;
  const token = scene.token(at);
  if (token.text === "!" && scene.text.startsWith("<!--", token.start - 1)) {
    const end = scene.text.indexOf("-->", token.start);
    const span = { start: token.start - 1, end: end + 3 };
    const diagnostic = syntaxError(span, "Nectar has no `<!-- -->` comments; write `//`");
    if (end > 0 && span.end <= scene.region.end) yield { edits: [replace(span, " ")], diagnostic };
  }
  const template = templateAround(scene);
  if (!template) return;
  let tried = 0;
  for (const candidate of imbalance(scene, ...template)) {
    yield { ...candidate, mayBeEcho: true };
    if (++tried === 4) return;
  }
}
