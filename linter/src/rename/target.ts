import type { NectarSymbol, Project } from "@nectar/analysis";
import { type Span, spanOf } from "@nectar/syntax";
import { isAlias } from "./edits.js";
import { whyNameIsFixed } from "./obstacles.js";
import { type Refusal, refusal } from "./rename.js";

export interface RenameTarget {
  readonly status: "found";
  readonly symbol: NectarSymbol;
  /** The text that the new name replaces: `count` in `get_count`. */
  readonly span: Span;
}

/**
 * What a rename at this offset would rename. Nothing if no known name is there. A name from a
 * dependency is refused, unless its file `isOwn`, as those of an editor's workspace are.
 */
export function renameTargetAt(
  project: Project,
  path: string,
  offset: number,
  isOwn: (path: string) => boolean = () => false,
): RenameTarget | Refusal | undefined {
  const analysis = project.analyze(path);
  const references = analysis?.referencesAt(offset) ?? [];
  // In `let T { f }` it is the variable that is meant.
  const reference = references.find(({ symbol }) => symbol.isLocal) ?? references[0];
  if (!analysis || !reference || reference.node.kind !== "identifier") return undefined;

  const { via, node } = reference;
  const symbol = via && isAlias(via) && node.text === via.name ? via : reference.symbol;
  // A module with a file is renamed by moving that file, which a program's root is not.
  const isMovable = symbol.modulePath !== undefined && symbol.owner !== undefined;
  const reason = isMovable ? undefined : whyNameIsFixed(symbol);
  if (reason !== undefined) return refusal(reason);
  const home = symbol.declaration?.path ?? path;
  const isForeign = project.manifestFor(home)?.path !== project.manifestFor(path)?.path;
  if (isForeign && !isOwn(home) && project.programOf(home).root !== analysis.program.root) {
    return refusal(`\`${symbol.name}\` is declared in a dependency`);
  }
  return { status: "found", symbol, span: spanOf(reference.span) };
}
