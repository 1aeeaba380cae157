; Derived from grammar/queries by `npm run generate:queries`.

["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," ";" ":" "::" "." "?."] @punctuation.delimiter
[
  "=" "+=" "-=" "*=" "/=" "%=" "==" "!=" "===" "!==" "<" "<=" ">" ">="
  "+" "-" "*" "/" "%" "!" "&" "&&" "|" "||" "?" ".." "..=" "->" "=>"
] @operator
(type_arguments ["<" ">"] @punctuation.bracket)
(type_parameters ["<" ">"] @punctuation.bracket)
(closure_parameters ["|" "||"] @punctuation.bracket)
(identifier) @variable
((identifier) @type
  (#match? @type "^[A-Z]"))
((identifier) @constant
  (#match? @constant "^[A-Z][A-Z0-9_]+$"))
(parameter name: (identifier) @variable.parameter)
(field_expression name: (identifier) @property)
(field_declaration name: (identifier) @property)
(field_pattern name: (identifier) @property ":")
(initializer name: (identifier) @property)
(form_field name: (identifier) @property)
(selector_declaration name: (identifier) @property)
(prompt_declaration name: (identifier) @property)
(member_list (signal_declaration name: (identifier) @property))
(member_list (let_declaration pattern: (identifier) @property))
(pair key: (identifier) @property)
(config_entry key: (identifier) @property)
(virtual_option name: (identifier) @property)
(gesture name: (identifier) @property)
(mod_item name: (identifier) @namespace)
(path (identifier) @namespace . "::"
  (#match? @namespace "^[a-z]"))
(use_path (identifier) @namespace . "::"
  (#match? @namespace "^[a-z]"))
(named_type name: (identifier) @type)
(struct_expression name: (identifier) @type)
(struct_item name: (identifier) @type)
(enum_item name: (identifier) @type)
(config_item name: (identifier) @type)
(impl_item (identifier) @type)
(named_type name: (identifier) @type.builtin
  (#any-of? @type.builtin "i32" "i64" "u32" "u64" "f32" "f64" "bool" "String" "Self"))
(call_expression callee: (identifier) @function)
(call_expression callee: (path (identifier) @function .))
(call_expression callee: (field_expression name: (identifier) @function.method))
(macro_call name: (identifier) @function.special)
(macro_call "!" @function.special)
(call_expression callee: (identifier) @function.builtin
  (#any-of? @function.builtin
    "animate" "assert" "assert_eq" "download" "env" "flag" "format" "import" "navigate"))
(fetch_expression "fetch" @function.builtin)
(function_item name: (identifier) @function.definition)
(channel_handler name: (identifier) @function.definition)
(cache_operation name: (identifier) @function.definition)
(member_list (function_item name: (identifier) @function.definition))
(variant name: (identifier) @variant)
(variant_pattern name: (identifier) @variant)
(variant_pattern name: (path (identifier) @variant .))
(call_expression callee: (identifier) @variant
  (#match? @variant "^[A-Z]"))
(path (identifier) @type . (identifier) @variant .
  (#match? @type "^[A-Z]")
  (#match? @variant "^[A-Z]"))
((identifier) @variant
  (#any-of? @variant "None" "Some" "Ok" "Err"))
[
  "as" "in" "let" "signal" "state" "where"
  "a11y" "chunk" "error_boundary" "fallback" "field" "gesture" "guard" "index" "layout" "prompt"
  "render" "route" "selector" "shortcut" "skeleton" "style" "styles" "test" "trace" "transition"
  "virtual"
] @keyword
(config_block key: (identifier) @keyword)
[
  "agent" "app" "auth" "banking" "breakpoint" "breakpoints" "cache" "channel" "component"
  "contract" "db" "embed" "enum" "form" "impl" "keyframes" "map" "miniprogram" "mod" "page"
  "payment" "pdf" "router" "spring" "stagger" "store" "struct" "theme" "trait" "upload"
] @keyword
[
  "action" "computed" "effect" "fn" "mutation" "on_connect" "on_disconnect" "on_message" "query"
  "tool"
] @keyword
["atomic" "lazy" "must_use" "mut" "own" "pub" "secret"] @keyword
["async" "await" "parallel" "select" "spawn" "stream" "suspend"] @keyword.control
["if" "else" "match"] @keyword.control
["for" "while" "break" "continue"] @keyword.control
["return" "yield"] @keyword.control
["try" "catch" "throw"] @keyword.control
"use" @keyword.import
(impl_item "for" @keyword)
(self) @variable.special
(lifetime) @label
(start_tag ["<" ">"] @punctuation.bracket)
(end_tag ["<" "/" ">"] @punctuation.bracket)
(self_closing_tag ["<" "/" ">"] @punctuation.bracket)
(interpolation ["{" "}"] @punctuation.special)
(template_if ["{" "}"] @punctuation.special)
(template_for ["{" "}"] @punctuation.special)
(template_match ["{" "}"] @punctuation.special)
(format_hole ["{" "}"] @punctuation.special)
(placeholder ["{" "}"] @punctuation.special)
(start_tag name: (identifier) @tag)
(end_tag name: (identifier) @tag)
(self_closing_tag name: (identifier) @tag)
(hyphenated_name [(identifier) "-"] @tag)
(attribute [(identifier) ":"] @attribute)
(attribute (hyphenated_name [(identifier) "-"] @attribute))
(start_tag name: (identifier) @type (#match? @type "^[A-Z]"))
(end_tag name: (identifier) @type (#match? @type "^[A-Z]"))
(self_closing_tag name: (identifier) @type (#match? @type "^[A-Z]"))
(css_word) @constant
(selector (css_word) @tag)
(selector [":" "::"] . (css_word) @attribute)
(attribute_selector (css_word) @attribute)
[(class_selector) (id_selector)] @attribute
(property_name [(css_word) "-"] @property)
(css_value (css_word) @function . (css_group))
[(at_keyword) "@"] @keyword
["auto" "manual" "hybrid"] @constant.builtin
(boolean) @boolean
[(integer) (css_number)] @number
(float) @number
(keyframe "%" @number)
[(string) (string_content) (css_quoted) "f\"" "\""] @string
(doubled_brace "{" @string)
[(doubled_brace) (format_spec) (css_hash)] @string.special
(route path: (string) @string.special)
[(line_comment) (block_comment)] @comment
