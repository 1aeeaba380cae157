import { asName, list, loose, oneOf, PREC, READING } from "./shared.js";

// `===`, `!==`, `%=` and `..=` are not Nectar; validation says what is.
const BINARY = [
  [PREC.or, ["||"]],
  [PREC.and, ["&&"]],
  [PREC.equality, ["==", "!=", "===", "!=="]],
  [PREC.comparison, ["<", ">", "<=", ">="]],
  [PREC.sum, ["+", "-"]],
  [PREC.product, ["*", "/", "%"]],
];
const ASSIGNMENTS = ["=", "+=", "-=", "*=", "/=", "%="];

const PREFIX_KEYWORDS = ["await", "stream"];
const OTHER_FORM_KEYWORDS = [
  ...["try", "spawn", "select", "parallel", "suspend", "trace", "channel", "fetch", "prompt"],
  "virtual",
];
/** Words that begin a form of their own, and are names where that form does not follow. */
export const FORM_KEYWORDS = [...PREFIX_KEYWORDS, ...OTHER_FORM_KEYWORDS];
export const STATEMENT_KEYWORDS = ["signal", "yield", "throw"];

const infix = ($, operators) =>
  seq(
    field("left", $._expression),
    field("operator", oneOf(operators)),
    field("right", $._expression),
  );
const postfix = (...parts) => prec(PREC.postfix, seq(...parts));
const body = ($) => field("body", $.block);
const args = ($) => field("arguments", $.arguments);
const capitalised = ($) => alias($._capitalised, $.identifier);
const pathFrom = ($, first) =>
  prec.right(PREC.postfix, seq(first, repeat1(seq("::", $._member_name))));

export const armHead = ($) =>
  seq(field("pattern", $._pattern), optional(seq("if", field("guard", $._expression))), "=>");
export const condition = ($) => field("condition", choice($._expression, $.let_condition));
export const loopHead = ($) =>
  seq(field("pattern", choice($._name, $.tuple_pattern)), "in", field("value", $._expression));

