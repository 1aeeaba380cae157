import type { Node } from "@nectar/syntax";
import type { Doc } from "../docs.js";
import type { Layouts, Printer } from "../printer.js";
import {
  commasBetween,
  shortList,
  SPACED,
  TIGHT,
  TIGHT_UNTRAILED,
  type ListStyle,
} from "./lists.js";

const tight = (node: Node, printer: Printer): Doc => shortList(node, TIGHT, printer);

/** No comma follows a final `..`: in an array pattern the compiler rejects it. */
function patterns(node: Node, style: ListStyle, printer: Printer): Doc {
  const open = node.namedChildren.at(-1)?.kind === "rest_pattern";
  return shortList(node, open ? { ...style, separator: commasBetween } : style, printer);
}

export const typeAndPatternLayouts: Layouts = {
  type_parameters: tight,
  type_arguments: (node, printer) =>
    shortList(node, node.parent?.kind === "channel_expression" ? TIGHT_UNTRAILED : TIGHT, printer),
  type_list: tight,
  tuple_type: tight,
  pattern_list: tight,
  tuple_pattern: (node, printer) => patterns(node, TIGHT, printer),
  array_pattern: (node, printer) => patterns(node, TIGHT, printer),
  field_pattern_list: (node, printer) => patterns(node, SPACED, printer),
};
