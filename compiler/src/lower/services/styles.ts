import type { FileAnalysis } from "@nectar/analysis";
import { animationsIn, keyframesCss } from "./animations.js";
import { themeCss } from "./themes.js";

/** The CSS of a file's themes and keyframes, which no component scopes. */
export function globalStylesOf(file: FileAnalysis): string[] {
  const themes = file.items.flatMap(({ kind, declaration }) =>
    kind === "theme" && declaration ? themeCss(declaration.node) : [],
  );
  return [...themes, ...animationsIn(file.tree.root).flatMap(keyframesCss)];
}
