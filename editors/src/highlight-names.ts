/** What a capture of highlights.scm is called in the editors that do not share Neovim's names. */
export interface HighlightNames {
  readonly helix: string;
  readonly zed: string;
  /** Emacs switches colours on by feature. A capture with no face is left plain. */
  readonly emacs?: { readonly face: string; readonly feature: string };
}

type Row = [capture: string, helix: string, zed: string, face?: string, feature?: string];

// prettier-ignore
const TABLE: readonly Row[] = [
  ["attribute",             "attribute",                   "attribute",             "type",          "markup"],
  ["boolean",               "constant.builtin.boolean",    "boolean",               "constant",      "constant"],
  ["comment",               "comment",                     "comment",               "comment",       "comment"],
  ["constant",              "constant",                    "constant",              "constant",      "constant"],
  ["constant.builtin",      "constant.builtin",            "constant.builtin",      "constant",      "constant"],
  ["constructor",           "type.enum.variant",           "variant",               "constant",      "constant"],
  ["function",              "function",                    "function.definition",   "function-name", "definition"],
  ["function.builtin",      "function.builtin",            "function.builtin",      "builtin",       "builtin"],
  ["function.call",         "function",                    "function",              "function-call", "function"],
  ["function.macro",        "function.macro",              "function.special",      "builtin",       "builtin"],
  ["function.method",       "function.method",             "function.definition",   "function-name", "definition"],
  ["function.method.call",  "function.method",             "function.method",       "function-call", "function"],
  ["keyword",               "keyword",                     "keyword",               "keyword",       "keyword"],
  ["keyword.conditional",   "keyword.control.conditional", "keyword.control",       "keyword",       "keyword"],
  ["keyword.coroutine",     "keyword.control",             "keyword.control",       "keyword",       "keyword"],
  ["keyword.directive",     "keyword.directive",           "keyword",               "preprocessor",  "keyword"],
  ["keyword.exception",     "keyword.control.exception",   "keyword.control",       "keyword",       "keyword"],
  ["keyword.function",      "keyword.function",            "keyword",               "keyword",       "keyword"],
  ["keyword.import",        "keyword.control.import",      "keyword.import",        "keyword",       "keyword"],
  ["keyword.modifier",      "keyword.storage.modifier",    "keyword",               "keyword",       "keyword"],
  ["keyword.repeat",        "keyword.control.repeat",      "keyword.control",       "keyword",       "keyword"],
  ["keyword.return",        "keyword.control.return",      "keyword.control",       "keyword",       "keyword"],
  ["keyword.type",          "keyword.storage.type",        "keyword",               "keyword",       "keyword"],
  ["label",                 "label",                       "label",                 "variable-name", "keyword"],
  ["module",                "namespace",                   "namespace",             "constant",      "type"],
  ["number",                "constant.numeric",            "number",                "number",        "constant"],
  ["number.float",          "constant.numeric.float",      "number",                "number",        "constant"],
  ["operator",              "operator",                    "operator",              "operator",      "operator"],
  ["property",              "variable.other.member",       "property",              "property-name", "definition"],
  ["punctuation.bracket",   "punctuation.bracket",         "punctuation.bracket",   "bracket",       "bracket"],
  ["punctuation.delimiter", "punctuation.delimiter",       "punctuation.delimiter", "delimiter",     "delimiter"],
  ["punctuation.special",   "punctuation.special",         "punctuation.special",   "misc-punctuation", "bracket"],
  ["string",                "string",                      "string",                "string",        "string"],
  ["string.special",        "string.special",              "string.special",        "string",        "string"],
  ["tag",                   "tag",                         "tag",                   "function-name", "markup"],
  ["tag.attribute",         "attribute",                   "attribute",             "variable-name", "markup"],
  ["tag.delimiter",         "punctuation.bracket",         "punctuation.bracket",   "bracket",       "bracket"],
  ["type",                  "type",                        "type",                  "type",          "type"],
  ["type.builtin",          "type.builtin",                "type.builtin",          "type",          "type"],
  ["variable",              "variable",                    "variable"],
  ["variable.builtin",      "variable.builtin",            "variable.special",      "keyword",       "keyword"],
  ["variable.member",       "variable.other.member",       "property",              "property-use",  "property"],
  ["variable.parameter",    "variable.parameter",          "variable.parameter",    "variable-name", "definition"],
];

export function highlightNames(capture: string): HighlightNames {
  const row = TABLE.find(([name]) => name === capture);
  if (!row) throw new Error(`add @${capture} to editors/src/highlight-names.ts`);
  const [, helix, zed, face, feature] = row;
  if (!face || !feature) return { helix, zed };
  return { helix, zed, emacs: { face: `font-lock-${face}-face`, feature } };
}
