import { lintFile } from "@nectar/linter";
import {
  commentsIn,
  type Node,
  type NodeOf,
  type Span,
  spanOf,
  type TextEdit,
} from "@nectar/syntax";
import type { FeatureContext } from "../context.js";
import type { Change, Refactoring } from "./refactoring.js";
import { nodesIn } from "./support/selection.js";
import { removal, textOf, withComments } from "./support/writing.js";

type Use = NodeOf<"use_item">;

interface Line {
  /** Such as `pub use a::b::`, which is all of a line that cannot be merged. */
  readonly head: string;
  /** Each with its alias. Missing for a line that stays as it is written. */
  readonly names?: Set<string>;
  readonly key: string;
}

const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Sorts and merges each run of `use` lines, and drops the names that are safe to drop. */
export function organizeImports({ project, file }: FeatureContext): Refactoring[] {
  const { tree } = file;
  const runs = [tree.root, ...nodesIn(tree.root.children.filter(({ kind }) => kind === "mod_item"))]
    .filter(({ kind }) => kind === "source_file" || kind === "item_list")
    .flatMap(runsIn);
  // Where two lines may bring in one name, the first wins.
  const bound = file.imports.filter((each, index, all) =>
    all.slice(0, index).some(({ name, target }) => name === each.name && target !== each.target),
  );
  if (runs.length === 0 || bound.length > 0) return [];
  const unused = new Set(
    lintFile(project, file.path)
      .filter(({ code, fixes }) => code === "unused-import" && fixes?.()[0]?.safety === "safe")
      .map(({ span }) => span.start),
  );
  const edits = runs.flatMap((run): TextEdit[] => {
    const extents = run.map(extentOf);
    const span = spanOf(extents[0] ?? tree.root, extents.at(-1));
    const text = organized(run, unused);
    const squeezed = (each: string): string => each.replace(/\s+|,(?=\s*\})/g, "");
    if (squeezed(text) === squeezed(textOf(tree, span))) return [];
    return [text === "" ? removal(tree, span) : { span, text }];
  });
  const draft = (): Change => ({ edits });
  return edits.length > 0
    ? [{ title: "Organise imports", kind: "source.organizeImports", draft }]
    : [];
}

/** A comment at the very top speaks of the file. */
function extentOf(use: Use): Span {
  const whole = withComments(use);
  return use.tree.root.children[0] === use ? { start: use.start, end: whole.end } : whole;
}

/** A blank line, or anything else between two lines, keeps them in groups of their own. */
function runsIn(container: Node): Use[][] {
  const runs: Use[][] = [];
  for (const use of container.children.filter((each) => each.kind === "use_item")) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    const gap = last && textOf(use.tree, { start: extentOf(last).end, end: extentOf(use).start });
    if (run && gap !== undefined && /^[ \t]*\r?\n?[ \t]*$/.test(gap)) run.push(use);
    else runs.push([use]);
  }
  return runs;
}

function organized(run: readonly Use[], unused: ReadonlySet<number>): string {
  const lines = new Map<string, Line>();
  for (const line of run.map((use) => lineOf(use, unused))) {
    const earlier = lines.get(line.head);
    if (!earlier) lines.set(line.head, line);
    else for (const name of line.names ?? []) earlier.names?.add(name);
  }
  return [...lines.values()]
    .sort((a, b) => byText(a.key, b.key))
    .flatMap(({ head, names }) => {
      if (!names) return head;
      const list = [...names].sort(byText).join(", ");
      return names.size === 0 ? [] : `${head}${names.size > 1 ? `{${list}}` : list};`;
    })
    .join("\n");
}

function lineOf(use: Use, unused: ReadonlySet<number>): Line {
  const { path, alias, tree } = use;
  const segments = path?.children.filter(({ kind }) => kind === "identifier") ?? [];
  const extent = extentOf(use);
  const group = path?.group?.namedChildren;
  const prefix = (group ? segments : segments.slice(0, -1)).map(({ text }) => text).join("::");
  if (path?.glob || prefix === "" || commentsIn(tree, extent).length > 0) {
    // Globs go last and keep their order, which decides between names that they share.
    return { head: textOf(tree, extent), key: path?.glob ? "~" : prefix || (path?.text ?? "") };
  }
  const names = (group ?? [{ name: segments.at(-1), alias }])
    .filter((each) => !unused.has((each.alias ?? each.name)?.start ?? -1))
    .map((each) => (each.name?.text ?? "") + (each.alias ? ` as ${each.alias.text}` : ""));
  return {
    head: `${use.token("pub") ? "pub " : ""}use ${prefix}::`,
    names: new Set(names),
    key: prefix,
  };
}
