// The TextMate grammars, which packaging writes out as JSON under their scope names.
import { DECLARATIONS } from "./declarations.js";
import { EXPRESSIONS } from "./expressions.js";
import { LITERALS } from "./literals.js";
import { braces, groups, include, re, type Grammar } from "./rule.js";
import { STYLES } from "./styles.js";
import { TEMPLATES } from "./templates.js";

const NECTAR: Grammar = {
  scopeName: "source.nectar",
  patterns: include("code"),
  repository: {
    // Of two rules that match at one place, the earlier wins.
    code: {
      patterns: [
        ...include("comment", "literal", "tag", "style", "declaration", "member", "keyword"),
        ...include("name", "punctuation"),
        braces(include("code")),
      ],
    },
    ...LITERALS,
    ...DECLARATIONS,
    ...EXPRESSIONS,
    ...TEMPLATES,
    ...STYLES,
  },
};

const FENCE = "`{3,}|~{3,}";

const MARKDOWN_FENCE: Grammar = {
  scopeName: "markdown.nectar.codeblock",
  injectionSelector: "L:text.html.markdown - markup.fenced_code - markup.raw",
  patterns: [
    {
      begin: re`(?:^|\G)\s*(${FENCE})\s*((?i:nectar))(?=[\s,:{]|$).*$`,
      beginCaptures: groups("punctuation.definition.markdown", "fenced_code.block.language"),
      end: re`(?:^|\G)\s*(${FENCE})\s*$`,
      endCaptures: groups("punctuation.definition.markdown"),
      name: "markup.fenced_code.block.markdown",
      patterns: [
        {
          // `while` is tested on every line, so an unclosed string cannot run past the fence.
          begin: re`(?:^|\G)(?!\s*(?:${FENCE})\s*$)(?=.)`,
          while: re`(?:^|\G)(?!\s*(?:${FENCE})\s*$)`,
          contentName: "meta.embedded.block.nectar",
          patterns: [{ include: NECTAR.scopeName }],
        },
      ],
    },
  ],
  repository: {},
};

export const GRAMMARS = [NECTAR, MARKDOWN_FENCE];
