import { lineEndingOf } from "../lines.js";
import type { Span } from "../span.js";
import { insert, needless, quoted, replace, rewrite, syntaxError } from "../report.js";
import { VOID_TAGS } from "../words.js";
import { skipGroup } from "./brackets.js";
import type { Candidate, ErrorSite } from "./error-site.js";

interface Tag {
  readonly name: string;
  /** Token indexes of `<` and `>`. */
  readonly from: number;
  readonly to: number;
  readonly role: "start" | "end" | "whole";
}

function tagAt(site: ErrorSite, from: number): Tag | undefined {
  if (site.token(from).text !== "<") return undefined;
  const isEnd = site.token(from + 1).text === "/";
  const name = site.token(from + (isEnd ? 2 : 1));
  if (name.kind !== "word") return undefined;
  for (let at = from + 2; at < site.tokens.length; at = skipGroup(site.brackets, at)) {
    const { text } = site.token(at);
    if (text === ">") {
      const role = isEnd ? "end" : site.token(at - 1).text === "/" ? "whole" : "start";
      return { name: name.text, from, to: at, role };
    }
    if (text === "<" || text === ";" || site.closesGroup(at)) break;
  }
  return undefined;
}

function unclosed(site: ErrorSite, tag: Tag, before: number): Candidate {
  const span = site.span(tag.from, tag.to + 1);
  const closing = `</${tag.name}>`;
  const fix = rewrite(`Add \`${closing}\``, insert(site.token(before - 1).end, closing));
  const diagnostic = syntaxError(
    span,
    `${quoted(`<${tag.name}>`)} is never closed; expected ${quoted(closing)}`,
    { fix },
  );
  return { edits: [site.supply(before, closing)], diagnostic };
}

/** A `>` that ends no tag: without its `<`, the tag was read as text. */
function* lackingAngle(site: ErrorSite, end: number): Generator<Candidate> {
  const line = site.lineStart(end);
  const isEndTag = site.token(end - 2).text === "/";
  const previous = site.tokens.slice(line, end).findLastIndex(({ text }) => text === ">");
  const from = isEndTag ? end - 2 : line + previous + 1;
  if (site.token(isEndTag ? end - 1 : from).kind !== "word") return;
  const edit = insert(site.token(from).start, "<");
  const fix = rewrite("Add `<`", edit);
  const diagnostic = syntaxError(site.span(from, end + 1), "this tag lacks its `<`", { fix });
  yield { edits: [edit], diagnostic };
}

/** A `<` alone, in line with the element that it is about to close. */
function* begunEndTag(site: ErrorSite, at: number, element: Tag | undefined): Generator<Candidate> {
  const token = site.token(at);
  if (!element || !site.token(at + 1).startsLine) return;
  if (token.indent !== site.token(element.from).indent) return;
  const diagnostic = syntaxError(token, `expected ${quoted(`</${element.name}>`)}`, {
    fix: rewrite("Finish the tag", insert(token.end, `/${element.name}>`)),
  });
  yield { edits: [site.supply(at + 1, "/ _ >")], diagnostic };
}

/** The first tag in these braces that lacks its partner, going by names and then indentation. */
function* imbalance(site: ErrorSite, from: number, to: number): Generator<Candidate> {
  const open: Tag[] = [];
  const indent = (tag: Tag): number => site.token(tag.from).indent;
  /** An element ends, at the latest, at the next line that is not indented under it. */
  const impliedEnd = (tag: Tag, limit: number): number => {
    let at = tag.to + 1;
    while (at < limit && !(site.token(at).startsLine && site.token(at).indent <= indent(tag))) {
      at = (tagAt(site, at)?.to ?? skipGroup(site.brackets, at) - 1) + 1;
    }
    return Math.min(at, limit);
  };
  for (let at = from; at < to; at = skipGroup(site.brackets, at)) {
    const tag = tagAt(site, at);
    if (!tag) {
      if (site.token(at).text === ">") yield* lackingAngle(site, at);
      if (site.token(at).text === "<") yield* begunEndTag(site, at, open.at(-1));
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
      const slash = insert(site.token(tag.from).end, "/");
      const message = `expected ${quoted(`</${tag.name}>`)}: this closing tag lacks its \`/\``;
      const fix = rewrite("Add `/`", slash);
      yield {
        edits: [slash],
        diagnostic: syntaxError(site.span(tag.from, tag.to + 1), message, { fix }),
      };
    }
    if (tag.role === "start") open.push(tag);
    if (tag.role !== "end") continue;
    const top = open.at(-1);
    const outer = open.slice(0, -1).filter(({ name }) => name === tag.name);
    const isOutdented = top && site.token(tag.from).startsLine && indent(tag) < indent(top);
    if (top && (top.name === tag.name ? isOutdented && outer.length > 0 : outer.length > 0)) {
      yield unclosed(site, top, impliedEnd(top, tag.from));
    }
    if (!top || (outer.length === 0 && top.name !== tag.name) || indent(tag) > indent(top)) {
      const span = site.span(tag.from, tag.to + 1);
      const text = site.source(span);
      yield {
        edits: [replace(span, " ")],
        diagnostic: needless(span, text, `${quoted(text)} closes no element`),
      };
    }
    open.pop();
  }
  const top = open.at(-1);
  if (top) yield unclosed(site, top, impliedEnd(top, to));
}

