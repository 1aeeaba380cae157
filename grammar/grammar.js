// The grammar is permissive on purpose: most separators are optional, every item takes every
// member, and any word is a name. syntax/src/validate reports the difference with better messages
// than a parse failure could give.
import { expressions } from "./rules/expressions.js";
import { items } from "./rules/items.js";
import { members } from "./rules/members.js";
import { statements } from "./rules/statements.js";
import { styles } from "./rules/styles.js";
import { templates } from "./rules/templates.js";
import { SPACE, tokens } from "./rules/tokens.js";
import { types } from "./rules/types.js";

export default grammar({
  name: "nectar",

  word: ($) => $.identifier,

  extras: ($) => [new RegExp(`[${SPACE}]`), $.line_comment, $.block_comment],

  // In the order of the enum in src/scanner.c.
  externals: ($) => [
    $._missing_name,
    $._missing_import,
    $._missing_before_keyword,
    $._template_if,
    $._template_for,
    $._template_lazy,
    $._template_match,
    $.string_content,
    $._doubled_brace_start,
    $._hole_start,
    $._placeholder_start,
    $._no_operand,
    $._never,
  ],

  supertypes: ($) => [$._expression, $._type, $._pattern],

  inline: ($) => [$._statement, $._item],

  // The compiler always reads `Name {` as a struct literal. We follow both readings, so that
  // `if n > MAX { … }` has its intended tree and can get a precise error.
  conflicts: ($) => [
    [$._name, $.struct_expression],
    [$.path, $.struct_expression],
    [$._expression, $.macro_call],
    [$._name, $._misspelt_declaration],
    [$._structured_data_key, $._key_like_structured_data],
    [$._animation_head, $._skipped_animation_head],
  ],

  rules: {
    source_file: ($) => repeat(choice($._item, $._statement)),
    ...items,
    ...members,
    ...types,
    ...statements,
    ...expressions,
    ...templates,
    ...styles,
    ...tokens,
  },
});
