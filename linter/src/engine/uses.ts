import type { FileAnalysis, NectarSymbol } from "@nectar/analysis";
import { contains, type Node, NodeCache, type SyntaxTree } from "@nectar/syntax";
import { standsAlone } from "../support/names.js";

/** The name in a declaration that is used, or the spelling of a name that resolves to nothing. */
export type Use = Node | string;

/** The spellings whose uses are worth recording: those of imports and private functions. */
export function watchedNamesOf({ imports, items }: FileAnalysis): Set<string> {
  const functions = items.filter(({ kind, isPublic }) => kind === "function" && !isPublic);
  return new Set([...imports, ...functions].map(({ name }) => name));
}

export function usesAt(name: Node, analysis: FileAnalysis): Use[] {
  const reference = analysis.referenceOf(name);
  if (!reference) return standsAlone(name) ? [name.text] : [];
  if (reference.role === "declaration") return [];
  return [reference.symbol, reference.via].flatMap((symbol) => {
    const { node, name: declared } = symbol?.declaration ?? {};
    const isInsideItself = node?.tree === name.tree && contains(node, name);
    return declared && !isInsideItself ? declared : [];
  });
}

export function mayBeUsed(symbol: NectarSymbol, uses: ReadonlySet<Use>): boolean {
  const declared = symbol.declaration?.name;
  if (!declared || uses.has(declared) || uses.has(symbol.name)) return true;
  // Repair may have dropped or misread a use, so in a broken file any second mention counts.
  const { tree } = declared;
  return tree.hasErrors && timesWritten(symbol.name, tree) > 1;
}

const wordCounts = new NodeCache<Map<string, number>>();

/** Reads the text and not the tree, which lacks what a repair skipped. */
export function timesWritten(word: string, { root, text }: SyntaxTree): number {
  const counts = wordCounts.get(root, undefined, () => {
    const found = new Map<string, number>();
    for (const each of text.split(/\W+/)) found.set(each, (found.get(each) ?? 0) + 1);
    return found;
  });
  return counts.get(word) ?? 0;
}
