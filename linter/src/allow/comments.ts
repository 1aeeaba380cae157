import {
  type Comment,
  coveringNode,
  type Diagnostic,
  firstIndexWhere,
  isErrorKind,
  nearestName,
  type Node,
  type Span,
  type SyntaxTree,
} from "@nectar/syntax";
import { CODES } from "../codes.js";
import { append } from "../support/groups.js";
import { isListed, startsLine } from "../support/layout.js";

export interface AllowComment {
  readonly isForFile: boolean;
  readonly names: readonly { readonly text: string; readonly span: Span }[];
}

export interface AllowComments {
  readonly allows: (diagnostic: Diagnostic) => boolean;
  /** Comments that are malformed, or name no rule. */
  readonly mistakes: Diagnostic[];
}

const WELL_FORMED = /^(\/\/\s*lint:\s*allow(-file)?\s*\()([^()]*)\)/;
/** Narrower than `lint:`, which can also begin a sentence. */
const ATTEMPTED = /^\/\/\s*lint:\s*(?:allow|disable|ignore|[\w-]+\()/;

export function parseAllowComment({ text }: SyntaxTree, comment: Span): AllowComment | undefined {
  const [, head, suffix, list] = WELL_FORMED.exec(text.slice(comment.start, comment.end)) ?? [];
  if (head === undefined || list === undefined) return undefined;
  const names = Array.from(list.matchAll(/[^\s,]+/g), ({ 0: name, index }) => {
    const start = comment.start + head.length + index;
    return { text: name, span: { start, end: start + name.length } };
  });
  return names.length > 0 ? { isForFile: suffix !== undefined, names } : undefined;
}

export function readAllowComments(tree: SyntaxTree): AllowComments {
  const covered = new Map<string, Span[]>();
  const mistakes: Diagnostic[] = [];
  for (const comment of tree.text.includes("lint:") ? tree.comments : []) {
    const parsed = parseAllowComment(tree, comment);
    if (!parsed) {
      const isAttempt = ATTEMPTED.test(tree.text.slice(comment.start, comment.end));
      if (isAttempt) mistakes.push(malformed(comment));
      continue;
    }
    const span = parsed.isForFile ? tree.root : stretchCoveredBy(tree, comment);
    for (const name of parsed.names) {
      if (!CODES.includes(name.text)) mistakes.push(unknownRule(name.text, name.span));
      else append(covered, name.text, span);
    }
  }
  for (const [code, spans] of covered) covered.set(code, merged(spans));
  const allows = ({ code, span: { start } }: Diagnostic): boolean => {
    const spans = covered.get(code) ?? [];
    const around = spans[firstIndexWhere(spans, ({ end }) => end > start)];
    return around !== undefined && around.start <= start;
  };
  return { allows, mistakes };
}

function stretchCoveredBy(tree: SyntaxTree, comment: Comment): Span {
  const lineOf = ({ start }: Span): Span => tree.lines.lineSpan(tree.lines.lineAt(start));
  const { children } = coveringNode(tree.root, comment);
  const index = firstIndexWhere(children, ({ end }) => end > comment.end);
  if (!startsLine(tree.text, comment)) {
    const line = lineOf(comment);
    return {
      start: Math.min(line.start, startOfEnded(children, index) ?? Infinity),
      end: line.end,
    };
  }
  const next: Node | undefined = children[index];
  if (!next) return comment;
  // Before `else`, or the `.` of a chain, no node begins.
  return { start: comment.start, end: next.kind === "token" ? lineOf(next).end : next.end };
}

/**
 * Where the construct begins that ends before `children[index]`. Formatting may spread it over
 * several lines, and the comment that trailed it must still cover it all.
 */
function startOfEnded(children: readonly Node[], index: number): number | undefined {
  const last = children[index - 1];
  if (last?.kind !== "token") return last?.start;
  if (last.text === "," || last.text === ";") return children[index - 2]?.start;
  // After an opening bracket it is the heading, back to the statement's start or an earlier block.
  for (let node: Node = last; node.parent; node = node.parent) {
    if (isListed(node)) return node.start;
    const before = node.parent.children.slice(0, node.parent.children.indexOf(node));
    const block = before.findLast(({ kind }) => kind === "block" || kind === "template_block");
    if (block) return block.end;
  }
  return undefined;
}

function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (!last || last.end < start) result.push({ start, end });
    else result[result.length - 1] = { start: last.start, end: Math.max(last.end, end) };
  }
  return result;
}

function malformed({ start, end }: Span): Diagnostic {
  return {
    code: "unknown-rule",
    severity: "warning",
    span: { start, end },
    message: "this comment allows nothing; write `// lint: allow(rule)` or `allow-file(rule)`",
  };
}

function unknownRule(name: string, span: Span): Diagnostic {
  const mistake = { code: "unknown-rule", severity: "warning", span } as const;
  if (isErrorKind(name)) {
    return { ...mistake, message: `\`${name}\` errors stop a build, so they cannot be allowed` };
  }
  const message = `unknown rule \`${name}\``;
  const meant = nearestName(name, CODES);
  if (meant === undefined) return { ...mistake, message };
  return {
    ...mistake,
    message: `${message}; did you mean \`${meant}\`?`,
    fixes: () => [
      { title: `Change to \`${meant}\``, safety: "unsafe", edits: [{ span, text: meant }] },
    ],
  };
}
