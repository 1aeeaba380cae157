// Each editor's copy of grammar/queries, with the names and the order that it needs.
import { readFileSync } from "node:fs";
import { emacsRules } from "./emacs-rules.js";
import { highlightNames } from "./highlight-names.js";
import {
  capturesOf,
  printPattern,
  readPatterns,
  renameCaptures,
  type Pattern,
  type Renaming,
} from "./patterns.js";

const NOTICE = "Derived from grammar/queries by `npm run generate:queries`.";

function source(name: string): Pattern[] {
  const url = new URL(`../../grammar/queries/${name}.scm`, import.meta.url);
  return readPatterns(readFileSync(url, "utf8"));
}

const renamed = (name: string, rename: Renaming): Pattern[] => renameCaptures(source(name), rename);

/** Captures that the table lacks are dropped. */
function only(table: Record<string, string>): Renaming {
  return (capture) => (table[capture] === undefined ? [] : [table[capture]]);
}

function textObjects(...kinds: string[]): Pattern[] {
  const names = kinds.flatMap((kind) => [
    [`${kind}.outer`, `${kind}.around`] as const,
    [`${kind}.inner`, `${kind}.inside`] as const,
  ]);
  return renamed("textobjects", only(Object.fromEntries(names)));
}

function neovimQueries(): Record<string, Pattern[]> {
  const names = ["highlights", "locals", "injections", "indents", "folds", "textobjects"];
  return {
    ...Object.fromEntries(names.map((name) => [name, source(name)])),
    highlights: renamed("highlights", (name) => (name === "comment" ? [name, "spell"] : [name])),
  };
}

function helixQueries(): Record<string, Pattern[]> {
  const highlights = renamed("highlights", (capture) => [highlightNames(capture).helix]);
  return {
    // The first pattern wins before Helix 25.07, and the last since. Mirrored, they suit both.
    highlights: [...highlights.slice(1).reverse(), ...highlights],
    // Since 25.07 a definition's capture ends in the colour that its references get.
    locals: renamed("locals", (capture, pattern) => {
      if (capture !== "local.definition") return [capture];
      const colour = pattern.includes("parameter") ? "variable.parameter" : "variable";
      return [capture, `${capture}.${colour}`];
    }),
    injections: source("injections"),
    indents: renamed("indents", only({ "indent.begin": "indent", "indent.branch": "outdent" })),
    textobjects: textObjects("function", "class", "test", "parameter", "comment"),
    tags: source("tags").filter(capturesSome(/^definition\./)),
  };
}

function zedQueries(): Record<string, Pattern[]> {
  const outline = source("tags").filter(capturesSome(/^definition\.|\.implementation$/));
  return {
    highlights: renamed("highlights", (capture) => [highlightNames(capture).zed]),
    injections: source("injections"),
    indents: renamed("indents", only({ "indent.begin": "indent", "indent.end": "end" })),
    textobjects: textObjects("function", "class", "comment"),
    outline: renameCaptures(outline, (capture) => [capture === "name" ? capture : "item"]),
  };
}

function capturesSome(name: RegExp): (pattern: Pattern) => boolean {
  return (pattern) => capturesOf(pattern).some((capture) => name.test(capture));
}

/** The texts, by their paths from editors/. */
export function derivedFiles(): Map<string, string> {
  const folders = {
    "neovim/queries/nectar": neovimQueries(),
    "helix/queries/nectar": helixQueries(),
    "zed/languages/nectar": zedQueries(),
  };
  const files = new Map<string, string>();
  for (const [folder, queries] of Object.entries(folders)) {
    for (const [name, patterns] of Object.entries(queries)) {
      const text = `; ${NOTICE}\n\n${patterns.map(printPattern).join("\n")}\n`;
      files.set(`${folder}/${name}.scm`, text);
    }
  }
  return files.set("emacs/nectar-ts-highlights.el", emacsRules(source("highlights"), NOTICE));
}
