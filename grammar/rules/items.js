import { FORM_KEYWORDS, STATEMENT_KEYWORDS } from "./expressions.js";
import { asName, keyword, list, loose, memberBody, name, PREC, unfinished } from "./shared.js";

export const ANIMATIONS = ["spring", "keyframes", "stagger"];
const SERVICES = ["embed", "pdf", "payment", "banking", "map", "miniprogram", "auth", "upload"];
const CONFIGURATIONS = [...SERVICES, ...ANIMATIONS, "db", "cache", "theme"];

const item = ($, ...parts) => seq(optional($._modifiers), ...parts);
const generics = ($) => optional(field("type_parameters", $.type_parameters));
const where = ($) => optional(field("where_clause", $.where_clause));

/** `channel` may be a whole statement, so the words that begin the next one are keywords here. */
const channelName = ($) =>
  field(
    "name",
    choice(
      $._name,
      asName($, [
        ...CONFIGURATIONS,
        ...FORM_KEYWORDS,
        ...STATEMENT_KEYWORDS,
        ...["component", "page", "store", "agent", "router", "contract", "app", "form", "test"],
        ...["breakpoints", "breakpoint", "async", "must_use", "lazy"],
      ]),
    ),
  );

const signature = ($) => [
  generics($),
  field("parameters", $.parameters),
  optional($._return_type),
  where($),
];

/** All that follows a function's name. Only a trait method may lack the body. */
const signatureAndBody = ($) => seq(...signature($), optional(choice(field("body", $.block), ";")));

export const items = {
  _item: ($) =>
    choice(
      $.function_item,
      $.struct_item,
      $.enum_item,
      $.impl_item,
      $.trait_item,
      $.use_item,
      $.mod_item,
      $.test_item,
      $.component_item,
      $.page_item,
      $.store_item,
      $.agent_item,
      $.router_item,
      $.contract_item,
      $.app_item,
      $.form_item,
      $.config_item,
    ),

  _modifiers: () => repeat1(choice("pub", "async", "must_use", "lazy")),

  function_item: ($) => item($, keyword("fn"), name($), $._function_rest),
  _function_rest: ($) => prec.right(signatureAndBody($)),
  parameters: ($) => seq("(", list(choice($.parameter, $.self_parameter)), ")"),
  self_parameter: ($) => seq(optional("&"), optional("mut"), field("name", $.self)),
  parameter: ($) =>
    seq(
      optional(choice("secret", "mut")),
      field("name", choice($._name, asName($, ["secret"]))),
      optional($._type_annotation),
      optional(seq("=", field("value", $._expression))),
    ),

  struct_item: ($) =>
    item($, keyword("struct"), name($), generics($), where($), field("body", $.field_list)),
  contract_item: ($) => item($, keyword("contract"), name($), field("body", $.field_list)),
  field_list: ($) => seq("{", loose($.field_declaration), "}"),
  field_declaration: ($) =>
    seq(
      optional("pub"),
      name($),
      ":",
      field("type", choice($._type, $.inline_enum)),
      optional("?"),
    ),
  inline_enum: ($) => seq("enum", field("body", $.variant_list)),

  enum_item: ($) =>
    item($, keyword("enum"), name($), generics($), where($), field("body", $.variant_list)),
  variant_list: ($) => seq("{", loose($.variant), "}"),
  variant: ($) => seq(name($), optional(field("payload", alias($.tuple_type, $.type_list)))),

  impl_item: ($) =>
    item($, keyword("impl"), optional(seq(field("trait", $._name), "for")), name($), memberBody($)),
  trait_item: ($) => item($, keyword("trait"), name($), generics($), memberBody($)),

  use_item: ($) =>
    prec.right(
      item(
        $,
        keyword("use"),
        field("path", $.use_path),
        optional(seq("as", field("alias", $._name))),
        optional(";"),
      ),
    ),
  use_path: ($) =>
    seq(
      choice($._name, unfinished($)),
      repeat(seq("::", choice($._name, alias($._missing_import, $.identifier)))),
      optional(seq("::", choice(field("glob", "*"), field("group", $.use_group)))),
    ),
  use_group: ($) => seq("{", list($.use_name), "}"),
  use_name: ($) => seq(name($), optional(seq("as", field("alias", $._name)))),

  mod_item: ($) =>
    prec.right(
      item(
        $,
        keyword("mod"),
        field("name", choice($._name, unfinished($))),
        optional(choice(field("body", $.item_list), ";")),
      ),
    ),
  item_list: ($) => seq("{", repeat($._item), "}"),

  test_item: ($) =>
    item(
      $,
      keyword("test"),
      field("title", $.string),
      field("body", alias($._test_block, $.block)),
    ),
  // In any other block, `fn name` shows where a `}` is missing.
  _test_block: ($) =>
    seq("{", repeat(choice($._statement, alias($._test_function, $.function_item))), "}"),
  _test_function: ($) => seq(keyword("fn"), name($), ...signature($), field("body", $.block)),

  component_item: ($) =>
    item(
      $,
      keyword("component"),
      name($),
      generics($),
      optional(field("parameters", $.parameters)),
      where($),
      memberBody($),
    ),
  page_item: ($) =>
    item($, keyword("page"), name($), optional(field("parameters", $.parameters)), memberBody($)),
  store_item: ($) => item($, keyword("store"), name($), memberBody($)),
  agent_item: ($) => item($, keyword("agent"), name($), memberBody($)),
  router_item: ($) => item($, keyword("router"), name($), memberBody($)),
  app_item: ($) => item($, keyword("app"), name($), memberBody($)),
  form_item: ($) => item($, keyword("form"), name($), memberBody($)),

  config_item: ($) =>
    item(
      $,
      choice(
        seq(keyword(...CONFIGURATIONS), name($)),
        prec(PREC.postfix, seq(keyword("channel"), channelName($), optional($._result_name))),
        seq(keyword("breakpoints", "breakpoint"), optional(name($))),
      ),
      memberBody($),
    ),
  _result_name: ($) => seq("->", field("result", $._name)),
};
