; Derived from grammar/queries by `npm run generate:queries`.

(block "}" @end) @indent
(member_list "}" @end) @indent
(item_list "}" @end) @indent
(field_list "}" @end) @indent
(variant_list "}" @end) @indent
(initializer_list "}" @end) @indent
(object_expression "}" @end) @indent
(match_block "}" @end) @indent
(task_list "}" @end) @indent
(use_group "}" @end) @indent
(field_pattern_list "}" @end) @indent
(error_boundary "}" @end) @indent
(template_block "}" @end) @indent
(template_match_block "}" @end) @indent
(interpolation "}" @end) @indent
(rule_list "}" @end) @indent
(declaration_list "}" @end) @indent
(parameters ")" @end) @indent
(arguments ")" @end) @indent
(parenthesized_expression ")" @end) @indent
(tuple_expression ")" @end) @indent
(tuple_pattern ")" @end) @indent
(pattern_list ")" @end) @indent
(type_list ")" @end) @indent
(array_expression "]" @end) @indent
(array_pattern "]" @end) @indent
(type_arguments ">" @end) @indent
(type_parameters ">" @end) @indent
(element (end_tag) @end) @indent
(start_tag ">" @end) @indent
(self_closing_tag "/" @end) @indent
[(field_expression) (binary_expression)] @indent
(where_clause) @indent
