import type { Project } from "@nectar/analysis";
import { format, formatEdits, type FormatOptions } from "@nectar/formatter";
import { namesSpelled } from "@nectar/linter";
import {
  applyEdits,
  bySpan,
  type Diagnostic,
  lineEndingOf,
  parse,
  type Span,
  type SyntaxTree,
  type TextEdit,
} from "@nectar/syntax";
import type { FeatureContext } from "../context.js";
import { editsBetween } from "../line-edits.js";
import type { FinishedChange, Refactoring } from "./refactoring.js";

/** Lays a refactoring out and tries it on a copy of the project. */
export function finish(
  { project, file }: FeatureContext,
  { draft }: Refactoring,
): FinishedChange | { readonly refusal: string } {
  const { path, tree } = file;
  const options = { lineWidth: project.settingsFor(path).lineWidth };
  const eol = lineEndingOf(tree.text);
  const ended = (text: string): string => text.replace(/(?<!\r)\n/g, eol);
  const { edits, creates, newName, moves } = draft();
  const drafted = edits.map(({ span, text }) => ({ span, text: ended(text) }));
  const text = laidOut(tree, drafted, options);
  const added = creates && { ...creates, text: formatted(parse(ended(creates.text)), options) };

  const after = project.fork();
  after.setOverlay(path, text);
  if (added) after.setOverlay(added.path, added.text);
  // Only a move to a new file changes what other files see.
  const users = moves
    ? project.filesSeeing(path).filter((each) => project.textOf(each)?.includes(moves))
    : [];
  const reached = [...new Set([path, ...users])];
  const now = [...reached, ...(added ? [added.path] : [])].flatMap((each) => errorsIn(after, each));
  const before = now.length > 0 ? reached.flatMap((each) => errorsIn(project, each)) : [];
  const isBroken = after.treeOf(path)?.hasErrors ?? true;
  if (now.length > before.length || isBroken) {
    const known = new Set(before.map(({ message }) => message));
    const cause = now.find(({ message }) => !known.has(message)) ?? now[0];
    return { refusal: `this would cause an error: ${cause?.message ?? "the text does not parse"}` };
  }
  const change = { edits: editsBetween(tree.text, text), ...(added && { creates: added }) };
  const written = after.treeOf(path);
  if (newName === undefined || !written) return change;
  // Layout moves offsets, but the names before the first edit are as many as they were.
  const start = Math.min(...edits.map(({ span }) => span.start));
  const earlier = namesSpelled(tree, newName).filter((name) => name.start < start);
  return { ...change, newNameAt: namesSpelled(written, newName)[earlier.length]?.start };
}

function errorsIn(project: Project, path: string): Diagnostic[] {
  const file = project.analyze(path);
  const all = file ? [...file.tree.diagnostics, ...file.diagnostics()] : [];
  return all.filter(({ severity }) => severity === "error");
}

function formatted(tree: SyntaxTree, options: FormatOptions): string {
  const result = format(tree, options);
  return result.status === "formatted" ? result.text : tree.text;
}

/** All of a file that was formatted, and of any other only the lines that the edits write. */
function laidOut(before: SyntaxTree, edits: readonly TextEdit[], options: FormatOptions): string {
  let text = applyEdits(before.text, edits);
  if (formatted(before, { ...options, verify: false }) === before.text) {
    return formatted(parse(text), options);
  }
  let shift = 0;
  const written = edits.toSorted(bySpan).flatMap(({ span, text: put }): Span[] => {
    const start = span.start + shift;
    shift += put.length - (span.end - span.start);
    return put.includes("\n") ? [{ start, end: start + put.length + 1 }] : [];
  });
  for (const span of written.reverse()) {
    const result = formatEdits(parse(text), options, span);
    if (result.status === "formatted") text = applyEdits(text, result.edits);
  }
  return text;
}
