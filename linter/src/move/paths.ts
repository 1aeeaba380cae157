import type { FileAnalysis, Project } from "@nectar/analysis";
import {
  commentsIn,
  enclosing,
  lineEndingOf,
  nextSibling,
  type Node,
  type NodeOf,
  pointAt,
  type Span,
  spanOf,
  type TextEdit,
} from "@nectar/syntax";
import type { PathEdit } from "../fix/trial.js";
import { namesSpelled } from "../support/names.js";
import { moduleAt } from "./moves.js";
import type { ModuleTree } from "./tree.js";

/** The edits to every `mod` line and path that names a module whose name or parent changes. */
export function pathEdits(project: Project, tree: ModuleTree): PathEdit[] {
  const changed = [...tree.renamed.keys(), ...tree.adopted.keys()];
  const names = new Set(changed.map((path) => moduleAt(path).name));
  if (names.size === 0) return [];
  return project.filesSeeing(tree.program.root).flatMap((path) => {
    const text = project.textOf(path) ?? "";
    const words = [...names, ...(tree.adopted.has(path) ? ["super"] : [])].filter((word) =>
      text.includes(word),
    );
    const file = words.length > 0 ? project.analyze(path) : undefined;
    if (!file) return [];
    const spelled = words.flatMap((word) => namesSpelled(file.tree, word));
    const grouping = new Set(
      spelled.flatMap((name) =>
        leavesGroup(name, file, tree) ? (enclosing(name, "use_item") ?? []) : [],
      ),
    );
    const edits = [
      ...spelled.flatMap((name) => editAt(name, file, tree) ?? []),
      ...[...grouping].flatMap((use) => splitGroup(use, file, tree)),
    ];
    // Of the edits to one path, that which reaches furthest has spelled all that is before it.
    const isCovered = ({ span }: TextEdit): boolean =>
      edits.some(
        (other) =>
          other.span !== span && other.span.start <= span.start && span.end <= other.span.end,
      );
    return edits.filter((edit) => !isCovered(edit)).map((edit) => ({ ...edit, path }));
  });
}

function editAt(name: Node, file: FileAnalysis, tree: ModuleTree): TextEdit | undefined {
  if (name.text === "super") return forSuper(name, file, tree);
  const target = file.symbolOf(name)?.modulePath;
  if (target === undefined || name.field === "alias" || moduleAt(target).name !== name.text) {
    return undefined;
  }
  if (tree.removed.some(({ item }) => item.name === name)) return undefined;
  if (leavesGroup(name, file, tree)) return undefined;
  const first = segmentsAround(name)[0];
  if (tree.adopted.has(target) && first && first !== name) {
    return { span: spanOf(first, name), text: pathTo(target, first, file, tree) };
  }
  const text = tree.renamed.get(target);
  return text === undefined ? undefined : { span: spanOf(name), text };
}

/** The new path of a module, from the same root as the path that began with `first`. */
function pathTo(target: string, first: Node, file: FileAnalysis, tree: ModuleTree): string {
  const isAnchor = first.text === "crate" || file.symbolOf(first)?.modulePath === tree.program.root;
  return [...(isAnchor ? [first.text] : []), ...tree.chainOf(target)].join("::");
}

/** Whether this names, in the braces of a `use`, a module that gets a new parent. */
function leavesGroup(name: Node, file: FileAnalysis, tree: ModuleTree): boolean {
  if (name.parent?.kind !== "use_name" || name.field === "alias") return false;
  const target = file.symbolOf(name)?.modulePath;
  return target !== undefined && tree.adopted.has(target) && moduleAt(target).name === name.text;
}

/** A group holds no paths, so each module that leaves it gets a `use` line of its own. */
function splitGroup(use: NodeOf<"use_item">, file: FileAnalysis, tree: ModuleTree): TextEdit[] {
  const first = use.path?.children[0];
  const members = use.path?.group?.namedChildren ?? [];
  const leaving = members.filter(({ name }) => name && leavesGroup(name, file, tree));
  if (!first) return [];
  const { text, lines } = file.tree;
  const written = leaving.map(({ name, alias }) => {
    const path = pathTo((name && file.symbolOf(name)?.modulePath) ?? "", first, file, tree);
    return `${use.token("pub") ? "pub " : ""}use ${path}${alias ? ` as ${alias.text}` : ""};`;
  });
  const lineStart = (offset: number): number => lines.lineSpan(lines.lineAt(offset)).start;
  const indent = /^[ \t]*/.exec(text.slice(lineStart(use.start), use.start))?.[0] ?? "";
  const lineBreak = lineEndingOf(text) + indent;
  const lastKept = members.findLast((member) => !leaving.includes(member));
  if (!lastKept) {
    const comments = commentsIn(file.tree, use).map(({ start, end }) => text.slice(start, end));
    return [{ span: spanOf(use), text: [...comments, ...written].join(lineBreak) }];
  }
  const removals = leaving.map((member): Span => {
    const next = nextSibling(member);
    const end = next?.text === "," ? next.end : member.end;
    if (!/\n/.test(use.text) && member.start > lastKept.start) {
      return { start: members[members.indexOf(member) - 1]?.end ?? member.start, end: member.end };
    }
    const rest = /^[ \t]*(\r?\n)?/.exec(text.slice(end, use.end));
    const isAlone = text.slice(lineStart(member.start), member.start).trim() === "";
    if (rest?.[1] && !isAlone) return { start: member.start, end };
    const start = rest?.[1] ? lineStart(member.start) : member.start;
    return { start, end: end + (rest?.[0].length ?? 0) };
  });
  // A comment that ends the line stays with it.
  const after = /^[ \t]*\/\/.*/.exec(text.slice(use.end))?.[0].length ?? 0;
  return [
    ...removals.map((span) => ({ span, text: "" })),
    { span: pointAt(use.end + after), text: written.map((line) => lineBreak + line).join("") },
  ];
}

function segmentsAround({ parent }: Node): readonly Node[] {
  const isPath = parent?.kind === "path" || parent?.kind === "use_path";
  return isPath ? parent.children.filter(({ kind }) => kind === "identifier") : [];
}

/** In a file with a new parent, `super` must go on meaning the old one. */
function forSuper(name: Node, file: FileAnalysis, tree: ModuleTree): TextEdit | undefined {
  const segments = segmentsAround(name);
  const supers = segments.slice(0, segments.findIndex(({ text }) => text !== "super") >>> 0);
  if (supers[0] !== name || enclosing(name, "mod_item")) return undefined;
  const meant = supers.reduce((path) => tree.parentOf(path), file.path);
  const text = ["crate", ...tree.chainOf(meant)].join("::");
  return { span: spanOf(name, supers.at(-1)), text };
}
