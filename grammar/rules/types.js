import { list, unfinished } from "./shared.js";

export const types = {
  _type: ($) => choice($.named_type, $.reference_type, $.array_type, $.tuple_type, $.function_type),

  named_type: ($) =>
    prec.right(
      seq(
        field("name", choice($._name, $.path, unfinished($))),
        optional(field("arguments", $.type_arguments)),
      ),
    ),
  type_arguments: ($) => seq("<", list(choice($._type, $.lifetime)), ">"),
  reference_type: ($) =>
    seq("&", optional(field("lifetime", $.lifetime)), optional("mut"), field("type", $._type)),
  array_type: ($) => seq("[", field("type", $._type), "]"),
  tuple_type: ($) => seq("(", list($._type), ")"),
  function_type: ($) =>
    prec.right(
      seq("fn", field("parameters", alias($.tuple_type, $.type_list)), optional($._return_type)),
    ),

  _type_annotation: ($) => seq(":", field("type", $._type)),
  _return_type: ($) => seq("->", field("return_type", $._type)),

  type_parameters: ($) => seq("<", list(choice($.lifetime, $._name, $.bound)), ">"),
  where_clause: ($) => prec.right(seq("where", $.bound, repeat(seq(",", $.bound)), optional(","))),
  bound: ($) => seq(field("name", $._name), ":", field("trait", $._name)),
};
