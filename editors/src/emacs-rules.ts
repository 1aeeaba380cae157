// Emacs takes its queries as Lisp, with faces for captures.
import { highlightNames } from "./highlight-names.js";
import { capturesOf, printPattern, renameCaptures, type Pattern } from "./patterns.js";

const LISP_TOKENS = new Map([
  [".", ":anchor"],
  ["+", " :+"],
  ["*", " :*"],
  ["?", " :?"],
]);

function toLisp(pattern: Pattern): string {
  return printPattern(pattern.map((token) => LISP_TOKENS.get(token) ?? token))
    .replace(/\(#match\? (\S+) ("[^"]*")\)/g, "(:match $2 $1)")
    .replace(/\(#any-of\? (\S+)([^)]*)\)/g, (_, capture: string, words: string) => {
      const anyWord = words.replaceAll('"', "").trim().split(/\s+/).join("\\\\|");
      return `(:match "\\\\\`\\\\(?:${anyWord}\\\\)\\\\'" ${capture})`;
    })
    .replace(/\n\s*/g, "\n     ");
}

function faces(capture: string): string[] {
  const { emacs } = highlightNames(capture);
  return emacs ? [emacs.face] : [];
}

/** Neighbours of one feature share a rule. The order stays, since a later rule overrides. */
export function emacsRules(highlights: readonly Pattern[], notice: string): string {
  const rules: { feature: string; patterns: Pattern[] }[] = [];
  for (const pattern of highlights) {
    const feature = highlightNames(capturesOf(pattern).at(-1) ?? "").emacs?.feature;
    if (feature === undefined) continue;
    if (rules.at(-1)?.feature !== feature) rules.push({ feature, patterns: [] });
    rules.at(-1)?.patterns.push(pattern);
  }
  const printed = rules.map(({ feature, patterns }) => {
    const lines = [feature, ...renameCaptures(patterns, faces).map(toLisp)];
    return `(${lines.join("\n     ")})`;
  });
  return `;;; nectar-ts-highlights.el --- Colours for nectar-ts-mode -*- lexical-binding: t -*-

;; ${notice}

;;; Code:

(defconst nectar-ts-highlights
  '(${printed.join("\n    ")})
  "Lists of a font-lock feature and its patterns.  A later list overrides.")

(provide 'nectar-ts-highlights)
;;; nectar-ts-highlights.el ends here
`;
}
