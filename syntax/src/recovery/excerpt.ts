import type { TextEdit } from "../edits.js";
import { replace } from "../report.js";
import type { Span } from "../span.js";
import { isCloser, isOpener, pairBrackets } from "./brackets.js";
import { Patches } from "./patches.js";
import { indexAt, tokenize, type Token } from "./tokens.js";

/** In tokens, on each side. A mistake shows only some way after it is made. */
const KEPT_BEFORE = 160;
const KEPT_AFTER = 60;

interface Line {
  /** Token index. */
  readonly first: number;
  readonly indent: number;
  /** Brackets and elements that are open where the line begins. */
  readonly depth: number;
  /** How many tokens before the line may have to do with the mistake. */
  readonly suspects: number;
  /** It goes on with what an earlier line began. */
  readonly continues: boolean;
  /** A statement, arm, rule or template node ends just before it. */
  readonly followsEnd: boolean;
}

function depthChange(tokens: readonly Token[], at: number): number {
  const [previous, token, next] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  if (isOpener(token)) return 1;
  if (isCloser(token) || (token?.text === "/" && next?.text === ">")) return -1;
  if (token?.text !== "<" || token.end !== next?.start) return 0;
  if (next.text === "/") return -1;
  const isTypeArgument = previous?.kind === "word" && previous.end === token.start;
  return next.kind === "word" && !isTypeArgument ? 1 : 0;
}

function linesOf(tokens: readonly Token[], failure: number): Line[] {
  const { unclosed, stray } = pairBrackets(tokens);
  const lines: Line[] = [];
  let [depth, suspects] = [0, 0];
  tokens.forEach((token, at) => {
    if (token.startsLine) {
      const previous = tokens[at - 1];
      const isEndTag = token.text === "<" && tokens[at + 1]?.text === "/";
      const continues = isEndTag || /^(?:[)\]}.>/]|else)$/.test(token.text);
      const followsEnd = previous?.kind === "string" || /^[;,}>]$/.test(previous?.text ?? "");
      lines.push({ first: at, indent: token.indent, depth, suspects, continues, followsEnd });
    }
    depth += depthChange(tokens, at);
    const isNear = failure - KEPT_BEFORE <= at && at <= failure + KEPT_AFTER;
    const isBroken = token.kind === "unterminated" || unclosed.has(at) || stray.has(at);
    if (isNear || isBroken) suspects++;
  });
  return lines;
}

/** For each line, the next that is neither indented under it nor its own closing line. */
function successors(lines: readonly Line[]): Map<Line, Line> {
  const next = new Map<Line, Line>();
  const open: Line[] = [];
  for (const line of lines) {
    for (let top = open.at(-1); top && top.indent >= line.indent; top = open.at(-1)) {
      if (top.indent === line.indent && line.continues) break;
      next.set(top, line);
      open.pop();
    }
    if (!line.continues) open.push(line);
  }
  return next;
}

/**
 * Leaves out of `region` the whole statements, rules and elements that are far from the failure.
 * What remains fails in the same way, and a guess costs as little in it as in a short function.
 */
export function excerpt(text: string, region: Span, failure: number): Patches {
  const tokens = tokenize(text, region);
  const lines = linesOf(tokens, indexAt(tokens, failure));
  const next = successors(lines);
  const cuts: TextEdit[] = [];
  let resume = 0;
  for (const line of lines) {
    const sibling = next.get(line);
    if (line.first < resume || !line.followsEnd || !sibling?.followsEnd) continue;
    const isWhole = sibling.indent === line.indent && sibling.depth === line.depth;
    if (!isWhole || sibling.suspects > line.suspects) continue;
    const joined = line.first === resume ? cuts.pop() : undefined;
    const start = joined?.span.start ?? (tokens[line.first] as Token).start;
    cuts.push(replace({ start, end: (tokens[sibling.first] as Token).start }, ""));
    resume = sibling.first;
  }
  return new Patches(cuts);
}
