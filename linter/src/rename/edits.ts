import type { NectarSymbol, Project, Reference } from "@nectar/analysis";
import { enclosing, isCapitalised, type Node, type Span, spanOf } from "@nectar/syntax";
import type { PathEdit } from "../fix/trial.js";
import { isTagName, namesSpelled } from "../support/names.js";
import { isHtmlTag } from "./html-tags.js";

export interface Plan {
  readonly project: Project;
  readonly symbol: NectarSymbol;
  readonly newName: string;
  /** The symbol, or a trait's method and all that fulfil it. */
  readonly family: readonly NectarSymbol[];
  /** The files that can see the symbol. */
  readonly paths: readonly string[];
  /** Those, and the files whose tags and routes could come to mean it. */
  readonly onlookers: readonly string[];
  /** The names that change. */
  readonly nodes: ReadonlySet<Node>;
  readonly edits: readonly PathEdit[];
}

/** Whether the symbol is the `b` of `use a as b`. */
export function isAlias({ kind, declaration }: NectarSymbol): boolean {
  return kind === "import" && declaration?.name?.field === "alias";
}

export function isSeenInOneMember({ isLocal, kind }: NectarSymbol): boolean {
  return isLocal || kind === "type-parameter";
}

export function planRename(project: Project, symbol: NectarSymbol, newName: string): Plan {
  const family = familyOf(project, symbol);
  const references = family
    .flatMap((each) => project.referencesTo(each))
    .filter((reference) => isWrittenOut(reference, symbol));
  const homes = new Set(references.map(({ path }) => path));
  const programs = new Set(Array.from(homes, (path) => project.programOf(path)));
  const home = isSeenInOneMember(symbol) ? undefined : symbol.declaration?.path;
  const seeing = (byTags: boolean): string[] =>
    home === undefined
      ? [...homes]
      : [
          ...new Set([
            ...project.filesSeeing(home, { byTags }),
            ...[...programs].flatMap(({ paths }) => paths),
          ]),
        ];
  const paths = seeing(false);

  const edits = new Map<Node, PathEdit>();
  const replace = (spelling: string, node: Node, span: Span, text: string): void => {
    const path = project.holderOf(spelling);
    edits.set(node, { path, span: spanOf(span), text });
    const closing = isTagName(node) ? enclosing(node, "element")?.close?.name : undefined;
    if (closing?.text === node.text) edits.set(closing, { path, span: spanOf(closing), text });
  };
  const expanded = symbol.isLocal ? `${symbol.name}: ${newName}` : `${newName}: ${symbol.name}`;
  for (const { path, node, span, isShorthand } of references) {
    replace(path, node, span, isShorthand ? expanded : newName);
  }
  for (const path of isMeantByLowerCaseTags(symbol) ? paths : []) {
    const tree = project.treeOf(path);
    const tags = tree ? namesSpelled(tree, symbol.name).filter(isTagName) : [];
    for (const tag of tags) replace(path, tag, tag, newName);
  }
  const onlookers = seeing(symbol.owner?.kind === "module");
  const nodes = new Set(edits.keys());
  return { project, symbol, newName, family, paths, onlookers, nodes, edits: [...edits.values()] };
}

function familyOf(project: Project, symbol: NectarSymbol): NectarSymbol[] {
  const head = symbol.kind === "method" ? (symbol.target ?? symbol) : symbol;
  if (head.kind !== "method" || head.owner?.kind !== "trait") return [symbol];
  const fulfilling = project
    .implementationsOf(head)
    .flatMap(({ path, name }) => (name && project.analyze(path)?.symbolOf(name)) ?? []);
  return [head, ...fulfilling];
}

/** An alias and what it stands for are renamed apart. */
function isWrittenOut({ node, span, via, role }: Reference, symbol: NectarSymbol): boolean {
  if (node.tree.text.slice(span.start, span.end) !== symbol.name) return false;
  if (isAlias(symbol))
    return (
      node.field === "alias" ||
      enclosing(node, "use_item") !== enclosing(symbol.declaration?.name, "use_item")
    );
  return node.field !== "alias" && (role === "import" || !via || !isAlias(via));
}

/** `<badge>` does not resolve to `component badge`, but there is no doubt that it should. */
function isMeantByLowerCaseTags({ kind, name }: NectarSymbol): boolean {
  return ["component", "page", "form"].includes(kind) && !isCapitalised(name) && !isHtmlTag(name);
}
