import type { NectarSymbol, SymbolKind } from "@nectar/analysis";
import type { SyntaxTree } from "@nectar/syntax";

const SELF_STARTING: readonly SymbolKind[] = [
  "router",
  "app",
  "theme",
  "embed",
  "channel",
  "miniprogram",
  "spring",
  "keyframes",
  "stagger",
];

/** Whether the item does something in a program that loads it, though no code names it. */
export function worksByBeingLoaded({ kind, members }: NectarSymbol): boolean {
  if (kind === "store") return members.some((member) => member.kind === "effect");
  return SELF_STARTING.includes(kind);
}

/** They have no name, and hold in every style block of the program. */
export function declaresBreakpoints(tree: SyntaxTree | undefined): boolean {
  const items = tree?.root.children ?? [];
  return items.some(
    (item) => item.kind === "config_item" && item.keyword?.text.startsWith("breakpoint"),
  );
}
