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
(parameter name: (identifier) @local.definition @local.definition.variable.parameter)
(block (let_declaration pattern: (identifier) @local.definition @local.definition.variable))
(block (signal_declaration name: (identifier) @local.definition @local.definition.variable))
(for_expression pattern: (identifier) @local.definition @local.definition.variable)
(template_for pattern: (identifier) @local.definition @local.definition.variable)
(try_expression name: (identifier) @local.definition @local.definition.variable)
(field_pattern name: (identifier) @local.definition @local.definition.variable !pattern)
(field_pattern pattern: (identifier) @local.definition @local.definition.variable)
([
  (match_arm pattern: (identifier) @local.definition @local.definition.variable)
  (template_match_arm pattern: (identifier) @local.definition @local.definition.variable)
  (pattern_list (identifier) @local.definition @local.definition.variable)
  (tuple_pattern (identifier) @local.definition @local.definition.variable)
  (array_pattern (identifier) @local.definition @local.definition.variable)
]
  (#match? @local.definition "^[a-z_]"))
(_expression/identifier) @local.reference
(placeholder name: (identifier) @local.reference)
