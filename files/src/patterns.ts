import { relative, sep } from "node:path";

/** The patterns of one `.gitignore` or `[files] exclude`: true to skip, false to keep, else no view. */
export type Patterns = (path: string, isDirectory: boolean) => boolean | undefined;

export async function compilePatterns(
  directory: string,
  lines: readonly string[],
): Promise<Patterns> {
  const { default: ignore } = await import("ignore");
  const matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
  return (path, isDirectory) => {
    const name = relative(directory, path).replaceAll(sep, "/");
    if (name === "") return undefined;
    const { ignored, unignored } = matcher.test(isDirectory ? `${name}/` : name);
    return ignored || unignored ? ignored : undefined;
  };
}

/** `layers` go from the outermost folder inwards, and the innermost with a view decides. */
export function isSkipped(
  layers: readonly Patterns[],
  path: string,
  isDirectory: boolean,
): boolean {
  for (const layer of layers.toReversed()) {
    const view = layer(path, isDirectory);
    if (view !== undefined) return view;
  }
  return false;
}
