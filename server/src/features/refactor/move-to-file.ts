import { dirname, isAbsolute, join } from "node:path";
import { builtinNamed, type FileAnalysis, type NectarSymbol } from "@nectar/analysis";
import { contains, type Node, pointAt, RESERVED_WORDS, SOFT_KEYWORDS } from "@nectar/syntax";
import type { FeatureContext } from "../context.js";
import type { Change, Offer } from "./refactoring.js";
import { nameAt } from "./support/selection.js";
import { isHeader, removal, textOf, withComments } from "./support/writing.js";

const MOVABLE = /^(?:function|struct|enum|contract|trait|component|page|store)_item$/;

/** The new file is a module of the old one, so it still sees all that the old one has. */
export const moveToFile: Offer = (context, span) => {
  const { file } = context;
  const { tree } = file;
  const name = nameAt(tree, span);
  const item = name?.field === "name" ? name.parent : undefined;
  if (!name || item?.parent !== tree.root || !MOVABLE.test(item.kind)) return [];
  const symbol = file.symbolOf(name);
  if (!symbol || name.text === "main" || !isAbsolute(file.path) || mayBeEntry(file, item))
    return [];
  const items = tree.root.namedChildren;
  const moved = items.filter(
    (each) => each === item || (each.kind === "impl_item" && each.name?.text === name.text),
  );
  const others = items.filter((each) => !moved.includes(each) && !isHeader(each));
  const hasNamesake = file.items.some((each) => each !== symbol && each.name === symbol.name);
  if (others.length === 0 || hasNamesake || moved.some(({ text }) => /\bsuper::/.test(text)))
    return [];
  const stem = stemFor(context, name);
  if (stem === undefined) return [];

  const draft = (): Change => {
    const isPublic = symbol.isPublic || /^(?:component|trait)_item$/.test(item.kind);
    const texts = moved.map((each) => {
      const whole = withComments(each);
      const above = textOf(tree, { start: whole.start, end: each.start });
      const rest = textOf(tree, { start: each.start, end: whole.end });
      return above + (each === item && !isPublic ? "pub " : "") + rest;
    });
    const lines = [`mod ${stem};`, ...importFor(context, symbol, stem, moved)];
    const header = items.findLast((each, index) => items.slice(0, index + 1).every(isHeader));
    const top = withComments(items[0] ?? item).start;
    const added = header
      ? { span: pointAt(withComments(header).end), text: `\n${lines.join("\n")}` }
      : { span: pointAt(top), text: `${lines.join("\n")}\n\n` };
    const removals = moved.map((each) => removal(tree, withComments(each)));
    const path = join(dirname(file.path), `${stem}.nectar`);
    const creates = { path, text: `${texts.join("\n\n")}\n` };
    return { edits: [added, ...removals], creates, moves: name.text };
  };
  return [{ title: `Move to \`${stem}.nectar\``, kind: "refactor.move.newFile", draft }];
};

/** Without a router the first page is shown, or else the first component, the root file's first. */
function mayBeEntry({ tree, program, path }: FileAnalysis, item: Node): boolean {
  if (item.kind !== "page_item" && item.kind !== "component_item") return false;
  if (tree.root.children.find(({ kind }) => kind === item.kind) !== item) return false;
  const outranks = ({ kind, declaration }: NectarSymbol): boolean => {
    const isEarlier = declaration?.path === program.root && path !== program.root;
    const isOwnKind = `${kind}_item` === item.kind;
    return kind === "router" || (kind === "page" && !isOwnKind) || (isOwnKind && isEarlier);
  };
  return !program.items.some(outranks);
}

/** The item's name in snake case, if no file, module or namespace has it. */
function stemFor({ project, file }: FeatureContext, name: Node): string | undefined {
  const stem = name.text
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "_")
    .toLowerCase();
  const base = join(dirname(file.path), stem);
  const { fileSystem } = project;
  const isTaken =
    RESERVED_WORDS.has(stem) ||
    SOFT_KEYWORDS.has(stem) ||
    /^(?:std|crate|super|vec)$/.test(stem) ||
    builtinNamed(stem, "namespace") !== undefined ||
    file.resolvePath([stem], name.start, true)?.kind === "module" ||
    file.useRootsAt(name.start).includes(stem) ||
    fileSystem.isDirectory(base) ||
    fileSystem.readDirectory(dirname(base)).some((each) => each.toLowerCase() === `${stem}.nectar`);
  return isTaken ? undefined : stem;
}

/** Other files may reach the item through this module, and must go on doing so. */
function importFor(
  { project, file }: FeatureContext,
  symbol: NectarSymbol,
  stem: string,
  moved: readonly Node[],
): string[] {
  const line = `use ${stem}::${symbol.name};`;
  const uses = project.referencesTo(symbol);
  const isLibrary = symbol.isPublic && project.manifestFor(file.path)?.entry === file.path;
  if (isLibrary || uses.some(({ path }) => path !== file.path)) return [`pub ${line}`];
  return uses.some(({ node }) => !moved.some((each) => contains(each, node))) ? [line] : [];
}
