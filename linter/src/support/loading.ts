import type { NectarSymbol, SymbolKind } from "@nectar/analysis";

const SELF_STARTING: readonly SymbolKind[] = [
  "router",
  "app",
  "theme",
  "embed",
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