/** The tokens of the braces around the failure, if it may be due to a tag anywhere in them. */
function templateAround(site: ErrorSite): [from: number, to: number] | undefined {
  const { at } = site;
  const isEndTag = ["/", "}"].includes(site.token(at).text) && site.token(at - 1).text === "<";
  const amongNodes = site.failure.expected().has("unquoted_text");
  if (!isEndTag && !amongNodes) return undefined;
  const [opener = -1] = site.openersAround(at);
  return [opener + 1, site.brackets.ends.get(opener) ?? site.tokens.length - 1];
}

/** `<br>`, and each other element that HTML lets stand unclosed. */
export function* voidTags(site: ErrorSite): Generator<Candidate> {
  const [from, to] = templateAround(site) ?? [0, 0];
  const tags: Tag[] = [];
  for (let at = from; at < to; at = skipGroup(site.brackets, at)) {
    const tag = tagAt(site, at);
    if (tag) tags.push(tag);
  }
  const tag = tags.find(({ name, role }, i) => {
    const isClosed = tags[i + 1]?.role === "end" && tags[i + 1]?.name === name;
    return role === "start" && (VOID_TAGS.has(name) || name === "Outlet") && !isClosed;
  });
  if (!tag || tag.to > site.at || site.token(tag.from - 1).kind === "word") return;
  const { start } = site.token(tag.to);
  const fix = rewrite("Close the tag", insert(start, site.text[start - 1] === " " ? "/" : " /"));
  const message = `Nectar has no void elements; write \`<${tag.name} />\``;
  const diagnostic = syntaxError(site.span(tag.from, tag.to + 1), message, { fix });
  yield { edits: [insert(start, "/")], diagnostic, mayCascade: false };
}

export function* tagMistakes(site: ErrorSite): Generator<Candidate> {
  const { at } = site;
  const token = site.token(at);
  if (token.text === "!" && site.text.startsWith("<!--", token.start - 1)) {
    const end = site.text.indexOf("-->", token.start);
    const span = { start: token.start - 1, end: end + 3 };
    const fix = rewrite("Use `//`", replace(span, asLineComments(site, span)));
    const diagnostic = syntaxError(span, "Nectar has no `<!-- -->` comments; write `//`", { fix });
    if (end > 0 && span.end <= site.region.end) yield { edits: [replace(span, " ")], diagnostic };
  }
  const template = templateAround(site);
  if (!template) return;
  let tried = 0;
  for (const candidate of imbalance(site, ...template)) {
    yield { ...candidate, mayCascade: true };
    if (++tried === 4) return;
  }
}

function asLineComments({ text }: ErrorSite, { start, end }: Span): string {
  const inside = text.slice(start + "<!--".length, end - "-->".length).trim();
  const margin = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", start) + 1))?.[0] ?? "";
  const lineBreak = lineEndingOf(text) + margin;
  const endsLine = /^[ \t]*(?:[\r\n]|$)/.test(text.slice(end));
  const lines = inside.split("\n").map((line) => `// ${line.trim()}`.trimEnd());
  return lines.join(lineBreak) + (endsLine ? "" : lineBreak);
}
