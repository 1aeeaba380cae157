// Tags are coloured one at a time, never as nested elements: children are only strings, tags and
// braces, which the rules for code cover, and so a missing closing tag spoils nothing below it.
import { braces, groups, include, NAME, re, sequence, token, type Rule } from "./rule.js";

const PUNCTUATION = "punctuation.definition.tag";
const ATTRIBUTE = "entity.other.attribute-name";

const TAG_NAME = re`(?:([A-Z]\w*)|([a-z_][\w-]*))`;
const TAG_NAME_SCOPES = ["support.class.component", "entity.name.tag"];

/** After an operand, `<` compares or opens type arguments. Here no operand comes before it. */
const NO_OPERAND = re`(?:^|(?<=[{}(\[;,=>"])|(?<=\breturn))\s*`;

export const TEMPLATES: Record<string, Rule> = {
  tag: {
    patterns: [
      sequence(re`(</)\s*${TAG_NAME}?\s*(>)?`, PUNCTUATION, ...TAG_NAME_SCOPES, PUNCTUATION),
      {
        begin: re`${NO_OPERAND}(<)${TAG_NAME}`,
        beginCaptures: groups(PUNCTUATION, ...TAG_NAME_SCOPES),
        // An unfinished tag ends at the next tag, or with the block around it.
        end: re`(/?\s*>)|(?=[<}])`,
        endCaptures: groups(PUNCTUATION),
        name: "meta.tag.nectar",
        patterns: [
          ...include("comment", "string"),
          sequence(
            re`\b(on|bind)(:)(${NAME})?`,
            "keyword.control.directive",
            "punctuation.separator",
            ATTRIBUTE,
          ),
          token(re`[A-Za-z_][\w-]*`, ATTRIBUTE),
          token("=", "punctuation.separator.key-value"),
          braces(include("code")),
        ],
      },
    ],
  },
};
