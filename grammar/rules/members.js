import { ANIMATIONS } from "./items.js";
import { asName, keyword, memberBody, name, READING } from "./shared.js";

const STORE_AND_AGENT_FUNCTIONS = ["action", "computed", "effect", "tool"];
const HANDLERS = ["on_connect", "on_message", "on_disconnect"];
const VIEWS = ["render", "skeleton", "layout"];

/** Soft keywords that begin a member. Before a `:` each is an ordinary key. */
const MEMBER_KEYWORDS = [
  ...STORE_AND_AGENT_FUNCTIONS,
  ...HANDLERS,
  ...VIEWS,
  ...ANIMATIONS,
  ...["async", "must_use", "lazy", "signal", "state", "style", "styles", "transition", "chunk"],
  ...["error_boundary", "a11y", "shortcut", "gesture", "selector", "prompt", "route", "fallback"],
  ...["router", "field", "provider", "store", "index", "query", "mutation", "permissions"],
];

const stringOrName = ($) => choice($.string, $._name);
const animationHead = ($) => seq(keyword(...ANIMATIONS), name($));
const structuredDataKey = ($) => field("key", asName($, ["structured_data"]));

export const members = {
  // One body for every item, so that a member in the wrong kind of item keeps its tree.
  member_list: ($) => seq("{", repeat(choice($._member, ",", ";")), "}"),

  _member: ($) =>
    choice(
      $.let_declaration,
      $.signal_declaration,
      alias($._state_declaration, $.signal_declaration),
      alias($._misspelt_declaration, $.signal_declaration),
      $.function_item,
      alias($._keyword_function, $.function_item),
      $.channel_handler,
      $.render_block,
      $.error_boundary,
      $.style_block,
      $.transition_block,
      $.chunk_declaration,
      $.a11y_declaration,
      $.shortcut,
      $.gesture,
      $.selector_declaration,
      $.prompt_declaration,
      $.route,
      $.fallback_route,
      $.route_transition,
      $.router_item,
      $.form_field,
      $.cache_operation,
      $.table_index,
      $.keyframe,
      alias($._inner_animation, $.config_item),
      $.config_block,
      $.config_entry,
    ),

  _state_declaration: ($) => seq(keyword("state"), name($), $._binding_rest),
  // `singal n: i32 = 0;` also reads as two entries, which would leave `n` undeclared.
  _misspelt_declaration: ($) =>
    prec.dynamic(
      1,
      prec.right(
        seq(
          field("keyword", $.identifier),
          name($),
          $._type_annotation,
          "=",
          field("value", $._expression),
          optional(";"),
        ),
      ),
    ),

  _keyword_function: ($) =>
    seq(optional($._modifiers), keyword(...STORE_AND_AGENT_FUNCTIONS), name($), $._function_rest),

  channel_handler: ($) =>
    seq(
      keyword(...HANDLERS),
      optional(
        seq("fn", optional(name($)), field("parameters", $.parameters), optional($._return_type)),
      ),
      field("body", $.block),
    ),

  // A form must say `render render { … }`.
  render_block: ($) => seq(keyword(...VIEWS), optional("render"), field("body", $.template_block)),
  error_boundary: ($) =>
    seq(
      keyword("error_boundary"),
      "{",
      field("fallback", alias($._boundary_fallback, $.render_block)),
      field("body", $.template_block),
      "}",
    ),
  _boundary_fallback: ($) => seq(keyword("fallback"), field("body", $.template_block)),

  chunk_declaration: ($) => seq(keyword("chunk"), field("title", $.string)),
  a11y_declaration: () =>
    seq(keyword("a11y"), optional(field("mode", choice("auto", "manual", "hybrid")))),
  shortcut: ($) =>
    prec.right(
      seq(
        keyword("shortcut"),
        field("title", $.string),
        choice(seq("=>", field("value", $._expression)), field("body", $.block)),
      ),
    ),
  gesture: ($) => seq(keyword("gesture"), name($), field("body", $.block)),

  selector_declaration: ($) =>
    seq(keyword("selector"), name($), ":", field("value", $._expression)),
  prompt_declaration: ($) =>
    prec.right(seq(keyword("prompt"), name($), "=", field("value", $.string), optional(";"))),

  route: ($) =>
    prec.right(
      seq(
        keyword("route"),
        field("path", $.string),
        "=>",
        field("target", $._name),
        optional(field("guard", $.route_guard)),
        optional(field("transition", $.route_transition)),
      ),
    ),
  route_guard: ($) => seq("guard", "{", field("condition", $._expression), "}"),
  route_transition: ($) => seq(keyword("transition"), field("title", $.string)),
  fallback_route: ($) => seq(keyword("fallback"), "=>", field("target", $._name)),

  form_field: ($) => seq(keyword("field"), name($), $._type_annotation, optional(memberBody($))),

  cache_operation: ($) =>
    seq(
      keyword("query", "mutation"),
      name($),
      optional(field("parameters", $.parameters)),
      ":",
      field("value", $._expression),
      optional($._result_name),
      optional(memberBody($)),
    ),

  table_index: ($) =>
    seq(keyword("index"), field("label", stringOrName($)), "=>", field("value", stringOrName($))),

  keyframe: ($) => seq(field("offset", $.integer), "%", memberBody($)),

  // The compiler skips the body of an animation in a component, so people write CSS there too. The
  // two heads part the readings at once, which keeps them in separate parse states.
  _inner_animation: ($) =>
    choice(
      seq($._animation_head, memberBody($)),
      seq($._skipped_animation_head, field("body", alias($._skipped_body, $.member_list))),
    ),
  _animation_head: animationHead,
  _skipped_animation_head: animationHead,
  _skipped_body: ($) => prec.dynamic(READING.skipped, seq("{", $.skipped_tokens, "}")),
  skipped_tokens: ($) => repeat1($._skipped_token),
  _skipped_token: ($) =>
    choice(
      // eslint-disable-next-line no-useless-escape -- tree-sitter reads a bare `[` as a nested class
      alias(/[A-Za-z0-9_()\[\],;:.?=!<>+*%&|#@'-]+|\//, $.css_word),
      $.string,
      prec.dynamic(READING.skippedBraces, seq("{", repeat($._skipped_token), "}")),
    ),

  config_block: ($) =>
    seq(
      choice(
        field("key", choice($._name, asName($, ["permissions"]))),
        seq(field("key", asName($, ["provider", "store"])), field("label", stringOrName($))),
      ),
      memberBody($),
    ),

  config_entry: ($) =>
    choice(
      field("key", $._name),
      seq(
        field("key", choice($._name, asName($, MEMBER_KEYWORDS))),
        ":",
        field("value", $._expression),
      ),
      seq(
        field("key", asName($, ["permissions"])),
        ":",
        field("value", alias($._permissions_block, $.config_block)),
      ),
      prec.dynamic(
        READING.structuredData,
        seq($._structured_data_key, ":", field("value", $.structured_data)),
      ),
      seq($._key_like_structured_data, ":", field("value", $._expression)),
    ),
  // Outside `meta` it is a key like any other. The two heads part the readings, as above.
  _structured_data_key: structuredDataKey,
  _key_like_structured_data: structuredDataKey,
  _permissions_block: ($) => seq(field("key", asName($, ["permissions"])), memberBody($)),
  structured_data: ($) =>
    seq(optional(seq(field("qualifier", $._name), ".")), name($), memberBody($)),
};
