/** Unicode's White_Space, as the inside of a character class. */
export const SPACE = String.raw`\s\u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000`;

export const tokens = {
  // Two tokens make one node kind, since only a capitalised name can begin a struct literal.
  _name: ($) => choice($.identifier, alias($._capitalised, $.identifier)),
  identifier: () => /[a-z_][A-Za-z0-9_]*/,
  _capitalised: () => /[A-Z][A-Za-z0-9_]*/,

  // Trailing letters belong to no Nectar number. Taking them gives `0xFF` and `12px` one error.
  integer: () => /[0-9][A-Za-z0-9_]*/,
  float: () => /[0-9][0-9_]*\.[0-9][A-Za-z0-9_]*/,
  boolean: () => choice("true", "false"),
  self: () => "self",
  lifetime: () => /'[A-Za-z][A-Za-z0-9_]*/,
  string: () => /"([^"\\]|\\(.|\n))*"/,

  format_string: ($) =>
    seq(
      'f"',
      repeat(choice($.string_content, $.doubled_brace, $.format_hole)),
      token.immediate('"'),
    ),
  doubled_brace: ($) => seq($._doubled_brace_start, "{"),
  format_hole: ($) =>
    seq(alias($._hole_start, "{"), field("value", $._expression), optional($.format_spec), "}"),
  format_spec: () => seq(":", optional(token.immediate(prec(1, /[^{}"]+/)))),

  prompt_string: ($) =>
    seq(
      alias(token(prec(1, '"')), '"'),
      repeat(choice($.string_content, $.placeholder)),
      token.immediate('"'),
    ),
  placeholder: ($) => seq(alias($._placeholder_start, "{"), field("name", $._name), "}"),

  line_comment: () => /\/\/([^\n]*[^\r\n])?/,
  block_comment: () => /\/\*[^*]*\*+([^/*][^*]*\*+)*\//,
};
