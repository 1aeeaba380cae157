const OPERATORS = [",", ">", "<", "+", "-", "*", "/", "%", "=", "!", "?", "&", "|", ".", "#"];

// Space between these nodes matters as CSS, though not to the compiler. Compare their offsets.
export const styles = {
  style_block: ($) => seq(field("keyword", choice("style", "styles")), field("body", $.rule_list)),
  transition_block: ($) => seq(field("keyword", "transition"), field("body", $.declaration_list)),

  rule_list: ($) => seq("{", repeat(choice($.style_rule, $.at_rule)), "}"),
  style_rule: ($) => seq(field("selector", $.selector), field("body", $.declaration_list)),
  at_rule: ($) =>
    seq(
      field("name", $.at_keyword),
      optional(field("prelude", alias($.selector, $.prelude))),
      field("body", $.rule_list),
    ),

  selector: ($) => repeat1($._selector_part),
  _selector_part: ($) =>
    choice(
      $.class_selector,
      alias($.css_hash, $.id_selector),
      $.attribute_selector,
      alias($._selector_group, $.css_group),
      $.css_word,
      $.css_number,
      $.css_quoted,
      $.string,
      ":",
      "::",
      ...OPERATORS,
    ),
  attribute_selector: ($) => seq("[", repeat($._selector_part), "]"),
  _selector_group: ($) => seq("(", repeat($._selector_part), ")"),

  declaration_list: ($) => seq("{", repeat($.declaration), "}"),
  declaration: ($) => seq(field("name", $.property_name), ":", field("value", $.css_value), ";"),
  property_name: ($) => seq(optional("*"), repeat1(choice($.css_word, "-"))),

  css_value: ($) => repeat1($._value_part),
  _value_part: ($) =>
    choice(
      $.css_word,
      $.css_number,
      $.css_hash,
      $.css_quoted,
      $.string,
      $.css_group,
      alias($._filter_prefix, $.css_word),
      "[",
      "]",
      "@",
      ...OPERATORS,
    ),
  css_group: ($) => seq("(", repeat(choice($._value_part, ":")), ")"),

  at_keyword: () => /@ *[A-Za-z0-9_-]+/,
  // CSS has no other `:` outside a value's parentheses, so any other means a forgotten `;`.
  _filter_prefix: () => /progid:/,
  class_selector: () => /\.-?[A-Za-z_][A-Za-z0-9_-]*/,
  css_hash: () => /#[A-Za-z0-9_-]+/,
  css_word: () => /(--[0-9]|-?-?[A-Za-z_])[A-Za-z0-9_-]*/,
  css_number: () => /-?([0-9][0-9_]*(\.[0-9]+)?|\.[0-9]+)(%|[A-Za-z][A-Za-z0-9]*)?/,
  css_quoted: () => /'([^'"{};]|"([^"\\\n]|\\.)*")*'/,
};
