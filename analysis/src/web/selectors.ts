import type { Node, NodeOf } from "@nectar/syntax";

/**
 * For each selector of a list, the parts that the styled element itself must match. Only these are
 * scoped to the component: those further left may match any element around it.
 */
export function subjectsOf({ children }: NodeOf<"selector">): Node[][] {
  const subjects: Node[][] = [[]];
  for (const child of children) {
    const compound = subjects.at(-1) ?? [];
    const isCombinator = /^[>+~]$/.test(child.text);
    if (child.text === ",") subjects.push([]);
    else if (isCombinator || compound.at(-1)?.end !== child.start) compound.length = 0;
    if (child.text !== "," && !isCombinator) compound.push(child);
  }
  const isGlobal = (compound: readonly Node[]): boolean =>
    /^(?::root|html|body)\b/.test(compound.map(({ text }) => text).join(""));
  return subjects.filter((compound) => !isGlobal(compound));
}
