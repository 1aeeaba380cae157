// `style` and `transition` blocks. VS Code's CSS grammar does not fit them: `//` starts a comment,
// and single quotes make no string. The scopes end in `.css` so that themes colour them as CSS.
import { braces, groups, include, MEMBER_START, re, sequence, token, type Rule } from "./rule.js";

const WORD = re`-{0,2}[A-Za-z_][\w-]*`;

function memberBlock(keyword: string, contents: string): Rule {
  return {
    begin: re`${MEMBER_START}(${keyword})\s*(\{)`,
    beginCaptures: groups("storage.type", "punctuation.section.block"),
    end: re`(\})`,
    endCaptures: groups("punctuation.section.block"),
    contentName: "meta.style.nectar",
    patterns: include(contents),
  };
}

const PROPERTY = "support.type.property-name.css";

const AT_RULE: Rule = {
  begin: re`(@[\w-]*)`,
  beginCaptures: groups("keyword.control.at-rule.css"),
  end: re`(?<=\})|(?=\})|;`,
  patterns: [
    braces(include("style-rules")),
    token(re`${WORD}(?=\s*:)`, PROPERTY),
    ...include("style-value"),
  ],
};

const DECLARATION_VALUE: Rule = {
  begin: "(:)",
  beginCaptures: groups("punctuation.separator.key-value.css"),
  // A value may span lines, but one that lacks its `;` must not swallow the next property.
  end: re`(;)|(?=[{}])|^(?=\s*${WORD}\s*:)`,
  endCaptures: groups("punctuation.terminator.rule.css"),
  patterns: include("style-value"),
};

export const STYLES: Record<string, Rule> = {
  style: {
    patterns: [
      memberBlock("style", "style-rules"),
      memberBlock("transition", "style-declarations"),
    ],
  },
  "style-rules": {
    patterns: [
      ...include("comment", "string"),
      AT_RULE,
      braces(include("style-declarations")),
      token(re`\.${WORD}`, "entity.other.attribute-name.class.css"),
      token(re`#[\w-]+`, "entity.other.attribute-name.id.css"),
      token(re`::?${WORD}`, "entity.other.attribute-name.pseudo-class.css"),
      sequence(re`\[\s*(${WORD})`, "entity.other.attribute-name.css"),
      token(re`\d[\d.]*(?:%|n\b)?`, "constant.numeric.css"),
      token(re`${WORD}|\*(?!=)`, "entity.name.tag.css"),
      token("[>+]", "keyword.operator.combinator.css"),
    ],
  },
  "style-declarations": {
    patterns: [
      ...include("comment", "string"),
      token(re`--[\w-]+`, "variable.css"),
      token(WORD, PROPERTY),
      DECLARATION_VALUE,
      braces(include("style-declarations")),
    ],
  },
  "style-value": {
    patterns: [
      ...include("comment", "string"),
      token(re`'[^'";{}]*'`, "string.quoted.single.css"),
      token(re`#\h{3,8}\b`, "constant.other.color.rgb-value.css"),
      token(re`!\s*important\b`, "keyword.other.important.css"),
      token(re`--[\w-]+`, "variable.css"),
      token(re`${WORD}(?=\()`, "support.function.css"),
      token(WORD, "support.constant.property-value.css"),
      token(re`-?(?:\d+(?:\.\d+)?|\.\d+)(?:%|[A-Za-z]+)?`, "constant.numeric.css"),
    ],
  },
};
