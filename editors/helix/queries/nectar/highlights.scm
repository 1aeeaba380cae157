; Derived from grammar/queries by `npm run generate:queries`.

[(line_comment) (block_comment)] @comment
(route path: (string) @string.special)
[(doubled_brace) (format_spec) (css_hash)] @string.special
(doubled_brace "{" @string)
[(string) (string_content) (css_quoted) "f\"" "\""] @string
(keyframe "%" @constant.numeric)
(float) @constant.numeric.float
[(integer) (css_number)] @constant.numeric
(boolean) @constant.builtin.boolean
["auto" "manual" "hybrid"] @constant.builtin
[(at_keyword) "@"] @keyword.directive
(css_value (css_word) @function . (css_group))
(property_name [(css_word) "-"] @variable.other.member)
[(class_selector) (id_selector)] @attribute
(attribute_selector (css_word) @attribute)
(selector [":" "::"] . (css_word) @attribute)
(selector (css_word) @tag)
(css_word) @constant
(self_closing_tag name: (identifier) @type (#match? @type "^[A-Z]"))
(end_tag name: (identifier) @type (#match? @type "^[A-Z]"))
(start_tag name: (identifier) @type (#match? @type "^[A-Z]"))
(attribute (hyphenated_name [(identifier) "-"] @attribute))
(attribute [(identifier) ":"] @attribute)
(hyphenated_name [(identifier) "-"] @tag)
(self_closing_tag name: (identifier) @tag)
(end_tag name: (identifier) @tag)
(start_tag name: (identifier) @tag)
(placeholder ["{" "}"] @punctuation.special)
(format_hole ["{" "}"] @punctuation.special)
(template_match ["{" "}"] @punctuation.special)
(template_for ["{" "}"] @punctuation.special)
(template_if ["{" "}"] @punctuation.special)
(interpolation ["{" "}"] @punctuation.special)
(self_closing_tag ["<" "/" ">"] @punctuation.bracket)
(end_tag ["<" "/" ">"] @punctuation.bracket)
(start_tag ["<" ">"] @punctuation.bracket)
(lifetime) @label
(self) @variable.builtin
(impl_item "for" @keyword)
"use" @keyword.control.import
["try" "catch" "throw"] @keyword.control.exception
["return" "yield"] @keyword.control.return
["for" "while" "break" "continue"] @keyword.control.repeat
["if" "else" "match"] @keyword.control.conditional
["async" "await" "parallel" "select" "spawn" "stream" "suspend"] @keyword.control
["atomic" "lazy" "must_use" "mut" "own" "pub" "secret"] @keyword.storage.modifier
[
  "action" "computed" "effect" "fn" "mutation" "on_connect" "on_disconnect" "on_message" "query"
  "tool"
] @keyword.function
[
  "agent" "app" "auth" "banking" "breakpoint" "breakpoints" "cache" "channel" "component"
  "contract" "db" "embed" "enum" "form" "impl" "keyframes" "map" "miniprogram" "mod" "page"
  "payment" "pdf" "router" "spring" "stagger" "store" "struct" "theme" "trait" "upload"
] @keyword.storage.type
(config_block key: (identifier) @keyword)
[
  "as" "in" "let" "signal" "state" "where"
  "a11y" "chunk" "error_boundary" "fallback" "field" "gesture" "guard" "index" "layout" "prompt"
  "render" "route" "selector" "shortcut" "skeleton" "style" "styles" "test" "trace" "transition"
  "virtual"
] @keyword
((identifier) @type.enum.variant
  (#any-of? @type.enum.variant "None" "Some" "Ok" "Err"))
(path (identifier) @type . (identifier) @type.enum.variant .
  (#match? @type "^[A-Z]")
  (#match? @type.enum.variant "^[A-Z]"))
(call_expression callee: (identifier) @type.enum.variant
  (#match? @type.enum.variant "^[A-Z]"))
(variant_pattern name: (path (identifier) @type.enum.variant .))
(variant_pattern name: (identifier) @type.enum.variant)
(variant name: (identifier) @type.enum.variant)
(member_list (function_item name: (identifier) @function.method))
(cache_operation name: (identifier) @function)
(channel_handler name: (identifier) @function)
(function_item name: (identifier) @function)
(fetch_expression "fetch" @function.builtin)
(call_expression callee: (identifier) @function.builtin
  (#any-of? @function.builtin
    "animate" "assert" "assert_eq" "download" "env" "flag" "format" "import" "navigate"))
(macro_call "!" @function.macro)
(macro_call name: (identifier) @function.macro)
(call_expression callee: (field_expression name: (identifier) @function.method))
(call_expression callee: (path (identifier) @function .))
(call_expression callee: (identifier) @function)
(named_type name: (identifier) @type.builtin
  (#any-of? @type.builtin "i32" "i64" "u32" "u64" "f32" "f64" "bool" "String" "Self"))
(impl_item (identifier) @type)
(config_item name: (identifier) @type)
(enum_item name: (identifier) @type)
(struct_item name: (identifier) @type)
(struct_expression name: (identifier) @type)
(named_type name: (identifier) @type)
(use_path (identifier) @namespace . "::"
  (#match? @namespace "^[a-z]"))
(path (identifier) @namespace . "::"
  (#match? @namespace "^[a-z]"))
(mod_item name: (identifier) @namespace)
(gesture name: (identifier) @variable.other.member)
(virtual_option name: (identifier) @variable.other.member)
(config_entry key: (identifier) @variable.other.member)
(pair key: (identifier) @variable.other.member)
(member_list (let_declaration pattern: (identifier) @variable.other.member))
(member_list (signal_declaration name: (identifier) @variable.other.member))
(prompt_declaration name: (identifier) @variable.other.member)
(selector_declaration name: (identifier) @variable.other.member)
(form_field name: (identifier) @variable.other.member)
(initializer name: (identifier) @variable.other.member)
(field_pattern name: (identifier) @variable.other.member ":")
(field_declaration name: (identifier) @variable.other.member)
(field_expression name: (identifier) @variable.other.member)
(parameter name: (identifier) @variable.parameter)
((identifier) @constant
  (#match? @constant "^[A-Z][A-Z0-9_]+$"))
((identifier) @type
  (#match? @type "^[A-Z]"))
(identifier) @variable
(closure_parameters ["|" "||"] @punctuation.bracket)
(type_parameters ["<" ">"] @punctuation.bracket)
(type_arguments ["<" ">"] @punctuation.bracket)
[
  "=" "+=" "-=" "*=" "/=" "%=" "==" "!=" "===" "!==" "<" "<=" ">" ">="
  "+" "-" "*" "/" "%" "!" "&" "&&" "|" "||" "?" ".." "..=" "->" "=>"
] @operator
["," ";" ":" "::" "." "?."] @punctuation.delimiter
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
(field_expression name: (identifier) @variable.other.member)
(field_declaration name: (identifier) @variable.other.member)
(field_pattern name: (identifier) @variable.other.member ":")
(initializer name: (identifier) @variable.other.member)
(form_field name: (identifier) @variable.other.member)
(selector_declaration name: (identifier) @variable.other.member)
(prompt_declaration name: (identifier) @variable.other.member)
(member_list (signal_declaration name: (identifier) @variable.other.member))
(member_list (let_declaration pattern: (identifier) @variable.other.member))
(pair key: (identifier) @variable.other.member)
(config_entry key: (identifier) @variable.other.member)
(virtual_option name: (identifier) @variable.other.member)
(gesture name: (identifier) @variable.other.member)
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
(macro_call name: (identifier) @function.macro)
(macro_call "!" @function.macro)
(call_expression callee: (identifier) @function.builtin
  (#any-of? @function.builtin
    "animate" "assert" "assert_eq" "download" "env" "flag" "format" "import" "navigate"))
(fetch_expression "fetch" @function.builtin)
(function_item name: (identifier) @function)
(channel_handler name: (identifier) @function)
(cache_operation name: (identifier) @function)
(member_list (function_item name: (identifier) @function.method))
(variant name: (identifier) @type.enum.variant)
(variant_pattern name: (identifier) @type.enum.variant)
(variant_pattern name: (path (identifier) @type.enum.variant .))
(call_expression callee: (identifier) @type.enum.variant
  (#match? @type.enum.variant "^[A-Z]"))
(path (identifier) @type . (identifier) @type.enum.variant .
  (#match? @type "^[A-Z]")
  (#match? @type.enum.variant "^[A-Z]"))
((identifier) @type.enum.variant
  (#any-of? @type.enum.variant "None" "Some" "Ok" "Err"))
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
] @keyword.storage.type
[
  "action" "computed" "effect" "fn" "mutation" "on_connect" "on_disconnect" "on_message" "query"
  "tool"
] @keyword.function
["atomic" "lazy" "must_use" "mut" "own" "pub" "secret"] @keyword.storage.modifier
["async" "await" "parallel" "select" "spawn" "stream" "suspend"] @keyword.control
["if" "else" "match"] @keyword.control.conditional
["for" "while" "break" "continue"] @keyword.control.repeat
["return" "yield"] @keyword.control.return
["try" "catch" "throw"] @keyword.control.exception
"use" @keyword.control.import
(impl_item "for" @keyword)
(self) @variable.builtin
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
(property_name [(css_word) "-"] @variable.other.member)
(css_value (css_word) @function . (css_group))
[(at_keyword) "@"] @keyword.directive
["auto" "manual" "hybrid"] @constant.builtin
(boolean) @constant.builtin.boolean
[(integer) (css_number)] @constant.numeric
(float) @constant.numeric.float
(keyframe "%" @constant.numeric)
[(string) (string_content) (css_quoted) "f\"" "\""] @string
(doubled_brace "{" @string)
[(doubled_brace) (format_spec) (css_hash)] @string.special
(route path: (string) @string.special)
[(line_comment) (block_comment)] @comment
