import {
  enclosing,
  isMissing,
  nodeAt,
  type Span,
  spanOf,
  type SyntaxTree,
  touches,
} from "@nectar/syntax";

/** What may be typed before the editor stops mirroring. */
export const TAG_NAME_PATTERN = "[A-Za-z_][A-Za-z0-9_]*";

/** The names in an element's two tags, when the cursor is on one and they agree. */
export function linkedTagNames(tree: SyntaxTree, offset: number): Span[] | undefined {
  const element = enclosing(nodeAt(tree.root, offset), "element");
  if (!element?.close || isMissing(element.close)) return undefined;
  const [open, close] = [element.open?.name, element.close.name];
  if (!open || !close || open.text !== close.text) return undefined;
  return touches(open, offset) || touches(close, offset)
    ? [spanOf(open), spanOf(close)]
    : undefined;
}
