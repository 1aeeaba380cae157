;;; nectar-ts-highlights.el --- Colours for nectar-ts-mode -*- lexical-binding: t -*-

;; Derived from grammar/queries by `npm run generate:queries`.

;;; Code:

(defconst nectar-ts-highlights
  '((bracket
     ["(" ")" "[" "]" "{" "}"] @font-lock-bracket-face)
    (delimiter
     ["," ";" ":" "::" "." "?."] @font-lock-delimiter-face)
    (operator
     [
     "=" "+=" "-=" "*=" "/=" "%=" "==" "!=" "===" "!==" "<" "<=" ">" ">="
     "+" "-" "*" "/" "%" "!" "&" "&&" "|" "||" "?" ".." "..=" "->" "=>"
     ] @font-lock-operator-face)
    (bracket
     (type_arguments ["<" ">"] @font-lock-bracket-face)
     (type_parameters ["<" ">"] @font-lock-bracket-face)
     (closure_parameters ["|" "||"] @font-lock-bracket-face))
    (type
     ((identifier) @font-lock-type-face
     (:match "^[A-Z]" @font-lock-type-face)))
    (constant
     ((identifier) @font-lock-constant-face
     (:match "^[A-Z][A-Z0-9_]+$" @font-lock-constant-face)))
    (definition
     (parameter name: (identifier) @font-lock-variable-name-face))
    (property
     (field_expression name: (identifier) @font-lock-property-use-face)
     (field_declaration name: (identifier) @font-lock-property-use-face)
     (field_pattern name: (identifier) @font-lock-property-use-face ":")
     (initializer name: (identifier) @font-lock-property-use-face)
     (form_field name: (identifier) @font-lock-property-use-face)
     (selector_declaration name: (identifier) @font-lock-property-use-face)
     (prompt_declaration name: (identifier) @font-lock-property-use-face)
     (member_list (signal_declaration name: (identifier) @font-lock-property-use-face))
     (member_list (let_declaration pattern: (identifier) @font-lock-property-use-face)))
    (definition
     (pair key: (identifier) @font-lock-property-name-face)
     (config_entry key: (identifier) @font-lock-property-name-face)
     (virtual_option name: (identifier) @font-lock-property-name-face)
     (gesture name: (identifier) @font-lock-property-name-face))
    (type
     (mod_item name: (identifier) @font-lock-constant-face)
     (path (identifier) @font-lock-constant-face :anchor "::"
     (:match "^[a-z]" @font-lock-constant-face))
     (use_path (identifier) @font-lock-constant-face :anchor "::"
     (:match "^[a-z]" @font-lock-constant-face))
     (named_type name: (identifier) @font-lock-type-face)
     (struct_expression name: (identifier) @font-lock-type-face)
     (struct_item name: (identifier) @font-lock-type-face)
     (enum_item name: (identifier) @font-lock-type-face)
     (config_item name: (identifier) @font-lock-type-face)
     (impl_item (identifier) @font-lock-type-face)
     (named_type name: (identifier) @font-lock-type-face
     (:match "\\`\\(?:i32\\|i64\\|u32\\|u64\\|f32\\|f64\\|bool\\|String\\|Self\\)\\'" @font-lock-type-face)))
    (function
     (call_expression callee: (identifier) @font-lock-function-call-face)
     (call_expression callee: (path (identifier) @font-lock-function-call-face :anchor))
     (call_expression callee: (field_expression name: (identifier) @font-lock-function-call-face)))
    (builtin
     (macro_call name: (identifier) @font-lock-builtin-face)
     (macro_call "!" @font-lock-builtin-face)
     (call_expression callee: (identifier) @font-lock-builtin-face
     (:match "\\`\\(?:animate\\|assert\\|assert_eq\\|download\\|env\\|flag\\|format\\|import\\|navigate\\)\\'" @font-lock-builtin-face))
     (fetch_expression "fetch" @font-lock-builtin-face))
    (definition
     (function_item name: (identifier) @font-lock-function-name-face)
     (channel_handler name: (identifier) @font-lock-function-name-face)
     (cache_operation name: (identifier) @font-lock-function-name-face)
     (member_list (function_item name: (identifier) @font-lock-function-name-face)))
    (constant
     (variant name: (identifier) @font-lock-constant-face)
     (variant_pattern name: (identifier) @font-lock-constant-face)
     (variant_pattern name: (path (identifier) @font-lock-constant-face :anchor))
     (call_expression callee: (identifier) @font-lock-constant-face
     (:match "^[A-Z]" @font-lock-constant-face))
     (path (identifier) @font-lock-type-face :anchor (identifier) @font-lock-constant-face :anchor
     (:match "^[A-Z]" @font-lock-type-face)
     (:match "^[A-Z]" @font-lock-constant-face))
     ((identifier) @font-lock-constant-face
     (:match "\\`\\(?:None\\|Some\\|Ok\\|Err\\)\\'" @font-lock-constant-face)))
    (keyword
     [
     "as" "in" "let" "signal" "state" "where"
     "a11y" "chunk" "error_boundary" "fallback" "field" "gesture" "guard" "index" "layout" "prompt"
     "render" "route" "selector" "shortcut" "skeleton" "style" "styles" "test" "trace" "transition"
     "virtual"
     ] @font-lock-keyword-face
     (config_block key: (identifier) @font-lock-keyword-face)
     [
     "agent" "app" "auth" "banking" "breakpoint" "breakpoints" "cache" "channel" "component"
     "contract" "db" "embed" "enum" "form" "impl" "keyframes" "map" "miniprogram" "mod" "page"
     "payment" "pdf" "router" "spring" "stagger" "store" "struct" "theme" "trait" "upload"
     ] @font-lock-keyword-face
     [
     "action" "computed" "effect" "fn" "mutation" "on_connect" "on_disconnect" "on_message" "query"
     "tool"
     ] @font-lock-keyword-face
     ["atomic" "lazy" "must_use" "mut" "own" "pub" "secret"] @font-lock-keyword-face
     ["async" "await" "parallel" "select" "spawn" "stream" "suspend"] @font-lock-keyword-face
     ["if" "else" "match"] @font-lock-keyword-face
     ["for" "while" "break" "continue"] @font-lock-keyword-face
     ["return" "yield"] @font-lock-keyword-face
     ["try" "catch" "throw"] @font-lock-keyword-face
     "use" @font-lock-keyword-face
     (impl_item "for" @font-lock-keyword-face)
     (self) @font-lock-keyword-face
     (lifetime) @font-lock-variable-name-face)
    (bracket
     (start_tag ["<" ">"] @font-lock-bracket-face)
     (end_tag ["<" "/" ">"] @font-lock-bracket-face)
     (self_closing_tag ["<" "/" ">"] @font-lock-bracket-face)
     (interpolation ["{" "}"] @font-lock-misc-punctuation-face)
     (template_if ["{" "}"] @font-lock-misc-punctuation-face)
     (template_for ["{" "}"] @font-lock-misc-punctuation-face)
     (template_match ["{" "}"] @font-lock-misc-punctuation-face)
     (format_hole ["{" "}"] @font-lock-misc-punctuation-face)
     (placeholder ["{" "}"] @font-lock-misc-punctuation-face))
    (markup
     (start_tag name: (identifier) @font-lock-function-name-face)
     (end_tag name: (identifier) @font-lock-function-name-face)
     (self_closing_tag name: (identifier) @font-lock-function-name-face)
     (hyphenated_name [(identifier) "-"] @font-lock-function-name-face)
     (attribute [(identifier) ":"] @font-lock-variable-name-face)
     (attribute (hyphenated_name [(identifier) "-"] @font-lock-variable-name-face)))
    (type
     (start_tag name: (identifier) @font-lock-type-face (:match "^[A-Z]" @font-lock-type-face))
     (end_tag name: (identifier) @font-lock-type-face (:match "^[A-Z]" @font-lock-type-face))
     (self_closing_tag name: (identifier) @font-lock-type-face (:match "^[A-Z]" @font-lock-type-face)))
    (constant
     (css_word) @font-lock-constant-face)
    (markup
     (selector (css_word) @font-lock-function-name-face)
     (selector [":" "::"] :anchor (css_word) @font-lock-type-face)
     (attribute_selector (css_word) @font-lock-variable-name-face)
     [(class_selector) (id_selector)] @font-lock-type-face)
    (definition
     (property_name [(css_word) "-"] @font-lock-property-name-face))
    (function
     (css_value (css_word) @font-lock-function-call-face :anchor (css_group)))
    (keyword
     [(at_keyword) "@"] @font-lock-preprocessor-face)
    (constant
     ["auto" "manual" "hybrid"] @font-lock-constant-face
     (boolean) @font-lock-constant-face
     [(integer) (css_number)] @font-lock-number-face
     (float) @font-lock-number-face
     (keyframe "%" @font-lock-number-face))
    (string
     [(string) (string_content) (css_quoted) "f\"" "\""] @font-lock-string-face
     (doubled_brace "{" @font-lock-string-face)
     [(doubled_brace) (format_spec) (css_hash)] @font-lock-string-face
     (route path: (string) @font-lock-string-face))
    (comment
     [(line_comment) (block_comment)] @font-lock-comment-face))
  "Lists of a font-lock feature and its patterns.  A later list overrides.")

(provide 'nectar-ts-highlights)
;;; nectar-ts-highlights.el ends here
