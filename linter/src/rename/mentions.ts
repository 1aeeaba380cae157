import { basename } from "node:path";
import { dereferenced, type FileAnalysis, type NectarSymbol, type Project } from "@nectar/analysis";
import {
  contains,
  enclosing,
  type Node,
  type Span,
  stringValue,
  type SyntaxTree,
  walk,
} from "@nectar/syntax";
import { brokenStretchesOf } from "../engine/extents.js";
import { namesSpelled } from "../support/names.js";
import { isSeenInOneMember, type Plan } from "./edits.js";

/** Such as `cart.nectar:12`. */
export function placeOf(path: string, node: Node): string {
  return lineIn(path, node.tree, node);
}

export function lineIn(path: string, tree: SyntaxTree, { start }: Span): string {
  return `${basename(path)}:${String(tree.lines.lineAt(start) + 1)}`;
}

export function isSpelledIn(project: Project, paths: readonly string[], name: string): boolean {
  return paths.some((path) => {
    const tree = project.textOf(path)?.includes(name) && project.treeOf(path);
    return !!tree && namesSpelled(tree, name).length > 0;
  });
}

/** Why there may be a use that the rename would miss. */
export function whyIncomplete({ project, symbol, family, paths }: Plan): string | undefined {
  const home = symbol.declaration?.path;
  if (!isSeenInOneMember(symbol) && home !== undefined && project.programOf(home).isIncomplete) {
    return `a module's file is missing, and it may use \`${symbol.name}\``;
  }
  for (const path of paths) {
    const tree = project.treeOf(path);
    const broken = tree && brokenMention(tree, symbol);
    if (broken) {
      return `the code at ${lineIn(path, tree, broken)} has a syntax error and may use \`${symbol.name}\``;
    }
  }
  const [doubt] = family.flatMap((each) => findDoubtfulMention(project, each, paths) ?? []);
  return (
    doubt &&
    `\`${doubt.node.text}\` at ${placeOf(doubt.path, doubt.node)} may be a use that cannot be followed`
  );
}

export function brokenMention(tree: SyntaxTree, symbol: NectarSymbol): Span | undefined {
  const { name, declaration } = symbol;
  const word = new RegExp(`(?<![A-Za-z0-9])${name}\\b`);
  return brokenStretchesOf(tree).find((stretch) =>
    symbol.isLocal
      ? !!declaration?.name && contains(stretch, declaration.name)
      : word.test(tree.text.slice(stretch.start, stretch.end)),
  );
}

interface Mention {
  readonly path: string;
  readonly node: Node;
}

/** Kinds that code can name in a string, as `animate` and a cache's `invalidate` do. */
const NAMED_IN_STRINGS: readonly NectarSymbol["kind"][] = [
  "query",
  "tool",
  "spring",
  "keyframes",
  "stagger",
];

/** The built-ins whose strings are only shown or compared. */
const PLAIN = /^(?:print|println|format|log|warn|error|console_\w+|assert|assert_eq|trace)$/;

/** A name or string that does not resolve to the symbol, yet may mean it when the program runs. */
export function findDoubtfulMention(
  project: Project,
  symbol: NectarSymbol,
  paths: readonly string[],
): Mention | undefined {
  for (const path of isSeenInOneMember(symbol) ? [] : paths) {
    const analysis = project.analyze(path);
    if (!analysis) continue;
    const { tree } = analysis;
    const node =
      namesSpelled(tree, symbol.name).find((name) => mayMean(name, symbol, analysis)) ??
      stringNaming(symbol, analysis) ??
      routePathFilling(tree, symbol);
    if (node) return { path, node };
  }
  return undefined;
}

function mayMean(name: Node, symbol: NectarSymbol, analysis: FileAnalysis): boolean {
  const { parent } = name;
  const { kind, owner } = symbol;
  if (analysis.referenceOf(name)) return false;
  if (parent?.kind === "pair" && name.field === "key" && parent.parent) {
    // An object literal can stand in for a struct.
    const expected = dereferenced(analysis.hintedTypeOf(parent.parent));
    return kind === "field" && expected.kind === "named" && expected.symbol.name === owner?.name;
  }
  if (parent?.kind !== "field_expression" || name.field !== "name" || !parent.value) return false;

  const receiver = dereferenced(analysis.typeOf(parent.value));
  const isOptional = parent.operator?.text === "?." && receiver.kind !== "primitive";
  if (!["unknown", "dynamic", "parameter"].includes(receiver.kind) && !isOptional) return false;
  const isCalled = parent.field === "callee";
  if (kind === "function") return isCalled;
  const hasValues =
    !!owner?.isDataType || owner?.kind === "trait" || !!enclosing(name, "test_item");
  return hasValues && (isCalled ? !!symbol.signature : !symbol.signature);
}

/** The path of `route "/user/:id" => Profile` gives the prop `id` its value. */
function routePathFilling(tree: SyntaxTree, { kind, name, owner }: NectarSymbol): Node | undefined {
  if (kind !== "prop" || !owner) return undefined;
  return namesSpelled(tree, owner.name)
    .flatMap(({ parent }) => (parent?.kind === "route" ? (parent.path ?? []) : []))
    .find((path) => stringValue(path).split("/").includes(`:${name}`));
}

/** A string that the library takes for the symbol's name. */
function stringNaming(symbol: NectarSymbol, analysis: FileAnalysis): Node | undefined {
  const { kind, name, owner } = symbol;
  const { tree } = analysis;
  if (!tree.text.includes(`"${name}"`)) return undefined;
  const names = ({ parent }: Node): boolean => {
    const call = parent?.kind === "arguments" ? parent.parent : undefined;
    if (NAMED_IN_STRINGS.includes(kind)) return !!call || parent?.kind === "array_expression";
    const called = call?.kind === "call_expression" ? analysis.callOf(call) : undefined;
    if (!call || !called?.symbol?.isBuiltin) return false;
    if (kind === "field") return /^(?:sort_|group_by|uniq_by)/.test(called.symbol.name);
    // A callback may be the name of a method of the calling item.
    const item = symbol.signature && !owner?.isDataType ? owner?.declaration?.node : undefined;
    if (kind === "function" || item?.tree !== tree || !contains(item, call)) return false;
    return called.symbol.owner?.kind !== "builtin-type" && !PLAIN.test(called.symbol.name);
  };
  let found: Node | undefined;
  walk(tree.root, (node) => {
    if (node.kind === "string" && stringValue(node) === name && names(node)) found ??= node;
  });
  return found;
}
