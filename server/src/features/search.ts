import { resolve } from "node:path";
import type { NectarSymbol, Project } from "@nectar/analysis";
import type { FeatureContext } from "./context.js";
import { referenceAt } from "./cursor.js";

/**
 * The files to search besides the symbol's own program: the asking one, and those among
 * `workspacePaths` whose package depends on the symbol's.
 */
export function searchScope(
  { project, file }: FeatureContext,
  symbol: NectarSymbol,
  workspacePaths: Iterable<string>,
): string[] {
  const home = symbol.isLocal ? undefined : (symbol.declaration ?? symbol.owner?.declaration)?.path;
  const library = home === undefined ? undefined : project.manifestFor(home);
  if (!library) return [file.path];
  const dependsOnLibrary = (path: string): boolean => {
    const manifest = project.manifestFor(path);
    return !!manifest?.dependencies.some(({ name, path: folder }) =>
      folder
        ? resolve(manifest.directory, folder.value) === library.directory
        : name === library.name,
    );
  };
  return [file.path, ...[...workspacePaths].filter(dependsOnLibrary)];
}

/**
 * Analyses the files that a search from this offset will read, one a step, so that the caller can
 * answer other requests or give up in between. The search then finds its work cached.
 */
export function* rehearseSearch(context: FeatureContext, offset: number): Generator<void> {
  const symbol = referenceAt(context, offset)?.symbol;
  if (!symbol || symbol.isLocal) return;
  const { project, file } = context;
  for (const path of file.program.paths) {
    if (mentions(project, path, symbol)) project.analyze(path)?.referencesTo(symbol);
    yield;
  }
}

function mentions(project: Project, path: string, { name }: NectarSymbol): boolean {
  return project.textOf(path)?.includes(name) ?? false;
}
