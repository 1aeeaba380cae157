import { firstIndexWhere } from "@nectar/syntax";
import type { NectarSymbol } from "./symbols.js";

const DIRECTIVES = ["lint:", "fmt:"];

/** The comment lines directly above the declaration, or a built-in's line. Plain text. */
export function documentationOf(symbol: NectarSymbol): string | undefined {
  const own = symbol.summary ?? commentAbove(symbol);
  const source = symbol.origin ?? (symbol.kind === "method" ? symbol.target : undefined);
  return own ?? (source && documentationOf(source));
}

function commentAbove({ declaration, kind }: NectarSymbol): string | undefined {
  if (!declaration) return undefined;
  const { node } = declaration;
  const { comments, text } = node.tree;
  const nearest = firstIndexWhere(comments, ({ start }) => start >= node.start) - 1;
  if (kind === "binding" || nearest < 0) return undefined;
  const { lines } = node.tree;
  const startsLine = (offset: number): boolean =>
    text.slice(lines.lineSpan(lines.lineAt(offset)).start, offset).trim() === "";

  const found: string[] = [];
  let line = lines.lineAt(node.start);
  for (let at = nearest; ; at--) {
    const comment = comments[at];
    if (!comment || lines.lineAt(comment.start) !== --line || !startsLine(comment.start)) break;
    const written = text.slice(comment.start, comment.end);
    if (!written.startsWith("//")) break;
    const words = written.replace(/^\/\/[/!]? ?/, "").trimEnd();
    if (!DIRECTIVES.some((directive) => words.startsWith(directive))) found.push(words);
  }
  if (found.length === 0 || !startsLine(node.start)) return undefined;
  return found.reverse().join("\n").trim() || undefined;
}
