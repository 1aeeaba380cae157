import { armHead, condition, loopHead } from "./expressions.js";
import { loose } from "./shared.js";
import { SPACE } from "./tokens.js";

const tagStart = ($) =>
  seq("<", field("name", choice($._name, $.hyphenated_name)), repeat($.attribute));

export const templates = {
  template_block: ($) => seq("{", repeat($._template_node), "}"),
  _template_node: ($) =>
    choice(
      $.string,
      $.element,
      $.interpolation,
      $.template_if,
      $.template_for,
      $.template_match,
      $.unquoted_text,
    ),

  element: ($) =>
    choice(
      field("open", $.self_closing_tag),
      seq(field("open", $.start_tag), repeat($._template_node), field("close", $.end_tag)),
    ),
  start_tag: ($) => seq(tagStart($), ">"),
  self_closing_tag: ($) => seq(tagStart($), "/", ">"),
  end_tag: ($) => seq("<", "/", field("name", choice($._name, $.hyphenated_name)), ">"),

  attribute: ($) =>
    seq(
      optional(seq(field("prefix", $._name), ":")),
      field("name", choice($._name, $.hyphenated_name)),
      optional(seq("=", field("value", choice($.string, $.interpolation)))),
    ),
  hyphenated_name: ($) => seq($._name, repeat1(seq("-", $._name))),

  interpolation: ($) => seq("{", field("value", $._expression), "}"),

  // Always an error: text is quoted in Nectar.
  unquoted_text: () => token(prec(-1, new RegExp(`[^<{}"${SPACE}]([^<{}"\\n]*[^<{}"${SPACE}])?`))),

  // The scanner supplies these keywords, so that they never begin an interpolated expression.
  template_if: ($) => seq("{", $._template_branch, "}"),
  _template_branch: ($) => seq(alias($._template_if, "if"), $._template_branch_rest),
  _template_branch_rest: ($) =>
    seq(
      condition($),
      field("consequence", $.template_block),
      optional(seq("else", field("alternative", choice($.template_block, $.template_else_if)))),
    ),
  template_else_if: ($) => seq("if", $._template_branch_rest),
  template_for: ($) =>
    seq(
      "{",
      optional(alias($._template_lazy, "lazy")),
      alias($._template_for, "for"),
      loopHead($),
      field("body", $.template_block),
      "}",
    ),
  template_match: ($) =>
    seq(
      "{",
      alias($._template_match, "match"),
      field("value", $._expression),
      field("body", $.template_match_block),
      "}",
    ),
  template_match_block: ($) => seq("{", loose($.template_match_arm), "}"),
  template_match_arm: ($) =>
    seq(armHead($), field("body", choice($.template_block, $.element, $.string))),
};
