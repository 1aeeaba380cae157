import { type Span, type SyntaxTree, type SyntaxUnit, unitsOf } from "@nectar/syntax";

/** A unit's text up to the next unit, with anything that a syntax error cut off from it. */
function extentOf({ node, members }: SyntaxUnit, next: SyntaxUnit | undefined): Span {
  const end = members?.start ?? (next ? next.node.start - 1 : node.tree.text.length);
  return { start: node.start, end: Math.max(node.start, end) };
}

/** The units that no syntax error touches. */
export function soundUnitsOf(tree: SyntaxTree): readonly SyntaxUnit[] {
  const units = unitsOf(tree);
  if (!tree.hasErrors) return units;
  return units.filter((unit, index) => !tree.hasErrorIn(extentOf(unit, units[index + 1])));
}

/** The text in which a syntax error may hide a name, or change what it means. */
export function brokenStretchesOf(tree: SyntaxTree): Span[] {
  if (!tree.hasErrors) return [];
  const extents = unitsOf(tree).map((unit, index, units) => extentOf(unit, units[index + 1]));
  return [...extents.filter((extent) => tree.hasErrorIn(extent)), ...tree.skipped];
}
