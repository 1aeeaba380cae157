; Derived from grammar/queries by `npm run generate:queries`.

[
  (block)
  (member_list)
  (item_list)
  (field_list)
  (variant_list)
  (initializer_list)
  (object_expression)
  (array_expression)
  (arguments)
  (match_block)
  (task_list)
  (use_group)
  (error_boundary)
  (template_block)
  (template_match_block)
  (element)
  (rule_list)
  (declaration_list)
  (block_comment)
] @fold
