; Derived from grammar/queries by `npm run generate:queries`.

[
  (function_item)
  (channel_handler)
  (cache_operation)
  (component_item)
  (page_item)
  (closure_expression)
  (block)
  (for_expression)
  (try_expression)
  (match_arm)
  (template_for)
  (template_match_arm)
] @local.scope
(parameter name: (identifier) @local.definition)
(block (let_declaration pattern: (identifier) @local.definition))
(block (signal_declaration name: (identifier) @local.definition))
(for_expression pattern: (identifier) @local.definition)
(template_for pattern: (identifier) @local.definition)
(try_expression name: (identifier) @local.definition)
(field_pattern name: (identifier) @local.definition !pattern)
(field_pattern pattern: (identifier) @local.definition)
([
  (match_arm pattern: (identifier) @local.definition)
  (template_match_arm pattern: (identifier) @local.definition)
  (pattern_list (identifier) @local.definition)
  (tuple_pattern (identifier) @local.definition)
  (array_pattern (identifier) @local.definition)
]
  (#match? @local.definition "^[a-z_]"))
(_expression/identifier) @local.reference
(placeholder name: (identifier) @local.reference)