export const expressions = {
  _expression: ($) =>
    choice(
      $._name,
      $._keyword_as_name,
      alias($._prefix_as_name, $.identifier),
      alias($._misplaced_keyword, $.identifier),
      $.self,
      $.path,
      alias($._throw_path, $.path),
      $.integer,
      $.float,
      $.string,
      $.boolean,
      $.format_string,
      $.parenthesized_expression,
      $.tuple_expression,
      $.array_expression,
      $.object_expression,
      $.struct_expression,
      $.macro_call,
      $.block,
      $.unary_expression,
      $.reference_expression,
      $.binary_expression,
      $.range_expression,
      $.assignment_expression,
      $.cast_expression,
      $.field_expression,
      $.call_expression,
      $.index_expression,
      $.propagate_expression,
      $.if_expression,
      $.match_expression,
      $.for_expression,
      $.while_expression,
      $.closure_expression,
      $.try_expression,
      $.spawn_expression,
      $.select_expression,
      $.parallel_expression,
      $.suspend_expression,
      $.trace_expression,
      $.channel_expression,
      $.fetch_expression,
      $.prompt_expression,
      $.virtual_expression,
    ),

  _keyword_as_name: ($) => prec(PREC.keywordAsName, asName($, [...OTHER_FORM_KEYWORDS, "throw"])),
  // The scanner decides. Left to the parser, the operand of `await signal` would be a keyword.
  _prefix_as_name: ($) => seq(choice(...PREFIX_KEYWORDS), $._no_operand),

  // Never matches. It keeps these words keywords after an unfinished `x =`, so that the parse
  // fails there and the next statement is not read as a value.
  _misplaced_keyword: ($) => seq(choice("let", "return", "break", "continue", "else"), $._never),

  // After a bare `.` or `::` the scanner supplies an empty name.
  _member_name: ($) => choice($._name, alias($._missing_name, $.identifier)),
  path: ($) => choice($._type_path, $._module_path),
  _type_path: ($) => pathFrom($, capitalised($)),
  _module_path: ($) => pathFrom($, $.identifier),
  // Apart, or `throw` would be a keyword in patterns and types too.
  _throw_path: ($) => pathFrom($, asName($, ["throw"])),

  parenthesized_expression: ($) => seq("(", field("value", $._expression), ")"),
  tuple_expression: ($) => seq("(", optional(seq($._expression, ",", list($._expression))), ")"),
  // Lists of strings in configuration blocks need no commas.
  array_expression: ($) => seq("[", repeat($._array_element), "]"),
  _array_element: ($) => prec.right(PREC.statement, seq($._expression, optional(","))),

  // `{}` is always a block here, though the compiler takes it for an empty object.
  object_expression: ($) =>
    prec.dynamic(READING.object, seq("{", $.pair, repeat(seq(",", $.pair)), optional(","), "}")),
  pair: ($) =>
    seq(
      field(
        "key",
        choice(
          $._name,
          $.string,
          asName($, [...FORM_KEYWORDS, ...STATEMENT_KEYWORDS, "true", "false"]),
        ),
      ),
      ":",
      field("value", $._expression),
    ),

  struct_expression: ($) =>
    choice(
      prec.dynamic(
        READING.struct,
        seq(
          choice(
            field("name", choice(capitalised($), alias($._type_path, $.path))),
            seq(postfix(field("qualifier", $._expression), "."), field("name", capitalised($))),
          ),
          field("body", $.initializer_list),
        ),
      ),
      prec.dynamic(
        READING.moduleStruct,
        seq(field("name", alias($._module_path, $.path)), field("body", $.initializer_list)),
      ),
    ),
  initializer_list: ($) => seq("{", list($.initializer), "}"),
  initializer: ($) =>
    seq(field("name", $._name), optional(seq(":", field("value", $._expression)))),

  macro_call: ($) =>
    prec.dynamic(
      READING.macro,
      seq(field("name", $._name), "!", field("arguments", choice($.arguments, $.array_expression))),
    ),

  unary_expression: ($) =>
    prec(
      PREC.prefix,
      seq(field("operator", choice("-", "!", ...PREFIX_KEYWORDS)), field("value", $._expression)),
    ),
  reference_expression: ($) =>
    prec(PREC.prefix, seq("&", optional("mut"), field("value", $._expression))),
  binary_expression: ($) =>
    choice(...BINARY.map(([level, operators]) => prec.left(level, infix($, operators)))),
  range_expression: ($) => prec.left(PREC.range, infix($, ["..", "..="])),
  assignment_expression: ($) => prec.right(PREC.assign, infix($, ASSIGNMENTS)),
  cast_expression: ($) =>
    prec.left(PREC.cast, seq(field("value", $._expression), "as", field("target", $._name))),

  field_expression: ($) =>
    postfix(
      field("value", $._expression),
      field("operator", choice(".", "?.")),
      field("name", choice($._member_name, $.integer)),
    ),
  call_expression: ($) => postfix(field("callee", $._expression), args($)),
  arguments: ($) => seq("(", list($._value), ")"),
  index_expression: ($) =>
    postfix(field("value", $._expression), "[", field("index", $._expression), "]"),
  propagate_expression: ($) => postfix(field("value", $._expression), "?"),

  if_expression: ($) =>
    prec.right(
      seq(
        "if",
        condition($),
        field("consequence", $.block),
        optional(seq("else", field("alternative", choice($.block, $.if_expression)))),
      ),
    ),
  let_condition: ($) =>
    seq("let", field("pattern", $._pattern), "=", field("value", $._expression)),
  match_expression: ($) =>
    seq("match", field("value", $._expression), field("body", $.match_block)),
  match_block: ($) => seq("{", loose($.match_arm), "}"),
  match_arm: ($) => seq(armHead($), field("body", $._value)),
  for_expression: ($) => seq("for", loopHead($), body($)),
  while_expression: ($) => seq("while", condition($), body($)),

  closure_expression: ($) =>
    prec.right(
      PREC.closure,
      seq(
        choice(
          field("parameters", $.closure_parameters),
          seq("fn", field("parameters", $.parameters), optional($._return_type)),
        ),
        field("body", $._expression),
      ),
    ),
  closure_parameters: ($) =>
    choice("||", seq("|", list(alias($._closure_parameter, $.parameter)), "|")),
  _closure_parameter: ($) => seq(field("name", $._name), optional($._type_annotation)),

  try_expression: ($) =>
    seq("try", body($), "catch", field("name", $._name), field("handler", $.block)),
  spawn_expression: ($) => seq("spawn", body($)),
  select_expression: ($) => seq("select", body($)),
  parallel_expression: ($) => seq("parallel", field("body", $.task_list)),
  task_list: ($) => seq("{", repeat($._array_element), "}"),
  suspend_expression: ($) => seq("suspend", args($), body($)),
  trace_expression: ($) => seq("trace", args($), body($)),
  channel_expression: ($) =>
    seq("channel", optional(field("type_arguments", $.type_arguments)), args($)),
  fetch_expression: ($) => prec.right(seq("fetch", args($), optional($._result_name))),
  prompt_expression: ($) => seq("prompt", field("value", $.prompt_string)),

  virtual_expression: ($) =>
    prec.right(
      seq("virtual", loose($.virtual_option), field("body", choice($.block, $.closure_expression))),
    ),
  virtual_option: ($) =>
    prec.right(PREC.statement, seq(field("name", $._name), "=", field("value", $._expression))),
};
