import { groups, include, NAME, re, token, type Rule } from "./rule.js";

const ESCAPE = token(re`\\.`, "constant.character.escape");

function quoted(begin: string, prefixScope: string, patterns: Rule[]): Rule {
  return {
    begin,
    beginCaptures: groups(prefixScope, "punctuation.definition.string.begin"),
    end: '(")',
    endCaptures: groups("punctuation.definition.string.end"),
    name: "string.quoted.double.nectar",
    patterns: [ESCAPE, ...patterns],
  };
}

const HOLE: Rule = {
  begin: re`(\{)`,
  beginCaptures: groups("punctuation.definition.template-expression.begin"),
  end: re`(\})`,
  endCaptures: groups("punctuation.definition.template-expression.end"),
  contentName: "meta.embedded.line.nectar",
  patterns: include("code"),
};

const PROMPT_PLACEHOLDER = token(re`\{\s*${NAME}\s*\}`, "variable.other.placeholder");

export const LITERALS: Record<string, Rule> = {
  comment: {
    match: "(//).*",
    name: "comment.line.double-slash.nectar",
    captures: groups("punctuation.definition.comment"),
  },
  string: quoted('()(")', "string.quoted.double", []),
  literal: {
    patterns: [
      quoted(re`\b(f)(")`, "storage.type.string", [HOLE]),
      quoted(re`(?:(?<=\bprompt)|(?<=\bprompt ))()(")`, "string.quoted.double", [
        PROMPT_PLACEHOLDER,
      ]),
      ...include("string"),
      token(re`\b\d[\d_]*\.\d+`, "constant.numeric.float"),
      token(re`\b\d[\d_]*`, "constant.numeric.integer"),
    ],
  },
};
