// For fixes that put code inside new braces, and leave it indented as the formatter would.
import type { TextEdit } from "../edits.js";
import type { Node } from "../generated/nodes.js";
import { lineEndingOf } from "../lines.js";
import { insert } from "../report.js";
import { coveringNode, enclosing } from "../walk.js";

const LEVEL = "    ";

/** A line break and the indentation of the node's first line, with `levels` more. */
export function newLine({ tree, start }: Node, levels: number): string {
  const line = tree.text.slice(tree.text.lastIndexOf("\n", start) + 1, start);
  return lineEndingOf(tree.text) + (/^[ \t]*/.exec(line)?.[0] ?? "") + LEVEL.repeat(levels);
}

/** Indents each line of the node but the first, except inside strings. */
export function indentation(node: Node, levels: number): TextEdit[] {
  return [...node.text.matchAll(/\n(?![\r\n])/g)].flatMap(({ index }) => {
    const start = node.start + index;
    const around = coveringNode(node, { start, end: start + 1 });
    const isInString = enclosing(around, "string", "format_string", "prompt_string");
    return isInString ? [] : [insert(start + 1, LEVEL.repeat(levels))];
  });
}
