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
(field_expression name: (identifier) @variable.member)
(field_declaration name: (identifier) @variable.member)
(field_pattern name: (identifier) @variable.member ":")
(initializer name: (identifier) @variable.member)
(form_field name: (identifier) @variable.member)
(selector_declaration name: (identifier) @variable.member)
(prompt_declaration name: (identifier) @variable.member)
(member_list (signal_declaration name: (identifier) @variable.member))
(member_list (let_declaration pattern: (identifier) @variable.member))
(pair key: (identifier) @property)
(config_entry key: (identifier) @property)
(virtual_option name: (identifier) @property)
(gesture name: (identifier) @property)
(mod_item name: (identifier) @module)
(path (identifier) @module . "::"
  (#match? @module "^[a-z]"))
(use_path (identifier) @module . "::"
  (#match? @module "^[a-z]"))
(named_type name: (identifier) @type)
(struct_expression name: (identifier) @type)
(struct_item name: (identifier) @type)
(enum_item name: (identifier) @type)
(config_item name: (identifier) @type)
(impl_item (identifier) @type)
(named_type name: (identifier) @type.builtin
  (#any-of? @type.builtin "i32" "i64" "u32" "u64" "f32" "f64" "bool" "String" "Self"))
(call_expression callee: (identifier) @function.call)
(call_expression callee: (path (identifier) @function.call .))
(call_expression callee: (field_expression name: (identifier) @function.method.call))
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
(variant name: (identifier) @constructor)
(variant_pattern name: (identifier) @constructor)
(variant_pattern name: (path (identifier) @constructor .))
(call_expression callee: (identifier) @constructor
  (#match? @constructor "^[A-Z]"))
(path (identifier) @type . (identifier) @constructor .
  (#match? @type "^[A-Z]")
  (#match? @constructor "^[A-Z]"))
((identifier) @constructor
  (#any-of? @constructor "None" "Some" "Ok" "Err"))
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
] @keyword.type
[
  "action" "computed" "effect" "fn" "mutation" "on_connect" "on_disconnect" "on_message" "query"
  "tool"
] @keyword.function
["atomic" "lazy" "must_use" "mut" "own" "pub" "secret"] @keyword.modifier
["async" "await" "parallel" "select" "spawn" "stream" "suspend"] @keyword.coroutine
["if" "else" "match"] @keyword.conditional
["for" "while" "break" "continue"] @keyword.repeat
["return" "yield"] @keyword.return
["try" "catch" "throw"] @keyword.exception
"use" @keyword.import
(impl_item "for" @keyword)
(self) @variable.builtin
(lifetime) @label
(start_tag ["<" ">"] @tag.delimiter)
(end_tag ["<" "/" ">"] @tag.delimiter)
(self_closing_tag ["<" "/" ">"] @tag.delimiter)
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
(attribute [(identifier) ":"] @tag.attribute)
(attribute (hyphenated_name [(identifier) "-"] @tag.attribute))
(start_tag name: (identifier) @type (#match? @type "^[A-Z]"))
(end_tag name: (identifier) @type (#match? @type "^[A-Z]"))
(self_closing_tag name: (identifier) @type (#match? @type "^[A-Z]"))
(css_word) @constant
(selector (css_word) @tag)
(selector [":" "::"] . (css_word) @attribute)
(attribute_selector (css_word) @tag.attribute)
[(class_selector) (id_selector)] @attribute
(property_name [(css_word) "-"] @property)
(css_value (css_word) @function.call . (css_group))
[(at_keyword) "@"] @keyword.directive
["auto" "manual" "hybrid"] @constant.builtin
(boolean) @boolean
[(integer) (css_number)] @number
(float) @number.float
(keyframe "%" @number)
[(string) (string_content) (css_quoted) "f\"" "\""] @string
(doubled_brace "{" @string)
[(doubled_brace) (format_spec) (css_hash)] @string.special
(route path: (string) @string.special)
[(line_comment) (block_comment)] @comment @spell
