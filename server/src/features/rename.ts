import { renameModule, renameSymbol, renameTargetAt } from "@nectar/linter";
import { isCapitalised, isWord, nodeAt, RESERVED_WORDS, type Span } from "@nectar/syntax";
import type { FeatureContext } from "./context.js";
import { referenceAt } from "./cursor.js";
import type { Refusal, Renaming } from "./renaming.js";
import { linkedTagNames } from "./web/index.js";
import { classNameAt, renameClass } from "./web/rename-class.js";
import { renameRoute, routeAt } from "./web/rename-route.js";

/** The text that a rename from here replaces: `count` in `get_count`. */
export function prepareRename(
  context: FeatureContext,
  offset: number,
): { readonly status: "found"; readonly span: Span } | Refusal | undefined {
  const { project, file } = context;
  const tag = elementNames(context, offset)?.findLast(({ start }) => start <= offset);
  const span = tag ?? classNameAt(context, offset) ?? routeAt(context, offset)?.span;
  return span
    ? { status: "found", span }
    : renameTargetAt(project, file.path, offset, context.isOwn);
}

export function rename(context: FeatureContext, offset: number, newName: string): Renaming {
  const { project, file } = context;
  const tags = elementNames(context, offset);
  if (tags) return renameElement(file.path, tags, newName);
  const className = classNameAt(context, offset);
  if (className) return renameClass(context, className, newName);
  const route = routeAt(context, offset)?.route;
  if (route) return renameRoute(context, route, newName);
  const target = renameTargetAt(project, file.path, offset, context.isOwn);
  if (!target) return { status: "refused", reason: "there is no name here to rename" };
  if (target.status === "refused") return target;
  if (target.symbol.modulePath !== undefined) return renameModule(project, target.symbol, newName);

  // An editor that does not prepare offers the whole of `get_count`, and gets `get_total` back.
  const { root, text } = file.tree;
  const prefix = text.slice(nodeAt(root, target.span.start).start, target.span.start);
  const name = newName.startsWith(prefix) ? newName.slice(prefix.length) : newName;
  return renameSymbol(project, target.symbol, name);
}

/** The two names of the HTML element under the cursor, for editors without linked editing. */
function elementNames(context: FeatureContext, offset: number): Span[] | undefined {
  return referenceAt(context, offset) ? undefined : linkedTagNames(context.file.tree, offset);
}

function renameElement(path: string, names: readonly Span[], text: string): Renaming {
  // A capital would make it a component, or a built-in tag with rules of its own.
  if (!isWord(text) || RESERVED_WORDS.has(text) || isCapitalised(text)) {
    return { status: "refused", reason: `\`${text}\` cannot be the name of an HTML element` };
  }
  return { status: "renamed", edits: names.map((span) => ({ path, span, text })) };
}
