import type { FileAnalysis, Project } from "@nectar/analysis";
import { enclosing, type Node, spanOf, type TextEdit } from "@nectar/syntax";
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
    const edits = words
      .flatMap((word) => namesSpelled(file.tree, word))
      .flatMap((name) => editAt(name, file, tree) ?? []);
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
  const first = segmentsAround(name)[0];
  if (tree.adopted.has(target) && first && first !== name) {
    const isAnchor =
      first.text === "crate" || file.symbolOf(first)?.modulePath === tree.program.root;
    const chain = [...(isAnchor ? [first.text] : []), ...tree.chainOf(target)];
    return { span: spanOf(first, name), text: chain.join("::") };
  }
  const text = tree.renamed.get(target);
  return text === undefined ? undefined : { span: spanOf(name), text };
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
