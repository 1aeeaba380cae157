import type { Node } from "@nectar/syntax";
import { append, concat, fill, group, indent, line, type Doc } from "../docs.js";
import type { Layouts, Printer } from "../printer.js";
import { LINES, list } from "./lists.js";

/**
 * Space is part of CSS's meaning, so there is a gap exactly where the author left one. A list that
 * is too long breaks after each comma, and a clause that still is, at its other gaps.
 */
function css(node: Node, printer: Printer): Doc {
  const isSelector = node.kind === "selector";
  const clauses: Doc[] = [];
  let clause: Doc[] = [];
  let word: Doc[] = [];
  const endClause = (): void => {
    const words = clause.length > 0 ? fill([...clause, concat(word)]) : concat(word);
    clauses.push(isSelector && clause.length > 0 ? indent(words) : words);
    clause = [];
  };

  let left: Node | undefined;
  for (const child of node.children) {
    if (left && left.end < child.start) {
      const gap = printer.gap(child, node.kind === "property_name" ? " " : line);
      if (left.kind === "token" && left.text === ",") {
        endClause();
        clauses.push(gap);
      } else {
        clause.push(concat(word), gap);
      }
      word = [];
    }
    append(word, printer.print(child));
    left = child;
  }
  if (clauses.length === 0 && clause.length === 0) return concat(word);
  endClause();
  return group(isSelector ? clauses : indent(clauses));
}

const lines = (node: Node, printer: Printer): Doc => list(node, LINES, printer);

export const styleLayouts: Layouts = {
  rule_list: lines,
  declaration_list: lines,
  selector: css,
  prelude: css,
  attribute_selector: css,
  property_name: css,
  css_value: css,
  css_group: css,
};
