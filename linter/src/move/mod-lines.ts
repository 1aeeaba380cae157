import type { Project } from "@nectar/analysis";
import { lineEndingOf, type Node, pointAt, type SyntaxTree, type TextEdit } from "@nectar/syntax";
import type { PathEdit } from "../fix/trial.js";
import { append } from "../support/groups.js";
import { removalKeepingComments, withDirectives, withTrailingComment } from "../support/layout.js";
import type { Link, NewLink } from "./tree.js";

/** Takes out the `mod` lines that no longer reach their file, and writes the new ones. */
export function modLineEdits(
  project: Project,
  removed: readonly Link[],
  added: readonly NewLink[],
): PathEdit[] {
  const removals = removed.map(({ holder, item }) => ({
    path: holder,
    ...removalKeepingComments(item.tree, withDirectives(item)),
  }));
  const gone = new Set<Node>(removed.map(({ item }) => item));
  const byHolder = new Map<string, NewLink[]>();
  for (const link of added) append(byHolder, link.holder, link);

  const insertions = [...byHolder].flatMap(([path, links]): PathEdit[] => {
    const tree = project.treeOf(path);
    const kept = (tree?.root.children ?? [])
      .filter((item) => item.kind === "mod_item")
      .filter((item) => !item.body && !gone.has(item));
    const byName = new Map(links.map((link) => [link.name, link]));
    for (const { name } of kept) byName.delete(name?.text ?? "");
    const lines = [...byName.values()].map(
      ({ name, isPublic }) => `${isPublic ? "pub " : ""}mod ${name};`,
    );
    if (lines.length === 0) return [];
    if (!tree) return [{ path, span: pointAt(0), text: `${lines.join("\n")}\n` }];
    const own = removals.filter((edit) => edit.path === path);
    return [{ path, ...insertion(tree, lines, kept.at(-1), own) }];
  });
  return [...insertions, ...removals];
}

/** After the last `mod` line, or else at the top, below a comment that stands apart. */
function insertion(
  tree: SyntaxTree,
  lines: readonly string[],
  last: Node | undefined,
  removals: readonly TextEdit[],
): TextEdit {
  const eol = lineEndingOf(tree.text);
  const text = lines.join(eol);
  if (last) return { span: pointAt(withTrailingComment(tree, last).end), text: eol + text };
  const top = /^(?:\/\/.*\r?\n)+\r?\n/.exec(tree.text)?.[0].length ?? 0;
  const around = removals.find(({ span }) => span.start <= top && top <= span.end);
  const rest = tree.text.slice(around?.span.end ?? top);
  const gap = rest.trim() === "" || /^\r?\n/.test(rest) ? "" : eol;
  return { span: pointAt(around?.span.start ?? top), text: text + eol + gap };
}
