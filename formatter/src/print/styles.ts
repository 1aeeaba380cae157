import type { Node } from "@nectar/syntax";
import { append, concat, fill, group, indent, line, type Doc } from "../docs.js";
import type { Layouts, Printer } from "../printer.js";
import { LINES, list } from "./lists.js";

/** Tokens with no gap between them, and the gap that follows. */
interface Word {
  readonly parts: Doc[];
  gap?: Doc;
  /** It ends in a comma that is inside no brackets. */
  endsClause?: boolean;
}

/** Space is part of CSS's meaning, so there is a gap exactly where the author left one. */
function collectWords(node: Node, words: Word[], printer: Printer, outermost: boolean): void {
  let left: Node | undefined;
  for (const child of node.children) {
    if (left && left.end < child.start) {
      const word = words.at(-1) as Word;
      word.gap = printer.gap(child, line);
      word.endsClause = outermost && left.kind === "token" && left.text === ",";
      words.push({ parts: [] });
    }
    if (child.children.length > 0) collectWords(child, words, printer, false);
    else append((words.at(-1) as Word).parts, printer.print(child));
    left = child;
  }
}

/** A list that is too long breaks after each comma, and a clause that still is, at its gaps. */
function css(node: Node, printer: Printer): Doc {
  const words: Word[] = [{ parts: [] }];
  collectWords(node, words, printer, true);
  if (words.length === 1) return concat((words[0] as Word).parts);
  const clauses: Doc[] = [];
  let clause: Doc[] = [];
  for (const { parts, gap, endsClause } of words) {
    clause.push(concat(parts));
    if (gap && !endsClause) {
      clause.push(gap);
      continue;
    }
    clauses.push(node.kind === "selector" ? indent(fill(clause)) : fill(clause), gap ?? "");
    clause = [];
  }
  return group(node.kind === "selector" ? clauses : indent(clauses));
}

const lines = (node: Node, printer: Printer): Doc => list(node, LINES, printer);

export const styleLayouts: Layouts = {
  rule_list: lines,
  declaration_list: lines,
  selector: css,
  prelude: css,
  property_name: css,
  css_value: css,
};
