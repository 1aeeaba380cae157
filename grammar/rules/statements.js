import { asName, list, PREC, unfinished } from "./shared.js";

const terminated = (...parts) => prec.right(PREC.statement, seq(...parts, optional(";")));

export const statements = {
  block: ($) => seq("{", repeat($._statement), "}"),

  _statement: ($) =>
    choice(
      $.let_declaration,
      $.signal_declaration,
      $.return_statement,
      $.yield_statement,
      $.throw_statement,
      $.break_statement,
      $.continue_statement,
      $.expression_statement,
      $.element,
    ),

  let_declaration: ($) =>
    prec.right(
      seq(
        field("keyword", "let"),
        optional("mut"),
        optional("secret"),
        choice(
          seq(field("pattern", choice($._pattern, unfinished($))), optional($._binding_rest)),
          seq(field("pattern", $._secret_as_name), $._binding_rest),
        ),
      ),
    ),
  _secret_as_name: ($) => prec(PREC.keywordAsName, asName($, ["secret"])),
  signal_declaration: ($) =>
    prec.right(
      seq(
        field("keyword", "signal"),
        optional("atomic"),
        optional("secret"),
        field("name", $._name),
        optional($._binding_rest),
      ),
    ),
  _binding_rest: ($) =>
    choice(
      ";",
      terminated($._type_annotation),
      terminated(optional($._type_annotation), "=", optional("own"), field("value", $._value)),
    ),

  // An element is no expression, but people put one where a value goes.
  _value: ($) => prec(PREC.statement, choice($._expression, $.element)),

  return_statement: ($) =>
    choice(seq("return", ";"), terminated("return", field("value", $._value))),
  yield_statement: ($) => terminated("yield", field("value", $._expression)),
  throw_statement: ($) => terminated("throw", field("value", $._expression)),
  break_statement: () => terminated("break"),
  continue_statement: () => terminated("continue"),
  expression_statement: ($) => terminated(field("value", $._expression)),

  // The union of the `let` and `match` pattern languages. `_` is an identifier.
  _pattern: ($) =>
    choice(
      $._name,
      $.path,
      $.integer,
      $.float,
      $.string,
      $.boolean,
      $.negative_pattern,
      $.variant_pattern,
      $.tuple_pattern,
      $.array_pattern,
      $.struct_pattern,
      $.or_pattern,
    ),
  negative_pattern: ($) => seq("-", field("value", choice($.integer, $.float))),
  variant_pattern: ($) =>
    prec(
      PREC.postfix,
      seq(
        field("name", choice($._name, $.path)),
        field("payload", alias($.tuple_pattern, $.pattern_list)),
      ),
    ),
  tuple_pattern: ($) => seq("(", list(choice($._pattern, $.rest_pattern)), ")"),
  array_pattern: ($) => seq("[", list(choice($._pattern, $.rest_pattern)), "]"),
  struct_pattern: ($) =>
    prec(
      PREC.postfix,
      seq(field("name", choice($._name, $.path)), field("body", $.field_pattern_list)),
    ),
  field_pattern_list: ($) => seq("{", list(choice($.field_pattern, $.rest_pattern)), "}"),
  field_pattern: ($) =>
    seq(field("name", $._name), optional(seq(":", field("pattern", $._pattern)))),
  rest_pattern: () => "..",
  or_pattern: ($) =>
    prec.left(PREC.or, seq(field("left", $._pattern), "|", field("right", $._pattern))),
};
