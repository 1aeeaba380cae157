import type { TextEdit } from "../edits.js";
import { replace, rewrite, syntaxError } from "../report.js";
import type { Span } from "../span.js";
import type { Candidate, ErrorSite } from "./error-site.js";

/** `{#if …}`, `{:else}`, `{/each}` and the like. */
const MARKER = /^\{\s*([#:/])(if|each|else)\b\s*([^]*?)\s*\}$/;

interface Marker {
  /** Token indexes, from the `{` up to after the `}`. */
  readonly from: number;
  readonly to: number;
  readonly sign: string;
  readonly word: string;
  readonly code: string;
}

function markerAt(site: ErrorSite, from: number): Marker | undefined {
  const close = site.token(from).text === "{" ? site.brackets.ends.get(from) : undefined;
  if (close === undefined || !"#:/".includes(site.token(from + 1).text)) return undefined;
  const [, sign, word, code = ""] = MARKER.exec(site.source(site.span(from, close + 1))) ?? [];
  return sign && word ? { from, to: close + 1, sign, word, code } : undefined;
}

/** Each marker of the block that opens at `start`, and of those inside it, with what Nectar writes. */
function translation(site: ErrorSite, start: number): [Marker, string][] | undefined {
  const found: [Marker, string][] = [];
  /** For each open block, the braces that will end it. */
  const closers: string[] = [];
  for (let at = start; at < site.tokens.length; at++) {
    const marker = markerAt(site, at);
    if (!marker) continue;
    const { sign, word, code } = marker;
    if (sign === "#") {
      const [, items, item] = /^([^]+) as (\w+)$/.exec(code) ?? [];
      if (word !== "if" && !(items && item)) return undefined;
      found.push([marker, word === "if" ? `{if ${code} {` : `{for ${item} in ${items} {`]);
      closers.push("}}");
    } else if (sign === ":") {
      found.push([marker, code ? `} else { {${code} {` : "} else {"]);
      if (code) closers.push(`}} ${closers.pop() ?? ""}`);
    } else {
      found.push([marker, closers.pop() ?? ""]);
      if (closers.length === 0) return found;
    }
  }
  return undefined;
}

/** Svelte's blocks. The markers fail one by one, so they are mended together. */
export function* svelteBlocks(site: ErrorSite): Generator<Candidate> {
  const opening = markerAt(site, site.at - 1);
  if (opening?.sign !== "#") return;
  const spanOf = ({ from, to }: Marker): Span => site.span(from, to);
  const parts = translation(site, opening.from);
  const meant = opening.word === "if" ? "{if condition { … }}" : "{for item in items { … }}";
  const fix =
    parts && rewrite(`Write \`${meant}\``, ...parts.map(([at, text]) => replace(spanOf(at), text)));
  const message = `Nectar has no \`{#${opening.word}}\`; write \`${meant}\``;
  const markers = parts?.map(([marker]) => marker) ?? [opening];
  yield {
    edits: markers.map(({ from, to }): TextEdit => site.drop(from, to)),
    diagnostic: syntaxError(site.span(site.at, site.at + 2), message, { fix }),
  };
}
