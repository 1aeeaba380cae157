// The public items of a package's dependencies, and the `use` line that brings one in.
import type { NectarSymbol } from "@nectar/analysis";
import { lineEndingOf, pointAt, type SyntaxTree, type TextEdit } from "@nectar/syntax";
import type { FeatureContext } from "./context.js";
import { isHeader, withComments } from "./refactor/support/writing.js";

export interface Importable {
  readonly symbol: NectarSymbol;
  /** As a `use` line spells it. */
  readonly path: string;
}

/** Each item once, by its shortest path. */
export function importablesAt({ project, file }: FeatureContext, offset: number): Importable[] {
  const dependencies = project.manifestFor(file.path)?.dependencies ?? [];
  const modules = dependencies.flatMap(({ name }): Importable[] => {
    const path = name.replaceAll("-", "_");
    const symbol = file.resolvePath([path], offset, true);
    return symbol && !symbol.isBuiltin ? [{ symbol, path }] : [];
  });
  const seen = new Set(modules.map(({ symbol }) => symbol));
  const items: Importable[] = [];
  // The list grows as it is read, so the walk is breadth first.
  for (const module of modules) {
    for (const symbol of file.pathMembersOf(module.symbol, offset)) {
      const meaning = symbol.kind === "import" ? symbol.target : symbol;
      if (!meaning || meaning.isBuiltin || seen.has(meaning)) continue;
      seen.add(meaning);
      const path = `${module.path}::${symbol.name}`;
      if (meaning.kind === "module") modules.push({ symbol: meaning, path });
      else items.push({ symbol, path });
    }
  }
  return items;
}

/** Among the `use` lines at the top, in order if they are, or else below the `mod` lines. */
export function useLine(tree: SyntaxTree, path: string): TextEdit {
  const eol = lineEndingOf(tree.text);
  const line = `use ${path};`;
  const items = tree.root.namedChildren;
  const firstOther = items.findIndex((each) => !isHeader(each));
  const header = firstOther < 0 ? items : items.slice(0, firstOther);
  const uses = header.filter(({ kind }) => kind === "use_item");
  const before = uses.findLast(({ text }) => text < line);
  if (before) return { span: pointAt(withComments(before).end), text: eol + line };
  const [next] = uses;
  if (next) {
    // A comment at the very top speaks of the file.
    const { start } = next === items[0] ? next : withComments(next);
    return { span: pointAt(start), text: line + eol };
  }
  const last = header.at(-1);
  if (last) return { span: pointAt(withComments(last).end), text: eol + eol + line };
  return { span: pointAt(items[0] ? withComments(items[0]).start : 0), text: line + eol + eol };
}
